namespace Steepness.Scripting;

/// <summary>The lines of a stream, as bytes, through one buffer of a fixed size.</summary>
internal sealed class ReportLines(Stream stream, int mostMegabytes = ReportLines.MostMegabytes)
{
    public const int MostMegabytes = 2000;

    public const int LongestLine = 1 << 18;

    private const long Megabyte = 1 << 20;

    private readonly byte[] buffer = new byte[LongestLine];

    // The unpacked length of a gzip file is not known, so its progress is measured against the limit.
    private readonly long expectedBytes = stream.CanSeek ? Math.Max(stream.Length, 1) : mostMegabytes * Megabyte;
    private int start;
    private int end;
    private long bytesRead;
    private bool afterReturn;

    /// <summary>The number of the last line given, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the last line given was only the start of a line longer than the buffer.</summary>
    public bool IsTooLong { get; private set; }

    /// <summary>Whether the stream ended inside the last line given.</summary>
    public bool EndedInsideLine { get; private set; }

    /// <summary>The next line, without its ending. It is valid until the next call.</summary>
    public bool Next(out ReadOnlySpan<byte> line)
    {
        while (IsTooLong && NextPiece(out _))
        {
        }

        var found = NextPiece(out line);
        if (found)
        {
            Number++;
        }

        return found;
    }

    private bool NextPiece(out ReadOnlySpan<byte> piece)
    {
        SkipFeedAfterReturn();
        var searched = 0;
        do
        {
            var ending = buffer.AsSpan((start + searched)..end).IndexOfAny((byte)'\n', (byte)'\r');
            if (ending >= 0)
            {
                piece = buffer.AsSpan(start, searched + ending);
                afterReturn = buffer[start + piece.Length] == '\r';
                start += piece.Length + 1;
                IsTooLong = false;
                return true;
            }

            searched = end - start;
        }
        while (searched < buffer.Length && Fill());

        piece = buffer.AsSpan(start..end);
        start = end;
        var wasTooLong = IsTooLong;
        IsTooLong = piece.Length == buffer.Length;
        EndedInsideLine |= !IsTooLong && (wasTooLong || piece.Length > 0);
        return piece.Length > 0;
    }

    private void SkipFeedAfterReturn()
    {
        if (afterReturn && (start < end || Fill()) && buffer[start] == '\n')
        {
            start++;
        }

        afterReturn = false;
    }

    /// <summary>Moves what is unread to the front and reads more; false at the end of the stream.</summary>
    private bool Fill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        end -= start;
        start = 0;
        var count = stream.Read(buffer.AsSpan(end));
        end += count;
        bytesRead += count;
        if (bytesRead > mostMegabytes * Megabyte)
        {
            throw new InputException(
                $"The report is larger than the limit of {Words.Count(mostMegabytes)} MB, unpacked. " +
                $"Have Stock Synthesis write fewer tables: {SectionName.HowToWrite(SectionName.Required)}");
        }

        Work.Checkpoint("reading of the report", Math.Min(1, (double)bytesRead / expectedBytes));
        return count > 0;
    }
}
