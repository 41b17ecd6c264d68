namespace Steepness.Scripting;

internal sealed class AlleeView : ViewOf<AlleeResult>
{
    /// <summary>"Allee effect: bigeye tuna".</summary>
    public static string Title(string subject, AlleeContext context) =>
        context.Point is { } point ? $"{subject}: {point.Stock.Name}" : subject;

    public static string BiomassLabel(AlleeResult result) =>
        (result.IsAgeStructured ? "Spawning biomass" : "Biomass") + Scale(result);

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
    public static Table Overview(AlleeResult result, string title)
    {
        var shown = Values(result).Where(value => result.Biomass.HasValue || Table.Unwrap(value.Value) is not null);
        return Table.OfValues(title, shown.Select(value => (value.Name, value.Value)));
    }

    /// <summary>"With algebraic fertilization of 0.9 at equilibrium (production model, Ricker)".</summary>
    public static string Setting(AlleeResult result)
    {
        var share = result.Setting switch
        {
            { Share: { } stated, StatedAt: FertilizationAt.B0 } =>
                $" of {Words.Number(stated, 6)} at the B0 of the stock with no Allee effect",
            { Share: { } stated } => $" of {Words.Number(stated, 6)} realised at equilibrium",
            _ => "",
        };
        var model = result switch
        {
            { Context.Point: { } point } => PointView.Setting(point),
            { Baseline: { } baseline } => $"production model, {baseline.Recruitment}",
            _ => "production model",
        };
        return $"With {result.Mechanism}{share} ({model})";
    }

    public static IReadOnlyList<string> Notes(AlleeResult result)
    {
        List<string> notes = [];
        if (result.Steepness is { HasValue: true, Value: < Recruitment.Depletion })
        {
            notes.Add("Steepness is below 0.2: at 20% of its equilibrium the stock is already under its threshold.");
        }

        var form = result.Setting?.Model.Form;
        if (form == FertilizationForm.SexRatio)
        {
            notes.Add("The sex ratio stays the same when both sexes fall together, so this form has no threshold.");
        }

        if (result.IsAgeStructured && form == FertilizationForm.Exponential)
        {
            notes.Add(
                "Fertilization here falls with mature male biomass. " +
                "For the paper's Eq. 63, in which only the ratio of the sexes counts, choose the form sex-ratio.");
        }

        if (result.Context.IsRelative && result.Biomass.HasValue)
        {
            var kind = result.IsAgeStructured ? "female spawning" : "total";
            notes.Add(
                $"Biomass and catch are on a scale where unfished {kind} biomass with no Allee effect is 1000. " +
                "Give b0 for a real one.");
        }

        if (result.Context.Point is { } point)
        {
            notes.Add(PointView.EarlySurvivalNote(point));
        }

        return notes;
    }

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

    private static Outcome<double> Least(AlleeResult result) => result.Setting!.StatedAt == FertilizationAt.B0
        ? result.LeastFertilizationAtB0
        : result.LeastFertilizationAtEquilibrium;

    private static string Verdict(AlleeResult result)
    {
        if (!result.Steepness.HasValue)
        {
            return $"there is no steepness, because {result.Steepness.Reason}.";
        }

        var collapse = result.CollapseF.HasValue
            ? $"The stock collapses under an F above {Words.Number(result.CollapseF.Value)} " +
              $"or a catch above {Words.Number(result.CollapseCatch.Value)} a year{Scale(result)}."
            : "No F makes the stock collapse.";
        return $"steepness is {Words.Number(result.Steepness.Value)}. {collapse}";
    }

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
            yield return (
                "least_fertilization_at_equilibrium",
                "Least fertilization to persist, at equilibrium",
                result.LeastFertilizationAtEquilibrium);
            var name = Fertilization.CoefficientName(setting.Model.Form);
            var coefficient = result.Fertilization.Then(curve => curve.Coefficient);
            yield return (name.ToLowerInvariant(), $"Coefficient {name}", coefficient);
        }

        if (result.Baseline is { } baseline)
        {
            yield return ("steepness_without_allee", "Steepness with no Allee effect", baseline.Steepness);
            var b0 = baseline.Steepness.Select(_ => baseline.B0);
            yield return ("b0", $"B0, the stable {biomass} with no Allee effect", b0);
            yield return ("replacement", "Replacement with no Allee effect", baseline.Replacement);
        }
    }

    private static IEnumerable<Plot> Panels(AlleeResult result)
    {
        if (result.Start.HasValue)
        {
            yield return Growth(result);
        }

        if (result.Setting is not null && Least(result) is { HasValue: true, Value: < 1 - 1e-9 and var least })
        {
            yield return AgainstFertilization(result, least);
        }
    }

    private static Plot AgainstFertilization(AlleeResult result, double least)
    {
        var setting = result.Setting!;
        var isAtB0 = setting.StatedAt == FertilizationAt.B0;
        var place = isAtB0 ? "B0" : "equilibrium";
        var share = isAtB0 ? result.FertilizationAtB0 : result.FertilizationAtEquilibrium;
        var justAboveLeast = least + ((1 - least) * 1e-6);
        var plot = new Plot("Steepness against fertilization", $"Share of eggs fertilized at {place}", "Steepness")
            .FromZero()
            .Curve("", tried => setting.Model.Analyse(tried, setting.StatedAt).Steepness, justAboveLeast, 1)
            .AtX(least, "least")
            .XRange(0, 1.02);
        if (result.Steepness.HasValue)
        {
            plot = plot.Points("This stock", [share.Value], [result.Steepness.Value]);
        }

        return result.Context.Point is { } point ? RealStocksView.WithBand(plot, point.Recruitment, 0, 1.02) : plot;
    }

    private static Plot Growth(AlleeResult result)
    {
        var top = result.Start.Value;
        var threshold = result.Threshold.HasValue ? result.Threshold.Value : 0;
        var plot = new Plot("Growth without fishing", BiomassLabel(result), "Growth per head (per year)");

        // A threshold far below the equilibrium shows only on a logarithmic axis.
        if (threshold > 0 && threshold < top / 50)
        {
            plot = plot.LogX();
        }

        var from = threshold > 0 ? threshold / 2 : top / 100;
        plot = plot.Curve("", result.GrowthAt, from, 1.25 * top).AtY(0);
        if (threshold > 0)
        {
            plot = plot.AtX(threshold, threshold < 0.8 * top ? "threshold" : "");
        }

        return result.Biomass.HasValue ? plot.AtX(top, "stable") : plot;
    }
}
