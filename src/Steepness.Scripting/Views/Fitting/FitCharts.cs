using MathNet.Numerics;

namespace Steepness.Scripting;

/// <summary>The charts of a fit. The posterior comes first where there is one, since it is then the main result.</summary>
internal static class FitCharts
{
    private const int LinePoints = 301, DrawBins = 50, DensityBins = 200, DataColour = 6;

    // Lines take the palette's colours in turn, and each band must match its line.
    private const int PriorColour = 0, PosteriorColour = 2;

    // A Ricker interval can reach far beyond anything worth drawing.
    private const double HighestShown = 1000;

    public static IEnumerable<Figure> Of(FitResult fit)
    {
        if (fit.Posterior is { PriorDistribution.HasValue: true } posterior)
        {
            var caption = "Prior and posterior are conditional on a stock that can replace itself. " +
                "The likelihood is scaled to the same area.";
            if (posterior.Form == Recruitment.HockeyStick)
            {
                caption += " The last bin holds every hockey stick with a steepness of 1.";
            }

            yield return new Figure(caption, Update(posterior));
        }

        yield return new Figure("", Curves(fit), Residuals(fit));
        var ofErrors = fit.Main.Rho is null ? "" : " This is the full likelihood; the intervals, from the restricted one, are wider.";
        if (fit.Main.Breakpoint is not null)
        {
            var caption = "The likelihood has a kink at each pair's spawners, and may have several peaks. " +
                "The interval spans all that it allows.";
            yield return new Figure(caption + ofErrors, BreakpointProfile(fit));
        }
        else if (fit is { Posterior: null, Spr0: { } spr0 } && fit.Curves.Any(curve => curve.Shape is null))
        {
            var caption = "Steepness means a different thing under each curve, and only Beverton-Holt's ends at 1.";
            yield return new Figure(caption + ofErrors, Profiles(fit, spr0));
        }
    }

    private static Plot Curves(FitResult fit)
    {
        var least = fit.Pairs.Min(pair => pair.Spawners);
        var most = 1.05 * fit.Pairs.Max(pair => pair.Spawners);
        var headings = fit.Series.Headings;
        var plot = new Plot("Fitted curves", Axis("Spawners", headings.Spawners), Axis("Recruits", headings.Recruits));
        foreach (var curve in fit.Curves)
        {
            // A curve on a bound says nothing of what happens below the data.
            plot = plot.Curve(curve.Title, curve.Recruits, curve.IsOnBound ? least : 0, most);
        }

        var spawners = fit.Pairs.Select(pair => pair.Spawners);
        var recruits = fit.Pairs.Select(pair => pair.Recruits);
        plot = plot.Points("Data", spawners, recruits, colour: DataColour);
        return plot.FromZero().XRange(0, most);
    }

    private static string Axis(string quantity, string heading) =>
        heading.StartsWith(quantity, StringComparison.OrdinalIgnoreCase)
            ? quantity + heading[quantity.Length..]
            : $"{quantity}: {heading}";

    private static Plot Residuals(FitResult fit)
    {
        var time = fit.Series.HasYears ? "Year of spawning" : "Row";
        var plot = new Plot($"Residuals from {fit.Main.Title}", time, "ln (observed / fitted)");
        return plot.AtY(0).Points("", fit.Pairs.Select(pair => (double)pair.Year), fit.Residuals(fit.Main));
    }

    private static Plot BreakpointProfile(FitResult fit)
    {
        double[] spawners = [.. fit.Pairs.Select(pair => pair.Spawners)];
        var even = Generate.LogSpaced(LinePoints, Math.Log10(spawners.Min() / 1.3), Math.Log10(spawners.Max() * 1.3));
        double[] breakpoints = [.. even.Union(spawners).Order()];
        var best = fit.Main.Likelihood.Best;
        var likelihood = breakpoints.Select(breakpoint => Math.Exp(best.LogProfileOfBeta(-Math.Log(breakpoint))));

        var axis = Axis("Breakpoint", fit.Series.Headings.Spawners);
        var plot = new Plot("Profile likelihood of the breakpoint", axis, "Relative likelihood");
        plot = plot.LogX().FromZero().Line("", breakpoints, likelihood);
        var (_, lower, upper) = fit.Main.Breakpoint!;
        plot = lower.HasValue ? plot.AtX(lower.Value, "lower limit") : plot;
        return upper.HasValue ? plot.AtX(upper.Value, "upper limit") : plot;
    }

    private static Plot Profiles(FitResult fit, double spr0)
    {
        CurveFit[] curves = [.. fit.Curves.Where(curve => curve.Shape is null)];
        var uppers = curves.Select(curve => curve.Steepness.Upper).Where(upper => upper.HasValue).Select(upper => upper.Value);
        var top = Math.Clamp(1.15 * uppers.DefaultIfEmpty().Max(), 1, HighestShown);
        var plot = new Plot("Profile likelihood of steepness", "Steepness", "Relative likelihood");
        foreach (var curve in curves)
        {
            var steepness = Within(curve.Form, top);
            var logAlphas = steepness.Select(value => Math.Log(curve.Form.ReplacementOrInfinity(value) / spr0));
            plot = plot.Line(curve.Title, steepness, logAlphas.Select(curve.Likelihood.Best.LogProfile).Select(Math.Exp));
        }

        return plot.FromZero().XRange(Recruitment.Depletion, top);
    }

    private static Plot Update(SteepnessPosterior posterior)
    {
        var prior = posterior.PriorDistribution.Value;
        var top = 1.0;
        if (posterior.Form != Recruitment.BevertonHolt && posterior.Form != Recruitment.HockeyStick)
        {
            var high = posterior.Distribution.HasValue ? posterior.Distribution.Value.Quantile(0.99) : prior.Median;
            top = Math.Clamp(1.5 * high, 1, HighestShown);
        }

        var beyond = 1 - prior.ShareUpTo(top);
        var cut = beyond > 0.01 ? $"; {Words.Percent(beyond)} of the prior is off the scale" : "";
        var plot = new Plot($"Prior, likelihood and posterior{cut}", "Steepness", "Probability density");
        var isDrawn = posterior.DrawnPrior is not null;
        plot = WithBins(plot, "Prior", prior, top, isDrawn, PriorColour);

        var steepness = Within(posterior.Form, top);
        double[] likelihood = [.. steepness.Select(posterior.Likelihood)];
        var area = likelihood.Average() * (steepness[^1] - steepness[0]);
        plot = plot.Line("Likelihood", steepness, likelihood.Select(value => value / area), dashed: true);
        if (posterior.Distribution.HasValue)
        {
            plot = WithBins(plot, "Posterior", posterior.Distribution.Value, top, isDrawn, PosteriorColour);
        }

        plot = isDrawn ? RealStocksView.WithDensity(plot, posterior.Form) : plot;
        return plot.FromZero().XRange(Recruitment.Depletion, top);
    }

    /// <summary>
    /// The mean density in each bin, which is finite even where the density itself is not.
    /// Draws are shown as steps, and anything else as a line through the middles of narrow bins.
    /// </summary>
    private static Plot WithBins(Plot plot, string name, SteepnessPrior distribution, double top, bool isDrawn, int colour)
    {
        var edges = Generate.LinearSpaced((isDrawn ? DrawBins : DensityBins) + 1, Recruitment.Depletion, top);
        var x = new List<double>();
        var y = new List<double>();
        foreach (var (lower, upper) in edges.Zip(edges.Skip(1)))
        {
            var density = (distribution.ShareUpTo(upper) - distribution.ShareUpTo(lower)) / (upper - lower);
            double[] places = isDrawn ? [lower, upper] : [(lower + upper) / 2];
            x.AddRange(places);
            y.AddRange(places.Select(_ => density));
        }

        return plot.Band("", x, x.Select(_ => 0.0), y, colour).Line(name, x, y);
    }

    /// <summary>Even steps of steepness up to a top, as far as the form allows.</summary>
    private static double[] Within(Recruitment form, double top)
    {
        var steps = Generate.LinearSpaced(LinePoints, Recruitment.Depletion, Math.Min(top, form.SteepnessBounds.Upper));
        return [.. steps.Where(form.SteepnessBounds.Contains)];
    }
}
