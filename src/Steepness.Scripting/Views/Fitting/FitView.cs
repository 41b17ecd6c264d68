namespace Steepness.Scripting;

internal sealed class FitView : ViewOf<FitResult>
{
    protected override View Show(FitResult result)
    {
        var curves = FitTables.Curves(result);
        var pairs = FitTables.Pairs(result);
        var leftOut = FitTables.LeftOut(result);
        var points = FitTables.PointsAsData(result);
        var main = result.Main;
        var assessment = (result.Options.SeriesModel as ReportSeriesModel)?.Assessment;
        var summary = assessment is null ? Summary(result) : ReportSummary(result, assessment);
        return new View($"Stock-recruit fit: {result.Series.Name}", summary)
        {
            Tables = [.. Tables(result)],
            Notes = [.. assessment is null ? [] : ReportNotes(assessment), .. Notes(result)],
            Figures = () => FitCharts.Of(result),
            Data = [curves, pairs, leftOut, points],
            Json = Json.Object(
            [
                ("recruitment", main.Name),
                ("alpha", main.Alpha.Estimate),
                ("beta", main.Beta.Estimate),
                ("shape", FitTables.ShapeEstimate(main)),
                .. FitTables.Extras(main).SelectMany(extra => FitTables.Cells(extra.Key, extra.Value)),
                ("steepness", main.Steepness.Estimate),
                ("sigma", main.Sigma),
                ("errors", result.Options.Errors),
                ("on_bound", main.IsOnBound),
                ("best", result.Best.Name),
                ("spr0", result.Spr0),
                ("spr0_assumed", result.IsSpr0Assumed),
                ("lag", result.Options.Lag),
                ("n", result.Pairs.Count),
                .. assessment is null ? [] : ReportRemarksView.Keys(assessment),
                ("curves", curves),
                ("reference_points", points),
                .. result.Posterior is { } posterior ? PosteriorView.Keys(posterior) : [],
                ("left_out", leftOut),
                ("pairs", pairs),
            ]),
        };
    }

    private static IEnumerable<Table> Tables(FitResult fit)
    {
        if (fit.Posterior is { } posterior)
        {
            yield return PosteriorView.Comparison(posterior);
        }

        yield return FitTables.Estimates(fit);
        yield return FitTables.Support(fit);
        if (fit.Spr0 is not null)
        {
            yield return FitTables.Points(fit);
        }
    }

    private static string Summary(FitResult fit)
    {
        List<string> sentences = [$"From {Words.Count(fit.Pairs.Count)} pairs, {Estimate(fit.Main)}."];
        if (fit.Main.Rho is { Estimate.HasValue: true } rho)
        {
            sentences.Add($"The intervals allow for correlated residuals, with rho = {Words.Number(rho.Estimate.Value, 2)}.");
        }

        if (fit.Posterior is { } posterior)
        {
            sentences.Add(PosteriorView.Sentence(posterior));
        }

        if (fit.IsSpr0Assumed)
        {
            sentences.Add("Steepness rests on an assumed spr0.");
        }

        if (fit.Curves.Count > 1)
        {
            sentences.Add($"{fit.Best.Title} has the most support, with an AICc weight of {Words.Number(fit.Best.Weight, 2)}.");
        }

        return string.Join(' ', sentences);
    }

    private static string ReportSummary(FitResult fit, Assessment assessment) => ReportRemarksView.Summary(
        assessment, $"{Summary(fit)} The assessment {AssessmentView.Assumption(assessment)}, and its curve shaped this series.");

    private static IEnumerable<string> ReportNotes(Assessment assessment)
    {
        yield return "The series is the report's spawning output and age-0 recruits in the years of its main deviations. " +
            "Its own curve gives mean recruitment, so a fitted B0 and MSY tend to lie below its own.";
        var benchmark = assessment.Fishery.Unfished.Spawning;
        if (!Agreement.IsClose(benchmark, assessment.Spr0))
        {
            yield return $"Steepness is at the virgin spr0 of {Words.Number(assessment.Spr0)}. " +
                $"The reference points have the biology of the benchmark years, whose spr0 is {Words.Number(benchmark)}.";
        }

        foreach (var note in ReportRemarksView.Notes(assessment))
        {
            yield return note;
        }
    }

    private static string Estimate(CurveFit curve)
    {
        if (curve.IsOnBound)
        {
            return $"the {curve.Title} estimate sits on a bound";
        }

        var alpha = $"alpha = {Table.CellText(curve.Alpha.Estimate)}";
        var breakpoint = curve.Breakpoint is { } fitted ? $"a breakpoint of {Table.CellText(fitted.Estimate)}" : null;
        var (estimate, lower, upper) = curve.Steepness;
        if (!estimate.HasValue)
        {
            return $"the {curve.Title} curve has {alpha} and {breakpoint ?? $"beta = {Table.CellText(curve.Beta.Estimate)}"}";
        }

        static string End(Outcome<double> end, string otherwise) => end.HasValue ? Words.Number(end.Value, 3) : otherwise;
        var interval = $"95% interval: {End(lower, "no lower limit")} to {End(upper, "no upper limit")}";
        var steepness = $"{curve.Title} steepness is {Words.Number(estimate.Value, 3)} ({interval})";
        return breakpoint is null ? steepness : $"{steepness}, with {alpha} and {breakpoint}";
    }

    private static IEnumerable<string> Notes(FitResult fit)
    {
        var years = fit.Options.Lag == 1 ? "1 year" : $"{fit.Options.Lag} years";
        var lag = fit.Options.Lag == 0 ? "in the same row" : $"{years} later, so earlier recruits are not used";
        var headings = fit.Series.Headings;
        yield return $"Spawners are {Words.Quote(headings.Spawners)}, and their recruits are {Words.Quote(headings.Recruits)} {lag}. " +
            "The curves give median recruitment, with no correction for lognormal bias.";
        if (fit.Options.Table is { Origin: { } origin } table)
        {
            yield return $"The ages are from {table.Name}: {origin.TrimEnd('.')}.";
        }

        if (fit.Spr0 is null)
        {
            yield return "Steepness and reference points need spr0, the unfished spawners per recruit in the series' own units.";
        }

        foreach (var note in fit.Posterior is { } posterior ? PosteriorView.Notes(posterior) : [])
        {
            yield return note;
        }
    }
}
