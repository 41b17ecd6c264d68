namespace Steepness.Scripting;

internal sealed class FertilizationFitView : ViewOf<FertilizationFit>
{
    protected override View Show(FertilizationFit result)
    {
        var name = Fertilization.CoefficientName(result.Form);
        (string Method, Outcome<FertilizationEstimate> Fit)[] fits =
            [("nonlinear", result.Nonlinear), ("linear", result.Linear)];
        var table = new Table(
            "",
            [("method", "Fit"), ("estimate", name), ("lower", "Lower"), ("upper", "Upper")],
            fits.Select(row => Row(row.Method, row.Fit)));
        var summary = result.Nonlinear.HasValue
            ? $"By nonlinear least squares on {result.Shares.Length} observations, " +
              $"{name} is {result.Nonlinear}, with its {Words.Percent(result.Level)} interval."
            : $"There is no nonlinear estimate, because {result.Nonlinear.Reason}.";
        return new View($"Fit of {Fertilization.NameOf(result.Form)} fertilization", summary)
        {
            Tables = [table],
            Notes = ["Prefer the nonlinear fit. The line magnifies the errors of a few observations, and its interval tends to be too narrow."],
            Figures = () => [new Figure("", Panel(result, fits))],
            Json = Json.Object(
                ("coefficient", name.ToLowerInvariant()),
                ("observations", result.Shares.Length),
                ("fits", table)),
        };
    }

    private static object?[] Row(string method, Outcome<FertilizationEstimate> estimate) =>
        [method, estimate.Select(fit => fit.Value), estimate.Select(fit => fit.Lower), estimate.Select(fit => fit.Upper)];

    private static Plot Panel(FertilizationFit result, (string Method, Outcome<FertilizationEstimate> Fit)[] fits)
    {
        var x = result.Form == FertilizationForm.SexRatio ? "Males over females, by biomass" : "Biomass";
        var plot = new Plot("", x, "Share of eggs fertilized")
            .FromZero()
            .Points("Observed", result.Biomass, result.Shares);
        foreach (var (method, fit) in fits.Where(row => row.Fit.HasValue))
        {
            plot = plot.Curve($"By the {method} fit", fit.Value.Curve.At, 0, result.Biomass.Max(), dashed: method == "linear");
        }

        return plot;
    }
}
