namespace Steepness.Scripting;

internal sealed class PriorExportView : ViewOf<PriorExport>
{
    protected override View Show(PriorExport result)
    {
        var origin = Views.Of(result.Origin);
        origin.Json["export"] = result.Text;
        origin.Json["applied"] = Json.Object(("rows", ExportComparison.Table(result)))["rows"]!.DeepClone();
        var subject = result.Provenance.Stock?.Name ?? $"the prior from {result.Exported.Origin.Title}";
        return new View($"Lines to paste: {subject}", origin.Summary)
        {
            Listing = result.Text,
            Json = origin.Json,
            Data = result.Target == ExportTarget.Grid ? [GridLines.Values(result.Exported)] : [],
            Figures = () => [new Figure("", Cumulative(result))],
        };
    }

    /// <summary>The distance of each approximation is its largest vertical gap from our curve.</summary>
    private static Plot Cumulative(PriorExport export)
    {
        var prior = export.Exported;
        var shares = MathNet.Numerics.Generate.LinearSpaced(499, 0.002, 0.998);
        var top = Math.Max(1, prior.Quantile(0.95));
        var plot = new Plot("What will be applied, beside our prior", "Steepness", "Cumulative probability")
            .XRange(Recruitment.Depletion, 1.005 * top)
            .YRange(0, 1)
            .Line("Ours", shares.Select(prior.Quantile), shares);
        foreach (var applied in export.Lines.Applied)
        {
            plot = plot.Line($"As {applied.Name}", shares.Select(applied.Quantile), shares);
        }

        if (prior.Source == PriorOrigin.LifeHistory && RealStocksView.Under(prior.Recruitment) is { } real)
        {
            plot = plot.Line(RealStocksView.Name(prior.Recruitment), shares.Select(real.Quantile), shares, dashed: true);
        }

        return plot;
    }
}
