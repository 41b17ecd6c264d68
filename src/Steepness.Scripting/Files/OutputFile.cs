using System.Text;

namespace Steepness.Scripting;

/// <summary>Writes a file whole or not at all, so that a failure never spoils the one that was there.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that cannot be written, so that long work is not done for nothing.</summary>
    public static void Check(string path) => Guard(path, () =>
    {
        var target = IsDevice(path) ? Path.GetFullPath(path) : RealPath.Of(path);
        var cause = target switch
        {
            _ when Directory.Exists(target) => "it is a folder",
            _ when !Directory.Exists(Path.GetDirectoryName(target)) => "its folder does not exist",
            _ when File.Exists(target) && !IsDevice(path) && new FileInfo(target).IsReadOnly => "it is read-only",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InputException($"Cannot write \"{path}\": {cause}.");
        }
    });

    /// <summary>Writes to the file that the path really leads to, and keeps that file's permissions.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        Check(path);
        Guard(path, () =>
        {
            if (IsDevice(path))
            {
                WriteInPlace(path, write);
                return;
            }

            var target = RealPath.Of(path);
            var draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
            try
            {
                File.Create(draft).Dispose();
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target) | UnixFileMode.UserWrite);
                }

                WriteInPlace(draft, write);
                File.Move(draft, target, overwrite: true);
            }
            finally
            {
                File.Delete(draft);
            }
        });
    }

    /// <summary>A device such as /dev/stdout must be written to, never replaced. /dev/shm holds ordinary files.</summary>
    private static bool IsDevice(string path)
    {
        static bool IsUnderDev(string full) =>
            full.StartsWith("/dev/", StringComparison.Ordinal) && !full.StartsWith("/dev/shm/", StringComparison.Ordinal);

        var full = Path.GetFullPath(path);
        return File.Exists(full)
            && (IsUnderDev(full) || IsUnderDev(new FileInfo(full).LinkTarget ?? "") || IsUnderDev(RealPath.Of(full)));
    }

    private static void WriteInPlace(string path, Action<TextWriter> write)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var writer = new StreamWriter(path, append: false, utf8, bufferSize: 1 << 16) { NewLine = "\n" };
        write(writer);
    }

    private static void Guard(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException || (error is ArgumentException && path.Trim().Length == 0))
        {
            throw new InputException($"Cannot write \"{path}\": {error.Message}", error);
        }
    }
}
