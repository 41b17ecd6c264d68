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
        this.grid = grid;
        notes = [.. grid.Notes];
        var (index, matches) = Grid.FindHeader(grid.Rows, expected);
        if (matches == 0)
        {
            throw new InputException(WhyNoHeader(grid, expected));
        }

        Header = grid.Rows[index];
        if (grid.Separator == ' ')
        {
            Header = Header with { Cells = JoinUnits(Header.Cells.SkipWhile(cell => cell.Text == "#")) };
        }

        SetAside("above the header", grid.Rows.Take(index));
        Rows = [.. grid.Rows.Skip(index + 1)];
        TakeOut("as a comment", IsComment);
        TakeOut("as a repeat of the header", RepeatsHeader);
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
        var isMisaligned = grid.Separator switch
        {
            null => false,
            ' ' => row.Cells.Length != Header.Cells.Length,
            ',' => HasSplitCell(row) || HasUnheadedCell(row),
            _ => HasUnheadedCell(row),
        };
        var advice = grid.Separator switch
        {
            ' ' => "Where spaces divide the cells, write NA for a missing value and put quotes around text that holds a space.",
            ',' => "A decimal comma, or a comma in text with no quotes around it, splits a cell in two.",
            _ => "Give every column a heading.",
        };
        return isMisaligned ? $"it has {row.Cells.Length} cells, and the header has {NamedWidth}. {advice}" : null;
    }

    private static string WhyNoHeader(Grid grid, IReadOnlyCollection<ColumnName> expected)
    {
        if (grid.Rows.Count == 0)
        {
            return "it is empty.";
        }

        var examples = expected.Where(name => !name.IsFallback).Take(6).Select(name => name.Name);
        return $"no row names the columns, such as {Words.List(examples)}. The first row is {grid.Rows[0].Quoted}.";
    }

    private static bool IsComment(RawRow row) => Comment().IsMatch(row[0].Text) && !row[0].IsQuoted && row[0].Fault is null;

    private static bool HasOpenBracket(string text) => text.Count(c => c is '(' or '[') > text.Count(c => c is ')' or ']');

    /// <summary>Where spaces divide the cells, "ssb (t)" arrives as two.</summary>
    private static RawCell[] JoinUnits(IEnumerable<RawCell> cells)
    {
        var joined = new List<RawCell>();
        foreach (var cell in cells)
        {
            if (joined.Count > 0 && (cell.Text is ['(' or '[', ..] || HasOpenBracket(joined[^1].Text)))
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

    private bool RepeatsHeader(RawRow row) =>
        row.Filled.Select(cell => cell.Text).SequenceEqual(Header.Filled.Select(cell => cell.Text));

    private bool HasSplitCell(RawRow row)
    {
        var isTooWide = row.Cells.Length > Math.Max(Header.Cells.Length, usualWidth);
        return isTooWide || row.Cells.Skip(NamedWidth).Any(cell => cell.LooksNumeric);
    }

    private bool HasUnheadedCell(RawRow row)
    {
        if (row.Cells.Skip(Header.Cells.Length).Any(cell => !cell.IsEmpty))
        {
            return true;
        }

        var width = row.Cells.Length;
        return width < NamedWidth && Enumerable.Range(1, width).Any(column => Header[column].IsEmpty && row[column].LooksNumeric);
    }

    private void SetAside(string why, IEnumerable<RawRow> rows)
    {
        if (rows.ToArray() is [var first, ..] all)
        {
            var numbers = Words.RowNumbers([.. all.Select(row => row.Number)]);
            var more = all.Length > 1 ? " and so on" : "";
            notes.Add($"Left out {why}: {numbers} ({first.Quoted}{more}).");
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
        bool NamesUnit(int column) => Heading.IsUnit(first[column].Text);
        bool HeadsNumbers(int column) => Rows.Any(row => row[column].LooksNumeric);
        bool IsUnit(int column) => first[column].Fault is null && (NamesUnit(column) || HeadsNumbers(column));

        var units = columns.Count(IsUnit);
        var isMostlyUnits = 2 * units > columns.Length && (units == columns.Length || columns.Any(NamesUnit));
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
        var count = Enumerable.Reverse(Rows).TakeWhile(IsFootnote).Count();
        SetAside("as a total or a note under the table", Rows.TakeLast(count));
        Rows.RemoveRange(Rows.Count - count, count);
    }

    private bool IsFootnote(RawRow row)
    {
        var opening = row.Filled.First().Text;
        return Footnote().IsMatch(opening) || Summary().IsMatch(opening) || IsRemarkUnderNumbers(row);
    }

    private bool IsRemarkUnderNumbers(RawRow row)
    {
        static bool IsWords(RawCell cell) => !cell.IsMissing && cell.Text.Count(char.IsLetter) > 2;

        if (row.HasNumber || !row.Filled.Any(IsWords))
        {
            return false;
        }

        var isOneRemark = grid.Separator == ' ' || row.Filled.Count() == 1;
        var column = Array.FindIndex(row.Cells, cell => !cell.IsEmpty);
        return isOneRemark && Rows[0][column].LooksNumeric;
    }

    private bool HasOneCellMore(RawRow row) => row.Cells.Length == Header.Cells.Length + 1;

    /// <summary>R's write.table gives its row names no heading. They are quoted, count from 1, or label a matrix.</summary>
    private bool HasUnheadedRowNames(bool isMatrix)
    {
        if (grid.Separator is null || !Rows.All(HasOneCellMore) || Rows.All(row => row.Cells[^1].IsEmpty))
        {
            return false;
        }

        var lacksCorner = isMatrix && !Header[0].IsEmpty;
        var namesAreQuoted = Header.Cells.All(cell => cell.IsQuoted) && Rows.All(row => row[0].IsQuoted);
        var rowsAreNumbered = grid.Separator == ' ' && Rows.Index().All(row => row.Item[0].Text == Words.Exact(row.Index + 1));
        return lacksCorner || namesAreQuoted || rowsAreNumbered;
    }

    /// <summary>R prints an assessment's summary with the years as row names. The first heading must be known, and not as that of the years.</summary>
    private bool HasUnheadedYears(IReadOnlyCollection<ColumnName> expected)
    {
        bool StartsWithYear(RawRow row) => HasOneCellMore(row) && !row.Cells[^1].IsEmpty && row[0].Glance is >= 1800 and < 2200;

        var first = new Heading(Header[0].Text);
        var namesOfFirst = expected.Where(name => name.IsIn(first));
        return grid.Separator is ' ' or '\t'
            && namesOfFirst.Any()
            && !namesOfFirst.Any(name => name.Name == "year")
            && Rows.All(StartsWithYear)
            && Rows.Zip(Rows.Skip(1)).All(pair => pair.Second[0].Glance == pair.First[0].Glance + 1);
    }

    private void NoteShortRows()
    {
        if (grid.Separator is null or ' ')
        {
            return;
        }

        int[] shortRows = [.. Rows.Where(row => row.Cells.Length < NamedWidth).Select(row => row.Number)];
        if (shortRows.Length > 0)
        {
            notes.Add(
                $"There are fewer cells than headings in {Words.RowNumbers(shortRows)}; " +
                "the last columns were taken to be blank there.");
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
