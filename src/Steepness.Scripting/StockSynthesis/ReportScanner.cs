using System.Text;
using System.Text.Unicode;

namespace Steepness.Scripting;

/// <summary>Goes through a report once, and keeps the lines that are read.</summary>
internal sealed class ReportScanner
{
    private const int MostKeptMegabytes = 64;

    // What a kept line costs beyond its text, so that millions of short lines count too.
    private const int BytesPerRow = 64;

    private readonly ReportLines lines;
    private readonly LineFilter filter = new();
    private readonly Dictionary<SectionName, ReportSection> sections = [];
    private readonly HashSet<SectionName> promised = [];
    private ReportSection? current;
    private long keptBytes;

    private ReportScanner(ReportLines lines) => this.lines = lines;

    public static ReportSections Scan(Stream plain, int mostMegabytes = ReportLines.MostMegabytes) =>
        new ReportScanner(new ReportLines(plain, mostMegabytes)).Scan();

    /// <summary>
    /// The notes with which the versions end a report. An editor may have taken the line ending off the last.
    /// </summary>
    private static bool IsClosingNote(ReadOnlySpan<byte> line) =>
        line.EndsWith("is approximate"u8) || line.EndsWith("after season 1"u8) || line.EndsWith("scaled_Hrate"u8)
            || line.EndsWith(" #"u8);

    private static string Decode(ReadOnlySpan<byte> text) =>
        (Utf8.IsValid(text) ? Encoding.UTF8 : Encoding.Latin1).GetString(text);

    private ReportSections Scan()
    {
        var version = ReadVersion();
        var endsWithNote = false;
        var endsInsideLine = false;
        while (lines.Next(out var whole))
        {
            var line = ByteWords.Trim(whole);
            if (!line.IsEmpty)
            {
                Take(line);
                endsWithNote = IsClosingNote(line);
                endsInsideLine = lines.EndedInsideLine && !endsWithNote;
            }
        }

        return new ReportSections(version, sections, promised, lines.Number, endsInsideLine, endsWithNote);
    }

    private ReportVersion ReadVersion()
    {
        const int mostSearched = 10;
        while (lines.Number < mostSearched && lines.Next(out var line))
        {
            if (ReportVersion.Find(Decode(line)) is { } version)
            {
                return version.Series >= 324 ? version : throw new InputException(
                    $"The report is from Stock Synthesis {version.Text}, and the oldest that can be read is 3.24.");
            }

            if (lines.IsTooLong)
            {
                break;
            }
        }

        var fault = lines.Number == 0 ? "The file is empty" : "The file does not start with a version such as #V3.30.22";
        throw new InputException(
            $"{fault}, so it is not Stock Synthesis's Report.sso. Give that file, plain or gzipped, or its folder.");
    }

    private void Take(ReadOnlySpan<byte> line)
    {
        if (SectionName.OpenedBy(line) is { } name)
        {
            Open(name, line);
        }
        else if (current is not null)
        {
            var kept = filter.Keep(current.Name, line);
            if (!kept.IsEmpty)
            {
                current.Rows.Add(Row(kept));
            }
        }
        else if (sections.Count == 0)
        {
            NotePromise(line);
        }
    }

    private void Open(SectionName name, ReadOnlySpan<byte> title)
    {
        filter.StartSection();
        if (ReferenceEquals(name, SectionName.Other))
        {
            current = null;
            return;
        }

        if (!sections.TryGetValue(name, out current))
        {
            current = new ReportSection(name, Row(title));
            sections.Add(name, current);
        }
        else if (name == SectionName.Definitions)
        {
            throw new InputException(
                $"Line {Words.Count(lines.Number)} starts a second {name} section. Give one report to a file.");
        }
    }

    /// <summary>The table of contents marks each section that was asked for with X or Y.</summary>
    private void NotePromise(ReadOnlySpan<byte> line)
    {
        var title = ByteWords.At(line, 1);
        if (ByteWords.At(line, 0) is [(byte)'X' or (byte)'Y'] && !title.IsEmpty
            && SectionName.OpenedBy(title) is { } name && SectionName.Closing.Contains(name))
        {
            promised.Add(name);
        }
    }

    private ReportRow Row(ReadOnlySpan<byte> text)
    {
        if (lines.IsTooLong)
        {
            throw new InputException(
                $"Line {Words.Count(lines.Number)} is over {Words.Count(ReportLines.LongestLine)} characters long, " +
                "so the report is damaged.");
        }

        keptBytes += text.Length + BytesPerRow;
        if (keptBytes > (long)MostKeptMegabytes << 20)
        {
            throw new InputException(
                $"By line {Words.Count(lines.Number)}, the rows that describe the benchmark pass the limit of " +
                $"{MostKeptMegabytes} MB.");
        }

        return new ReportRow(lines.Number, Decode(text));
    }
}
