namespace Steepness.Scripting;

/// <summary>The beta density fitted by moments, on the scale of steepness, in R, JAGS and Stan.</summary>
internal static class ModelLines
{
    public static BetaFit Fitted(PriorResult prior) =>
        prior.Beta.HasValue ? prior.Beta.Value : throw new InputException($"There is no density to export, because {prior.Beta.Reason}. Take the draws as CSV.");

    public static (string[] Lines, string[] Warnings) Of(PriorResult prior, ExportTarget target)
    {
        var beta = Fitted(prior);
        var shapes = $"{Words.Number(beta.A, 6)}, {Words.Number(beta.B, 6)}";
        string[] lines = target switch
        {
            ExportTarget.R =>
            [
                $"dsteepness <- function(h) dbeta((h - 0.2) / 0.8, {shapes}) / 0.8",
                $"rsteepness <- function(n) 0.2 + 0.8 * rbeta(n, {shapes})",
            ],
            ExportTarget.Jags => [$"h_unit ~ dbeta({shapes})", "h <- 0.2 + 0.8 * h_unit"],
            _ =>
            [
                "parameters { real<lower=0, upper=1> h_unit; }",
                "transformed parameters { real h = 0.2 + 0.8 * h_unit; }",
                $"model {{ h_unit ~ beta({shapes}); }}",
            ],
        };
        var unbounded = target == ExportTarget.Jags && Math.Min(beta.A, beta.B) < 1;
        return (lines, unbounded ? ["A shape below 1 makes the density infinite at a bound, where JAGS's sampler can stick. If it does, add T(0.0001, 0.9999) after dbeta(...)."] : []);
    }
}
