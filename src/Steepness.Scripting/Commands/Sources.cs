using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>Turns the names on a command line into stocks and files, and keeps a copy of each for the saved result.</summary>
/// <param name="findVariable">Looks a name up among a notebook's variables.</param>
internal sealed partial class Sources(Func<string, object?>? findVariable = null)
{
    private const string ReaderKey = "table_reader";

    private readonly Dictionary<string, Stock> stocks = [];
    private readonly Dictionary<string, InputFile> files = [];
    private readonly List<string> pathsInVariables = [];
    private Func<string?> askEncoding = () => null;
    private bool isSaved;

    /// <summary>The paths that may have been read, which <c>--out</c> must not replace.</summary>
    public IEnumerable<string> Paths => stocks.Keys
        .Concat(files.Keys)
        .Concat(files.Values.Select(file => file.Name))
        .Concat(pathsInVariables)
        .Where(File.Exists);

    /// <summary>Whether the copies were saved by release 0.1, which knew fewer headings.</summary>
    public bool IsFirstRelease { get; private init; }

    /// <summary>The copies in a saved result, which stand in for the files that it was made from.</summary>
    public static Sources FromJson(JsonObject run)
    {
        var sources = new Sources(name => throw new InputException($"It holds no copy of its input {Words.Quote(name)}."))
        {
            isSaved = true,
            IsFirstRelease = run[ReaderKey] is null,
        };
        foreach (var (name, text) in run["stocks"]?.AsObject() ?? [])
        {
            sources.stocks[name] = Stocks.Parse((string?)text ?? "");
        }

        foreach (var (name, base64) in run["files"]?.AsObject() ?? [])
        {
            sources.files[name] = new InputFile(name, Convert.FromBase64String((string?)base64 ?? ""));
        }

        return sources;
    }

    /// <summary>Says where the encoding of stock files comes from. It is asked for only when such a file is read.</summary>
    public Sources Decoding(Func<string?> encoding)
    {
        askEncoding = encoding;
        return this;
    }

    /// <summary>Whether a name means a stock, where it could also mean a table.</summary>
    public bool IsStock(string name)
    {
        if (files.ContainsKey(name))
        {
            return false;
        }

        if (stocks.ContainsKey(name))
        {
            return true;
        }

        if (SavedFilesIn(name).Length > 0)
        {
            return false;
        }

        return findVariable?.Invoke(name) is { } variable ? variable is Stock : LooksLikeStock(name);
    }

    /// <summary>Whether a name means a saved copy of a file, or a notebook variable of this type.</summary>
    public bool Holds<T>(string name) => files.ContainsKey(name) || (!isSaved && findVariable?.Invoke(name) is T);

    /// <summary>The bare names of a folder's files, or null where it is no folder. A rerun sees only the saved copies.</summary>
    public IReadOnlyList<string>? FilesIn(string folder)
    {
        if (isSaved)
        {
            return SavedFilesIn(folder) is { Length: > 0 } saved ? saved : null;
        }

        return InputFile.NamesIn(folder);
    }

    public Stock Stock(string name) => stocks.TryGetValue(name, out var known) ? known : stocks[name] = LoadStock(name);

    /// <summary>The bytes of a file. A notebook variable may hold its path, or something that <paramref name="convert"/> turns into bytes.</summary>
    public InputFile Bytes(string name, int mostMegabytes, Func<object, byte[]?>? convert = null) =>
        files.TryGetValue(name, out var known) ? known : files[name] = ReadFile(name, mostMegabytes, convert);

    /// <summary>Replaces the copy of a file by the part of it that is used.</summary>
    public InputFile Keep(string name, InputFile part) => files[name] = part;

    public IEnumerable<(string Key, object? Value)> ToJson() =>
    [
        ("stocks", Json.Object(stocks.Select(stock => (stock.Key, (object?)stock.Value.ToToml())))),
        ("files", Json.Object(files.Select(file => (file.Key, (object?)Convert.ToBase64String(file.Value.Bytes))))),
        (ReaderKey, 2),
    ];

    private string Noted(string path)
    {
        pathsInVariables.Add(path);
        return path;
    }

    private static bool LooksLikeStock(string name) => Stocks.FindBuiltIn(name) is not null
        || name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
        || (!Path.Exists(name) && !Path.HasExtension(name));

    private Stock LoadStock(string name) => findVariable?.Invoke(name) switch
    {
        null when findVariable is not null => Stocks.Load(name, askEncoding, "variable, built-in stock or file"),
        null => Stocks.Load(name, askEncoding),
        Stock stock => stock,
        string nameOrPath => Stocks.Load(Noted(nameOrPath), askEncoding),
        var other => throw new InputException($"The variable {name} is of type {other.GetType().Name}, not a stock."),
    };

    private InputFile ReadFile(string name, int mostMegabytes, Func<object, byte[]?>? convert) => findVariable?.Invoke(name) switch
    {
        null => InputFile.Read(name, mostMegabytes),
        string path => InputFile.Read(path, mostMegabytes),
        var other when convert?.Invoke(other) is { } bytes => new InputFile(name, bytes),
        var other => throw new InputException(
            $"The variable {name} is of type {other.GetType().Name}; here it must be a Deedle frame or a path."),
    };

    private string[] SavedFilesIn(string folder)
    {
        var prefix = folder.TrimEnd('/', '\\') + "/";
        var inFolder = files.Keys.Where(name => isSaved && name.StartsWith(prefix, StringComparison.Ordinal));
        return [.. inFolder.Select(name => name[prefix.Length..])];
    }
}
