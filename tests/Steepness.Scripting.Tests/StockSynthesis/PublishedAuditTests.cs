namespace Steepness.Scripting.Tests;

/// <summary>
/// The engine's model against real reports, and against the plain equilibrium away from their printed points.
/// </summary>
public class PublishedAuditTests
{
    public static TheoryData<string> Models => [.. PublishedReports.Names];

    [Theory]
    [InlineData("simple-3.24")]
    [InlineData("io-albacore")]
    [InlineData("sablefish")]
    [InlineData("pacific-hake")]
    [InlineData("petrale")]
    [InlineData("vermilion-snapper")]
    [InlineData("simple-shepherd")]
    public void Our_points_are_the_published_ones(string model)
    {
        var assessment = Load(model);
        void Published(string column, double ours) => Expect.Relative(PublishedReports.Number(model, column), ours, 4e-5);
        var msy = assessment.Model.Msy.Value;
        Published("SSB_unfished", assessment.Model.Unfished.Ssb);
        Published("SSB_MSY", msy.Ssb);
        Published("SPR_MSY", msy.Spr);
        Published("annF_MSY", msy.F.Value);
        Published("Dead_Catch_MSY", msy.DeadCatch);
        Published("Ret_Catch_MSY", msy.Landings);

        var target = assessment.Model.AtSpr(assessment.SprTarget.Value).Value;
        Published("annF_SPR", target.F.Value);
        Published("Dead_Catch_SPR", target.DeadCatch);
        Assert.True(assessment.Agreement.Agrees);
        Assert.Empty(assessment.Agreement.Causes);
    }

    [Theory]
    [InlineData("growth-timevary", "proxy", "its SPR target of 40%")]
    [InlineData("two-morph-areas", "proxy", "F0.1")]
    [InlineData("vendace", "search-cap", "three times")]
    [InlineData("shortfin-mako", "old-survival-curve", "SSB at MSY 18% higher")]
    public void A_difference_is_explained_and_said_first(string model, string kind, string words)
    {
        var assessment = Load(model);
        var cause = Assert.Single(assessment.Agreement.Causes);
        Assert.Equal((false, true, kind), (assessment.Agreement.Agrees, assessment.Agreement.ReproducesModel, cause.Kind));
        Assert.Contains(words, assessment.Warnings[0], StringComparison.Ordinal);
        Assert.StartsWith(
            "Our reference points do not agree", Views.Of(assessment.Audit()).Summary, StringComparison.Ordinal);
    }

    /// <summary>Stock Synthesis 3.30.25, run on the hake with only its steepness changed.</summary>
    [Fact]
    public void The_hake_at_another_steepness_is_what_Stock_Synthesis_gives()
    {
        var row = Terminal.Json("audit", PublishedReports.Folder("pacific-hake"))["by_steepness"].AsArray()
            .Single(found => (double)found["steepness"] == 0.5);
        Expect.Relative(1_291_950, (double)row["ssb"], 4e-5);
        Expect.Relative(179_585, (double)row["dead_catch"], 4e-5);
        Expect.Relative(0.526819, (double)row["spr"], 4e-5);
        Expect.Relative(0.114012, (double)row["f"], 4e-5);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_engine_and_the_plain_equilibrium_agree_at_another_steepness(string model)
    {
        var other = Load(model).Model.WithSteepness(0.55);
        var plain = new PlainEquilibrium(PublishedReports.Read(model)) { Parameter = other.Curve.Parameter };
        var msy = other.Msy.Value;
        Expect.Relative(plain.Msy().Multiplier, msy.Multiplier, 2e-5);

        // The plain one is anchored at the printed SSB, which has six digits.
        var same = plain.At(msy.Multiplier);
        Expect.Relative(same.Spr, msy.Spr, 1e-10);
        Expect.Relative(same.F, msy.F.Value, 1e-10);
        Expect.Relative(same.DeadCatch, msy.DeadCatch, 2e-5);
        Expect.Relative(same.RetainedCatch, msy.Landings, 2e-5);
    }

    [Fact]
    public void A_prior_of_bony_fish_is_not_applied_to_the_mako()
    {
        var audit = Load("shortfin-mako").Audit();
        Assert.Contains("bears 5.11 young", audit.UnderPrior.Reason, StringComparison.Ordinal);
        Assert.False(audit.ShareBelow.HasValue);
        Assert.Contains("SPR target of 68.9% would collapse the stock", audit.Warnings[1], StringComparison.Ordinal);
    }

    private static Assessment Load(string model) => Assessments.Parse(PublishedReports.Read(model).Condensed);
}
