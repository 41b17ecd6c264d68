using System.Text;

namespace Steepness.Scripting;

/// <summary>Writes a file whole or not at all, so that a failure never spoils the one that was there.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that cannot be written, so that long work is not done for nothing.</summary>
    public static void Check(string path) => Guard(path, () =>
    {
        var cause = Directory.Exists(path) ? "it is a folder" : Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? null : "its folder does not exist";
        if (cause is not null)
        {
            throw new InputException($"Cannot write \"{path}\": {cause}.");
        }
    });

    public static void Write(string path, Action<TextWriter> write)
    {
        Check(path);
        Guard(path, () =>
        {
            // A device such as /dev/stdout must be written to, never replaced.
            if (Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(path))
            {
                WriteInPlace(path, write);
                return;
            }

            var target = Resolve(path);
            var draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
            try
            {
                WriteInPlace(draft, write);
                File.Move(draft, target, overwrite: true);
            }
            finally
            {
                File.Delete(draft);
            }
        });
    }

    /// <summary>The full path of a file, through any symbolic link.</summary>
    public static string Resolve(string path) => (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);

    private static void WriteInPlace(string path, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" };
        write(writer);
    }

    private static void Guard(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || (error is ArgumentException && path.Trim().Length == 0))
        {
            throw new InputException($"Cannot write \"{path}\": {error.Message}", error);
        }
    }
}
