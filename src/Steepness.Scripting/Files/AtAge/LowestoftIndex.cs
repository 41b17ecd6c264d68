namespace Steepness.Scripting;

/// <summary>A Lowestoft index file: a title, the number of sexes, and then the names of a stock's other files.</summary>
internal static class LowestoftIndex
{
    private const int MostLines = 60;

    /// <summary>The names that it lists; null if the text is no index.</summary>
    public static string[]? Names(string text)
    {
        LowestoftLine[] lines = [.. LowestoftLine.Split(text).Take(MostLines)];
        var sexes = Array.FindIndex(lines, line => line.Integers.Length == 1 && line.Text.Trim(' ', '\t', ',', ';').Length == 1);
        var listed = lines[(sexes + 1)..];
        var hasNumbers = listed.SelectMany(line => line.Values).Any(value => LowestoftLine.NumberIn(value) is not null);
        if (sexes < 0 || lines.Length == MostLines || hasNumbers)
        {
            return null;
        }

        // A row of stars stands for a file that the stock does not have.
        var texts = listed.Select(line => line.Text.Trim().Trim(',', ';', '"', '\''));
        string[] names = [.. texts.Where(name => name.Any(char.IsLetter))];
        return names.Length > 1 ? names : null;
    }

    /// <summary>
    /// The path of a listed file, in any case, or null. It is sought only in or below the index's folder, so that
    /// another's index cannot draw other files into a saved result. A full path is some other machine's, so its last part counts.
    /// </summary>
    public static string? Locate(string index, string listed, AtAgeFiles files)
    {
        var slash = index.LastIndexOfAny(['/', '\\']);
        var folder = slash < 0 ? "." : index[..slash];
        var parts = listed.Split('/', '\\');
        var isFullPath = parts.Length > 1 && (parts[0].Length == 0 || parts[0].EndsWith(':'));
        if (parts.Contains(".."))
        {
            return null;
        }

        foreach (var part in parts.SkipLast(1).Where(part => !isFullPath && part is not ("." or "")))
        {
            folder = AtAgeFolder.PathOf(folder, part);
        }

        // A remark may follow the name.
        string[] wanted = [parts[^1], parts[^1].Split(' ', '\t', ',')[0]];
        var present = files.In(folder) ?? [];
        var found = wanted.FirstOrDefault(present.Contains)
            ?? present.FirstOrDefault(name => wanted.Contains(name, StringComparer.OrdinalIgnoreCase));
        return found is null ? null : AtAgeFolder.PathOf(folder, found);
    }
}
