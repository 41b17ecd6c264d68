namespace Steepness.Scripting;

/// <summary>The bytes of a user's file, with the name that messages call it by.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const int Megabyte = 1 << 20;

    public static InputFile Read(string path, int mostMegabytes)
    {
        try
        {
            // Reading in pieces serves pipes too, and stops an endless one.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var length = file.CanSeek ? file.Length : 0;
            if (length > (long)mostMegabytes * Megabyte)
            {
                throw TooLarge(path, mostMegabytes);
            }

            MemoryBudget.Require(length, $"Reading {path}", "Use a smaller file, or a machine with more memory.");
            using var bytes = new MemoryStream((int)length);
            var piece = new byte[1 << 16];
            for (var count = file.Read(piece); count > 0; count = file.Read(piece))
            {
                bytes.Write(piece, 0, count);
                if (bytes.Length > (long)mostMegabytes * Megabyte)
                {
                    throw TooLarge(path, mostMegabytes);
                }
            }

            return new InputFile(path, bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = path switch
            {
                _ when Directory.Exists(path) => "it is a folder",
                _ when File.Exists(path) => error.Message.TrimEnd('.'),
                _ => "there is no such file",
            };
            throw new InputException($"Cannot read \"{path}\": {cause}.", error);
        }
    }

    /// <summary>The bare names of a folder's files, in order; null where the path is no folder.</summary>
    public static IReadOnlyList<string>? NamesIn(string folder)
    {
        try
        {
            if (!Directory.Exists(folder))
            {
                return null;
            }

            var files = new DirectoryInfo(folder).GetFiles();
            return [.. files.Select(file => file.Name).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read the folder \"{folder}\": {error.Message}", error);
        }
    }

    /// <summary>Runs a reader, and puts this file's name in front of whatever it refuses.</summary>
    public T Naming<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            throw new InputException($"{Name}: {refusal.Message}", refusal);
        }
    }

    private static InputException TooLarge(string path, int mostMegabytes) =>
        new($"{path} is larger than the limit of {mostMegabytes} MB for this kind of file.");
}
