using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal sealed class ElasticityView : ViewOf<ElasticityResult>
{
    private static readonly (StatusMeasure Value, string Key, string Label)[] Measures =
        [(StatusMeasure.Ssb, "ssb", "SSB"), (StatusMeasure.Biomass, "biomass", "Biomass"), (StatusMeasure.Yield, "yield", "Yield"), (StatusMeasure.F, "f", "F")];

    private static readonly (StatusReference Value, string Key, string Label)[] References =
        [(StatusReference.Msy, "msy", "MSY"), (StatusReference.F01, "f0.1", "F0.1"), (StatusReference.Crash, "crash", "Fcrash")];

    protected override View Show(ElasticityResult result)
    {
        var usable = References.Where(reference => Point(result, reference.Value).HasValue).ToArray();
        return new View($"Elasticities: {result.ReferencePoints.Table.Name}", Summary(result, usable[0]))
        {
            Tables = [.. usable.Select(reference => AtOneF(result, reference))],
            Data = [AlongF(result)],
            Notes =
            [
                .. References.Except(usable).Select(reference => $"Nothing is relative to {reference.Label}, because {Point(result, reference.Value).Reason}."),
                $"An elasticity is the {(result.IsAbsolute ? "size of the " : "")}% change in a quantity over its reference value " +
                "when the parameter alone grows by 1% in size, so a negative parameter becomes more negative. That of F is the same at every F. " +
                "Against Fcrash, SSB, biomass and yield are relative to their values at 75% of it.",
                .. ReferencePointsView.Notes(result.ReferencePoints),
            ],
            Figures = () => Figures(result, usable),
            Json = Json.Object(
            [
                ("f", result.F), ("absolute", result.IsAbsolute), ("parameters", result.Parameters.Select(parameter => ToJson(result, parameter))),
                ("f_range", result.FRange), ("curves", Curves(result, usable)), .. ReferencePointsView.Keys(result.ReferencePoints),
            ]),
        };
    }

    private static Outcome<EquilibriumPoint> Point(ElasticityResult result, StatusReference reference) =>
        reference switch { StatusReference.Msy => result.ReferencePoints.Msy, StatusReference.F01 => result.ReferencePoints.F01, _ => result.ReferencePoints.Crash };

    private static string Summary(ElasticityResult result, (StatusReference Value, string Key, string Label) reference)
    {
        List<string> leaders = [];
        foreach (var name in result.Ranking(StatusMeasure.F, reference.Value).Take(3))
        {
            var elasticity = result.Of(name, StatusMeasure.F, reference.Value).Value;
            leaders.Add($"{name} ({Words.Number(elasticity, 3)})");
        }

        return $"F relative to {reference.Label} answers most to {Words.List(leaders)}. The tables are at F = {Words.Number(result.F)} per year.";
    }

    private static Table AtOneF(ElasticityResult result, (StatusReference Value, string Key, string Label) reference) => new(
        $"Relative to {reference.Label}",
        [("name", "Parameter"), ("process", "Process"), .. Measures.Select(measure => new Column(measure.Key, measure.Label, 3))],
        result.Parameters.Select(p => (object?[])[p.Name, p.Process, .. Measures.Select(measure => (object)result.Of(p.Name, measure.Value, reference.Value))]));

    private static Table AlongF(ElasticityResult result) => new(
        "Along F",
        [("name", "Parameter"), ("process", "Process"), ("quantity", "Quantity"), ("reference", "Reference"), ("f", "F"), ("elasticity", "Elasticity")],
        from parameter in result.Parameters
        from measure in Measures
        from reference in References
        from f in result.FRange
        select new object?[] { parameter.Name, parameter.Process, measure.Key, reference.Key, f, result.Of(parameter.Name, measure.Value, reference.Value, f) });

    private static JsonObject ToJson(ElasticityResult result, (string Name, string Process) parameter) => Json.Object(
    [
        ("name", parameter.Name), ("process", parameter.Process),
        .. References.Select(reference =>
            (reference.Key, (object?)Json.Object(Measures.Select(m => (m.Key, (object?)result.Of(parameter.Name, m.Value, reference.Value)))))),
    ]);

    private static IEnumerable<JsonObject> Curves(ElasticityResult result, (StatusReference Value, string Key, string Label)[] references) =>
        from parameter in result.Parameters
        from measure in Measures.Where(measure => measure.Value != StatusMeasure.F)
        from reference in references
        let values = result.FRange.Select(f => (object?)result.Of(parameter.Name, measure.Value, reference.Value, f)).ToArray()
        select Json.Object(("name", parameter.Name), ("quantity", measure.Key), ("reference", reference.Key), ("elasticities", values), ("reason", Table.Reason(values)));

    private static IEnumerable<Figure> Figures(ElasticityResult result, (StatusReference Value, string Key, string Label)[] references)
    {
        var axis = result.IsAbsolute ? "Absolute elasticity" : "Elasticity";
        var processes = result.Parameters.GroupBy(parameter => parameter.Process, parameter => parameter.Name).ToArray();
        yield return new Figure("Elasticities of relative F, which are the same at every F.", references.Select(reference =>
            new Plot($"F relative to {reference.Label}", axis, "").Bars(
                "", result.Parameters.Select(p => p.Name), result.Parameters.Select(p => Plot.OrGap(result.Of(p.Name, StatusMeasure.F, reference.Value))))));

        var (measure, _, label) = Measures.Single(candidate => candidate.Value == result.Charted);
        foreach (var process in processes)
        {
            var empty = new Plot("", ReferencePointsView.FAxis, axis) { Height = 280 }.FromZero();
            var frame = result.ReferencePoints.Msy.HasValue ? empty.AtX(result.ReferencePoints.Msy.Value.F, "FMSY") : empty;
            yield return new Figure($"Elasticities to {process.Key}: {Words.List(process)}.", references.Select(reference => process.Aggregate(
                frame with { Title = $"{label} against {reference.Label}: {process.Key}" },
                (plot, name) => plot.Line(
                    ShortName(name, process.Key), result.FRange, result.FRange.Select(f => Plot.OrGap(result.Of(name, measure, reference.Value, f)))))));
        }
    }

    private static string ShortName(string name, string process) => name.StartsWith(process + ".", StringComparison.Ordinal) ? name[(process.Length + 1)..] : name;
}
