using System.Buffers.Text;
using System.Text;

namespace Steepness.Scripting;

/// <summary>The words of a line that is still bytes, so that a line can be skipped without making a string.</summary>
internal static class ByteWords
{
    /// <summary>The line without blanks at either end, or the mark with which DOS ended a file.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> line) => line.Trim(" \t\u001A"u8);

    /// <summary>A word of a trimmed line, counted from 0; empty past the last.</summary>
    public static ReadOnlySpan<byte> At(ReadOnlySpan<byte> line, int index)
    {
        var rest = After(line, index);
        return rest[..WordLength(rest)];
    }

    /// <summary>The first words of a trimmed line.</summary>
    public static ReadOnlySpan<byte> First(ReadOnlySpan<byte> line, int count) => Trim(line[..^After(line, count).Length]);

    /// <summary>The place of a word among a line's first few, whatever its case; -1 if it is not there.</summary>
    public static int IndexOf(ReadOnlySpan<byte> line, string word)
    {
        const int mostSearched = 20;
        for (var index = 0; index < mostSearched && !line.IsEmpty; index++)
        {
            if (Ascii.EqualsIgnoreCase(At(line, 0), word))
            {
                return index;
            }

            line = After(line, 1);
        }

        return -1;
    }

    public static int? Integer(ReadOnlySpan<byte> word) =>
        Utf8Parser.TryParse(word, out int value, out var length) && length == word.Length ? value : null;

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> line, int words)
    {
        for (var skipped = 0; skipped < words; skipped++)
        {
            var next = WordLength(line);
            while (next < line.Length && IsBlank(line[next]))
            {
                next++;
            }

            line = line[next..];
        }

        return line;
    }

    private static int WordLength(ReadOnlySpan<byte> line)
    {
        var length = line.IndexOfAny((byte)' ', (byte)'\t');
        return length < 0 ? line.Length : length;
    }

    private static bool IsBlank(byte value) => value is (byte)' ' or (byte)'\t';
}
