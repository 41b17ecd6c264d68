using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Joins matrices that stand one under another, each below its title, as frasyr writes a VPA's results.</summary>
internal static partial class AtAgeBlocks
{
    /// <summary>One table whose first column holds each matrix's title; the grid as it is, unless it has several titled matrices.</summary>
    public static Grid Join(Grid grid)
    {
        var blocks = Find(grid);
        string[] headings = [.. blocks.SelectMany(block => block.Headings).Distinct()];
        if (blocks.Count < 2 || (long)headings.Length * blocks.Sum(block => block.Rows.Count) > Grid.MostCells)
        {
            return grid;
        }

        RawCell[] header = [new("matrix"), blocks[0].Corner, .. headings.Select(text => new RawCell(text))];
        List<RawRow> rows = [new RawRow(blocks[0].Header.Number, header), .. Rows(blocks, headings)];
        var read = blocks.SelectMany(block => block.Rows.Append(block.Header)).Select(row => row.Number).ToHashSet();
        int[] others = [.. grid.Rows.Where(row => row.HasNumber && !read.Contains(row.Number)).Select(row => row.Number)];
        string[] notes = others.Length > 0 ? [$"Left out as part of no matrix by year and age: {Words.RowNumbers(others)}."] : [];
        return grid with { Rows = Grid.Gather(rows, AtAgeHeader.Columns), Notes = [.. grid.Notes, .. notes] };
    }

    /// <summary>A wide matrix may be cut into pieces with different columns, whose rows are joined again.</summary>
    private static List<RawRow> Rows(List<Block> blocks, string[] headings)
    {
        const int labels = 2;
        var rows = new List<RawRow>();
        var begun = new Dictionary<(string Title, string Label), RawCell[]>();
        foreach (var block in blocks)
        {
            int[] places = [.. block.Headings.Select(text => labels + Array.IndexOf(headings, text))];
            foreach (var row in block.Rows)
            {
                var label = row[block.Start - 1];
                if (!begun.TryGetValue((block.Title, label.Text), out var cells) || places.Any(place => !cells[place].IsEmpty))
                {
                    cells = [new RawCell(block.Title), label, .. headings.Select(_ => RawCell.Empty)];
                    begun[(block.Title, label.Text)] = cells;
                    rows.Add(new RawRow(row.Number, cells));
                }

                foreach (var (column, place) in places.Index())
                {
                    cells[place] = row[block.Start + column];
                }
            }
        }

        return rows;
    }

    /// <summary>The blocks, or none if the grid is not made of regular ones.</summary>
    private static List<Block> Find(Grid grid)
    {
        var (first, matches) = Grid.FindHeader(grid.Rows, [AtAgeHeader.Age]);
        if (matches != Grid.FoundByShape)
        {
            return [];
        }

        var start = Array.FindIndex(grid.Rows[first].Cells, cell => IsYear(cell.Text) || IsAge(cell.Text));
        var hasYearsAcross = IsYear(grid.Rows[first][start].Text);
        Func<string, bool> labelsRow = hasYearsAcross ? IsAge : IsYear;
        Func<string, bool> headsColumn = hasYearsAcross ? IsYear : IsAge;
        if (start < 1 || grid.Rows[first].Cells[..(start - 1)].Any(cell => !cell.IsEmpty))
        {
            return [];
        }

        var blocks = new List<Block>();
        string? title = null;
        foreach (var row in grid.Rows.Skip(Math.Max(0, first - 1)))
        {
            var label = row[start - 1].Text;
            var hasHeadings = headsColumn(row[start].Text) && headsColumn(row[start + 1].Text);
            var isInBlock = blocks.Count > 0 && (title is null || blocks[^1].Rows.Count == 0);
            if (!labelsRow(label) && hasHeadings && AtAgeHeader.IsAcross(row))
            {
                // A header that is repeated after a page break goes on with the same matrix.
                var goesOn = blocks.Count > 0 && (title is null || Continued().IsMatch(title));
                var named = AtAgeQuantity.Headed(new Heading(label)) is not null;
                blocks.Add(new Block(named ? label : (goesOn ? blocks[^1].Title : title ?? ""), row, start));
                title = null;
            }
            else if (labelsRow(label) && row.Filled.Count() > 1 && isInBlock)
            {
                // A row that is out of line is left for the table's own reader to refuse.
                if (grid.Separator is not null && row.Cells.Length != blocks[^1].Header.Cells.Length)
                {
                    return [];
                }

                blocks[^1].Rows.Add(row);
                title = null;
            }
            else if (row.Filled.First().Text.Any(char.IsLetter) || label.StartsWith('#'))
            {
                title = Numbering().Replace(string.Join(' ', row.Filled.Select(cell => cell.Text)), "").Trim();
            }
        }

        return blocks.TrueForAll(block => block.Title.Length > 0 && !block.RepeatsHeading) ? blocks : [];
    }

    private static bool IsYear(string text) => AxisLabel.Year(text) is not null;

    /// <summary>Any age before it will do to know "+gp" for one.</summary>
    private static bool IsAge(string text) => AxisLabel.Age(text, new AgeLabel(0, false)) is not null;

    [GeneratedRegex(@"^[#\s]*(table\s*[a-z]?[0-9.]+[a-z]?[\s.:-]+)?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbering();

    [GeneratedRegex(@"\bcont(inued|d)?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Continued();

    /// <summary>A matrix whose values begin in the column <paramref name="Start"/>, with its rows' labels just before.</summary>
    private sealed record Block(string Title, RawRow Header, int Start)
    {
        public List<RawRow> Rows { get; } = [];

        public string[] Headings { get; } = [.. Header.Cells[Start..].Select(cell => cell.Text)];

        public bool RepeatsHeading => Headings.Where(text => text.Length > 0).CountBy(text => text).Any(count => count.Value > 1);

        /// <summary>The heading above the labels, unless it is the matrix's name.</summary>
        public RawCell Corner => Header[Start - 1].Text == Title ? RawCell.Empty : Header[Start - 1];
    }
}
