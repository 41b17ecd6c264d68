using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal sealed class ElasticityView : ViewOf<ElasticityResult>
{
    private static readonly (StatusMeasure Value, string Key, string Label)[] Measures =
    [
        (StatusMeasure.Ssb, "ssb", "SSB"),
        (StatusMeasure.Biomass, "biomass", "Biomass"),
        (StatusMeasure.Yield, "yield", "Yield"),
        (StatusMeasure.F, "f", "F"),
    ];

    private static readonly Reference[] References =
    [
        new(StatusReference.Msy, "msy", "MSY"),
        new(StatusReference.F01, "f0.1", "F0.1"),
        new(StatusReference.Crash, "crash", "Fcrash"),
    ];

    protected override View Show(ElasticityResult result)
    {
        var usable = References.Where(reference => Point(result, reference.Value).HasValue).ToArray();
        return new View($"Elasticities: {result.ReferencePoints.Table.Name}", Summary(result, usable[0]))
        {
            Tables = [.. usable.Select(reference => AtOneF(result, reference))],
            Data = [AlongF(result)],
            Notes = [.. Notes(result, usable), .. ReferencePointsView.Notes(result.ReferencePoints)],
            Figures = () => Figures(result, usable),
            Json = Json.Object(
            [
                ("f", result.F),
                ("absolute", result.IsAbsolute),
                ("parameters", result.Parameters.Select(parameter => ToJson(result, parameter))),
                ("f_range", result.FRange),
                ("curves", Curves(result, usable)),
                .. ReferencePointsView.Keys(result.ReferencePoints),
            ]),
        };
    }

    private static Outcome<EquilibriumPoint> Point(ElasticityResult result, StatusReference reference) => reference switch
    {
        StatusReference.Msy => result.ReferencePoints.Msy,
        StatusReference.F01 => result.ReferencePoints.F01,
        _ => result.ReferencePoints.Crash,
    };

    private static IEnumerable<string> Notes(ElasticityResult result, Reference[] usable)
    {
        foreach (var reference in References.Except(usable))
        {
            yield return $"Nothing is relative to {reference.Label}, because {Point(result, reference.Value).Reason}.";
        }

        var change = result.IsAbsolute ? "size of the % change" : "% change";
        yield return $"An elasticity is the {change} in a quantity over its reference value " +
            "when the parameter alone grows by 1% in size, so a negative parameter becomes more negative. " +
            "That of F is the same at every F. " +
            "Against Fcrash, SSB, biomass and yield are relative to their values at 75% of it.";
    }

    private static string Summary(ElasticityResult result, Reference reference)
    {
        List<string> leaders = [];
        foreach (var name in result.Ranking(StatusMeasure.F, reference.Value).Take(3))
        {
            var elasticity = result.Of(name, StatusMeasure.F, reference.Value).Value;
            leaders.Add($"{name} ({Words.Number(elasticity, 3)})");
        }

        return $"F relative to {reference.Label} answers most to {Words.List(leaders)}. " +
            $"The tables are at F = {Words.Number(result.F)} per year.";
    }

    private static IEnumerable<(string Key, object? Value)> ByMeasure(ElasticityResult result, string name, Reference reference) =>
        Measures.Select(measure => (measure.Key, (object?)result.Of(name, measure.Value, reference.Value)));

    private static Table AtOneF(ElasticityResult result, Reference reference)
    {
        var columns = Measures.Select(measure => new Column(measure.Key, measure.Label, 3));
        var rows =
            from parameter in result.Parameters
            let elasticities = ByMeasure(result, parameter.Name, reference).Select(cell => cell.Value)
            select (object?[])[parameter.Name, parameter.Process, .. elasticities];
        return new Table($"Relative to {reference.Label}", [("name", "Parameter"), ("process", "Process"), .. columns], rows);
    }

    private static Table AlongF(ElasticityResult result) => new(
        "Along F",
        [
            ("name", "Parameter"), ("process", "Process"), ("quantity", "Quantity"), ("reference", "Reference"),
            ("f", "F"), ("elasticity", "Elasticity"),
        ],
        from parameter in result.Parameters
        from measure in Measures
        from reference in References
        from f in result.FRange
        let elasticity = result.Of(parameter.Name, measure.Value, reference.Value, f)
        select new object?[] { parameter.Name, parameter.Process, measure.Key, reference.Key, f, elasticity });

    private static JsonObject ToJson(ElasticityResult result, (string Name, string Process) parameter)
    {
        var byReference =
            from reference in References
            let elasticities = Json.Object(ByMeasure(result, parameter.Name, reference))
            select (reference.Key, (object?)elasticities);
        return Json.Object([("name", parameter.Name), ("process", parameter.Process), .. byReference]);
    }

    private static IEnumerable<JsonObject> Curves(ElasticityResult result, Reference[] references) =>
        from parameter in result.Parameters
        from measure in Measures.Where(measure => measure.Value != StatusMeasure.F)
        from reference in references
        let values = result.FRange.Select(f => (object?)result.Of(parameter.Name, measure.Value, reference.Value, f)).ToArray()
        select Json.Object(
            ("name", parameter.Name),
            ("quantity", measure.Key),
            ("reference", reference.Key),
            ("elasticities", values),
            ("reason", Table.Reason(values)));

    private static IEnumerable<Figure> Figures(ElasticityResult result, Reference[] references)
    {
        var bars = references.Select(reference => Bars(result, reference));
        yield return new Figure("Elasticities of relative F, which are the same at every F.", bars);
        foreach (var process in result.Parameters.GroupBy(parameter => parameter.Process, parameter => parameter.Name))
        {
            var lines = references.Select(reference => Lines(result, reference, process));
            yield return new Figure($"Elasticities to {process.Key}: {Words.List(process)}.", lines);
        }
    }

    private static string Axis(ElasticityResult result) => result.IsAbsolute ? "Absolute elasticity" : "Elasticity";

    private static Plot Bars(ElasticityResult result, Reference reference)
    {
        string[] names = [.. result.Parameters.Select(parameter => parameter.Name)];
        var values = names.Select(name => Plot.OrGap(result.Of(name, StatusMeasure.F, reference.Value)));
        return new Plot($"F relative to {reference.Label}", Axis(result), "").Bars("", names, values);
    }

    private static Plot Lines(ElasticityResult result, Reference reference, IGrouping<string, string> process)
    {
        var quantity = Measures.Single(measure => measure.Value == result.Charted).Label;
        var title = $"{quantity} against {reference.Label}: {process.Key}";
        var plot = new Plot(title, ReferencePointsView.FAxis, Axis(result)) { Height = 280 }.FromZero();
        if (result.ReferencePoints.Msy.HasValue)
        {
            plot = plot.AtX(result.ReferencePoints.Msy.Value.F, "FMSY");
        }

        foreach (var name in process)
        {
            var values = result.FRange.Select(f => Plot.OrGap(result.Of(name, result.Charted, reference.Value, f)));
            plot = plot.Line(ShortName(name, process.Key), result.FRange, values);
        }

        return plot;
    }

    private static string ShortName(string name, string process) =>
        name.StartsWith(process + ".", StringComparison.Ordinal) ? name[(process.Length + 1)..] : name;

    private sealed record Reference(StatusReference Value, string Key, string Label);
}
