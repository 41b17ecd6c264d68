namespace Steepness.Scripting;

/// <summary>An audit's figures.</summary>
internal static class AuditCharts
{
    private const int MostFleetsDrawn = 7;

    public static IEnumerable<Figure> AcrossSteepness(AuditResult result)
    {
        var trials = result.ChartCases();
        Plot Panel(AuditTables.Quantity quantity)
        {
            Outcome<double>[] values = [.. trials.Select(quantity.Of)];
            var plot = WithPriorBand(Against(result, quantity.Heading, quantity.Heading), result, values);
            return plot.Line("", trials.Select(trial => trial.Steepness), values.Select(Plot.OrGap));
        }

        var band = result.ShareBelow.HasValue ? " The band holds the middle 80% of the prior." : "";
        yield return new Figure($"F is {result.Assessment.FDefinition}.{band}", AuditTables.AtMsy.Select(Panel));
        if (result.Assessment.Fishery.Fleets.Count > 1)
        {
            yield return new Figure("", Fleets(result, trials));
        }
    }

    public static Figure Cost(AuditResult result)
    {
        var trials = result.ChartCases();
        var steepness = trials.Select(trial => trial.Steepness).ToArray();
        var lost = Against(result, "Yield lost", "Share of the true MSY", "True steepness");
        var depletion = Against(result, "Depletion reached", "SSB/SSB0", "True steepness");
        foreach (var (colour, way) in AuditTables.Ways.Index().Where(way => way.Item.Cost(trials[0]).HasValue))
        {
            FishingCost[] costs = [.. trials.Select(trial => way.Cost(trial).Value)];
            var name = $"At {way.Name}";
            lost = lost.Line(name, steepness, costs.Select(cost => Plot.OrGap(cost.YieldLost)), colour: colour);
            depletion = depletion.Line(name, steepness, costs.Select(cost => cost.Point.Depletion), colour: colour);
        }

        var best = trials.Select(trial => Plot.OrGap(trial.Msy.Select(msy => msy.Depletion)));
        return new Figure("", lost, depletion.Line("At the true FMSY", steepness, best, dashed: true, colour: 2));
    }

    public static Figure Evidence(AuditResult result)
    {
        var prior = new Plot("The prior", $"{result.Prior.Recruitment} steepness", "Probability density").FromZero();
        prior = SteepnessPriorView.WithDensity(prior, "", result.Prior);
        prior = result.ShareBelow.HasValue
            ? prior.AtX(result.Assessment.Steepness, "assessment")
            : prior.AtX(result.BevertonHoltSteepness, "same slope");
        return result.Series.HasValue
            ? new Figure("", prior, Series(result.Assessment, result.Series.Value))
            : new Figure("", prior);
    }

    private static Plot Against(AuditResult result, string title, string y, string x = "Steepness") =>
        new Plot(title, x, y).FromZero().AtX(result.Assessment.Steepness, "assessment");

    private static Plot WithPriorBand(Plot plot, AuditResult result, IEnumerable<Outcome<double>> values)
    {
        if (!result.ShareBelow.HasValue)
        {
            return plot;
        }

        var top = values.Where(value => value.HasValue).Select(value => value.Value).DefaultIfEmpty().Max();
        return plot.Region(result.Prior.Q10, result.Prior.Q90, 0, 1.05 * top, Theme.Grey);
    }

    /// <summary>The fleets with the largest catch, and the rest together, so that no colour is used twice.</summary>
    private static Plot Fleets(AuditResult result, IReadOnlyList<SteepnessCase> trials)
    {
        var fleets = result.Assessment.Fishery.Fleets;
        double[] Catch(IEnumerable<int> chosen) =>
            [.. trials.Select(trial => Plot.OrGap(trial.Msy.Select(msy => chosen.Sum(fleet => msy.Fleets[fleet].DeadCatch))))];

        int[] ranked =
            [.. Enumerable.Range(0, fleets.Count).OrderByDescending(fleet => Catch([fleet]).Where(double.IsFinite).Sum())];
        var drawn = fleets.Count > MostFleetsDrawn ? MostFleetsDrawn - 1 : fleets.Count;
        var steepness = trials.Select(trial => trial.Steepness).ToArray();
        var plot = Against(result, "Yield by fleet at MSY", "Dead catch");
        foreach (var fleet in ranked[..drawn])
        {
            plot = plot.Line(fleets[fleet].Name, steepness, Catch([fleet]));
        }

        return drawn < fleets.Count
            ? plot.Line($"The other {fleets.Count - drawn}", steepness, Catch(ranked[drawn..]), dashed: true)
            : plot;
    }

    private static Plot Series(Assessment assessment, AssessedSeries series)
    {
        var pairs = series.Fit.Pairs;
        var virgin =
            assessment.Model.Curve with { Ssb0 = assessment.Record.VirginSsb, R0 = assessment.Record.VirginRecruits };
        var most = Math.Max(virgin.Ssb0, pairs.Max(pair => pair.Spawners));
        var years = pairs.Select(pair => new LabelledPoint(pair.Spawners, pair.Recruits, Words.Exact(pair.Year)));
        return new Plot("Its own series", "Spawning output", "Recruits").FromZero()
            .LabelledPoints("", [.. years], colour: 0)
            .Curve("Assumed (mean)", virgin.RecruitsFrom, most / 1000, most, colour: 1)
            .Curve("Fitted (median)", series.Fit.Main.Recruits, most / 1000, most, dashed: true, colour: 2);
    }
}
