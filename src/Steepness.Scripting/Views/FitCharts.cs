using MathNet.Numerics;

namespace Steepness.Scripting;

/// <summary>The charts of a fit. The posterior comes first where there is one, since it is then the main result.</summary>
internal static class FitCharts
{
    private const int Bins = 50;

    // A Ricker interval can reach far beyond anything worth drawing.
    private const double HighestShown = 1000;

    public static IEnumerable<Figure> Of(FitResult fit)
    {
        if (fit.Posterior is { Prior.Steepness.HasValue: true } posterior)
        {
            yield return new Figure("Prior and posterior are conditional on a stock that can replace itself. The likelihood is scaled to the same area.",
                Update(posterior));
        }

        yield return new Figure("", Curves(fit), Residuals(fit));
        if (fit is { Posterior: null, Spr0: { } spr0 } && fit.Curves.Any(curve => curve.Shape is null))
        {
            yield return new Figure("Steepness means a different thing under each curve, and only Beverton-Holt's ends at 1.", Profiles(fit, spr0));
        }
    }

    private static Plot Curves(FitResult fit)
    {
        var most = 1.05 * fit.Pairs.Max(pair => pair.Spawners);
        var plot = new Plot("Fitted curves", Axis("Spawners", fit.Series.Headings.Spawners), Axis("Recruits", fit.Series.Headings.Recruits)).FromZero().XRange(0, most);

        // A curve on a bound says nothing of what happens below the data.
        var least = fit.Pairs.Min(pair => pair.Spawners);
        plot = fit.Curves.Aggregate(plot, (sum, curve) => sum.Curve(curve.Title, curve.Recruits, curve.IsOnBound ? least : 0, most));
        return plot.Points("Data", fit.Pairs.Select(pair => pair.Spawners), fit.Pairs.Select(pair => pair.Recruits), colour: 6);
    }

    private static string Axis(string quantity, string heading) =>
        heading.StartsWith(quantity, StringComparison.OrdinalIgnoreCase) ? quantity + heading[quantity.Length..] : $"{quantity}: {heading}";

    private static Plot Residuals(FitResult fit) =>
        new Plot($"Residuals from {fit.Main.Title}", fit.Series.HasYears ? "Year of spawning" : "Row", "ln (observed / fitted)")
            .AtY(0).Points("", fit.Pairs.Select(pair => (double)pair.Year), fit.Residuals(fit.Main));

    private static Plot Profiles(FitResult fit, double spr0)
    {
        CurveFit[] curves = [.. fit.Curves.Where(curve => curve.Shape is null)];
        var uppers = curves.Select(curve => curve.Steepness.Upper).Where(upper => upper.HasValue).Select(upper => upper.Value);
        var top = Math.Clamp(1.15 * uppers.DefaultIfEmpty().Max(), 1, HighestShown);
        var plot = new Plot("Profile likelihood of steepness", "Steepness", "Relative likelihood").FromZero().XRange(Recruitment.Depletion, top);
        return curves.Aggregate(plot, (sum, curve) =>
        {
            var best = curve.Likelihood.Best;
            var steepness = Within(best.Form, Recruitment.Depletion, top);
            return sum.Line(curve.Title, steepness, steepness.Select(h => Math.Exp(best.LogProfile(Math.Log(best.Form.ReplacementOrInfinity(h) / spr0)))));
        });
    }

    private static Plot Update(SteepnessPosterior posterior)
    {
        Sample[] samples = [posterior.Prior.Steepness.Value, .. posterior.Steepness.HasValue ? [posterior.Steepness.Value] : Array.Empty<Sample>()];
        var top = posterior.Form == Recruitment.BevertonHolt ? 1
            : Math.Clamp(1.5 * samples[^1].Quantile(samples.Length > 1 ? 0.99 : 0.5).Value, 1, HighestShown);
        var steepness = Within(posterior.Form, Recruitment.Depletion, top);
        double[] likelihood = [.. steepness.Select(posterior.Likelihood)];
        var area = likelihood.Average() * (steepness[^1] - steepness[0]);
        var cut = 1 - samples[0].ShareUpTo(top) is > 0.01 and var beyond ? $"; {Words.Percent(beyond)} of the prior is off the scale" : "";
        var plot = new Plot($"Prior, likelihood and posterior{cut}", "Steepness", "Probability density").XRange(Recruitment.Depletion, top).FromZero();
        Plot Steps(Plot under, string name, Sample sample, int colour)
        {
            var bins = sample.Histogram(Recruitment.Depletion, top, Bins);
            double[] x = [.. bins.SelectMany(bin => new[] { bin.Lower, bin.Upper })], y = [.. bins.SelectMany(bin => new[] { bin.Density, bin.Density })];
            return under.Band("", x, x.Select(_ => 0.0), y, colour).Line(name, x, y, colour: colour);
        }

        plot = Steps(plot, "Prior", samples[0], 0).Line("Likelihood", steepness, likelihood.Select(value => value / area), dashed: true, colour: 1);
        return samples.Length > 1 ? Steps(plot, "Posterior", samples[1], 2) : plot;
    }

    /// <summary>Even steps of steepness, as far as the form allows.</summary>
    private static double[] Within(Recruitment form, double from, double to) =>
        [.. Generate.LinearSpaced(301, from, Math.Min(to, form.SteepnessBounds.Upper)).Where(form.SteepnessBounds.Contains)];
}
