namespace Steepness.Scripting;

/// <summary>
/// One quantity in the format of the Lowestoft VPA suite, which SAM and FLR read too. After a title come four lines:
/// the sexes and the type of data, the first and last year, the first and last age, and a format code. The values follow.
/// </summary>
internal sealed class LowestoftFile
{
    private const int ByYearAndAge = 1, ByAge = 2, OneValue = 3, ByYear = 5;
    private const int MostLinesAboveYears = 20, MostYears = 2000;

    private readonly InputFile file;
    private readonly LowestoftLine[] header;
    private readonly IEnumerable<LowestoftLine> body;
    private readonly List<string> notes = [];

    private LowestoftFile(InputFile file, LowestoftLine[] header, IEnumerable<LowestoftLine> body)
    {
        this.file = file;
        this.header = header;
        this.body = body;
    }

    /// <summary>The quantity that its type code names. Type 3 is the weight of the landings, which most often are the catch.</summary>
    public AtAgeQuantity? Quantity => header[0].Integers is not [_, var type] ? null : type switch
    {
        3 => AtAgeQuantity.LandingsWeight,
        4 => AtAgeQuantity.Weight,
        5 => AtAgeQuantity.M,
        6 => AtAgeQuantity.Maturity,
        7 => AtAgeQuantity.FBeforeSpawning,
        8 => AtAgeQuantity.MBeforeSpawning,
        12 or 27 => AtAgeQuantity.F,
        26 => AtAgeQuantity.CatchWeight,
        _ => null,
    };

    /// <summary>Whether its type code is one of those for numbers of fish.</summary>
    public bool CountsFish => header[0].Integers is [_, 2 or 13 or 22 or 25 or 28] && !IsWrittenBySam;

    /// <summary>SAM's writer gives every quantity the type code 2.</summary>
    private bool IsWrittenBySam { get; init; }

    public IEnumerable<string> Notes => notes.Select(note => $"{file.Name}: {note}");

    /// <summary>The file, if its text starts as a Lowestoft file does; otherwise null.</summary>
    public static LowestoftFile? Open(InputFile file, string text)
    {
        var lines = LowestoftLine.Split(text);
        LowestoftLine[] top = [.. lines.Take(MostLinesAboveYears)];
        for (var start = 0; start + 4 <= top.Length; start++)
        {
            var header = top[start..(start + 4)];
            if (header.Select(line => line.Integers.Length).ToArray() is [1 or 2, 2, 2, 1])
            {
                var isWrittenBySam = top[0].Text.Contains("auto written", StringComparison.Ordinal);
                return new LowestoftFile(file, header, lines.Skip(start + 4)) { IsWrittenBySam = isWrittenBySam };
            }
        }

        return null;
    }

    /// <exception cref="InputException">The header is wrong, or the values do not fit it.</exception>
    public AtAgeSeries Read() => file.Naming(() =>
    {
        var years = StretchIn(header[1], "year", Bounds.Between(0, 9999));
        var ages = StretchIn(header[2], "age", Bounds.Between(0, Parameters.OldestAge));
        var format = header[3].Integers[0];
        if (format is not (ByYearAndAge or ByAge or OneValue or ByYear))
        {
            throw new InputException(
                $"line {header[3].Number}: the format code is {format}; it must be 1 (a row for each year), " +
                "2 (one row for all years), 3 (one value) or 5 (one value for each year).");
        }

        int?[] rowYears = format is ByYearAndAge or ByYear ? [.. years.Each] : [null];
        int?[] columnAges = format is ByYearAndAge or ByAge ? [.. ages.Each] : [null];
        var series = new AtAgeSeries(file.Name, null)
        {
            Quantity = Quantity,
            StatedYears = rowYears[0] is null ? years : null,
            StatedAges = columnAges[0] is null ? ages : null,
        };
        var promise = $"the header gives {years.Of("year")}, {ages.Of("age")} and format {format}";
        var rows = new LowestoftRows(rowYears, columnAges.Length, promise, notes).Read(body, header[1].Text.Contains(','));
        foreach (var (year, row) in rowYears.Zip(rows))
        {
            foreach (var (age, (line, text)) in columnAges.Zip(row))
            {
                series.TryAdd(year, age, Cell(line, text, year, age));
            }
        }

        return series;
    });

    private static Stretch StretchIn(LowestoftLine line, string noun, Bounds bounds)
    {
        var stretch = new Stretch(line.Integers[0], line.Integers[1]);
        var isInRange = bounds.Contains(stretch.From) && bounds.Contains(stretch.To);
        if (!isInRange || stretch.From > stretch.To || stretch.To - stretch.From > MostYears)
        {
            throw new InputException(
                $"line {line.Number} gives the first and last {noun} as {stretch.From} and {stretch.To}; " +
                $"they must run upwards, {bounds}, and be at most {MostYears} apart.");
        }

        return stretch;
    }

    private AtAgeCell Cell(int line, string text, int? year, int? age)
    {
        InputException Refuse(string cause)
        {
            var place = (year is null ? "" : $", year {year}") + (age is null ? "" : $", age {age}");
            return new InputException($"{file.Name}: line {line}{place} is {Words.Quote(text)}; {cause}");
        }

        return new AtAgeCell(new RawCell(text).IsMissing ? null : text, () => LowestoftLine.NumberIn(text), Refuse);
    }
}
