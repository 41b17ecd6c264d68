namespace Steepness.Scripting;

/// <summary>Knows the files of a folder by their usual names, such as sw.dat, COD_MO.DAT or wstock.csv.</summary>
internal static class AtAgeFolder
{
    /// <summary>So many quantities under one prefix make a stock's files.</summary>
    private const int FewestOfAStock = 3;

    private static readonly string[] Endings = ["", ".dat", ".txt", ".csv", ".tsv", ".prn", ".low", ".vpa", ".xlsx", ".xls"];

    private static readonly (string Key, AtAgeQuantity Quantity)[] LongestNamesFirst =
    [
        .. AtAgeQuantity.All
            .SelectMany(
                quantity => quantity.Column.Synonyms.Prepend(quantity.Name),
                (quantity, name) => (Key: Heading.KeyOf(name), quantity))
            .Where(name => AtAgeQuantity.Headed(new Heading(name.Key)) == name.quantity)
            .OrderByDescending(name => name.Key.Length),
    ];

    /// <summary>The same for every host, since a saved result knows its files by these paths.</summary>
    public static string PathOf(string folder, string name) => $"{folder.TrimEnd('/', '\\')}/{name}";

    /// <summary>The files of the one stock in a folder, each with its quantity.</summary>
    /// <exception cref="InputException">No file has a usual name, or the folder holds several stocks.</exception>
    public static IReadOnlyList<(AtAgeQuantity Quantity, string Path)> Find(
        string folder, IReadOnlyList<string> names, List<string> warnings)
    {
        var usual = names.Order(StringComparer.Ordinal).Select(Recognise).OfType<UsualName>().ToArray();
        var groups = usual.GroupBy(name => name.Prefix).ToArray();
        static int Quantities(IEnumerable<UsualName> group) => group.DistinctBy(name => name.Quantity).Count();
        var stocks = groups.Where(group => Quantities(group) >= FewestOfAStock).ToArray();
        var plain = groups.FirstOrDefault(group => group.Key.Length == 0);
        if (stocks.Length > 1 && !stocks.Contains(plain))
        {
            throw new InputException(
                $"{folder} holds the files of several stocks, " +
                $"such as {Words.List(stocks.Take(5).Select(group => group.First().File))}. " +
                $"Give each stock a folder, or name the files with {AtAgeReading.FilesOption} NAME=FILE.");
        }

        var chosen = stocks.Length == 1 ? stocks[0] : plain ?? groups.FirstOrDefault(group => Quantities(group) > 1);
        if (chosen is null)
        {
            throw new InputException(
                $"{folder} is a folder, and it has no files with the usual names, such as sw.dat, mo.dat, nm.dat and cw.dat. " +
                $"Give a table or a Lowestoft index file, or name each file with {AtAgeReading.FilesOption} NAME=FILE.");
        }

        // Many a file's name happens to end in m or f, as canum does.
        string[] others = [.. usual.Where(name => name.IsClear && name.Prefix != chosen.Key).Select(name => name.File)];
        if (others.Length > 0)
        {
            warnings.Add(
                $"{folder}: Files not used: {QuotedList.Of(others, 10)}. {AtAgeReading.FilesOption} NAME=FILE reads one.");
        }

        return [.. chosen.Select(name => (name.Quantity, PathOf(folder, name.File)))];
    }

    /// <summary>The quantity that a file's name ends in beyond doubt, or null.</summary>
    public static AtAgeQuantity? QuantityOf(string path) =>
        Recognise(Path.GetFileName(path)) is { IsClear: true } name ? name.Quantity : null;

    private static UsualName? Recognise(string file)
    {
        if (file.StartsWith('.') || file.StartsWith('~') || !Endings.Contains(Path.GetExtension(file).ToLowerInvariant()))
        {
            return null;
        }

        var stem = Path.GetFileNameWithoutExtension(file);
        var key = Heading.KeyOf(stem);
        foreach (var (name, quantity) in LongestNamesFirst)
        {
            if (key.EndsWith(name, StringComparison.Ordinal))
            {
                var lastWord = Heading.KeyOf(stem.Split('_', '-', '.', ' ')[^1]);
                return new UsualName(file, key[..^name.Length], quantity, IsClear: lastWord.Length <= name.Length);
            }
        }

        return null;
    }

    /// <summary>A file whose name ends in a quantity's. It is clear if that is a word of its own.</summary>
    private sealed record UsualName(string File, string Prefix, AtAgeQuantity Quantity, bool IsClear);
}
