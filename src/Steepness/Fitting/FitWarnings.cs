using System.Text.RegularExpressions;

namespace Steepness;

/// <summary>What a reader must know before relying on a fit.</summary>
internal sealed partial class FitWarnings(FitResult fit)
{
    private const double ExactSigma = 1e-3, WideShare = 0.75, FarBeyondData = 5, NegligibleWeight = 0.005;

    private string Unit => fit.Series.HasYears ? "year" : "row";

    public IEnumerable<string> All() =>
    [
        .. AboutSpr0(), .. AboutPairs(), .. fit.Curves.SelectMany(AboutCurve), .. AboutResiduals(), .. AboutPoints(),
        .. fit.Settings.Prior is { } prior ? prior.Point.InputWarnings.Concat(prior.DrawWarnings()).Concat(fit.Posterior!.Warnings()) : [],
    ];

    private IEnumerable<string> AboutSpr0()
    {
        if (fit.IsSpr0Assumed)
        {
            var stock = fit.Settings.Stock!;
            yield return $"No spr0 was given, so it is assumed to be the stock's own: {Words.Number(fit.Spr0!.Value)} kg of mature females per recruit of age " +
                $"{Words.Exact(stock.Number(Parameters.MinAge))}, where {Words.Percent(stock.ToAtAgeTable().Cohort.FemaleShare)} of recruits are female. " +
                "That holds only if the series' units are such spawners in kg with such recruits in numbers, or tonnes with thousands. " +
                "In any other units, every steepness and reference point here is wrong: give spr0.";
        }
    }

    [GeneratedRegex(@"age[ _-]?([1-9][0-9]?)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RecruitAge();

    private IEnumerable<string> AboutPairs()
    {
        foreach (var group in fit.LeftOut.GroupBy(year => year.Cause, year => year.Year))
        {
            var bias = group.Key switch
            {
                StockRecruitSeries.ZeroRecruits => " A lognormal likelihood cannot hold a zero; if these are real failures, the fit overstates recruitment.",
                StockRecruitSeries.ZeroSpawners => " A lognormal likelihood cannot hold a zero.",
                _ => "",
            };
            yield return $"Left out {group.Count()} {Unit}{(group.Count() > 1 ? "s" : "")} of spawning ({Words.Runs(group)}), because {group.Key}.{bias}";
        }

        if (fit.Settings.Lag == 0 && RecruitAge().Match(fit.Series.Headings.Recruits ?? "") is { Success: true } stated)
        {
            yield return $"The recruits are of age {stated.Groups[1].Value}, and each is paired with the spawners of its own row. " +
                $"Unless the rows are already paired by year class, give a lag of {stated.Groups[1].Value}.";
        }

        if (fit.Settings.Lag > 0 && !fit.Series.HasYears)
        {
            yield return "The series has no years, so the lag takes each row to be the year after the one above it.";
        }

        if (fit.Settings.Named is null && fit.Pairs.Count < FitResult.FewestPairsForShape)
        {
            yield return $"Shepherd's n was not estimated, because that needs {FitResult.FewestPairsForShape} pairs.";
        }
    }

    private IEnumerable<string> AboutCurve(CurveFit curve)
    {
        if (curve.IsOnBound)
        {
            yield return $"The {curve.Title} estimate sits on a bound: {curve.BoundReason}. Rely on its intervals alone.";
        }
        else if (fit.Spr0 is not null && !curve.Steepness.Estimate.HasValue)
        {
            yield return $"The {curve.Title} curve has no steepness, because {curve.Steepness.Estimate.Reason}. Check that spr0 is in the series' units.";
        }

        if (Information(curve) is { } information)
        {
            yield return $"Under the {curve.Title} curve the data {information}.";
        }
    }

    private string? Information(CurveFit curve)
    {
        var (lower, upper) = (curve.Steepness.Lower, curve.Steepness.Upper);
        if (fit.Spr0 is null)
        {
            return curve.Alpha.Upper.HasValue ? null : "set no upper limit on alpha, and so none on steepness";
        }

        var isOpen = upper.Reason == CurveFit.NoUpperLimit;
        var isWide = curve.Name == Recruitment.BevertonHoltName && (isOpen || upper.HasValue)
            && (isOpen ? 1 : upper.Value) - (lower.HasValue ? lower.Value : Recruitment.Depletion) > WideShare * (1 - Recruitment.Depletion);
        return isOpen && !lower.HasValue ? "hold no information on steepness: they rule out no value of it"
            : isWide ? "hold almost no information on steepness: its interval covers most of the range from 0.2 to 1"
            : isOpen ? $"hold no information on how high steepness is: they say only that it is above {Words.Number(lower.Value, 3)}"
            : null;
    }

    private IEnumerable<string> AboutResiduals()
    {
        if (fit.Best.Sigma < ExactSigma)
        {
            yield return $"The points lie almost exactly on the {fit.Best.Title} curve. If they are a model's predictions, the fit only returns what that model assumed.";
            yield break;
        }

        var (curve, correlation) =
            new[] { fit.Main, fit.Best }.Select(curve => (curve, Correlation: Autocorrelation(fit.Residuals(curve)))).MaxBy(pair => pair.Correlation);
        if (correlation > 2 / Math.Sqrt(fit.Pairs.Count))
        {
            yield return $"The {curve.Title} residuals of successive {Unit}s are correlated ({Words.Number(correlation, 2)}). " +
                "The likelihood takes them to be independent, so the intervals are too narrow and the weights too decisive.";
        }
    }

    private double Autocorrelation(double[] residuals) =>
        Enumerable.Range(1, residuals.Length - 1).Where(i => fit.Pairs[i].Year == fit.Pairs[i - 1].Year + 1).Sum(i => residuals[i] * residuals[i - 1])
        / residuals.Sum(residual => residual * residual);

    private IEnumerable<string> AboutPoints()
    {
        var partial = fit.ReferencePoints.Where(point => point.Average.HasValue && point.WeightCovered < 1 - NegligibleWeight).MinBy(point => point.WeightCovered);
        if (partial is not null)
        {
            var missing = fit.Curves.Where((_, i) => !partial.ByCurve[i].HasValue).Select(curve => curve.Title);
            yield return $"Averages leave out a curve where it gives no value: here {Words.List(missing)}, " +
                $"with {Words.Percent(1 - partial.WeightCovered)} of the weight.";
        }

        if (fit.ReferencePoints.FirstOrDefault(point => point.Name == "b0")?.Average is { HasValue: true } b0
            && b0.Value / fit.Pairs.Max(pair => pair.Spawners) is > FarBeyondData and var ratio)
        {
            yield return $"B0 is {Words.Number(ratio, 2)} times the most spawners in the series, so the reference points lie far beyond the data. " +
                "Check that spr0 is in the series' units.";
        }

        if (!fit.IsAgeStructured)
        {
            yield break;
        }

        var table = fit.Settings.Stock!.ToAtAgeTable();
        if (fit.ReferencePoints[0].ByCurve.Any(fmsy => fmsy.HasValue && fmsy.Value > table.Cohort.ImplausibleF))
        {
            yield return $"An FMSY above {Words.Number(table.Cohort.ImplausibleF, 3)} per year would take nearly every fully selected fish each year, "
                + "so it is no guide to management.";
        }

        foreach (var warning in table.Warnings)
        {
            yield return warning;
        }
    }
}
