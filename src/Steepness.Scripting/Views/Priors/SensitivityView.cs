namespace Steepness.Scripting;

internal sealed class SensitivityView : ViewOf<SensitivityResult>
{
    protected override View Show(SensitivityResult result)
    {
        var stepSize = Words.Percent(result.Step);
        var ranking = new Table(
            "Elasticities",
            [
                ("name", "Parameter"), new("elasticity", "Elasticity", 3), new("se", "SE", 2),
                new("non_viable_below", $"Non-viable at −{stepSize}", 3), new("non_viable_above", $"at +{stepSize}", 3),
            ],
            result.Parameters.Select(RankingRow));
        var steps = new Table(
            "Steps",
            [
                ("name", "Parameter"), ("change", "Change"),
                ("q10", "10%"), ("q25", "25%"), ("median", "Median"), ("q75", "75%"), ("q90", "90%"),
                ("non_viable", "Non-viable"),
            ],
            result.Parameters.SelectMany(StepRows));
        return new View($"What drives steepness: {result.Point.Stock.Name}", Summary(result))
        {
            Tables = [ranking],
            Data = [ranking, steps],
            Notes =
            [
                "An elasticity is the % change in median steepness when the parameter grows by 1% in size, " +
                $"so a negative parameter becomes more negative. It is taken from steps of {stepSize} each way. " +
                "The median is that of the viable draws, and hides how many stop being viable.",
                PointView.EarlySurvivalNote(result.Point),
            ],
            Figures = () => Figures(result),
            Json = Json.Object(
            [
                ("parameters", ranking),
                ("median", result.Baseline.Steepness.Select(box => box.Median)),
                ("non_viable", result.Baseline.NonViable),
                ("step", result.Step),
                ("steps", steps),
                .. PointView.EarlySurvivalKeys(result.Point),
            ]),
        };
    }

    private static object?[] RankingRow(ParameterSensitivity parameter)
    {
        var (stepBelow, stepAbove) = (parameter.Steps[1], parameter.Steps[3]);
        return [parameter.Name, parameter.Elasticity, parameter.StandardError, stepBelow.NonViable, stepAbove.NonViable];
    }

    private static IEnumerable<object?[]> StepRows(ParameterSensitivity parameter)
    {
        foreach (var step in parameter.Steps)
        {
            var quantiles = step.Steepness.Select(Quantiles);
            var cells = Enumerable.Range(0, 5).Select(i => quantiles.Select(values => values[i]));
            yield return [parameter.Name, step.Change, .. cells, step.NonViable];
        }
    }

    private static double[] Quantiles(Box box) => [box.Q10, box.Q25, box.Median, box.Q75, box.Q90];

    private static string Summary(SensitivityResult result)
    {
        var first = result.Parameters[0];
        if (!first.Elasticity.HasValue && !first.IsFatal)
        {
            return $"There are no elasticities, because {first.Elasticity.Reason}.";
        }

        var median = Words.Number(result.Baseline.Steepness.Value.Median, 3);
        var effect = first.IsFatal
            ? $"where a step of {Words.Percent(result.Step)} leaves no draw viable"
            : $"with an elasticity of {Words.Number(first.Elasticity.Value, 3)}";
        return $"Median steepness is {median} and answers most to {first.Name}, {effect} " +
            $"({result.Runs} simulations; {PointView.Setting(result.Point)}).";
    }

    private static IEnumerable<Figure> Figures(SensitivityResult result)
    {
        var parameters = result.Parameters;
        string[] names = [.. parameters.Select(p => p.Name)];
        var elasticities = new Plot("Elasticity of median steepness", "% change for +1%", "").Bars(
            "",
            names,
            parameters.Select(p => Plot.OrGap(p.Elasticity)),
            parameters.Select(p => 2 * Plot.OrGap(p.StandardError)),
            gapLabels: parameters.Select(p => p.IsFatal ? "none stay viable" : "no value"));
        var nonViable = new Plot("Change in the non-viable share", "Percentage points for +1%", "")
            .Bars("", names, parameters.Select(p => Plot.OrGap(p.NonViableSlope)), colour: 1);
        yield return new Figure("Error bars are two Monte Carlo standard errors.", elasticities, nonViable);

        var caption = "Boxes show the median and quartiles of the viable draws, and whiskers their 10% and 90% quantiles.";
        if (RealStocksView.Under(result.Point.Recruitment) is not null)
        {
            caption += " The green band is the central 80% of real stocks.";
        }

        if (IsBounded(result))
        {
            caption += " Orange squares show the non-viable share.";
        }

        yield return new Figure(caption, parameters.Select(p => Boxes(result, p)));
    }

    /// <summary>Whether steepness stays below 1, so that a share can be drawn on its axis.</summary>
    private static bool IsBounded(SensitivityResult result) => result.Point.Recruitment == Recruitment.BevertonHolt;

    private static Plot Boxes(SensitivityResult result, ParameterSensitivity parameter)
    {
        var step = 100 * result.Step;
        var edge = 2.64 * step;
        var axis = IsBounded(result) ? "Steepness; non-viable share" : "Steepness";
        var plot = new Plot(parameter.Name, "Change (%)", axis) { Height = 320 }
            .XRange(-edge, edge)
            .XTicks(-2 * step, -step, 0, step, 2 * step);
        if (RealStocksView.Under(result.Point.Recruitment) is { } real)
        {
            plot = plot.Band("", [-edge, edge], [real.Q10, real.Q10], [real.Q90, real.Q90], colour: 2);
        }

        var viable = parameter.Steps.Where(s => s.Steepness.HasValue);
        plot = plot.Boxes("", [.. viable.Select(s => (100 * s.Change, Quantiles(s.Steepness.Value)))]);
        if (!IsBounded(result))
        {
            return plot.LogY();
        }

        var changes = parameter.Steps.Select(s => 100 * s.Change);
        return plot.Points("", changes, parameter.Steps.Select(s => Plot.OrGap(s.NonViable))).YRange(-0.03, 1.03);
    }
}
