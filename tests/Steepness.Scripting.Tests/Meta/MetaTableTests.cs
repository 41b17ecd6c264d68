using System.Text;
using CsCheck;
using static Steepness.Scripting.Tests.MetaSamples;

namespace Steepness.Scripting.Tests;

public sealed class MetaTableTests : IDisposable
{
    private static readonly MetaSettings Coarse = new() { Grid = new MetaGrid(0.3), Threads = 1 };

    private readonly Scratch folder = new();

    private static MetaResult OfProfiles =>
        new(Nll.Select(stock => StockEvidence.FromProfile(stock.Key, MetaSamples.Steepness, stock.Value)), Coarse);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("nll", 1)]
    [InlineData("Negative log-likelihood", 1)]
    [InlineData("-logL", 1)]
    [InlineData("−ln(L)", 1)]
    [InlineData("X.logL", 1)]
    [InlineData("Likelihood", 1)]
    [InlineData("TOTAL", 1)]
    [InlineData("logLik", -1)]
    [InlineData("log_likelihood", -1)]
    [InlineData("deviance", 2)]
    [InlineData("-2logL", 2)]
    public void A_heading_says_what_a_profile_holds(string heading, double factor) =>
        AssertSame(OfProfiles, Pool(LongProfiles(heading, nll => factor * nll)));

    [Theory]
    [InlineData("logLik", 1, "looks like a negative one")]
    [InlineData("nll", -1, "highest in the middle")]
    [InlineData("likelihood", -1, "highest in the middle")]
    public void A_heading_that_the_shapes_contradict_is_refused(string heading, double factor, string cause) =>
        Expect.Refusal(() => Pool(LongProfiles(heading, nll => factor * nll)), cause, "--profile");

    [Fact]
    public void Columns_of_stocks_are_negative_log_likelihoods_only_where_they_look_it()
    {
        AssertSame(OfProfiles, Pool(WideProfiles(nll => nll)));
        AssertSame(OfProfiles, Pool(WideProfiles(nll => nll - 1000)));
        Expect.Refusal(() => Pool(WideProfiles(nll => -nll)), "2 of its 3 profiles are highest in the middle");
        Expect.Refusal(() => Pool(WideProfiles(nll => Math.Exp(-nll))), "--profile");
        Expect.Refusal(() => Pool("h,A,B\n0.3,-9,-19\n0.6,-5,-15\n0.9,-4,-14"), "neither its headings nor the shapes");
        AssertSame(OfProfiles, Pool(WideProfiles(nll => -nll), profile: ProfileScale.LogLik));
        AssertSame(OfProfiles, Pool(WideProfiles(nll => Math.Exp(-nll)), profile: ProfileScale.Likelihood));
    }

    [Fact]
    public void One_stock_of_the_other_sign_is_left_out_or_named()
    {
        var result = Pool("h,A,B,C,D\n0.2,9,19,-9,-9\n0.6,5,15,-5,-5\n1,6,17,-7,-4");
        Assert.Contains("wrong sign", Assert.Single(result.Unused, stock => stock.Name == "C").Reason);
        Assert.Contains(result.Warnings, warning => warning.Contains("\"D\" had values below 0", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("stock,0.25,0.4,0.6,0.8,1")]
    [InlineData("stock,X0.25,X0.4,X0.6,X0.8,X1")]
    public void Profiles_may_have_a_row_for_each_stock(string header) =>
        AssertSame(OfProfiles, Pool(string.Join('\n', Nll.Select(stock => Line(stock.Key, stock.Value)).Prepend(header))));

    [Fact]
    public void Profiles_may_differ_in_their_points()
    {
        StockEvidence[] stocks =
        [
            StockEvidence.FromProfile("A", [0.2, 0.6, 1], [9, 5, 6]),
            StockEvidence.FromProfile("B", [0.2, 0.4, 1], [19, 15, 17]),
        ];
        var result = Pool("h,A,B,C\n0.2,9,19,\n0.4,,15,\n0.6,5,NA,\n1,6,17,");
        AssertSame(new MetaResult(stocks, Coarse), result);
        Assert.Equal("C", Assert.Single(result.Unused).Name);
    }

    [Fact]
    public void Series_may_come_in_any_order_and_under_other_headings()
    {
        var expected = Pool(Series);
        var lines = Series.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var byYear = string.Join('\n', lines.Skip(1).OrderByDescending(line => line.Split(',')[2]));
        AssertSame(expected, Pool($"StockID,Scientific name,Yr,SSB (t),R,phi0\n{byYear}"));
        AssertSame(expected, Pool($"name,species,year,stock,recruits,spr0\n{byYear}"));
        AssertSame(expected, Pool(Series.Replace("South,cod", "South,Ｃod.", StringComparison.Ordinal)));
        AssertSame(expected, Pool(Series.Replace(',', ';').Replace('.', ',')));

        var renamed = Pool(
            $"Bestand,species,year,ssb,recruits,spr0\n{byYear}", reading: new TableReading().Column("stock", "Bestand"));
        AssertSame(expected, renamed);
        Assert.Contains("stock = \"Bestand\"", renamed.ToText());
    }

    [Fact]
    public void A_frame_is_a_table()
    {
        var rows = Nll.SelectMany(
            stock => MetaSamples.Steepness.Zip(stock.Value, (h, nll) => new { stock = stock.Key, h, nll }));
        AssertSame(OfProfiles, new MetaResult(MetaTables.From(Frames.Of(rows)), Coarse));
    }

    [Fact]
    public void Each_stock_may_have_its_own_lag()
    {
        var lines = Series.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var table = string.Join('\n', lines.Select(line => line + (line[0] == 's' ? ",lag" : line[0] == 'B' ? ",1" : ",0")));
        var result = Pool(table);
        Assert.Equal([6, 6, 5], result.Stocks.Select(stock => stock.Points));
        Assert.Equal(Pool(Series, lag: 1).Stocks[2].Own, result.Stocks[2].Own);
        Expect.Refusal(() => Pool(table, lag: 1), "gives each stock's lag");
    }

    [Fact]
    public void Spr0_may_stand_on_one_row_and_is_averaged_where_it_changes()
    {
        AssertSame(Pool(Series), Pool(Series.Replace("270,3", "270,", StringComparison.Ordinal)));
        var changing = Pool(Series.Replace("270,3", "270,2", StringComparison.Ordinal).Replace("290,3", "290,4", StringComparison.Ordinal));
        AssertSame(Pool(Series), changing);
        Assert.Contains("changes from year to year for \"North\"", string.Concat(changing.Warnings));
    }

    [Theory]
    [InlineData("North,cod,2003,390", "North,cod,2003,many", "row 4, column \"ssb\" is \"many\"")]
    [InlineData("North,cod,2003,390", "North,cod,2003,-390", "row 4, column \"ssb\" is \"-390\"")]
    [InlineData("North,cod,2003", "North,cod,2002", "both for the year 2002")]
    [InlineData("North,cod,2003", "North,ling,2003", "more than one species")]
    [InlineData(",3\n", ",NA\n", "no value in column \"spr0\"")]
    [InlineData(",3\n", ",3000\n", "spr0 is in the units")]
    public void A_fault_in_one_stocks_rows_leaves_only_that_stock_out(string from, string to, string reason)
    {
        var result = Pool(Series.ReplaceLineEndings("\n").Replace(from, to, StringComparison.Ordinal));
        Assert.Equal("North", Assert.Single(result.Unused).Name);
        Assert.Contains(reason, result.Unused[0].Reason);
        Assert.Equal(["South", "Bay"], result.Stocks.Select(stock => stock.Name));
    }

    [Theory]
    [InlineData("year,ssb,recruits,spr0\n2001,5,6,2", "there is no column stock")]
    [InlineData("stock,year,ssb,recruits\nA,2001,5,6", "there is no column spr0")]
    [InlineData("stock,year,ssb,recruits,spr0\nA,2001,5,6,2\n,2002,5,6,2", "row 3, column \"stock\" is blank")]
    [InlineData("h,A,B\n0.3,5,6\nNA,4,5\n0.9,5,6", "stocks.csv: row 3, column \"h\" is \"NA\"")]
    [InlineData("stock,year,catch\nA,2001,5", "it must hold series")]
    [InlineData("stock,steepness,se\nA,0.7,0.1\nB,0.8,0.1", "there is no column nll")]
    [InlineData("steepness,nll,total\n0.3,5,6\n0.6,4,5\n0.9,5,6", "no column names the stocks")]
    public void A_table_of_neither_kind_is_refused(string table, string cause) => Expect.Refusal(() => Pool(table), cause);

    [Fact]
    public void Any_bytes_give_a_result_or_a_clear_error()
    {
        string[] tables = [Series, WideProfiles(nll => nll), LongProfiles("logLik", nll => -nll),
            "stock,0.3,0.6,0.9\nA,9,5,6\nB,7,4,8"];
        string[] slips =
            [",", "\n", "\"", "-", "NA", "0", "e300", "e-300", "e-320", "e14", "e25", "00000", "%", ";", "stock", "h"];
        var pieces = Gen.OneOf(
            Gen.Byte.Array[0, 4], Gen.Int[0, slips.Length - 1].Select(slip => Encoding.UTF8.GetBytes(slips[slip])));
        var edits = Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 3], pieces).Array[1, 4];
        var damaged = Gen.Select(Gen.Int[0, tables.Length - 1], edits, (table, changes) =>
        {
            var bytes = Encoding.UTF8.GetBytes(tables[table]).ToList();
            foreach (var (thousandths, removed, inserted) in changes)
            {
                var place = thousandths * (bytes.Count - removed) / 1000;
                bytes.RemoveRange(place, removed);
                bytes.InsertRange(place, inserted);
            }

            return bytes.ToArray();
        });

        var results = 0;
        Expect.ForAll(Gen.Frequency((9, damaged), (1, Gen.Byte.Array[0, 200])), count: 300, property: bytes =>
        {
            try
            {
                var result = new MetaResult(MetaTables.Load(folder.Write("any.csv", bytes)), Coarse);
                Assert.InRange(result.Prior.Median, 0.2, 1);
                Assert.NotEmpty(result.ToJson());
                results++;
            }
            catch (InputException refusal)
            {
                Assert.DoesNotContain("\n", refusal.Message, StringComparison.Ordinal);
            }
        });
        Assert.InRange(results, 60, 280);
    }

    private static void AssertSame(MetaResult expected, MetaResult actual)
    {
        Assert.Equal(expected.Stocks.Select(stock => stock.Name), actual.Stocks.Select(stock => stock.Name));
        Assert.Equal(expected.Prior.Q10, actual.Prior.Q10, 1e-9);
        Assert.Equal(expected.Score.Mean, actual.Score.Mean, 1e-9);
    }

    private MetaResult Pool(string table, int? lag = null, ProfileScale? profile = null, TableReading reading = null) =>
        new(MetaTables.Load(folder.Write("stocks.csv", table), lag, profile, reading), Coarse);
}
