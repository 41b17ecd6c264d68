namespace Steepness.Scripting;

/// <summary>Where a path really leads, through every symbolic link in it.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    // The usual file systems of Windows and macOS ignore case.
    private static readonly StringComparison Comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public static bool AreSame(string first, string second) => Of(first).Equals(Of(second), Comparison);

    /// <summary>The full path with no link in it. The file need not exist.</summary>
    /// <exception cref="InputException">Its links form a loop.</exception>
    public static string Of(string path)
    {
        var full = Path.GetFullPath(path);
        var reached = Path.GetPathRoot(full)!;
        var rest = new Stack<string>(Parts(full).Reverse());
        var links = 0;
        while (rest.TryPop(out var part))
        {
            var next = Path.GetFullPath(Path.Combine(reached, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                reached = next;
                continue;
            }

            if (++links > MostLinks)
            {
                throw new InputException($"The symbolic links in \"{path}\" form a loop.");
            }

            // A relative target starts from the link's own folder.
            reached = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : reached;
            foreach (var step in Parts(target).Reverse())
            {
                rest.Push(step);
            }
        }

        return reached;
    }

    private static IEnumerable<string> Parts(string path) =>
        path[Path.GetPathRoot(path)!.Length..].Split(Separators).Where(part => part.Length > 0);
}
