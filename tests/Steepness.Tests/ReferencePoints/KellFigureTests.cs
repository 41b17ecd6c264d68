using System.Globalization;

namespace Steepness.Tests;

/// <summary>Figures 4 and 5 of Kell et al., computed as notebook 05 does.</summary>
public sealed class KellFigureTests
{
    private static readonly Stock Plotted = Stocks.Load("kell-as-plotted");
    private static readonly ReferencePointOptions MeanF = new() { FAges = (1, 40) };
    private static readonly ElasticityResult Result = Plotted.Elasticity(fAges: (1, 40));

    private static readonly Dictionary<string, string> OurNames = new()
    {
        ["linf"] = "growth.linf",
        ["k"] = "growth.k",
        ["t0"] = "growth.t0",
        ["a"] = "weight.a",
        ["b"] = "weight.b",
        ["bg"] = "spawning.eggs_b",
        ["a50"] = "maturity.a50",
        ["ato95"] = "maturity.to95",
        ["asym"] = "maturity.asymptote",
        ["M1"] = "mortality.intercept",
        ["M2"] = "mortality.length_slope",
        ["s"] = "recruitment.steepness",
        ["a1"] = "selectivity.peak",
        ["sl"] = "selectivity.left",
        ["sr"] = "selectivity.right",
    };

    // The figures label the first two columns the wrong way round.
    private static readonly Dictionary<string, StatusReference> Columns = new()
    {
        ["MSY"] = StatusReference.F01,
        ["F0.1"] = StatusReference.Msy,
        ["Fcrash"] = StatusReference.Crash,
    };

    [Fact]
    public void All_720_plotted_values_come_out_within_five_thousandths()
    {
        string[][] rows = [.. File.ReadLines(Checkout.Reference("figures/kell-figures-4-5.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(720, rows.Length);
        Assert.All(rows, row =>
        {
            var measure = row[0] == "ssb" ? StatusMeasure.Ssb : StatusMeasure.F;
            var reference = Columns[row[1]];
            var name = OurNames[row[2]];
            var f = Result.ReferencePoints.Crash.Value.F * int.Parse(row[3], CultureInfo.InvariantCulture) / 19;
            var ours = measure == StatusMeasure.Ssb && reference == StatusReference.Crash
                ? AgainstLeftover(name, f)
                : Result.Of(name, measure, reference, f).Value;
            Assert.Equal(double.Parse(row[5], CultureInfo.InvariantCulture), ours, 0.005);
        });
    }

    [Fact]
    public void The_reference_points_match_an_independent_implementation()
    {
        var points = Result.ReferencePoints;
        Assert.Equal(0.196410, points.Msy.Value.F, 5e-7);
        Assert.Equal(0.133701, points.F01.Value.F, 5e-7);
        Assert.Equal(0.785931, points.Crash.Value.F, 1e-6);
        Assert.Equal(3.3e-6, Leftover(points), 0.05e-6);
    }

    [Theory]
    [InlineData("M2", 11.333, -13.649)]
    [InlineData("M1", -9.166, 11.039)]
    [InlineData("s", -2.952, 3.555)]
    [InlineData("linf", 2.742, -3.302)]
    public void The_elasticities_at_FMSY_match_an_independent_implementation(string name, double ofF, double ofSsb)
    {
        Assert.Equal(ofF, Result.Of(OurNames[name], StatusMeasure.F).Value, 0.0005);
        Assert.Equal(ofSsb, Result.Of(OurNames[name], StatusMeasure.Ssb).Value, 0.0005);
    }

    [Fact]
    public void Mortality_is_Gislasons_at_the_whole_age_and_stays_when_growth_moves()
    {
        var gislason = Plotted.Without("mortality").With(("mortality.relation", "gislason"), ("mortality.year_fraction", 0));
        Expect.Relative(gislason.MortalityAt(3), Plotted.MortalityAt(3), 1e-6);

        var larger = Plotted.With("growth.linf", 200);
        Expect.Relative(Math.Pow(2, -1.61), larger.MortalityAt(3) / Plotted.MortalityAt(3), 1e-12);
        Expect.Refusal(() => Plotted.Without("mortality.intercept").MortalityAt(3), "mortality.intercept");
    }

    [Fact]
    public void A_mean_F_does_not_answer_to_the_scale_of_selectivity()
    {
        var stock = Plotted.With("selectivity.at_age", "0, 0.1, 0.3, 0.6");
        Assert.Equal(1, stock.Elasticity().Of("selectivity.at_age", StatusMeasure.F).Value, 1e-6);
        Assert.Equal(0, stock.Elasticity(fAges: (2, 6)).Of("selectivity.at_age", StatusMeasure.F).Value, 1e-6);
        Expect.Refusal(() => stock.Elasticity(fAges: (0, 6)), "within 1 to 40");
    }

    /// <summary>The SSB at which FLBRP's search for Fcrash stops: 29 half steps of Newton's method from F = 0.1.</summary>
    private static double Leftover(ReferencePointsResult points)
    {
        var f = 0.1;
        for (var step = 0; step < 29; step++)
        {
            var ssb = points.At(f).Ssb.Value;
            var slope = (ssb - points.At(f - 1e-5).Ssb.Value) / 1e-5;
            f -= ssb / (2 * slope);
        }

        return points.At(f).Ssb.Value;
    }

    /// <summary>Steps go down only, because the asymptote of maturity cannot pass 1.</summary>
    private static double AgainstLeftover(string name, double f)
    {
        const double step = 2e-4;
        double LogStatus(int stepsDown)
        {
            var points = Plotted.With(name, Plotted[name] * Math.Exp(-stepsDown * step)).ReferencePoints(options: MeanF);
            return Math.Log(points.At(f).Ssb.Value / Leftover(points));
        }

        return ((3 * LogStatus(0)) - (4 * LogStatus(1)) + LogStatus(2)) / (2 * step);
    }
}
