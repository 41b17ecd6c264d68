namespace Steepness.Scripting;

/// <summary>Reads stocks: the built-in ones, and stock files.</summary>
public static class Stocks
{
    private const string Extension = ".toml";
    private const int MostMegabytes = 1;

    /// <summary>The names of the built-in stocks.</summary>
    public static IReadOnlyList<string> BuiltIn { get; } =
        [.. Resources.Names.Where(name => name.EndsWith(Extension, StringComparison.Ordinal)).Select(name => name[..^Extension.Length]).Order(StringComparer.Ordinal)];

    /// <summary>Loads a built-in stock by its name, or a stock file by its path.</summary>
    public static Stock Load(string nameOrPath) => Load(nameOrPath, "built-in stock or file");

    /// <param name="nameOrPath">A built-in name or a path.</param>
    /// <param name="sought">What the message says was looked for, if there is no such stock.</param>
    internal static Stock Load(string nameOrPath, string sought)
    {
        if (FindBuiltIn(nameOrPath) is { } name)
        {
            return Parse(Resources.Text(name + Extension));
        }

        if (Path.GetExtension(nameOrPath).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xls")
        {
            throw new InputException($"\"{nameOrPath}\" is a table, and a stock file is needed here. `stock striped-marlin` prints one to start from.");
        }

        return Path.Exists(nameOrPath) ? Read(InputFile.Read(nameOrPath, MostMegabytes)) : throw new InputException(
            $"There is no {sought} \"{nameOrPath}\".{Words.Suggestion(nameOrPath, BuiltIn)} The built-in stocks are {Words.List(BuiltIn)}.");
    }

    /// <summary>Reads the text of a stock file.</summary>
    public static Stock Parse(string text) => StockReader.Read(text);

    /// <summary>The stock as the text of a stock file.</summary>
    public static string ToToml(this Stock stock) => stock.FileText ?? StockWriter.Write(stock);

    internal static Stock Read(InputFile file) => file.Naming(() => Parse(TextDecoder.Decode(file.Bytes)));

    internal static string? FindBuiltIn(string name) => BuiltIn.FirstOrDefault(builtIn => builtIn.Equals(name, StringComparison.OrdinalIgnoreCase));
}
