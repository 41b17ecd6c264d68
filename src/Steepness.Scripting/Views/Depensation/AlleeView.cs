namespace Steepness.Scripting;

internal sealed class AlleeView : ViewOf<AlleeResult>
{
    /// <summary>"Allee effect: bigeye tuna".</summary>
    public static string Title(string subject, AlleeContext context) => context.Point is { } point ? $"{subject}: {point.Stock.Name}" : subject;

    public static string BiomassLabel(AlleeResult result) => (result.IsAgeStructured ? "Spawning biomass" : "Biomass") + Scale(result);

    /// <summary>The keys that every result of the <c>allee</c> verb has.</summary>
    public static IEnumerable<(string, object?)> Keys(AlleeResult result) =>
    [
        .. Values(result).Select(value => (value.Key, value.Value)),
        .. result.Setting is { } setting
            ? [("fertilization_at", setting.StatedAt), ("least_fertilization", Least(result))]
            : Array.Empty<(string, object?)>(),
        .. result.Context.Point is { } point ? PointView.EarlySurvivalKeys(point) : [],
    ];

    /// <summary>The values of the unfished stock; for one that cannot persist, only those that exist.</summary>
    public static Table Overview(AlleeResult result, string title) =>
        Table.OfValues(title, Values(result).Where(value => result.Biomass.HasValue || Table.Unwrap(value.Value) is not null)
            .Select(value => (value.Name, value.Value)));

    /// <summary>"With algebraic fertilization of 0.9 at equilibrium (production model, Ricker)".</summary>
    public static string Setting(AlleeResult result)
    {
        var share = result.Setting switch
        {
            { Share: { } stated, StatedAt: FertilizationAt.B0 } => $" of {Words.Number(stated, 6)} at the B0 of the stock with no Allee effect",
            { Share: { } stated } => $" of {Words.Number(stated, 6)} realised at equilibrium",
            _ => "",
        };
        var model = result.Context.Point is { } point ? PointView.Setting(point)
            : result.Baseline is { } baseline ? $"production model, {baseline.Recruitment}"
            : "production model";
        return $"With {result.Mechanism}{share} ({model})";
    }

    public static IReadOnlyList<string> Notes(AlleeResult result) =>
    [
        .. new[]
        {
            (result.Steepness is { HasValue: true, Value: < Recruitment.Depletion },
                "Steepness is below 0.2: at 20% of its equilibrium the stock is already under its threshold."),
            (result.Setting?.Model.Form == FertilizationForm.SexRatio, "The sex ratio stays the same when both sexes fall together, so this form has no threshold."),
            (result.IsAgeStructured && result.Setting?.Model.Form == FertilizationForm.Exponential,
                "Fertilization here falls with mature male biomass. For the paper's Eq. 63, in which only the ratio of the sexes counts, choose the form sex-ratio."),
            (result.Context.IsRelative && result.Biomass.HasValue,
                $"Biomass and catch are on a scale where unfished {(result.IsAgeStructured ? "female spawning" : "total")} biomass " +
                "with no Allee effect is 1000. Give b0 for a real one."),
        }.Where(note => note.Item1).Select(note => note.Item2),
        .. result.Context.Point is { } point ? [PointView.EarlySurvivalNote(point)] : Array.Empty<string>(),
    ];

    protected override View Show(AlleeResult result)
    {
        return new View(Title("Allee effect", result.Context), $"{Setting(result)}, {Verdict(result)}")
        {
            Tables = [Overview(result, "")],
            Data = [Table.OneRow("Allee", Values(result).Select(value => (value.Key, value.Value)))],
            Notes = Notes(result),
            Figures = () => Panels(result).ToArray() is { Length: > 0 } panels ? [new Figure("", panels)] : [],
            Json = Json.Object(Keys(result)),
        };
    }

    private static string Scale(AlleeResult result) => result.Context.IsRelative ? " (B0 = 1000)" : "";

    private static Outcome<double> Least(AlleeResult result) =>
        result.Setting!.StatedAt == FertilizationAt.B0 ? result.LeastFertilizationAtB0 : result.LeastFertilizationAtEquilibrium;

    private static string Verdict(AlleeResult result) => !result.Steepness.HasValue
        ? $"there is no steepness, because {result.Steepness.Reason}."
        : $"steepness is {Words.Number(result.Steepness.Value)}. " + (result.CollapseF.HasValue
            ? $"The stock collapses under an F above {Words.Number(result.CollapseF.Value)} " +
              $"or a catch above {Words.Number(result.CollapseCatch.Value)} a year{Scale(result)}."
            : "No F makes the stock collapse.");

    private static IEnumerable<(string Key, string Name, object? Value)> Values(AlleeResult result)
    {
        var biomass = result.IsAgeStructured ? "spawning biomass" : "biomass";
        yield return ("steepness", "Steepness", result.Steepness);
        yield return ("biomass", $"Stable {biomass}", result.Biomass);
        yield return ("threshold", "Allee threshold", result.Threshold);
        yield return ("growth_at_20", $"Growth per head at 20% of stable {biomass}, per year", result.GrowthAt20);
        yield return ("collapse_f", "Collapse F, per year", result.CollapseF);
        yield return ("collapse_catch", "Collapse catch, per year", result.CollapseCatch);
        if (result.Setting is { } setting)
        {
            yield return ("fertilization_at_b0", "Fertilization at B0", result.FertilizationAtB0);
            yield return ("fertilization_at_equilibrium", "Fertilization at equilibrium", result.FertilizationAtEquilibrium);
            yield return ("least_fertilization_at_b0", "Least fertilization to persist, at B0", result.LeastFertilizationAtB0);
            yield return ("least_fertilization_at_equilibrium", "Least fertilization to persist, at equilibrium", result.LeastFertilizationAtEquilibrium);
            var name = Fertilization.CoefficientName(setting.Model.Form);
            yield return (name.ToLowerInvariant(), $"Coefficient {name}", result.Fertilization.Then(curve => curve.Coefficient));
        }

        if (result.Baseline is { } baseline)
        {
            yield return ("steepness_without_allee", "Steepness with no Allee effect", baseline.Steepness);
            yield return ("b0", $"B0, the stable {biomass} with no Allee effect", baseline.Steepness.Select(_ => baseline.B0));
            yield return ("replacement", "Replacement with no Allee effect", baseline.Replacement);
        }
    }

    private static IEnumerable<Plot> Panels(AlleeResult result)
    {
        if (result.Start.HasValue)
        {
            yield return Growth(result);
        }

        if (result.Setting is { } setting && Least(result) is { HasValue: true, Value: < 1 - 1e-9 and var least })
        {
            var place = setting.StatedAt == FertilizationAt.B0 ? "B0" : "equilibrium";
            var share = setting.StatedAt == FertilizationAt.B0 ? result.FertilizationAtB0 : result.FertilizationAtEquilibrium;
            var plot = new Plot("Steepness against fertilization", $"Share of eggs fertilized at {place}", "Steepness").FromZero()
                .Curve("", tried => setting.Model.Analyse(tried, setting.StatedAt).Steepness, least + ((1 - least) * 1e-6), 1).AtX(least, "least").XRange(0, 1.02);
            if (result.Steepness.HasValue)
            {
                plot = plot.Points("This stock", [share.Value], [result.Steepness.Value]);
            }

            yield return result.Context.Point is { } point ? RealStocksView.WithBand(plot, point.Recruitment, 0, 1.02) : plot;
        }
    }

    private static Plot Growth(AlleeResult result)
    {
        // A threshold far below the equilibrium shows only on a logarithmic axis.
        var (top, threshold) = (result.Start.Value, result.Threshold.HasValue ? result.Threshold.Value : 0);
        var (plot, from) = (new Plot("Growth without fishing", BiomassLabel(result), "Growth per head (per year)"), threshold > 0 ? threshold / 2 : top / 100);
        plot = (threshold > 0 && threshold < top / 50 ? plot.LogX() : plot).Curve("", result.GrowthAt, from, 1.25 * top).AtY(0);
        plot = threshold > 0 ? plot.AtX(threshold, threshold < 0.8 * top ? "threshold" : "") : plot;
        return result.Biomass.HasValue ? plot.AtX(top, "stable") : plot;
    }
}
