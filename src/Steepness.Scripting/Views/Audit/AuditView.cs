using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal sealed class AuditView : ViewOf<AuditResult>
{
    public static IEnumerable<(string Key, object? Value)> Keys(AuditResult result) =>
    [
        .. AssessmentView.Keys(result.Assessment),
        ("by_steepness", AuditTables.ToJson(result)),
        ("source", result.Prior.Source),
        ("prior", PriorKeys(result)),
        ("series", SeriesKeys(result)),
    ];

    protected override View Show(AuditResult result) => new($"Audit: {result.Assessment.Name}", Summary(result))
    {
        Sections =
        [
            AssessmentView.Assumptions(result.Assessment),
            AssessmentView.Agreement(result.Assessment),
            AcrossSteepness(result),
            Cost(result),
            Evidence(result),
        ],
        Data = [AuditTables.BySteepness(result), AuditTables.ByFleet(result)],
        Json = Json.Object(Keys(result)),
    };

    private static string Short(double value) => Words.Number(value, 3);

    /// <summary>Shares are known to a percent at best.</summary>
    private static string Percent(double share) => share switch
    {
        > 0 and < 0.005 => "under 1%",
        > 0.995 and < 1 => "over 99%",
        _ => $"{Words.Number(Math.Round(100 * share))}%",
    };

    private static string Summary(AuditResult result)
    {
        var assessment = result.Assessment;
        var decided = assessment.Model.Msy is { HasValue: true, Value: var msy }
            ? $"which puts MSY at {Percent(msy.Depletion)} of unfished SSB and an SPR of {Percent(msy.Spr)}"
            : $"and has no MSY, because {assessment.Model.Msy.Reason}";
        string[] sentences =
        [
            AssessmentView.Verdict(result.Agreement),
            $"The assessment {AssessmentView.Assumption(assessment)}, {decided}.",
            result.UnderPrior.HasValue ? SpreadOfFmsy(result.UnderPrior.Value) : "",
        ];
        return string.Join(' ', sentences).TrimEnd();
    }

    private static string Under(AuditPrior prior)
    {
        var swap = prior.SwapsCurve ? ", and with Beverton-Holt recruitment in place of its own" : "";
        return $"Under the prior from {prior.Prior.Origin.Title}{swap}";
    }

    private static string SpreadOfFmsy(AuditPrior prior)
    {
        var spread = prior.Spread(trial => trial.Msy.Then(msy => msy.F));
        if (!spread.HasValue)
        {
            return "";
        }

        var range = $"{Short(spread.Value.Q10)} and {Short(spread.Value.Q90)}";
        return $"{Under(prior)}, FMSY lies between {range} (10% and 90% quantiles).";
    }

    private static Section AcrossSteepness(AuditResult result)
    {
        var text = AuditResult.NothingRefitted;
        List<Table> tables = [AuditTables.MsyToRead(result)];
        if (AssessedCurve.HasShape(result.Assessment.Model.Curve.Form))
        {
            text += " The curve keeps its third parameter.";
        }

        if (result.Assessment.Fishery.Fleets.Count > 1)
        {
            tables.Add(AuditTables.FleetsToRead(result));
        }

        if (result.UnderPrior.HasValue)
        {
            text += $" {SpreadOfFmsy(result.UnderPrior.Value)}";
            tables.Add(AuditTables.MsyUnderPrior(result.UnderPrior.Value));
        }
        else
        {
            text += $" There is no distribution under the prior, because {result.UnderPrior.Reason}.";
        }

        return new Section("3. Reference points across steepness", text.TrimEnd())
        {
            Figures = () => AuditCharts.AcrossSteepness(result),
            Tables = tables,
        };
    }

    private static Section Cost(AuditResult result)
    {
        var fmsy = result.Assessment.Model.Msy.Then(msy => msy.F);
        var target = result.Assessment.SprTarget;
        var ways = fmsy.HasValue ? $"at the assumed FMSY of {Short(fmsy.Value)}" : "at the assumed FMSY";
        if (target.HasValue)
        {
            ways += $", or at the report's SPR target of {Words.Percent(target.Value)}";
        }

        var text = $"The fleets fish {ways}, while the true steepness is another. Yield lost is a share of the true MSY.";
        List<Table> tables = [AuditTables.CostToRead(result)];
        if (result.UnderPrior.HasValue)
        {
            text += $" {Risk(result.UnderPrior.Value)}";
            tables.Add(AuditTables.CostUnderPrior(result.UnderPrior.Value));
        }

        return new Section("4. The cost of a wrong steepness", text.TrimEnd())
        {
            Figures = () => [AuditCharts.Cost(result)],
            Tables = tables,
        };
    }

    private static string Risk(AuditPrior prior)
    {
        string[] risks =
        [
            .. from way in AuditTables.Ways
               where way.Cost(prior.Cases[0]).HasValue
               select $"{Percent(AuditTables.CollapseShare(prior, way.Cost).Value)} at {way.Name}",
        ];
        return risks.Length > 0 ? $"{Under(prior)}, the chance that the stock collapses is {Words.List(risks)}." : "";
    }

    private static Section Evidence(AuditResult result) =>
        new("5. The evidence on its steepness", $"{PlaceInPrior(result)} {WhatSeriesSays(result)}")
        {
            Figures = () => [AuditCharts.Evidence(result)],
            Notes = [.. SeriesCaution(result), .. PriorNotes(result)],
        };

    private static IEnumerable<string> PriorNotes(AuditResult result)
    {
        var notes = (result.UnderPrior.HasValue ? result.UnderPrior.Value.Prior : result.Prior).Notes;
        return notes.Count > 0 ? [$"On the prior: {string.Join(' ', notes)}"] : [];
    }

    private static string PlaceInPrior(AuditResult result)
    {
        var prior = result.Prior;
        var described = $"The prior from {prior.Origin.Title} has a median of {Short(prior.Median)}, " +
            $"and 80% of it lies between {Short(prior.Q10)} and {Short(prior.Q90)}.";
        if (result.ShareBelow.HasValue)
        {
            return $"{described} Of that prior, {Percent(result.ShareBelow.Value)} is below the assessment's " +
                $"{Short(result.Assessment.Steepness)}.";
        }

        var matching = result.BevertonHoltSteepness;
        return $"{described} The assessment's steepness has no place in it, because {result.ShareBelow.Reason}. " +
            "As a rough guide, " +
            $"the Beverton-Holt curve with the same slope at the origin has a steepness of {Short(matching)}, " +
            $"and {Percent(prior.ShareUpTo(matching))} of the prior is below that.";
    }

    private static string WhatSeriesSays(AuditResult result)
    {
        if (!result.Series.HasValue)
        {
            return $"Its own series says nothing of steepness, because {result.Series.Reason}.";
        }

        var series = result.Series.Value;
        var (estimate, lower, upper) = series.Steepness;
        var found = estimate.HasValue
            ? $"gives a steepness of {Short(estimate.Value)}"
            : $"gives no estimate of steepness, because {estimate.Reason}";
        var interval = (lower.HasValue, upper.HasValue) switch
        {
            (true, true) => $"The 95% interval is {Short(lower.Value)} to {Short(upper.Value)}",
            (true, false) => $"The 95% interval starts at {Short(lower.Value)}, and {upper.Reason}",
            (false, true) => $"The 95% interval ends at {Short(upper.Value)}, and {lower.Reason}",
            _ => $"There is no 95% interval: {lower.Reason}, and {upper.Reason}",
        };
        return $"A {series.Fit.Main.Title} curve fitted to its own {series.Fit.Pairs.Count} years of spawners and " +
            $"recruits {found}. {interval}.";
    }

    private static IEnumerable<string> SeriesCaution(AuditResult result)
    {
        if (result.Series is not { HasValue: true, Value: var series })
        {
            return [];
        }

        var reach = series.LowestDepletion > Recruitment.Depletion ? ", and steepness is defined at 20%" : "";
        return
        [
            "The series is the assessment's output, not data. " +
            "Its assumed curve pulled each year's recruits towards itself, " +
            "so a fit that agrees with it does not confirm it, and the interval is too narrow. " +
            $"Spawning output falls to {Percent(series.LowestDepletion)} of the virgin stock's in those years{reach}.",
        ];
    }

    private static JsonObject PriorKeys(AuditResult result) => Json.Object(
        ("median", result.Prior.Median),
        ("q10", result.Prior.Q10),
        ("q90", result.Prior.Q90),
        ("share_below", result.ShareBelow),
        ("beverton_holt_steepness", result.BevertonHoltSteepness),
        ("swaps_curve", result.UnderPrior.Select(prior => prior.SwapsCurve)),
        ("msy", result.UnderPrior.Select(AuditTables.MsyUnderPriorJson)),
        ("cost", result.UnderPrior.Select(AuditTables.CostUnderPriorJson)));

    private static JsonObject SeriesKeys(AuditResult result) => Json.Object(
        ("recruitment", result.Series.Select(series => series.Fit.Main.Name)),
        ("years", result.Series.Select(series => series.Fit.Pairs.Count)),
        ("steepness", result.Series.Then(series => series.Steepness.Estimate)),
        ("lower", result.Series.Then(series => series.Steepness.Lower)),
        ("upper", result.Series.Then(series => series.Steepness.Upper)),
        ("lowest_depletion", result.Series.Select(series => series.LowestDepletion)));
}
