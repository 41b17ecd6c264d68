namespace Steepness.Scripting.Tests;

/// <summary>
/// Invented reports, whose answers come from the plain equilibrium, for the features that no real report here has.
/// </summary>
public class AssessmentTests
{
    private static readonly InventedStock Usual = new();
    private static readonly InventedStock Seasonal =
        new() { Seasons = [0.25, 0.25, 0.5], Spawning = (2, 0.1), Settlement = (3, 0, 0.1) };

    private static readonly Dictionary<string, InventedStock> Stocks = new()
    {
        ["Ricker"] = Usual with { Curve = (2, 1.6, 1), FBasis = "Exploit(num)" },
        ["flat top"] = Usual with { Curve = (6, 0.6, 1), FBasis = "sum(full_Fs)" },
        ["survival"] = Usual with { Curve = (7, 0.9, 1.5), Sexes = 1 },
        ["Shepherd"] = Usual with { Curve = (8, 0.6, 0.7) },
        ["Ricker-power"] = Usual with { Curve = (9, 0.8, 2) },
        ["steepness of 1"] = Usual with { Curve = (3, 1, 1) },
        ["seasons"] = Seasonal with { FBasis = "Z-M;_for_ages_unweighted_2_6" },
        ["Pope in seasons"] = Seasonal with { IsPope = true, FBasis = "sum(full_Fs)" },
        ["settlement at age 1"] = Usual with { Settlement = (1, 1, 0.3), FBasis = "Z-M;_for_ages_3_9" },
        ["areas and platoons"] =
            Seasonal with { Areas = 2, Platoons = [0.2, 0.5, 0.3], FemaleShare = 0.6, FBasis = "Z-M;_for_ages_3_5" },
        ["one sex, scaled"] = Usual with { Sexes = 1, FemaleShare = 0.45, ScalesByFemaleShare = true },
        ["bycatch that scales"] = Usual with { Bycatch = (false, true) },
        ["bycatch that scales, left out"] = Usual with { Bycatch = (false, false) },
        ["fixed bycatch"] = Usual with { Bycatch = (true, true) },
        ["fixed bycatch, left out"] = Usual with { Bycatch = (true, false) },
        ["3.24 with two fleets and areas"] =
            Usual with { Layout = ReportLayout.V324, Areas = 2, Seasons = [0.5, 0.5], FYears = (2011, 2018) },
        ["early 3.30, spawning in May"] = Usual with { Layout = ReportLayout.V33001, Spawning = (1, 4 / 12.0) },
    };

    public static TheoryData<string> Features => [.. Stocks.Keys];

    [Theory]
    [MemberData(nameof(Features))]
    public void Each_feature_gives_the_plain_equilibriums_points(string feature)
    {
        var assessment = Assessments.Parse(Stocks[feature].Report());
        Assert.True(
            assessment.Agreement.Agrees, string.Join('\n', assessment.Agreement.Values.Where(value => !value.Agrees)));
        Assert.Equal(12, assessment.Agreement.Values.Count);
        Assert.Equal(InventedStock.SprTarget, assessment.SprTarget.Value);
        Assert.Contains("5. The evidence", assessment.Audit().ToText(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("one sex, scaled", "only 45% of its fish spawn")]
    [InlineData("fixed bycatch, left out", "keep a fixed F, and its catch is left out of MSY")]
    [InlineData("bycatch that scales", "scale with the other fleets, and its catch counts in MSY")]
    [InlineData("3.24 with two fleets and areas", "the mean F of 2011 to 2018")]
    [InlineData("early 3.30, spawning in May", "0.3333 of the season")]
    public void What_is_inferred_is_said(string feature, string words) =>
        Assert.Contains(
            Assessments.Parse(Stocks[feature].Report()).Record.Notes,
            note => note.Contains(words, StringComparison.Ordinal));

    [Theory]
    [InlineData(2, 1.6, 1)]
    [InlineData(3, 0.7, 1)]
    [InlineData(6, 0.7, 1)]
    [InlineData(7, 0.5, 2)]
    [InlineData(8, 0.6, 1.4)]
    [InlineData(9, 0.8, 0.6)]
    public void Steepness_replacement_and_equilibrium_all_follow_from_the_curve(int form, double parameter, double shape)
    {
        var own = new AssessedCurve((AssessedForm)form, parameter, shape, Ssb0: 900, R0: 30).Check();
        foreach (var curve in new[] { own, own.WithSteepness(0.45) })
        {
            Expect.Relative(30, curve.RecruitsFrom(900), 1e-12);
            Expect.Relative(curve.Steepness, curve.RecruitsFrom(0.2 * 900) / 30, 1e-12);
            Expect.Relative(curve.Replacement, curve.RecruitsFrom(1e-9) / 1e-9 * curve.Spr0, 1e-6);
            foreach (var spawning in new[] { 0.7 * curve.Spr0, 1.2 * curve.Spr0 })
            {
                Expect.Relative(curve.RecruitsFrom(curve.Ssb(spawning)), curve.Recruits(spawning), 1e-12);
            }

            Assert.Equal(0, curve.Ssb(0.99 * curve.Spr0 / curve.Replacement));
        }

        Expect.Relative(0.45, own.WithSteepness(0.45).Steepness, 1e-12);
    }

    [Theory]
    [InlineData("set_Fmsy=Fbtgt", "proxy", "its biomass target")]
    [InlineData("", "proxy", "its biomass target")]
    [InlineData("find_Fmey_to_maximize_profits", "economic-yield", "Prices and costs are not modelled")]
    [InlineData("calculate_FMSY", "search", "stopped short")]
    public void An_MSY_that_is_not_the_maximum_is_told_from_a_model_that_differs(string basis, string kind, string words)
    {
        var text = ReportText.Usual.WithoutLines("Ret_Catch_MSY").Swap("calculate_FMSY", basis);
        foreach (var label in new[] { "SSB", "SPR", "annF", "Dead_Catch" })
        {
            var target = text.Split('\n').Single(line => line.StartsWith($"{label}_Btgt", StringComparison.Ordinal));
            text = text.WithoutLines($"{label}_MSY").Swap(target, $"{target}\n{target.Swap("Btgt", "MSY")}");
        }

        var assessment = Assessments.Parse(text);
        var cause = Assert.Single(assessment.Agreement.Causes);
        Assert.Equal((false, true, kind), (assessment.Agreement.Agrees, assessment.Agreement.ReproducesModel, cause.Kind));
        Assert.Contains(words, cause.Explanation, StringComparison.Ordinal);

        // Ours is computed, and so does not follow the report's.
        Assert.Equal(Assessments.Parse(ReportText.Usual).Model.Msy.Value.DeadCatch, assessment.Model.Msy.Value.DeadCatch);
    }

    [Fact]
    public void A_sharing_of_F_that_cannot_be_found_is_a_difference_with_its_likely_cause()
    {
        var agreement = Assessments.Parse((Usual with { Layout = ReportLayout.V324, FYears = (1995, 1995) }).Report())
            .Agreement;
        Assert.False(agreement.Agrees || agreement.ReproducesModel);
        Assert.Contains(
            "shares F among fleets and seasons in a way that the report does not print",
            agreement.Causes[0].Explanation,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_report_without_MSY_does_not_count_as_agreeing()
    {
        var agreement = Assessments.Parse(ReportText.Usual.WithoutLines("annF_MSY").WithoutLines("Dead_Catch_MSY"))
            .Agreement;
        Assert.Equal(
            (false, true, "no-msy"), (agreement.Agrees, agreement.ReproducesModel, agreement.Causes.Single().Kind));
    }

    [Theory]
    [InlineData("SR_LN(R0)_BLK1add_2000", "SR_LN(R0) varies with time")]
    [InlineData("SR_regime_BLK1add_2000", "SR_regime varies with time")]
    public void A_shift_in_recruitment_is_named(string parameter, string expected)
    {
        var text = (Usual with { OtherParameters = ["SR_regime", parameter] }).Report();
        Assert.StartsWith(expected, Assert.Single(Assessments.Parse(text).Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_regime_that_only_offsets_the_initial_stock_is_no_shift()
    {
        var offset = $"SR_regime_BLK1add_{InventedStock.StartYear - 1}";
        Assert.Empty(Assessments.Parse((Usual with { OtherParameters = ["SR_regime", offset] }).Report()).Warnings);
    }

    [Fact]
    public void Predators_and_a_steepness_that_varies_are_named()
    {
        var text = (Usual with { OtherParameters = ["M2_pred1", "SR_BH_steep_BLK1repl_2000"] }).Report();
        Assert.Collection(
            Assessments.Parse(text).Warnings,
            warning => Assert.Contains("predator fleets, which are not modelled", warning, StringComparison.Ordinal),
            warning => Assert.Contains("SR_BH_steep varies with time", warning, StringComparison.Ordinal));
        Expect.Refusal(
            () => Assessments.Parse(text.Swap("BENCH 0.4 ", "BENCH 0.3 ")),
            "predator fleets",
            "does not give its unfished SSB");
    }

    [Fact]
    public void M_is_the_mean_over_unfished_spawners()
    {
        double alive = 1, weighted = 0, total = 0;
        for (var year = 0; year < 400; year++)
        {
            var age = Math.Min(year, InventedStock.Oldest);
            weighted += alive * InventedStock.Fecundity(1, age) * InventedStock.M(1, age);
            total += alive * InventedStock.Fecundity(1, age);
            alive *= Math.Exp(-InventedStock.M(1, age));
        }

        var assessment = Assessments.Parse(ReportText.Usual);
        Expect.Relative(weighted / total, assessment.M, 1e-5);
        Expect.Relative(total / 2, assessment.Spr0, 1e-5);
    }
}
