using System.Text;
using System.Text.Unicode;

namespace Steepness.Scripting;

/// <summary>The one place where a user's bytes become text.</summary>
internal static class TextDecoder
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Reads UTF-8, UTF-16, UTF-32 or Windows-1252, and ends every line with a line feed alone.</summary>
    public static string Decode(byte[] bytes)
    {
        // A byte-order mark, where there is one, overrides the guess.
        using var reader = new StreamReader(new MemoryStream(bytes), Guess(bytes), detectEncodingFromByteOrderMarks: true);
        var text = Normalise(reader.ReadToEnd().TrimEnd('\u001A'));
        return text.Contains('\0') ? throw new InputException("This is not a text file.") : text;
    }

    /// <summary>Whether the bytes are in some old code page, for which Windows-1252 is only the likeliest reading.</summary>
    public static bool IsGuess(byte[] bytes) => Guess(bytes) == Windows1252 && bytes is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..]);

    /// <summary>Drops a byte-order mark, and ends every line with a line feed alone.</summary>
    public static string Normalise(string text) => text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static Encoding Guess(byte[] bytes)
    {
        // UTF-16 with no mark has a zero in every other byte of plain letters and digits.
        var start = bytes.Take(200).ToArray();
        bool MostlyZero(int parity) => start.Where((value, i) => i % 2 == parity && value == 0).Count() > start.Length / 4;
        return MostlyZero(1) ? Encoding.Unicode
            : MostlyZero(0) ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : Windows1252;
    }
}
