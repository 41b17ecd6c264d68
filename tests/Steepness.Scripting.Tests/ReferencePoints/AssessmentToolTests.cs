using System.Globalization;

namespace Steepness.Scripting.Tests;

/// <summary>The published reference points of Stock Synthesis and ASAP, from their own values at age.</summary>
public sealed class AssessmentToolTests
{
    private const double Tolerance = 1e-4;

    [Theory]
    [InlineData("ss3_simple_324")]
    [InlineData("ss3_simple_small")]
    [InlineData("asap_gb_haddock")]
    public void Every_published_point_is_reproduced(string model)
    {
        var result = Load(model);
        Assert.All(Rows(model, "published.csv"), row =>
        {
            var point = row[0] switch
            {
                "virgin" => result.Unfished,
                "at_F3" => result.At(3),
                ['s', 'p', 'r', .. var spr] => result.AtSpr(Number(spr)).Value,
                var name when name.StartsWith("depletion", StringComparison.Ordinal) => result.AtDepletion(Number(name["depletion".Length..])).Value,
                var name => result.Points.Single(named => named.Name == name).Point.Value,
            };
            Expect.Relative(Number(row[2]), Quantity(point, row[1]), Tolerance);
        });
    }

    [Fact]
    public void The_published_yield_curve_is_reproduced()
    {
        string[] columns = ["F", "spr", "ypr", "ssb", "recruits", "yield"];
        var result = Load("ss3_simple_small");
        Assert.All(Rows("ss3_simple_small", "published_curve.csv"), row => Assert.All(columns.Index(), column =>
            Expect.Relative(Number(row[column.Index]), Quantity(result.At(Number(row[0])), column.Item), Tolerance)));
    }

    private static ReferencePointsResult Load(string model)
    {
        var settings = Rows(model, "settings.csv").ToDictionary(row => row[0], row => row[1]);
        var ages = settings.GetValueOrDefault("report_F_ages")?.Split('-').Select(age => (int)Number(age)).ToArray();
        return AtAgeTables.Load(Checkout.Reference($"at-age/{model}/at_age.csv"), Number(settings["spawn_fraction"]), settings["plus_group"] == "1")
            .ReferencePoints(Number(settings["steepness"]), Number(settings["R0"]), options: new() { FAges = ages is null ? null : (ages[0], ages[1]) });
    }

    private static double Quantity(EquilibriumPoint point, string name) => name switch
    {
        "F" => point.F,
        "spr" => point.Spr,
        "ypr" => point.YieldPerRecruit,
        "ssb" => point.Ssb.Value,
        "recruits" => point.Recruits.Value,
        "yield" => point.Yield.Value,
        _ => throw new ArgumentException(name),
    };

    private static string[][] Rows(string model, string file) =>
        [.. File.ReadLines(Checkout.Reference($"at-age/{model}/{file}")).Skip(1).Select(line => line.Split(','))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
