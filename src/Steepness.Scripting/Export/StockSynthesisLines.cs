namespace Steepness.Scripting;

/// <summary>The steepness line of a Stock Synthesis 3.30 control file: LO HI INIT PRIOR PR_SD PR_type PHASE and seven zeros.</summary>
internal static class StockSynthesisLines
{
    private const int FullBeta = 2, Normal = 6, Phase = 4;

    public static (string[] Lines, string[] Warnings) Of(PriorResult prior, ExportTarget target)
    {
        if (prior.Point.Recruitment != Recruitment.BevertonHolt)
        {
            throw new InputException(
                $"This prior is for {prior.Point.Recruitment} steepness, and the control line is for Stock Synthesis's SR_BH_steep. " +
                "Export a Beverton-Holt prior, or take the draws as CSV.");
        }

        var beta = ModelLines.Fitted(prior);
        string[] header = ["# For version 3.30 only: 3.24 swaps PR_SD and PR_type, and numbers the types differently.", "#_LO HI INIT PRIOR PR_SD PR_type PHASE env-var use_dev dev_mnyr dev_mxyr dev_PH Block Blk_Fxn"];
        if (target == ExportTarget.Ss3Normal)
        {
            return ([.. header, Line(prior, Normal)], ["A normal prior has the draws' mean and standard deviation, but not their skew, and the bounds cut it off."]);
        }

        string[] warnings = Math.Min(beta.A, beta.B) <= 1
            ?
            [
                $"Stock Synthesis will warn \"Bad Beta prior\", because the shapes are {Words.Number(beta.A, 3)} and {Words.Number(beta.B, 3)}. With a shape of 1 or less " +
                "the density is highest at a bound, and pulls the estimate there. The normal prior is the alternative.",
            ]
            : [];
        return ([.. header, Line(prior, FullBeta), "# The alternative, a normal prior:", "# " + Line(prior, Normal)], warnings);
    }

    private static string Line(PriorResult prior, int type)
    {
        // Stock Synthesis finds the shapes from the distance to the bounds, so a mean close to 1 needs more digits.
        var digits = 5 + (int)Math.Max(0, -Math.Log10(Math.Min(1 - prior.Mean.Value, prior.Mean.Value - Recruitment.Depletion)));
        var mean = Words.Number(prior.Mean.Value, digits);
        return FormattableString.Invariant($"0.2 1 {mean} {mean} {Words.Number(prior.Sd.Value, 5)} {type} {Phase} 0 0 0 0 0 0 0 # SR_BH_steep");
    }
}
