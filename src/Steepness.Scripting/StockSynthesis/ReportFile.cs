using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;
using System.Text;

namespace Steepness.Scripting;

/// <summary>Finds a Report.sso and opens it as plain bytes, whether it is gzipped or not.</summary>
internal static class ReportFile
{
    private static readonly string[] Names = ["Report.sso", "Report.sso.gz"];

    /// <summary>Whether a path is a folder with a report, or a file that starts as Stock Synthesis's files do.</summary>
    public static bool IsReport(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                return InFolder(path) is not null;
            }

            // A pipe has no length, and would lose what is read here.
            if (!File.Exists(path) || new FileInfo(path).Length == 0)
            {
                return false;
            }

            using var file = OpenRead(path);
            return StartsWithVersion(file);
        }
        catch (Exception error) when (IsFileFault(error))
        {
            return false;
        }
    }

    public static bool IsReport(byte[] bytes) => StartsWithVersion(new MemoryStream(bytes));

    /// <summary>The file that a path means; null for a folder without a report.</summary>
    public static string? Find(string path) => Directory.Exists(path) ? InFolder(path) : path;

    /// <summary>Reads a file, or the report in a folder.</summary>
    public static ReportSections Scan(string path)
    {
        try
        {
            using var file = OpenRead(Locate(path));
            return Scan(path, file);
        }
        catch (Exception error) when (IsFileFault(error))
        {
            var cause = Path.Exists(path) ? error.Message.TrimEnd('.') : "there is no such file or folder";
            throw new InputException($"Cannot read \"{path}\": {cause}.", error);
        }
    }

    public static ReportSections Scan(string name, Stream bytes)
    {
        try
        {
            using var plain = Unpack(bytes);
            return ReportScanner.Scan(plain);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(
                $"{name}: The gzip file is damaged. Pack the report again, or give it unpacked.", error);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{name}: {refusal.Message}", refusal);
        }
    }

    private static bool IsFileFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException;

    private static FileStream OpenRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static string Locate(string path) => Find(path) ?? throw new InputException(
        $"The folder \"{path}\" holds no {Words.List(Names, "or")}. Give the folder in which Stock Synthesis ran, " +
        "or the file.");

    private static bool StartsWithVersion(Stream bytes)
    {
        try
        {
            using var plain = Unpack(bytes);
            var start = new byte[200];
            var count = plain.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return ReportVersion.Find(Encoding.UTF8.GetString(start, 0, count)) is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static string? InFolder(string folder)
    {
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return Names.SelectMany(name => Directory.GetFiles(folder, name, anyCase).Order(StringComparer.Ordinal))
            .FirstOrDefault();
    }

    private static Stream Unpack(Stream source)
    {
        var start = new byte[4];
        var bytes = Peek(source, start);
        return start switch
        {
            [0x1F, 0x8B, ..] => new GZipStream(bytes, CompressionMode.Decompress),
            [0xFF, 0xFE, 0, 0] => AsUtf8(bytes, Encoding.UTF32),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => AsUtf8(bytes, Encoding.Unicode),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => AsUtf8(bytes, Encoding.BigEndianUnicode),
            _ => bytes,
        };
    }

    // Windows PowerShell writes UTF-16 when a report is passed through it.
    private static Stream AsUtf8(Stream bytes, Encoding encoding) =>
        Encoding.CreateTranscodingStream(bytes, encoding, Encoding.UTF8);

    /// <summary>Copies the first bytes, and returns a stream that still begins with them.</summary>
    private static Stream Peek(Stream source, byte[] start)
    {
        if (source.CanSeek)
        {
            source.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            source.Position = 0;
            return source;
        }

        var pipe = PipeReader.Create(source, new StreamPipeReaderOptions(bufferSize: 1 << 16));
        var buffered = pipe.ReadAtLeastAsync(start.Length).AsTask().GetAwaiter().GetResult().Buffer;
        buffered.Slice(0, Math.Min(start.Length, buffered.Length)).CopyTo(start);
        pipe.AdvanceTo(buffered.Start);
        return pipe.AsStream();
    }
}
