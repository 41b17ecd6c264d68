using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Tells a grid's header and data from its title, units, totals and notes, and says what it set aside.</summary>
internal sealed partial class TableLayout
{
    private readonly Grid grid;
    private readonly List<string> notes;
    private readonly int usualWidth;

    public TableLayout(Grid grid, IReadOnlyCollection<ColumnName> expected)
    {
        (this.grid, notes) = (grid, [.. grid.Notes]);
        var (index, matches) = Grid.FindHeader(grid.Rows, expected);
        if (matches == 0)
        {
            throw new InputException(grid.Rows.Count == 0 ? "it is empty." :
                $"no row names the columns, such as {Words.List(expected.Where(name => !name.IsFallback).Take(6).Select(name => name.Name))}. The first row is {grid.Rows[0].Quoted}.");
        }

        Header = grid.Rows[index];
        if (grid.Separator == ' ')
        {
            Header = Header with { Cells = JoinUnits(Header.Cells.SkipWhile(cell => cell.Text == "#")) };
        }

        SetAside("above the header", grid.Rows.Take(index));
        Rows = [.. grid.Rows.Skip(index + 1)];
        TakeOut("as a comment", row => Comment().IsMatch(row[0].Text) && !row[0].IsQuoted && row[0].Fault is null);
        TakeOut("as a repeat of the header", row => row.Filled.Select(cell => cell.Text).SequenceEqual(Header.Filled.Select(cell => cell.Text)));
        Rows.RemoveAll(row => row.Filled.All(cell => Rule().IsMatch(cell.Text)));
        TakeUnits();
        TakeFootnotes();
        if (Rows.Count == 0)
        {
            throw new InputException($"there are no rows of data under the header in row {Header.Number}.");
        }

        if (HasUnheadedRowNames(isMatrix: matches == Grid.FoundByShape) || HasUnheadedYears(expected))
        {
            Header = Header with { Cells = [RawCell.Empty, .. Header.Cells] };
        }

        usualWidth = Rows.CountBy(row => row.Cells.Length).MaxBy(width => width.Value).Key;
        NoteShortRows();
    }

    public RawRow Header { get; }

    /// <summary>The row of units under the header, if there is one.</summary>
    public RawRow? Units { get; private set; }

    public List<RawRow> Rows { get; }

    public IReadOnlyList<string> Notes => notes;

    private int NamedWidth => Array.FindLastIndex(Header.Cells, cell => !cell.IsEmpty) + 1;

    /// <summary>Why a row's cells may not be under their headings, or null.</summary>
    public string? Misalignment(RawRow row)
    {
        var (width, expected) = (row.Cells.Length, Header.Cells.Length);
        var isMisaligned = grid.Separator switch
        {
            null => false,
            ' ' => width != expected,
            ',' when width > Math.Max(expected, usualWidth) || row.Cells.Skip(NamedWidth).Any(cell => cell.LooksNumeric) => true,
            _ => row.Cells.Skip(expected).Any(cell => !cell.IsEmpty)
                || (width < NamedWidth && Enumerable.Range(1, width).Any(column => Header[column].IsEmpty && row[column].LooksNumeric)),
        };
        var advice = grid.Separator switch
        {
            ' ' => "Where spaces divide the cells, write NA for a missing value and put quotes around text that holds a space.",
            ',' => "A decimal comma, or a comma in text with no quotes around it, splits a cell in two.",
            _ => "Give every column a heading.",
        };
        return isMisaligned ? $"it has {width} cells, and the header has {NamedWidth}. {advice}" : null;
    }

    /// <summary>Where spaces divide the cells, "ssb (t)" arrives as two.</summary>
    private static RawCell[] JoinUnits(IEnumerable<RawCell> cells)
    {
        var joined = new List<RawCell>();
        foreach (var cell in cells)
        {
            if (joined.Count > 0 && (cell.Text is ['(' or '[', ..] || joined[^1].Text.Count(c => c is '(' or '[') > joined[^1].Text.Count(c => c is ')' or ']')))
            {
                joined[^1] = new RawCell($"{joined[^1].Text} {cell.Text}");
            }
            else
            {
                joined.Add(cell);
            }
        }

        return [.. joined];
    }

    private void SetAside(string why, IEnumerable<RawRow> rows)
    {
        if (rows.ToArray() is [var first, ..] all)
        {
            notes.Add($"Left out {why}: {Words.RowNumbers([.. all.Select(row => row.Number)])} ({first.Quoted}{(all.Length > 1 ? " and so on" : "")}).");
        }
    }

    private void TakeOut(string why, Predicate<RawRow> isOut)
    {
        SetAside(why, Rows.FindAll(isOut));
        Rows.RemoveAll(isOut);
    }

    private void TakeUnits()
    {
        if (Rows is not [{ HasNumber: false } first, _, ..])
        {
            return;
        }

        int[] columns = [.. Enumerable.Range(0, first.Cells.Length).Where(column => !first[column].IsMissing)];
        bool IsUnit(int column) => first[column].Fault is null && (Heading.IsUnit(first[column].Text) || Rows.Any(row => row[column].LooksNumeric));
        var isMostlyUnits = 2 * columns.Count(IsUnit) > columns.Length && (columns.All(IsUnit) || columns.Any(column => Heading.IsUnit(first[column].Text)));
        if (isMostlyUnits || first.Filled.All(cell => cell.Text == "-"))
        {
            Units = first;
            Rows.RemoveAt(0);
            notes.Add($"Row {first.Number} ({first.Quoted}) was read as the units of the columns.");
        }
    }

    /// <summary>Under the data: totals, and text that is labelled as a note or stands alone in a column of numbers.</summary>
    private void TakeFootnotes()
    {
        bool IsFootnote(RawRow row) => Footnote().IsMatch(row.Filled.First().Text) || Summary().IsMatch(row.Filled.First().Text)
            || (!row.HasNumber && row.Filled.Any(cell => !cell.IsMissing && cell.Text.Count(char.IsLetter) > 2)
                && (grid.Separator == ' ' || row.Filled.Count() == 1) && Rows[0][Array.FindIndex(row.Cells, cell => !cell.IsEmpty)].LooksNumeric);
        var count = Enumerable.Reverse(Rows).TakeWhile(IsFootnote).Count();
        SetAside("as a total or a note under the table", Rows.TakeLast(count));
        Rows.RemoveRange(Rows.Count - count, count);
    }

    /// <summary>R's write.table gives its row names no heading. They are quoted, count from 1, or label a matrix.</summary>
    private bool HasUnheadedRowNames(bool isMatrix) => grid.Separator is not null
        && Rows.All(row => row.Cells.Length == Header.Cells.Length + 1) && Rows.Any(row => !row.Cells[^1].IsEmpty)
        && ((isMatrix && !Header[0].IsEmpty)
            || (Header.Cells.All(cell => cell.IsQuoted) && Rows.All(row => row[0].IsQuoted))
            || (grid.Separator == ' ' && Rows.Index().All(row => row.Item[0].Text == Words.Exact(row.Index + 1))));

    /// <summary>R prints an assessment's summary with the years as row names. The first heading must be known, and not as that of the years.</summary>
    private bool HasUnheadedYears(IReadOnlyCollection<ColumnName> expected)
    {
        var first = new Heading(Header[0].Text);
        return grid.Separator is ' ' or '\t'
            && expected.Any(name => name.IsIn(first)) && !expected.Any(name => name.Name == "year" && name.IsIn(first))
            && Rows.All(row => row.Cells.Length == Header.Cells.Length + 1 && !row.Cells[^1].IsEmpty && row[0].Glance is >= 1800 and < 2200)
            && Rows.Zip(Rows.Skip(1)).All(pair => pair.Second[0].Glance == pair.First[0].Glance + 1);
    }

    private void NoteShortRows()
    {
        if (grid.Separator is not (null or ' ') && Rows.Where(row => row.Cells.Length < NamedWidth).Select(row => row.Number).ToArray() is { Length: > 0 } rows)
        {
            notes.Add($"There are fewer cells than headings in {Words.RowNumbers(rows)}; the last columns were taken to be blank there.");
        }
    }

    [GeneratedRegex("^#(?!N/A|[A-Z/0]+[!?]|[0-9]+$)")]
    private static partial Regex Comment();

    /// <summary>A mean may be abridged, and may have its years right behind it, as in "geo. mean" and "GM83-17".</summary>
    [GeneratedRegex(
        """
        ^((grand\ )?totals? | sum | median | min(imum)? | max(imum)?) (\W*$ | \ [(0-9])
        | ^((geo(m|metric)? | arith(m|metic)? | long.term)[.\ _-]*)? (mean | average | avg) (\W*$ | [\ _.]?[(0-9])
        | ^[ga]m [\ _(]* [0-9]{2,4} [-–] [0-9]{2,4} \)?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Summary();

    [GeneratedRegex(@"^((notes?|sources?)\s*:|[*†]+\s*\p{L})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Footnote();

    [GeneratedRegex("^[-=:+`_]{3,}$")]
    private static partial Regex Rule();
}
