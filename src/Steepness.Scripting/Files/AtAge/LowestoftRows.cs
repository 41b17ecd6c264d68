using Row = (int Line, string Text)[];

namespace Steepness.Scripting;

/// <summary>
/// Deals the values of a Lowestoft file into rows. Nothing in the file labels them, so one value too few or too many
/// would shift the rest to other ages. Only a regular file is therefore read.
/// </summary>
/// <param name="years">The year of each row, or one null.</param>
/// <param name="width">The number of values in a row.</param>
/// <param name="promise">What the header says, for messages.</param>
/// <param name="notes">Where to say what was left out.</param>
internal sealed class LowestoftRows(int?[] years, int width, string promise, List<string> notes)
{
    public Row[] Read(IEnumerable<LowestoftLine> body, bool commasDivide)
    {
        var lines = WithValues(body);
        if (!commasDivide && HasDecimalCommas(lines))
        {
            lines = [.. lines.Select(line => line.WithDecimalCommas())];
        }

        lines = WithoutYearLabels(lines);
        if (IsTransposed(lines))
        {
            throw new InputException(
                $"it has {width} lines of {years.Length} values, and {promise}, so it {TypedQuantity.TwoWays}: " +
                "as a row for each age, or as a row for each year that wraps over lines. " +
                "Put each year on a line of its own, or give it as a table with its years and ages as headings.");
        }

        if (lines.Length > 0 && lines[0].Values.Length >= width && !IsOneStream(lines))
        {
            return OneToALine(lines);
        }

        return Wrapped(lines);
    }

    private static Row ValuesOf(LowestoftLine line) => [.. line.Values.Select(text => (line.Number, text))];

    /// <summary>Leaves out the lines of remarks. One that may be a spoilt row, with rows after it, is refused.</summary>
    private LowestoftLine[] WithValues(IEnumerable<LowestoftLine> body)
    {
        var lines = new List<LowestoftLine>();
        LowestoftLine? doubtful = null;
        var count = 0;
        foreach (var line in body)
        {
            var isRemark = line.Values.Length == 0 || (line.Values.Length < width && line.Values.All(IsMissing));
            if (isRemark)
            {
                doubtful ??= line.NumbersAnywhere >= Math.Max(1, width - 1) ? line : null;
                continue;
            }

            if (doubtful is not null)
            {
                throw new InputException(
                    $"line {doubtful.Number} ({Words.Quote(doubtful.Text.Trim())}) does not start with a number. " +
                    "Mend it, or start it with # if it is a remark.");
            }

            count += line.Values.Length;
            if (count > Grid.MostCells)
            {
                throw new InputException(
                    $"line {line.Number} takes the file past the limit of {Words.Count(Grid.MostCells)} values.");
            }

            lines.Add(line);
        }

        return [.. lines];
    }

    private static bool IsMissing(string value) => LowestoftLine.NumberIn(value) is null;

    /// <summary>Commas are decimal marks if there are no points, and they would otherwise make too many values.</summary>
    private bool HasDecimalCommas(LowestoftLine[] lines)
    {
        if (lines.Any(line => line.Values.Any(value => value.Contains('.') && !IsMissing(value))))
        {
            return false;
        }

        var joined = lines.Sum(line => line.WithDecimalCommas().Values.Length);
        return joined >= years.Length * width && joined < lines.Sum(line => line.Values.Length);
    }

    /// <summary>Some files write each row's year before or after it.</summary>
    private LowestoftLine[] WithoutYearLabels(LowestoftLine[] lines)
    {
        bool IsYear(string value, int row) =>
            row < years.Length && years[row] > 1000 && LowestoftLine.NumberIn(value) == years[row];
        var rows = lines.Take(years.Length).Index().ToArray();
        var yearsLead = rows.All(row => row.Item.Values.Length > width && IsYear(row.Item.Values[0], row.Index));
        var trimmed = new List<LowestoftLine>();
        foreach (var (row, line) in lines.Index())
        {
            var values = yearsLead && row < years.Length ? line.Values[1..] : line.Values;

            // A remark may start with the year, or with a dash that looks like a missing value.
            var hasRemark = values.Length > width && (IsYear(values[width], row) || IsMissing(values[width]));
            trimmed.Add(line with { Values = hasRemark ? values[..width] : values });
        }

        return [.. trimmed];
    }

    private bool IsTransposed(LowestoftLine[] lines) =>
        width > 1 && years.Length > 1 && years.Length != width
        && lines.Length == width && lines.All(line => line.Values.Length == years.Length);

    /// <summary>Whether the values run on from line to line with no regard to rows, as many to each line.</summary>
    private bool IsOneStream(LowestoftLine[] lines) =>
        lines.Sum(line => line.Values.Length) == years.Length * width
        && lines.SkipLast(1).All(line => line.Values.Length == lines[0].Values.Length)
        && lines[^1].Values.Length <= lines[0].Values.Length;

    private Row[] OneToALine(LowestoftLine[] lines)
    {
        var length = lines[0].Values.Length;
        LowestoftLine[] rows = [.. lines.Take(years.Length)];
        if (rows.Any(line => line.Values.Length != length))
        {
            var odd = rows.First(line => line.Values.Length != width);
            throw Misfit($"line {odd.Number} has {odd.Values.Length} values");
        }

        if (rows.Length < years.Length)
        {
            throw Misfit(rows.Length == 1 ? "there is only 1 row" : $"there are only {rows.Length} rows");
        }

        if (length > width)
        {
            // A first column that counts up by one is years, and they are not the header's.
            var firsts = rows.Select(line => LowestoftLine.NumberIn(line.Values[0])).ToArray();
            if (firsts[0] > 1000 && firsts.Zip(firsts.Skip(1)).All(pair => pair.Second == pair.First + 1))
            {
                throw Misfit(
                    $"line {rows[0].Number} has {length} values and starts with {rows[0].Values[0]}, which looks like a year");
            }

            notes.Add($"Each row has {length} values, but {promise}. Only the first {width} were read; check the header.");
        }

        NoteSurplus(lines[years.Length..]);
        return [.. rows.Select(line => ValuesOf(line)[..width])];
    }

    /// <summary>Rows that take several lines must all break at the same places, unless the file is one stream.</summary>
    private Row[] Wrapped(LowestoftLine[] lines)
    {
        if (lines.Length > 0 && IsOneStream(lines))
        {
            return [.. lines.SelectMany(ValuesOf).Chunk(width)];
        }

        var linesToARow = 0;
        var count = 0;
        while (count < width && linesToARow < lines.Length)
        {
            count += lines[linesToARow++].Values.Length;
        }

        if (count != width)
        {
            throw Misfit(lines.Length == 0
                ? "there are no values"
                : $"line {lines[0].Number} has {lines[0].Values.Length} values");
        }

        var needed = linesToARow * years.Length;
        foreach (var (index, line) in lines.Take(needed).Index())
        {
            var expected = lines[index % linesToARow];
            if (line.Values.Length != expected.Values.Length)
            {
                throw Misfit(
                    $"line {line.Number} has {line.Values.Length} values, " +
                    $"where line {expected.Number} has {expected.Values.Length}");
            }
        }

        if (lines.Length < needed)
        {
            throw Misfit($"there are only {lines.Sum(line => line.Values.Length)} values");
        }

        NoteSurplus(lines[needed..]);
        return [.. lines.Take(needed).SelectMany(ValuesOf).Chunk(width)];
    }

    private void NoteSurplus(LowestoftLine[] lines)
    {
        if (lines.Length > 0)
        {
            notes.Add($"The values from line {lines[0].Number} on were left out, since {promise}. Check the header.");
        }
    }

    private InputException Misfit(string finding)
    {
        var need = $"{years.Length} {(years.Length == 1 ? "row" : "rows")} of {width} {(width == 1 ? "value" : "values")}";
        return new InputException($"{finding}, but {promise}, which makes {need}. Write NA or -1 for a missing value.");
    }
}
