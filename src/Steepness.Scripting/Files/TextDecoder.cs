using System.Text;
using System.Text.Unicode;

namespace Steepness.Scripting;

/// <summary>The one place where a user's bytes become text.</summary>
internal static class TextDecoder
{
    public const string Option = "--encoding";

    /// <summary>What to tell a user whose file is in an old code page.</summary>
    public const string GuessNote = "The file is not Unicode, so its text was read as Windows-1252; check any accented names. " +
        $"{Option} names another, such as shift-jis, gbk or windows-1251.";

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // The names of R and Python that .NET does not know, or knows with other punctuation.
    private static readonly Dictionary<string, int> CodePages = new()
    {
        ["shiftjis"] = 932,
        ["sjis"] = 932,
        ["gbk"] = 936,
        ["gb18030"] = 54936,
        ["eucjp"] = 51932,
        ["euckr"] = 949,
        ["koi8r"] = 20866,
        ["latin1"] = 1252,
        ["latin2"] = 28592,
        ["macroman"] = 10000,
        ["utf8"] = 65001,
        ["utf8bom"] = 65001,
        ["utf8sig"] = 65001,
        ["utf16"] = 1200,
    };

    /// <summary>Reads text, and ends every line with a line feed alone.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="encoding">The encoding that the user named. Without one, it is UTF-8, UTF-16, UTF-32 or Windows-1252.</param>
    /// <exception cref="InputException">The bytes are not text, or not in that encoding, or there is no such encoding.</exception>
    public static string Decode(byte[] bytes, string? encoding = null)
    {
        var text = Normalise((encoding is null ? Read(bytes, Guess(bytes)) : ReadAs(bytes, encoding)).TrimEnd('\u001A'));
        return text.Contains('\0') ? throw new InputException("This is not a text file.") : text;
    }

    /// <summary>Whether the bytes are in some old code page, for which Windows-1252 is only the likeliest reading.</summary>
    public static bool IsGuess(byte[] bytes) => !HasMark(bytes) && Guess(bytes) == Windows1252;

    /// <summary>What the user should know of how the bytes were decoded, if anything.</summary>
    public static string? Note(byte[] bytes, string? encoding)
    {
        if (encoding is null)
        {
            return IsGuess(bytes) ? GuessNote : null;
        }

        var named = Named(encoding);
        if (named is UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        {
            return null;
        }

        if (HasMark(bytes))
        {
            return $"The file starts with the mark of Unicode, so it was read as that and not as {encoding}.";
        }

        if (Ascii.IsValid(bytes) || !Utf8.IsValid(bytes))
        {
            return null;
        }

        return TryRead(bytes, named) is null
            ? $"The file is not in {encoding}, and was read as UTF-8."
            : $"The file was read as {encoding}, and could also be UTF-8. If its names look wrong, leave out {Option}.";
    }

    /// <summary>Drops a byte-order mark, and ends every line with a line feed alone.</summary>
    public static string Normalise(string text) =>
        text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static bool HasMark(byte[] bytes) =>
        bytes is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..];

    /// <summary>One option serves all of a command's files, so one that can only be UTF-8 is read as that.</summary>
    private static string ReadAs(byte[] bytes, string encoding) =>
        TryRead(bytes, Named(encoding))
        ?? (Utf8.IsValid(bytes) ? Read(bytes, Encoding.UTF8) : null)
        ?? throw new InputException($"It is not in the encoding {Words.Quote(encoding)}. Name another with {Option}.");

    private static string? TryRead(byte[] bytes, Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return Read(bytes, strict);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>A byte-order mark, where there is one, overrides the encoding.</summary>
    private static string Read(byte[] bytes, Encoding encoding)
    {
        if (!HasMark(bytes))
        {
            return encoding.GetString(bytes);
        }

        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static Encoding Named(string name)
    {
        var key = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();
        var digits = key.Replace("windows", "", StringComparison.Ordinal).Replace("cp", "", StringComparison.Ordinal);
        var isNumbered = CodePages.TryGetValue(key, out var page) || (int.TryParse(digits, out page) && page > 100);
        try
        {
            var provider = CodePagesEncodingProvider.Instance;
            return isNumbered
                ? provider.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : provider.GetEncoding(name.Trim()) ?? Encoding.GetEncoding(name.Trim());
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            string[] usual = ["shift-jis", "euc-jp", "gbk", "big5", "euc-kr", "windows-1250", "windows-1251", "windows-1252", "utf-8"];
            throw new InputException(
                $"{Option} is {Words.Quote(name)}, which is no known encoding.{Words.Suggestion(name, usual)} " +
                $"Usual ones are {Words.List(usual)}.",
                error);
        }
    }

    private static Encoding Guess(byte[] bytes)
    {
        // UTF-16 with no mark has a zero in every other byte of plain letters and digits.
        var start = bytes.Take(200).ToArray();
        bool MostlyZero(int parity) => start.Where((value, i) => i % 2 == parity && value == 0).Count() > start.Length / 4;
        if (MostlyZero(1))
        {
            return Encoding.Unicode;
        }

        if (MostlyZero(0))
        {
            return Encoding.BigEndianUnicode;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252;
    }
}
