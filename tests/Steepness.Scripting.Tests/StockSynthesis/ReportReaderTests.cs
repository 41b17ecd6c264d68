using System.IO.Compression;
using System.Text;

namespace Steepness.Scripting.Tests;

public class ReportReaderTests
{
    private static readonly InventedStock Intricate = new()
    {
        Seasons = [0.25, 0.75],
        Areas = 2,
        Platoons = [0.2, 0.5, 0.3],
        FemaleShare = 0.6,
        Settlement = (2, 0, 0),
        Spawning = (2, 0),
    };

    public static TheoryData<ReportLayout> Layouts => [.. Enum.GetValues<ReportLayout>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_stock_that_was_written(ReportLayout layout)
    {
        var report = ReportText.Parse((Intricate with { Layout = layout }).Report());
        Assert.Equal([0.25, 0.75], report.Layout.SeasonLengths);
        Assert.Equal(
            (1990, 2019, 11, 2, 2),
            (
                report.Layout.StartYear,
                report.Layout.EndYear,
                report.Layout.Ages,
                report.Layout.Areas,
                report.Layout.SummaryAge));
        Assert.Equal([new ReportFleet(1, "Trawl", 0, false), new ReportFleet(2, "Line", 1, false)], report.Layout.Fleets);
        Assert.Equal(1, report.Biology.SpawningSeason);
        Assert.Equal(Enumerable.Range(1992, 28), report.Series.Select(year => year.Year));
        Assert.Equal(6, report.Biology.Morphs.Count);

        var male = report.Biology.Morphs[4];
        Assert.Equal(1, male.Morph.Settlement.Season);
        Expect.Relative(0.4 * 0.5 * 0.7, male.Morph.Settlement.Shares[1], 1e-5);
        Expect.Relative(InventedStock.M(2, 10), report.Biology.Morphs[5].M[1][1][10], 1e-5);
        Expect.Relative(InventedStock.Weight(5, 3), male.Weight[3], 1e-5);
        Expect.Relative(InventedStock.Moving(2, 4), male.Movement[0][1][0][4], 1e-5);
        Assert.Equal(1, male.Movement[1][1][1][4]);
        Expect.Relative(InventedStock.Fecundity(2, 6), report.Biology.Morphs[1].Fecundity[6], 1e-5);
        Expect.Relative(InventedStock.Selectivity(1, 3) * 0.75, report.Fishing.Fleets[0].Catch[4][1].Dead[3], 1e-5);

        var trueRatio = Intricate.MeanF(1, 2) / Intricate.MeanF(2, 1);
        Assert.Contains(report.RelativeF, sharing => Math.Abs((sharing.F[0][1] / sharing.F[1][0] / trueRatio) - 1) < 2e-5);
        Assert.Equal(report.Condensed, ReportText.Parse(report.Condensed).Condensed);
    }

    [Theory]
    [InlineData("crlf")]
    [InlineData("cr")]
    [InlineData("double-spaced")]
    [InlineData("tabs")]
    [InlineData("bom")]
    [InlineData("utf-16")]
    [InlineData("gzip")]
    [InlineData("no final newline")]
    public void The_bytes_may_be_saved_in_any_usual_way(string way)
    {
        var text = ReportText.Usual;
        var bytes = way switch
        {
            "crlf" => Encoding.UTF8.GetBytes(text.Swap("\n", "\r\n")),
            "cr" => Encoding.UTF8.GetBytes(text.Swap("\n", "\r")),
            "double-spaced" => Encoding.UTF8.GetBytes(text.Swap("\n", " \r\r\n ")),
            "tabs" => Encoding.UTF8.GetBytes(text.Swap("1987 ", "1987\t")),
            "bom" => Encoding.UTF8.GetBytes("\uFEFF" + text),
            "utf-16" => Encoding.Unicode.GetBytes("\uFEFF" + text),
            "gzip" => Gzip(text),
            _ => Encoding.UTF8.GetBytes(text.TrimEnd()),
        };
        var expected = ReportText.Parse(text).Condensed;
        Assert.Equal(expected, ReportText.Parse(bytes).Condensed.Replace('\t', ' '));
        Assert.Equal(expected, StockSynthesisReport.Read("pipe", new Pipe([bytes])).Condensed.Replace('\t', ' '));
    }

    [Theory]
    [InlineData("Report.sso")]
    [InlineData("REPORT.SSO")]
    [InlineData("Report.sso.gz")]
    public void A_folder_stands_for_its_report_and_gzip_is_known_by_its_bytes(string name)
    {
        using var scratch = new Scratch();
        Expect.Refusal(() => StockSynthesisReport.Read(scratch.Folder), "holds no Report.sso");
        Assert.False(ReportFile.IsReport(scratch.Folder));
        var path = scratch.Write(name, Gzip(ReportText.Usual));
        Assert.Equal(0.7, StockSynthesisReport.Read(scratch.Folder).Steepness.Value);
        Assert.True(ReportFile.IsReport(scratch.Folder) && ReportFile.IsReport(path));
        Assert.False(ReportFile.IsReport(scratch.Write("series.csv", "year,ssb,recruits\n")));
    }

    [Theory]
    [InlineData("short lines in a skipped section", "\nINDEX_2 report:22 \n", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24\n")]
    [InlineData("one endless line", "\nINDEX_2 report:22 \n", "0.123456 ")]
    [InlineData("other years of AGE_SELEX", " Morph Label 0 1 2 3 4 5 6 7 8 9 10\n", "Asel2 1 2001 1 1 1 2001_1_Asel2 1 1 1 1 1 1 1 1 1 1 1\n")]
    public void Memory_does_not_grow_with_what_is_skipped(string filling, string after, string piece)
    {
        var place = ReportText.Usual.IndexOf(after, StringComparison.Ordinal) + after.Length;
        var megabyte = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(piece, (1 << 20) / piece.Length)));
        var stream = new Pipe(
            [Encoding.UTF8.GetBytes(ReportText.Usual[..place]), .. Enumerable.Repeat(megabyte, 60), Encoding.UTF8.GetBytes("\n" + ReportText.Usual[place..])]);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var sections = ReportScanner.Scan(stream);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.True(allocated < 1 << 20, $"Skipping 60 MB of {filling} allocated {allocated} bytes.");
        sections.CheckWhole();
    }

    [Fact]
    public void A_report_past_the_limit_is_refused()
    {
        var stream = new Pipe([Encoding.UTF8.GetBytes(ReportText.Usual), .. Enumerable.Repeat(new byte[1 << 20], 3)]);
        Expect.Refusal(() => ReportScanner.Scan(stream, mostMegabytes: 2), "limit of 2 MB", "starter.ss");
    }

    [Fact]
    public void A_report_cut_anywhere_before_its_last_section_is_refused()
    {
        var last = ReportText.Usual.LastIndexOf("Dynamic_Bzero", StringComparison.Ordinal);
        var first = ReportText.Usual.IndexOf("DEFINITIONS", StringComparison.Ordinal);
        for (var length = first; length <= last; length += 97)
        {
            var cut = ReportText.Usual[..length];
            Expect.Refusal(() => ReportText.Parse(cut), "cut short", "Dynamic_Bzero");
            Expect.Refusal(() => ReportText.Parse(cut[..(cut.LastIndexOf('\n') + 1)]), "cut short");
        }

        var promisingMore = ReportText.Usual.Swap("Y Dynamic_Bzero", "Y SPR/YPR_Profile report:54\nY Dynamic_Bzero");
        Assert.Equal(0.7, ReportText.Parse(promisingMore).Steepness.Value);
        Expect.Refusal(() => ReportText.Parse(promisingMore.WithoutLines(" Note:")), "cut short", "without SPR/YPR_Profile");

        var packed = Gzip(ReportText.Usual);
        Expect.Refusal(() => ReportText.Parse(packed[..(packed.Length / 2)]), "cut short", "MEAN_BODY_WT");
        packed[^6] ^= 1;
        Expect.Refusal(() => ReportText.Parse(packed), "gzip file is damaged");
    }

    [Fact]
    public void Missing_sections_are_named_with_the_tables_to_ask_for()
    {
        var custom = ReportText.Usual.WithoutSection("AGE_SELEX").WithoutSection("MEAN_BODY_WT");
        Expect.Refusal(
            () => ReportText.Parse(custom),
            "Report.sso: ",
            "lacks AGE_SELEX and MEAN_BODY_WT(Begin)",
            "starter.ss",
            "tables 32 and 48");
        Expect.Refusal(() => ReportText.Parse(Intricate.Report().WithoutSection("MOVEMENT")), "lacks MOVEMENT", "table 13");
    }

    [Theory]
    [InlineData("Asel2 2 1987 1 2 2", "no Asel2 row of 1987 for fleet 2, season 1, morph 2")]
    [InlineData("dead_nums", "no dead_nums row for fleet 1")]
    [InlineData("Fecund", "no Fecund row of 1987")]
    [InlineData("SSB_unfished", "set Benchmarks to 1")]
    [InlineData("4 SR_BH_steep", "no stock-recruit parameter 2")]
    [InlineData("#V", "not Stock Synthesis's Report.sso")]
    public void A_missing_row_is_named(string start, string message) =>
        Expect.Refusal(() => ReportText.Parse(ReportText.Usual.WithoutLines(start)), message);

    [Theory]
    [InlineData("Function: 3", "Function: 4", "curve 4 (constant recruitment")]
    [InlineData("Function: 3", "Function: 5", "curve 5 (the hockey stick)")]
    [InlineData("Function: 3", "Function: 10", "curve 10 (Beverton-Holt by alpha and beta)")]
    [InlineData("FracFemale_GP_1", "Herm_Infl_age", "hermaphrodites")]
    [InlineData("Exploit(bio)", "Something_else", "F is defined as \"Something_else\"")]
    [InlineData("#V3.30.22.1", "#V3.23b", "oldest that can be read is 3.24")]
    [InlineData("BENCH 0.4 ", "BENCH -nan ", "M at age 0 is \"-nan\"")]
    [InlineData("BENCH 0.4 ", "BENCH ", "15 values under the 16 headings")]
    [InlineData("Dynamic_Bzero report:59 \n", "DEFINITIONS\n", "second DEFINITIONS")]
    public void What_is_not_modelled_or_not_sound_is_named(string old, string text, string message) =>
        Expect.Refusal(() => ReportText.Parse(ReportText.Usual.Swap(old, text)), message);

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }

    /// <summary>A stream that cannot seek, and gives its pieces a little at a time.</summary>
    private sealed class Pipe(byte[][] pieces) : Stream
    {
        private int piece;
        private int offset;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            if (piece == pieces.Length)
            {
                return 0;
            }

            var count = Math.Min(Math.Min(buffer.Length, 1001), pieces[piece].Length - offset);
            pieces[piece].AsSpan(offset, count).CopyTo(buffer);
            offset += count;
            if (offset == pieces[piece].Length)
            {
                piece++;
                offset = 0;
            }

            return count;
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
