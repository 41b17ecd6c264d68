namespace Steepness;

/// <summary>What a reader must know before relying on a fit.</summary>
internal sealed class FitWarnings(FitResult fit)
{
    private const double ExactSigma = 1e-3, FarBeyondData = 5, NegligibleWeight = 0.005;

    private string Unit => fit.Series.HasYears ? "year" : "row";

    public IEnumerable<string> All() =>
    [
        .. AboutModel(),
        .. AboutSpr0(),
        .. AboutPairs(),
        .. fit.Curves.SelectMany(curve => new CurveWarnings(curve, fit.Spr0).All()),
        .. AboutResiduals(),
        .. AboutPoints(),
        .. AboutAges(),
        .. fit.Posterior?.Warnings() ?? [],
    ];

    /// <summary>Those that bear on the posterior, and so must go wherever it goes.</summary>
    public IEnumerable<string> OfPosterior() =>
        [.. AboutModel(), .. AboutSpr0(), .. AboutResiduals(), .. fit.Posterior!.Warnings()];

    private IEnumerable<string> AboutModel()
    {
        foreach (var warning in fit.Options.SeriesModel?.Warnings ?? [])
        {
            yield return warning;
        }

        if (fit.Options.SeriesModel?.Form is { } own && own.Name != fit.Main.Form.Name)
        {
            yield return $"The assessment uses the {own} curve, and this steepness is of the {fit.Main.Title} curve. " +
                "One curve's steepness does not carry over to another.";
        }
    }

    private IEnumerable<string> AboutSpr0()
    {
        if (!fit.IsSpr0Assumed)
        {
            yield break;
        }

        const string otherwise = "In any other units, every steepness and reference point here is wrong: give spr0.";
        var spr0 = Words.Number(fit.Spr0!.Value);
        var table = fit.Options.Table ?? fit.Options.StockOrPriors!.ToAtAgeTable();
        var females = $"{Words.Percent(table.Cohort.FemaleShare)} of recruits are female";
        if (fit.Options.Table is null)
        {
            yield return $"No spr0 was given, so it is assumed to be the stock's own: {spr0} kg of mature females per recruit " +
                $"of age {table.FirstAge}, where {females}. That holds only if the series' units are such spawners in kg " +
                $"with such recruits in numbers, or tonnes with thousands. {otherwise}";
        }
        else
        {
            var sexes = table.Cohort.FemaleShare < 1 ? $", where {females}" : "";
            var units = table.CountsEggs
                ? "spawners over recruits in the series are in the unit of the table's fecundity"
                : "spawners over recruits in the series are in the unit of the table's weights, as tonnes over thousands are in kg";
            yield return $"No spr0 was given, so it is assumed to be the table's own: {spr0} per recruit " +
                $"of age {table.FirstAge}{sexes}. That holds only if {units}. {otherwise}";
        }

        if (fit.Options.Lag > 0 && fit.Options.Lag != table.FirstAge)
        {
            yield return $"The lag is {fit.Options.Lag}, but spr0 is per recruit of age {table.FirstAge}. " +
                "If the series counts recruits at another age, the deaths between the two ages bias steepness: " +
                "give spr0 per recruit of the series' age.";
        }
    }

    private IEnumerable<string> AboutPairs()
    {
        foreach (var group in fit.LeftOut.GroupBy(year => year.Cause, year => year.Year))
        {
            var bias = group.Key switch
            {
                StockRecruitSeries.ZeroRecruits =>
                    " A lognormal likelihood cannot hold a zero; if these are real failures, the fit overstates recruitment.",
                StockRecruitSeries.ZeroSpawners => " A lognormal likelihood cannot hold a zero.",
                _ => "",
            };
            var count = group.Count() == 1 ? $"1 {Unit}" : $"{group.Count()} {Unit}s";
            yield return $"Left out {count} of spawning ({Words.Runs(group)}), because {group.Key}.{bias}";
        }

        foreach (var warning in fit.Series.WarningsAt(fit.Options.Lag))
        {
            yield return warning;
        }

        if (fit.Options.Errors == FitErrors.Ar1 && !fit.Series.HasYears)
        {
            yield return "The series has no years, so rho takes each row to be the year after the one above it. " +
                "It means nothing if the rows are in another order.";
        }

        if (fit.Options.FitsAllCurves && fit.Pairs.Count < fit.FewestPairs(null))
        {
            yield return $"Shepherd's n was not estimated, because that needs {fit.FewestPairs(null)} pairs.";
        }
    }

    private IEnumerable<string> AboutResiduals()
    {
        if (fit.Best.Sigma < ExactSigma)
        {
            yield return $"The points lie almost exactly on the {fit.Best.Title} curve. " +
                "If they are a model's predictions, the fit only returns what that model assumed.";
        }
        else if (fit.Main is { Rho: { } rho, RhoLimit: { } limit })
        {
            if (!rho.Upper.HasValue)
            {
                yield return "The data set no upper limit on rho, so slow swings in recruitment may hide the " +
                    $"{fit.Main.Title} curve, and its intervals are wide. " +
                    $"They allow for a rho up to {Words.Number(limit, 3)}, and would be wider still beyond it.";
            }
        }
        else
        {
            var curve = new[] { fit.Main, fit.Best }.MaxBy(Autocorrelation)!;
            var correlation = Autocorrelation(curve);
            if (correlation > 2 / Math.Sqrt(fit.Pairs.Count))
            {
                yield return $"The {curve.Title} residuals of successive {Unit}s are correlated ({Words.Number(correlation, 2)}). " +
                    "The likelihood takes them to be independent, so the intervals are too narrow and the weights too decisive. " +
                    "Allow for it with --errors ar1 (in code, FitErrors.Ar1).";
            }
        }
    }

    private double Autocorrelation(CurveFit curve)
    {
        var residuals = fit.Residuals(curve);
        var successive = Enumerable.Range(1, residuals.Length - 1).Where(i => fit.Pairs[i].Year == fit.Pairs[i - 1].Year + 1);
        return successive.Sum(i => residuals[i] * residuals[i - 1]) / residuals.Sum(residual => residual * residual);
    }

    private IEnumerable<string> AboutPoints()
    {
        var partial = fit.ReferencePoints
            .Where(point => point.Average.HasValue && point.WeightCovered < 1 - NegligibleWeight)
            .MinBy(point => point.WeightCovered);
        if (partial is not null)
        {
            var missing = fit.Curves.Where((_, i) => !partial.ByCurve[i].HasValue).Select(curve => curve.Title);
            yield return $"Averages leave out a curve where it gives no value: here {Words.List(missing)}, " +
                $"with {Words.Percent(1 - partial.WeightCovered)} of the weight.";
        }

        if (fit.ReferencePoints.FirstOrDefault(point => point.Name == "b0")?.Average is { HasValue: true } b0)
        {
            var ratio = b0.Value / fit.Pairs.Max(pair => pair.Spawners);
            if (ratio > FarBeyondData)
            {
                var advice = fit.Options.SeriesModel is null ? " Check that spr0 is in the series' units." : "";
                yield return $"B0 is {Words.Number(ratio, 2)} times the most spawners in the series, " +
                    $"so the reference points lie far beyond the data.{advice}";
            }
        }

        if (fit.Points is { FmsyIsFcrash: true })
        {
            yield return "The hockey stick's yield is greatest at its breakpoint, so its FMSY is also Fcrash: " +
                "any heavier fishing collapses the stock. Treat it as a limit, and not as a target.";
        }
    }

    private IEnumerable<string> AboutAges()
    {
        if (fit.Ages is not { } ages)
        {
            // A table may have given spr0 alone.
            return fit.Options.Table?.Warnings ?? [];
        }

        var implausible = ages.CohortFor(fit.Options.FAges).ImplausibleF;
        if (!fit.ReferencePoints[0].ByCurve.Any(fmsy => fmsy.HasValue && fmsy.Value > implausible))
        {
            return fit.Points!.AgeWarnings;
        }

        return fit.Points!.AgeWarnings.Prepend(
            $"An FMSY above {Words.Number(implausible, 3)} per year would take nearly every fully selected fish each year, " +
            "so it is no guide to management.");
    }
}
