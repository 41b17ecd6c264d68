using System.Globalization;

namespace Steepness.Scripting.Tests;

public class PriorExportTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void Stock_Synthesis_would_find_our_beta_in_the_control_line()
    {
        var prior = Marlin.With("uncertainty.cv", 0.01).Prior(20_000);
        var export = prior.Export();
        var line = Fields(export);
        double lo = line[0], hi = line[1], mean = line[3], sd = line[4];
        double share = (mean - lo) / (hi - lo), precision = ((mean - lo) * (hi - mean) / (sd * sd)) - 1;
        Expect.Relative(prior.Beta.Value.A, precision * share, 1e-3);
        Expect.Relative(prior.Beta.Value.B, precision * (1 - share), 1e-3);
        Assert.Equal([2, 4, 0, 0, 0, 0, 0, 0, 0], line[5..]);
        Assert.Equal(mean, line[2]);
    }

    [Fact]
    public void The_normal_alternative_is_type_6_and_drops_the_betas_warnings()
    {
        var export = Marlin.Prior(20_000).Export(ExportTarget.Ss3Normal);
        Assert.Equal(6, Fields(export)[5]);
        Assert.DoesNotContain("beta", export.Text, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("r", "rsteepness <- function(n) 0.2 + 0.8 * rbeta(n, {0})")]
    [InlineData("jags", "h_unit ~ dbeta({0})")]
    [InlineData("stan", "h_unit ~ beta({0});")]
    public void Model_lines_hold_the_shapes(string target, string pattern)
    {
        var beta = Marlin.Prior(2000).Beta.Value;
        var shapes = FormattableString.Invariant($"{beta.A:G6}, {beta.B:G6}");
        Assert.Contains(pattern.Replace("{0}", shapes, StringComparison.Ordinal), Terminal.Text("prior", "striped-marlin", "--draws", "2000", "--export", target), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ExportTarget.Ss3)]
    [InlineData(ExportTarget.R)]
    [InlineData(ExportTarget.Stan)]
    public void A_name_stays_inside_a_comment(ExportTarget target)
    {
        static string[] Code(Stock stock, ExportTarget target) =>
            [.. stock.Prior(500).Export(target).Text.Split('\n', '\r').Where(line => !line.StartsWith("# ", StringComparison.Ordinal) && !line.StartsWith("// ", StringComparison.Ordinal))];
        Assert.Equal(Code(Marlin, target), Code(Marlin.With("name", "x\n1 2 3\rquit()" + new string('y', 300) + " z"), target));
    }

    [Fact]
    public void A_prior_that_the_line_cannot_carry_is_refused()
    {
        Expect.Refusal(() => Marlin.Prior(500, recruitment: Recruitment.Ricker).Export(), "SR_BH_steep");
        Expect.Refusal(() => Marlin.With("uncertainty.cv", 0).Prior(500).Export(ExportTarget.R), "hardly vary");
        Expect.Refusal(() => Marlin.With("early_life.egg_grams", 1e-5).Prior(500).Export(), "no prior to export");
    }

    [Fact]
    public void Csv_holds_every_draw_exactly()
    {
        var rows = Terminal.Text("prior", "striped-marlin", "--draws", "200", "--format", "csv").TrimEnd().Split('\n').Select(row => row.TrimEnd().Split(',')).ToArray();
        Assert.Equal(["draw", "steepness", "viable", "replacement", "early_survival"], rows[0]);
        Assert.Equal(Marlin.Prior(200).Draws.Select(draw => draw.Steepness), rows[1..].Select(row => row[1] == "" ? (double?)null : double.Parse(row[1], CultureInfo.InvariantCulture)));
    }

    private static double[] Fields(PriorExport export) =>
        [.. export.Text.Split('\n').Single(line => line is [not '#', ..]).Split('#')[0].Trim().Split(' ').Select(field => double.Parse(field, CultureInfo.InvariantCulture))];
}
