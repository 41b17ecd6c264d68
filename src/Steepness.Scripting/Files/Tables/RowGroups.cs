namespace Steepness.Scripting;

/// <summary>Finds the column that divides a table's rows among several stocks, scenarios, areas or the like.</summary>
internal sealed class RowGroups
{
    private const int FewestRowsInBlock = 3;

    private static readonly HashSet<string> StockWords = HeadingWords.Set(
        "stock stockid stocklong stockname stockcode stockkey fishstock species spp taxon population pop");

    private static readonly HashSet<string> GroupWords = HeadingWords.Set(
        "area areaid subarea region river stream site location lake basin watershed system zone division country district cu unit " +
        "scenario model run case om assessment assessid version retro peel iter iteration sim simulation rep replicate draw " +
        "fleet sex group name id code key seas");

    private static readonly HashSet<string> CountingWords = HeadingWords.Set("no nr num number label year index");

    /// <summary>These describe a year of one stock.</summary>
    private static readonly HashSet<string> RemarkWords = HeadingWords.Set(
        "source sources note notes comment comments remark remarks reference references ref citation regime phase period era epoch decade " +
        "method methods quality flag status type survey gear observer author climate enso pdo state condition management cycle " +
        "fage description units purpose");

    private readonly Header header;
    private readonly List<Labels> columns;

    /// <param name="header">The table's header.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="places">The columns that may divide them.</param>
    public RowGroups(Header header, IReadOnlyList<RawRow> rows, IEnumerable<int> places)
    {
        this.header = header;
        Labels LabelsAt(int place) =>
            new(place, HeadingWords.Of(header.Headings[place].Text), [.. rows.Select(row => row[place])]);

        columns =
        [
            .. places.Select(LabelsAt)
                .Where(labels => labels.Values.Length > 1 && 2 * labels.Values.Length <= rows.Count)
                .OrderByDescending(labels => labels.NamesStocks),
        ];
    }

    /// <summary>A column whose heading says that it names stocks, areas and so on, or null.</summary>
    public int? ByHeading => columns.Find(labels => labels.NamesGroups)?.Place;

    /// <summary>A column whose heading says that it names stocks, or null.</summary>
    public int? ByStockHeading => columns.Find(labels => labels.NamesGroups && labels.NamesStocks)?.Place;

    /// <summary>A column of text with no telling heading, whose labels each cover one block of rows, or null.</summary>
    public int? ByBlocks => columns.Find(labels => !labels.IsRemark && labels.IsText && labels.IsInBlocks)?.Place;

    /// <summary>The column that best tells apart the rows that have the same key, such as a year, or null.</summary>
    public int? Separating(IReadOnlyList<string> keys)
    {
        var distinctKeys = keys.Distinct().Count();
        int Separated(Labels labels) => keys.Zip(labels.Cells, (key, cell) => (key, cell.Text)).Distinct().Count();
        return columns.Where(labels => Separated(labels) > distinctKeys)
            .OrderByDescending(labels => labels.NamesGroups && labels.NamesStocks)
            .ThenByDescending(labels => labels.NamesGroups)
            .ThenByDescending(labels => labels.IsText)
            .ThenByDescending(Separated)
            .FirstOrDefault()?.Place;
    }

    /// <summary>Names the column, some of its values and the option that chooses one.</summary>
    public string Advice(int place)
    {
        var values = columns.First(labels => labels.Place == place).Values;
        return $"column {Words.Quote(header.Typed(place))} divides the rows among {QuotedList.Of(values)}. " +
            $"Choose one, as with {QuotedList.Option(RowFilter.Option, header.Typed(place), values[0])}.";
    }

    private sealed class Labels(int place, string[] words, RawCell[] cells)
    {
        public int Place => place;

        public RawCell[] Cells => cells;

        public string[] Values { get; } =
            [.. cells.Where(cell => !cell.IsMissing).Select(cell => cell.Text).Distinct(StringComparer.OrdinalIgnoreCase)];

        public bool IsText => Values.Any(value => !TypedNumber.Read(value).IsNumber);

        public bool IsRemark => words.Any(RemarkWords.Contains);

        public bool NamesStocks => words.Any(StockWords.Contains);

        /// <summary>Numbers are codes only under a heading that says nothing else: "area" may be, and "river flow" is not.</summary>
        public bool NamesGroups => !IsRemark && words.Any(IsGroupWord)
            && (IsText || words.All(word => IsGroupWord(word) || CountingWords.Contains(word)));

        public bool IsInBlocks
        {
            get
            {
                var changes = cells.Zip(cells.Skip(1)).Count(pair => pair.First.Text != pair.Second.Text);
                var areLong = cells.CountBy(cell => cell.Text).All(label => label.Value >= FewestRowsInBlock);
                return changes == Values.Length - 1 && areLong;
            }
        }

        private static bool IsGroupWord(string word) => StockWords.Contains(word) || GroupWords.Contains(word);
    }
}
