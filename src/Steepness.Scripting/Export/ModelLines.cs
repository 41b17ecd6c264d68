namespace Steepness.Scripting;

/// <summary>A beta and a logit-normal density of steepness, each with the prior's moments on its own scale, in R, JAGS, Stan and TMB.</summary>
internal static class ModelLines
{
    private const int Digits = 6;

    public static ExportLines Of(Percentiles ours, ExportTarget target)
    {
        var fitted = ExportLines.MatchingBeta(ours.Prior);
        var logit = ours.Prior.Moments(logSurplus => logSurplus - LogSurplus.AtMiddle);
        var a = Words.Number(fitted.A, Digits);
        var b = Words.Number(fitted.B, Digits);
        var mean = Words.Number(logit.Mean, Digits);
        var sd = Words.Number(logit.Sd, Digits);
        var lines = target switch
        {
            ExportTarget.R => InR(a, b, mean, sd),
            ExportTarget.Jags => InJags(a, b, mean, sd),
            ExportTarget.Stan => InStan(a, b, mean, sd),
            _ => InTmb(a, b, mean, sd),
        };

        var beta = Approximation.OfLaw("beta", ours, new BetaLaw(ExportLines.ReadBack(a), ExportLines.ReadBack(b)));
        var logitNormal = Approximation.OfLaw(
            "logit-normal", ours, new NormalLaw(ExportLines.ReadBack(mean) + LogSurplus.AtMiddle, ExportLines.ReadBack(sd)));
        var canStick = target == ExportTarget.Jags && Math.Min(fitted.A, fitted.B) < 1;
        return new ExportLines(lines, [beta, logitNormal])
        {
            Remarks = [logitNormal.Distance < beta.Distance ? "The logit-normal is nearer." : "The beta is nearer."],
            Warnings = canStick
                ? ["A shape below 1 makes the beta infinite at a bound, where JAGS's sampler can stick. If it does, use the logit-normal."]
                : [],
        };
    }

    private static string[] InR(string a, string b, string mean, string sd) =>
    [
        $"dsteepness <- function(h) dbeta((h - 0.2) / 0.8, {a}, {b}) / 0.8",
        $"rsteepness <- function(n) 0.2 + 0.8 * rbeta(n, {a}, {b})",
        "dsteepness_logitnormal <- function(h) {",
        "  u <- pmin(pmax((h - 0.2) / 0.8, 0), 1)",
        $"  ifelse(u > 0 & u < 1, dnorm(qlogis(u), {mean}, {sd}) / (0.8 * u * (1 - u)), 0)",
        "}",
        $"rsteepness_logitnormal <- function(n) 0.2 + 0.8 * plogis(rnorm(n, {mean}, {sd}))",
    ];

    private static string[] InJags(string a, string b, string mean, string sd) =>
    [
        $"h_unit ~ dbeta({a}, {b})",
        "h <- 0.2 + 0.8 * h_unit",
        "# For the logit-normal, use these lines in place of those:",
        $"# h_logit ~ dnorm({mean}, pow({sd}, -2))",
        "# h <- 0.2 + 0.8 * ilogit(h_logit)",
    ];

    private static string[] InStan(string a, string b, string mean, string sd) =>
    [
        "parameters { real<lower=0, upper=1> h_unit; }",
        "transformed parameters { real h = 0.2 + 0.8 * h_unit; }",
        $"model {{ h_unit ~ beta({a}, {b}); }}",
        "// For the logit-normal, use these lines in place of those:",
        "// parameters { real h_logit; }",
        "// transformed parameters { real h = 0.2 + 0.8 * inv_logit(h_logit); }",
        $"// model {{ h_logit ~ normal({mean}, {sd}); }}",
    ];

    private static string[] InTmb(string a, string b, string mean, string sd) =>
    [
        "// nll is your negative log likelihood. Both priors are densities of h_logit, so the beta has its Jacobian.",
        "PARAMETER(h_logit);",
        "Type h_unit = invlogit(h_logit);",
        "Type h = Type(0.2) + Type(0.8) * h_unit;",
        $"nll -= dbeta(h_unit, Type({a}), Type({b}), true) + log(h_unit * (Type(1) - h_unit));",
        "// For the logit-normal, use this line in place of the last:",
        $"// nll -= dnorm(h_logit, Type({mean}), Type({sd}), true);",
    ];
}
