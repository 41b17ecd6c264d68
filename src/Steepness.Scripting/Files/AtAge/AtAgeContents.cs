namespace Steepness.Scripting;

/// <summary>Opens files of values by age, each once, and picks a quantity's series out of them.</summary>
/// <param name="sheets">Loads tables.</param>
/// <param name="encoding">The encoding of text files, if one was given.</param>
/// <param name="warnings">Where to say that a file seems to hold another quantity.</param>
internal sealed class AtAgeContents(AtAgeSheets sheets, string? encoding, List<string> warnings)
{
    private readonly Dictionary<(string File, string? Worksheet), AtAgeSheet> loaded = [];
    private readonly List<Func<IEnumerable<string>>> fileNotes = [];

    /// <summary>What the files' readers skipped or guessed. Ask once the values have been read.</summary>
    public IEnumerable<string> Notes => fileNotes.SelectMany(notes => notes());

    /// <summary>The series of a quantity in a file that may hold that alone, or several.</summary>
    public AtAgeSeries SeriesIn(InputFile file, string? worksheet, AtAgeQuantity quantity)
    {
        var series = TextOf(file) is { } text && LowestoftFile.Open(file, text) is { } lowestoft
            ? SeriesIn(lowestoft, file, quantity)
            : SeriesIn(Table(file, worksheet, isAlone: false), quantity);
        if (series.Quantity is { } stated && !stated.IsLike(quantity))
        {
            var how = series.Label is null ? "Its type code" : Words.Quote(series.Label);
            warnings.Add(
                $"{file.Name}: {how} means {stated.Name}, but it was read as {quantity.Name}. " +
                "Check that it is the right file.");
        }

        return series;
    }

    private AtAgeSeries SeriesIn(LowestoftFile lowestoft, InputFile file, AtAgeQuantity quantity)
    {
        var series = lowestoft.Read();
        fileNotes.Add(() => lowestoft.Notes);
        var mustBeByAge = quantity.Kind is AtAgeKind.Mass or AtAgeKind.Maturity or AtAgeKind.Fecundity;
        if (mustBeByAge && series is { Ages: [], Years: [_, ..] })
        {
            throw series.Refuse(
                $"its format code is 5, one value for each year, as of total landings; {quantity.Name} must be by age.");
        }

        // Numbers of fish would be refused as shares, so there the code is only wrong.
        if (lowestoft.CountsFish && quantity.Kind is not (AtAgeKind.Maturity or AtAgeKind.Share))
        {
            warnings.Add(
                $"{file.Name}: Its type code means numbers of fish, but it was read as {quantity.Name}. " +
                "Check that it is the right file.");
        }

        return series;
    }

    private static AtAgeSeries SeriesIn(AtAgeSheet table, AtAgeQuantity quantity)
    {
        if (table.Series is [var only])
        {
            return only;
        }

        var isAbsent = table.Series.All(series => series.Quantity != quantity);
        var wanted = isAbsent && quantity == AtAgeQuantity.Selectivity ? AtAgeQuantity.F : quantity;
        AtAgeSeries[] found = [.. table.Series.Where(series => series.Quantity == wanted)];
        var labels = table.Series.Select(series => series.Label).OfType<string>().Select(Words.Quote).Concat(table.Unrecognised);
        return found.Length > 0 ? OneOf(quantity, found) : throw table.Sheet.Refuse(
            $"it is not clear which of its values are {quantity.Name}; " +
            $"it has {Words.List(labels.Take(10).DefaultIfEmpty("none"))}. " +
            $"Choose with {ChosenColumns.Option} {quantity.Name}=HEADING.");
    }

    public static AtAgeSeries OneOf(AtAgeQuantity quantity, AtAgeSeries[] rivals)
    {
        var options = rivals.Select(series => QuotedList.Option(ChosenColumns.Option, quantity.Name, series.Label ?? ""));
        return rivals.Length == 1 ? rivals[0] : throw rivals[0].Refuse(
            $"{QuotedList.Of(rivals.Select(series => series.Label ?? ""))} could each be {quantity.Name}. " +
            $"Choose with {Words.List(options.Take(5), "or")}.");
    }

    public AtAgeSheet Table(InputFile file, string? worksheet, bool isAlone)
    {
        if (!loaded.TryGetValue((file.Name, worksheet), out var table))
        {
            var named = worksheet is null ? file : file with { Name = $"{file.Name}#{worksheet}" };
            table = loaded[(file.Name, worksheet)] = sheets.Load(named, worksheet, isAlone);
            fileNotes.Add(() => table.Sheet.Notes);
        }

        return table;
    }

    public string? TextOf(InputFile file) =>
        Workbook.Holds(file.Bytes) ? null : file.Naming(() => TextDecoder.Decode(file.Bytes, encoding));
}
