using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness.Scripting.Tests;

/// <summary>Reads the exported text as the other program would, and recomputes what the comments say of it.</summary>
public class AppliedExportTests
{
    private static readonly double[] Printed = [0.025, 0.1, 0.5, 0.9, 0.975];

    private static readonly Dictionary<string, SteepnessPrior> Priors = new()
    {
        ["marlin"] = Stocks.Load("striped-marlin").Prior(20_000).Distribution.Value,
        ["bluefin"] = Stocks.Load("pacific-bluefin").Prior(5000).Distribution.Value,
        ["cod"] = InventedStocks.Cod.Prior(5000).Distribution.Value,
        ["empirical"] = BuiltInPriors.Empirical,
        ["rockfish"] = BuiltInPriors.Rockfish,
        ["near 0.2"] = SteepnessPrior.Beta(0.25, 0.07),
        ["flat"] = SteepnessPrior.Beta(0.6, 0.8 / Math.Sqrt(12)),
    };

    public static TheoryData<string> Names => [.. Priors.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_comments_give_what_Stock_Synthesis_applies(string name)
    {
        var text = Priors[name].Export().Text;
        var line = ControlLine(text);
        var (a, b) = Shapes(line);
        Assert.True(a > 1 && b > 1 && line[2] > 0.2 && line[2] < 1, text);
        Assert.DoesNotContain("Bad Beta", text, StringComparison.Ordinal);
        AssertRow(text, "beta", Priors[name], SynthesisBeta(a, b));

        double Cut(double h) => Normal.CDF(Priors[name].Mean, Priors[name].Sd, h);
        AssertRow(text, "normal", Priors[name], h => (Cut(h) - Cut(0.2)) / (Cut(1) - Cut(0.2)));
    }

    [Theory]
    [InlineData("marlin")]
    [InlineData("bluefin")]
    [InlineData("empirical")]
    [InlineData("near 0.2")]
    public void No_allowed_beta_is_nearer(string name)
    {
        var (a, b) = Shapes(ControlLine(Priors[name].Export().Text));
        var least = Distance(Priors[name], SynthesisBeta(a, b));
        double[] factors = [0.25, 0.5, 0.8, 0.95, 1, 1.05, 1.25, 2, 4];
        var rivals = factors.SelectMany(_ => factors, (x, y) => SynthesisBeta(Math.Max(1.01, a * x), Math.Max(1.01, b * y)));
        Assert.All(rivals, rival => Assert.True(Distance(Priors[name], rival) > least - 0.002));
    }

    [Fact]
    public void A_shape_at_the_edge_stays_above_1_after_rounding() => Expect.ForAll(
        Gen.Select(Gen.Double[1.5, 300], Gen.Double[0.99995, 1.00005]),
        shapes =>
        {
            var stated = new Beta(shapes.Item1, shapes.Item2);
            var (a, b) = Shapes(ControlLine(SteepnessPrior.Beta(0.2 + (0.8 * stated.Mean), 0.8 * stated.StdDev).Export().Text));
            Assert.InRange(Math.Min(a, b), 1 + 1e-10, 1.2);
        },
        count: 8);

    [Fact]
    public void A_stated_beta_comes_back_as_it_was_stated() =>
        Assert.Contains("\n0.2 1 0.718 0.718 0.158 2 4 ", SteepnessPrior.Beta(0.718, 0.158).Export().Text, StringComparison.Ordinal);

    [Theory]
    [InlineData(ExportTarget.R, @"rbeta\(n, (\S+), (\S+)\)", @"rnorm\(n, (\S+), ([^)]+)\)")]
    [InlineData(ExportTarget.Jags, @"(?m)dbeta\((\S+), (\S+)\)$", @"dnorm\((\S+), pow\((\S+), -2\)")]
    [InlineData(ExportTarget.Stan, @"~ beta\((\S+), (\S+)\);", @"~ normal\((\S+), (\S+)\);")]
    [InlineData(ExportTarget.Tmb, @"dbeta\(h_unit, Type\((\S+)\), Type\((\S+)\),", @"dnorm\(h_logit, Type\((\S+)\), Type\((\S+)\),")]
    public void Model_lines_give_both_densities_and_name_the_nearer(ExportTarget target, string betaPattern, string logitPattern)
    {
        foreach (var prior in Priors.Values)
        {
            var text = prior.Export(target).Text;
            var beta = Captured(text, betaPattern);
            var logit = Captured(text, logitPattern);
            double OfBeta(double h) => Beta.CDF(beta[0], beta[1], (h - 0.2) / 0.8);
            double OfLogit(double h) => Normal.CDF(logit[0], logit[1], Math.Log((h - 0.2) / (1 - h)));
            AssertRow(text, "beta", prior, OfBeta);
            AssertRow(text, "logit-normal", prior, OfLogit);
            var nearer = Distance(prior, OfBeta) < Distance(prior, OfLogit) ? "beta" : "logit-normal";
            Assert.Contains($"The {nearer} is nearer.", text, StringComparison.Ordinal);
            Assert.DoesNotContain("T(", text, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_logit_normal_is_exported_with_its_own_parameters()
    {
        var logit = Captured(SteepnessPrior.LogitNormal(1.2, 0.7).Export(ExportTarget.Stan).Text, @"~ normal\((\S+), (\S+)\);");
        Assert.Equal(1.2, logit[0], 1e-4);
        Assert.Equal(0.7, logit[1], 1e-4);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_grid_has_a_value_in_the_middle_of_each_fifth(string name)
    {
        var export = Priors[name].Export(ExportTarget.Grid);
        string[] lines = [.. export.Text.TrimEnd().Split('\n').Where(line => line[0] != '#')];
        Assert.Equal(lines, export.ToCsv().TrimEnd().Split('\n').Select(line => line.TrimEnd()));
        Assert.Equal(6, lines.Length);
        foreach (var (index, row) in lines.Skip(1).Select(line => Numbers(line.Split(','))).Index())
        {
            Assert.Equal(0.1 + (0.2 * index), Priors[name].ShareUpTo(row[0]), 0.005);
            Assert.Equal(0.2, row[1]);
        }
    }

    [Fact]
    public void A_grid_serves_a_prior_that_has_no_density()
    {
        var marlin = Stocks.Load("striped-marlin");
        Assert.EndsWith("weight\n0.982,1\n", marlin.With("uncertainty.cv", 0).Prior(50).Export(ExportTarget.Grid).Text, StringComparison.Ordinal);
        Assert.Contains("Ricker", marlin.Prior(500, recruitment: Recruitment.Ricker).Export(ExportTarget.Grid).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("marlin", true)]
    [InlineData("empirical", false)]
    [InlineData("rockfish", false)]
    public void The_grid_is_recommended_when_no_density_is_near(string name, bool recommended) =>
        Assert.Equal(recommended, Priors[name].Export().Warnings.Any(warning => warning.Contains("--export grid")));

    [Fact]
    public void A_posterior_warns_of_counting_twice()
    {
        var series = new StockRecruitSeries([10, 20, 30, 40, 50, 60, 70], [9, 14, 13, 19, 16, 21, 18]);
        var export = series.Fit(new FitOptions { Spr0 = 3, Prior = BuiltInPriors.Empirical }).Export();
        Assert.Contains("twice", export.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("twice", BuiltInPriors.Empirical.Export().Text, StringComparison.Ordinal);
        Expect.Refusal(() => export.Prior, "Exported");
    }

    /// <summary>The beta with Stock Synthesis's 0.0001 is one on a range that much wider, cut at the bounds.</summary>
    private static Func<double, double> SynthesisBeta(double a, double b)
    {
        double Wider(double h) => SpecialFunctions.BetaRegularized(a, b, (h - 0.1999) / 0.8002);
        var lowest = Wider(0.2);
        var inside = Wider(1) - lowest;
        return h => (Wider(h) - lowest) / inside;
    }

    private static void AssertRow(string text, string name, SteepnessPrior ours, Func<double, double> shareUpTo)
    {
        var row = Numbers(Regex.Match(text, $@"(?m)^(#|//) {name}  +(.*)$").Groups[2].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        foreach (var (share, printed) in Printed.Zip(row))
        {
            var rounding = 6e-5;
            Assert.InRange(share, shareUpTo(Math.Max(printed - rounding, 0.2)) - 1e-4, shareUpTo(Math.Min(printed + rounding, 1)) + 1e-4);
        }

        Assert.Equal(Distance(ours, shareUpTo), row[^1], 0.003);
    }

    private static double Distance(SteepnessPrior ours, Func<double, double> shareUpTo) =>
        Enumerable.Range(1, 499).Max(i => Math.Abs((i / 500.0) - shareUpTo(ours.Quantile(i / 500.0))));

    private static (double A, double B) Shapes(double[] line)
    {
        var share = (line[3] - line[0]) / (line[1] - line[0]);
        var precision = ((line[3] - line[0]) * (line[1] - line[3]) / (line[4] * line[4])) - 1;
        return (precision * share, precision * (1 - share));
    }

    private static double[] ControlLine(string text) => Numbers(text.Split('\n').Single(line => line is [not '#', ..]).Split(' ').Take(14));

    private static double[] Captured(string text, string pattern) => Numbers(Regex.Match(text, pattern).Groups.Values.Skip(1).Select(group => group.Value));

    private static double[] Numbers(IEnumerable<string> fields) => [.. fields.Select(field => double.Parse(field, CultureInfo.InvariantCulture))];
}
