namespace Steepness.Scripting;

/// <summary>The steepness line of a Stock Synthesis 3.30 control file: LO HI INIT PRIOR PR_SD PR_type PHASE and seven zeros.</summary>
internal static class StockSynthesisLines
{
    private const int FullBeta = 2, Normal = 6, Phase = 4;

    // Nearer to a bound, the optimiser's transformation is so flat that it can hardly leave.
    private const double LowestStart = 0.21, HighestStart = 0.99;

    private static readonly string[] Header =
    [
        "# For version 3.30 only: 3.24 swaps PR_SD and PR_type, and numbers the types differently.",
        "#_LO HI INIT PRIOR PR_SD PR_type PHASE env-var use_dev dev_mnyr dev_mxyr dev_PH Block Blk_Fxn",
    ];

    public static ExportLines Of(Percentiles ours, ExportTarget target)
    {
        var prior = ours.Prior;
        if (prior.Recruitment != Recruitment.BevertonHolt)
        {
            throw new InputException(
                $"This prior is for {prior.Recruitment} steepness, and the control line is for Stock Synthesis's SR_BH_steep. " +
                "Export a Beverton-Holt prior or a grid, or take the draws as CSV.");
        }

        var matching = ExportLines.MatchingBeta(prior);
        var moments = SynthesisPrior.OfMoments(prior.Mean, prior.Sd);
        var normalLine = Line(moments.Mean, moments, Normal);
        if (target == ExportTarget.Ss3Normal)
        {
            return new ExportLines([.. Header, normalLine], [moments.AsNormal(ours)])
            {
                Warnings = ["The normal has the prior's mean and standard deviation, but not its skew, and the bounds cut it off."],
            };
        }

        var beta = moments.IsGoodBeta ? moments : SynthesisPrior.NearestBeta(ours);
        var start = moments.IsGoodBeta ? moments.Mean : StartNear(beta);
        string[] lines = [.. Header, Line(start, beta, FullBeta), "# The alternative, a normal prior:", "# " + normalLine];
        return new ExportLines(lines, [beta.AsBeta(ours), moments.AsNormal(ours)])
        {
            Remarks = moments.IsGoodBeta ? [] : [Substitution(matching, beta)],
        };
    }

    private static string StartNear(SynthesisPrior beta)
    {
        var mean = ExportLines.ReadBack(beta.Mean);
        return Words.Number(Math.Clamp(mean, LowestStart, HighestStart), 3);
    }

    private static string Substitution(BetaFit matching, SynthesisPrior nearest) =>
        $"The beta with our mean and standard deviation has shapes {Words.Number(matching.A, 3)} and {Words.Number(matching.B, 3)}. " +
        "Stock Synthesis needs both above 1, or the prior pulls steepness to a bound. So the line is the nearest beta that has them, " +
        $"with shapes {Words.Number(nearest.Shapes.A, 3)} and {Words.Number(nearest.Shapes.B, 3)}.";

    private static string Line(string start, SynthesisPrior prior, int type) =>
        FormattableString.Invariant($"0.2 1 {start} {prior.Mean} {prior.Sd} {type} {Phase} 0 0 0 0 0 0 0 # SR_BH_steep");
}
