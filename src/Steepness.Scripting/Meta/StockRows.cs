namespace Steepness.Scripting;

/// <summary>The rows of a table by the stock that each names, so that one stock's faults do not stop the others.</summary>
internal sealed class StockRows
{
    private readonly Sheet sheet;
    private readonly SheetColumn names;
    private readonly SheetColumn? species;
    private readonly Dictionary<string, string> spellings = [];

    /// <param name="sheet">The table.</param>
    /// <param name="otherwise">The column of names to use where none is headed so.</param>
    public StockRows(Sheet sheet, SheetColumn? otherwise = null)
    {
        this.sheet = sheet;
        var candidates = sheet.Candidates(MetaColumns.Stock);
        names = candidates.Count switch
        {
            0 => otherwise ?? sheet.Require(MetaColumns.Stock),
            1 => candidates[0],
            _ => OnlyOneWithText(candidates),
        };
        sheet.Use(MetaColumns.Stock.Name, names);
        species = sheet.Find(MetaColumns.Species);
    }

    /// <summary>Each stock's name and rows, in the order of their first rows.</summary>
    public IEnumerable<IGrouping<string, SheetRow>> Groups => sheet.Rows.GroupBy(NameIn, StringComparer.OrdinalIgnoreCase);

    /// <summary>What is read of one stock, or else the refusal, as the reason that the stock cannot be used.</summary>
    public static Outcome<T> Try<T>(Sheet sheet, Func<T> read)
        where T : notnull
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            var prefix = $"{sheet.Name}: ";
            var cause = refusal.Message.StartsWith(prefix, StringComparison.Ordinal)
                ? refusal.Message[prefix.Length..]
                : refusal.Message;
            return Outcome.None<T>(cause.TrimEnd('.'));
        }
    }

    /// <summary>The species that a stock's rows name, on all of them or on some.</summary>
    public string? SpeciesOf(IEnumerable<SheetRow> rows)
    {
        if (species is null)
        {
            return null;
        }

        string[] named = [.. rows.Select(row => row[species].Text).OfType<string>().Select(FirstSpelling).Distinct()];
        return named.Length < 2
            ? named.FirstOrDefault()
            : throw sheet.Refuse(
                $"its rows name more than one species, such as {Words.Quote(named[0])} and {Words.Quote(named[1])}.");
    }

    /// <summary>"Gadus morhua" and "gadus_morhua" must be held out together.</summary>
    private string FirstSpelling(string speciesName)
    {
        var key = Heading.KeyOf(speciesName);
        return spellings.TryAdd(key, speciesName) ? speciesName : spellings[key];
    }

    private string NameIn(SheetRow row) =>
        row.Label(names) ?? throw row[names].Refuse(
            "every row must name its stock, by a name that is not a mark for a missing value.");

    /// <summary>A column of numbers that is headed "stock" holds spawners.</summary>
    private SheetColumn OnlyOneWithText(IReadOnlyList<SheetColumn> candidates)
    {
        bool IsText(string? label) => label is not null && !TypedNumber.Read(label).IsNumber;
        SheetColumn[] withText = [.. candidates.Where(column => sheet.Rows.Any(row => IsText(row.Label(column))))];
        return withText.Length == 1 ? withText[0] : throw sheet.RefuseRivals(MetaColumns.Stock, candidates);
    }
}
