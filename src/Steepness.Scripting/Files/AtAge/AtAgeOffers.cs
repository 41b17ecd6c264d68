using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A quantity that the user's data hold. Its file is parsed only if it is used.</summary>
/// <param name="Description">Its heading and file, for messages.</param>
/// <param name="Load">Reads it.</param>
internal sealed record AtAgeOffer(string Description, Func<AtAgeSeries> Load)
{
    /// <summary>The option that gave it, if one did.</summary>
    public string? Option { get; init; }
}

/// <summary>Gathers the quantities in a table, a folder or an index file, and then those that are given one by one.</summary>
internal sealed partial class AtAgeOffers
{
    private readonly AtAgeReading reading;
    private readonly AtAgeFiles files;
    private readonly AtAgeSheets sheets;
    private readonly AtAgeContents contents;
    private readonly Dictionary<AtAgeQuantity, AtAgeOffer> offers = [];
    private readonly List<string> warnings = [];

    public AtAgeOffers(string? path, AtAgeReading reading, AtAgeFiles files)
    {
        this.reading = reading;
        this.files = files;
        sheets = new AtAgeSheets(reading.Table);
        contents = new AtAgeContents(sheets, reading.Table.Encoding, warnings);
        var fileNames = reading.Extras.Where(extra => extra.Value is null).Select(extra => Path.GetFileName(extra.Text));
        Name = path ?? Words.List(fileNames.Distinct());
        if (Name.Length == 0)
        {
            throw new InputException(
                $"There is no table, folder or file of values by age. Give one, or {AtAgeReading.FilesOption} NAME=FILE.");
        }

        if (path is not null)
        {
            Name = AddMain(path);
        }

        foreach (var extra in reading.Extras)
        {
            AddExtra(extra);
        }
    }

    /// <summary>What to call the whole.</summary>
    public string Name { get; }

    /// <summary>The table that was given first, if one was.</summary>
    public AtAgeSheet? Main { get; private set; }

    public IReadOnlyDictionary<AtAgeQuantity, AtAgeOffer> All => offers;

    public AtAgeSheets Sheets => sheets;

    /// <summary>What was skipped or guessed. Ask once the values have been read.</summary>
    public IEnumerable<string> Warnings => contents.Notes.Concat(warnings).Distinct();

    private string AddMain(string path)
    {
        if (files.In(path) is { } names)
        {
            AddFolder(path, names);
            return path;
        }

        var file = files.Read(path);
        var text = contents.TextOf(file);
        if (text is not null && LowestoftFile.Open(file, text) is { } lowestoft)
        {
            throw RefuseLoneQuantity(path, lowestoft.Quantity);
        }

        if (text is not null && LowestoftIndex.Names(text) is { } listed)
        {
            AddIndex(path, listed);
            return file.Name;
        }

        Main = contents.Table(file, null, isAlone: reading.Extras.All(extra => extra.Value is not null));
        if (Main.Series is [{ Quantity: null }])
        {
            throw RefuseLoneQuantity(path, null);
        }

        foreach (var rivals in Main.Series.Where(series => series.Quantity is not null).GroupBy(series => series.Quantity!))
        {
            offers[rivals.Key] = new AtAgeOffer(rivals.First().Description, () => AtAgeContents.OneOf(rivals.Key, [.. rivals]));
        }

        return file.Name;
    }

    private static InputException RefuseLoneQuantity(string path, AtAgeQuantity? stated)
    {
        var name = (AtAgeFolder.QuantityOf(path) ?? stated)?.Name ?? "NAME";
        return new InputException(
            $"{path} holds one quantity by age, and there must be M, selectivity, weight and maturity. " +
            $"Give it as {QuotedList.Option(AtAgeReading.FilesOption, name, path)} and the others likewise, " +
            "or give the folder that holds them all.");
    }

    private void AddFolder(string folder, IReadOnlyList<string> names)
    {
        var found = new List<(AtAgeQuantity, InputFile)>();
        foreach (var (quantity, path) in AtAgeFolder.Find(folder, names, warnings))
        {
            found.Add((quantity, files.Read(path)));
        }

        AddFiles(folder, found);
    }

    private void AddIndex(string index, string[] listed)
    {
        var found = new List<(AtAgeQuantity, InputFile)>();
        var absent = new List<string>();
        var others = new List<string>();
        foreach (var name in listed.Distinct())
        {
            if (LowestoftIndex.Locate(index, name, files) is not { } path)
            {
                absent.Add(name);
                continue;
            }

            // Names are surer than type codes, which are often copied from another file.
            var file = files.Read(path);
            var lowestoft = contents.TextOf(file) is { } text ? LowestoftFile.Open(file, text) : null;
            var isDiscards = DiscardsFile().IsMatch(Path.GetFileNameWithoutExtension(path));
            if (lowestoft is not null && !isDiscards && (AtAgeFolder.QuantityOf(path) ?? lowestoft.Quantity) is { } quantity)
            {
                found.Add((quantity, file));
            }
            else
            {
                others.Add(name);
            }
        }

        if (absent.Count == listed.Distinct().Count())
        {
            throw new InputException(
                $"{index} reads as a Lowestoft index file, " +
                $"but none of the files that it lists ({QuotedList.Of(absent)}) is in or below its folder.");
        }

        if (absent.Count > 0)
        {
            warnings.Add($"{index}: It lists files that are not in or below its folder: {QuotedList.Of(absent, 10)}.");
        }

        if (others.Count > 0)
        {
            warnings.Add($"{index}: Files not used: {QuotedList.Of(others, 10)}.");
        }

        AddFiles(index, found);
    }

    private void AddFiles(string whole, List<(AtAgeQuantity Quantity, InputFile File)> found)
    {
        foreach (var rivals in found.GroupBy(entry => entry.Quantity, entry => entry.File))
        {
            var quantity = rivals.Key;
            string[] options = [.. rivals.Select(file => QuotedList.Option(AtAgeReading.FilesOption, quantity.Name, file.Name))];
            if (quantity == AtAgeQuantity.Landed)
            {
                // SAM always has this file, and its yield is the whole catch unless asked otherwise.
                if (reading.Extras.All(extra => extra.Quantity != quantity))
                {
                    warnings.Add(
                        $"{rivals.First().Name} is not used, so yield is the whole catch. For landings alone, " +
                        $"give {options[0]}.");
                }

                continue;
            }

            AtAgeSeries Load() => options.Length == 1
                ? contents.SeriesIn(rivals.First(), null, quantity)
                : throw new InputException(
                    $"{whole}: several files could be {quantity.Name}. Choose with {Words.List(options, "or")}.");
            offers[quantity] = new AtAgeOffer(Words.List(rivals.Select(file => file.Name)), Load);
        }
    }

    private void AddExtra(AtAgeExtra extra)
    {
        var quantity = extra.Quantity;
        foreach (var displaced in DisplacedBy(quantity))
        {
            if (offers.TryGetValue(displaced, out var old) && old.Option is null)
            {
                offers.Remove(displaced);
                warnings.Add($"{old.Description} is not used, because {extra.Option} takes its place.");
            }
        }

        var series = extra.Value is { } value ? AtAgeSeries.Constant(extra.Option, value) : SeriesOf(extra);
        offers[quantity] = new AtAgeOffer(series.Description, () => series) { Option = extra.Option };
    }

    /// <summary>What is given by name must not lose to a column that would otherwise be preferred to it.</summary>
    private static AtAgeQuantity[] DisplacedBy(AtAgeQuantity quantity)
    {
        if (quantity == AtAgeQuantity.F)
        {
            return [quantity, AtAgeQuantity.Selectivity];
        }

        if (quantity == AtAgeQuantity.CatchWeight || quantity == AtAgeQuantity.LandingsWeight)
        {
            return [AtAgeQuantity.CatchWeight, AtAgeQuantity.LandingsWeight];
        }

        return quantity == AtAgeQuantity.SpawnFraction
            ? [quantity, AtAgeQuantity.FBeforeSpawning, AtAgeQuantity.MBeforeSpawning]
            : [quantity];
    }

    private AtAgeSeries SeriesOf(AtAgeExtra extra)
    {
        var named = WithWorksheet().Match(extra.Text);
        var file = extra.File ?? files.Read(named.Success ? named.Groups["file"].Value : extra.Text);
        return contents.SeriesIn(file, named.Success ? named.Groups["sheet"].Value : null, extra.Quantity);
    }

    [GeneratedRegex(@"^(?<file>.+\.xls[xmb]?)#(?<sheet>.+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WithWorksheet();

    [GeneratedRegex(@"(^|[\W_])(dw|wedis)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DiscardsFile();
}
