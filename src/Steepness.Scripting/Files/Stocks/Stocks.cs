namespace Steepness.Scripting;

/// <summary>Reads stocks: the built-in ones, and stock files.</summary>
public static class Stocks
{
    private const string Extension = ".toml";
    private const int MostMegabytes = 1;

    /// <summary>The names of the built-in stocks.</summary>
    public static IReadOnlyList<string> BuiltIn { get; } =
    [
        .. Resources.Names
            .Where(name => name.EndsWith(Extension, StringComparison.Ordinal))
            .Select(name => name[..^Extension.Length])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Loads a built-in stock by its name, or a stock file by its path.</summary>
    /// <exception cref="InputException">
    /// There is no such stock or file, or the file cannot be read or is not a valid stock file.
    /// </exception>
    public static Stock Load(string nameOrPath) => Load(nameOrPath, () => null);

    /// <summary>Loads a stock file that is not in Unicode.</summary>
    /// <param name="path">The file.</param>
    /// <param name="encoding">Its encoding, such as shift-jis, gbk or windows-1251.</param>
    /// <exception cref="InputException">There is no such encoding, or the file is not a stock file in it.</exception>
    public static Stock Load(string path, string encoding) => Load(path, () => encoding);

    /// <param name="nameOrPath">A built-in name or a path.</param>
    /// <param name="askEncoding">Gives the encoding that the user named, if any.</param>
    /// <param name="sought">What the message says was looked for, if there is no such stock.</param>
    internal static Stock Load(string nameOrPath, Func<string?> askEncoding, string sought = "built-in stock or file")
    {
        if (FindBuiltIn(nameOrPath) is { } name)
        {
            return Parse(Resources.Text(name + Extension));
        }

        if (Path.GetExtension(nameOrPath).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xls")
        {
            throw new InputException($"\"{nameOrPath}\" is a table, and a stock file is needed here. `stock striped-marlin` prints one to start from.");
        }

        if (!Path.Exists(nameOrPath))
        {
            var suggestion = Words.Suggestion(nameOrPath, BuiltIn);
            throw new InputException(
                $"There is no {sought} \"{nameOrPath}\".{suggestion} The built-in stocks are {Words.List(BuiltIn)}.");
        }

        return Read(InputFile.Read(nameOrPath, MostMegabytes), askEncoding());
    }

    /// <summary>Reads the text of a stock file.</summary>
    /// <exception cref="InputException">The text is not a valid stock file; the message names the cause.</exception>
    public static Stock Parse(string text) => StockReader.Read(text);

    /// <summary>The stock as the text of a stock file.</summary>
    public static string ToToml(this Stock stock) => stock.FileText ?? StockWriter.Write(stock);

    internal static Stock Read(InputFile file, string? encoding = null) => file.Naming(() =>
    {
        var text = TextDecoder.Decode(file.Bytes, encoding);
        var note = TextDecoder.Note(file.Bytes, encoding);
        try
        {
            var stock = Parse(text);
            stock.FileNotes = note is null ? [] : [$"{file.Name}: {note}"];
            return stock;
        }
        catch (InputException refusal) when (note is not null)
        {
            throw new InputException($"{refusal.Message} {note}", refusal);
        }
    });

    internal static string? FindBuiltIn(string name) =>
        BuiltIn.FirstOrDefault(builtIn => builtIn.Equals(name, StringComparison.OrdinalIgnoreCase));
}
