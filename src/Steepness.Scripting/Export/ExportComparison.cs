namespace Steepness.Scripting;

/// <summary>The quantiles that the target program will apply, beside ours.</summary>
internal static class ExportComparison
{
    private static readonly (double Share, Column Column)[] Quantiles =
    [
        (0.025, ("q025", "2.5%")), (0.1, ("q10", "10%")), (0.5, ("median", "Median")), (0.9, ("q90", "90%")), (0.975, ("q975", "97.5%")),
    ];

    public static Table Table(PriorExport export)
    {
        List<object?[]> rows = [Row("ours", export.Exported.Quantile, distance: null)];
        foreach (var applied in export.Lines.Applied)
        {
            rows.Add(Row(applied.Name, applied.Quantile, Math.Round(applied.Distance, 3)));
        }

        var quantiles =
            from quantile in Quantiles
            let steepness = export.Exported.Quantile(quantile.Share)
            select quantile.Column with { Digits = Digits(steepness) };
        Column[] columns = [("name", "Prior"), .. quantiles, ("distance", "Distance")];
        return new Table($"Steepness as {Program(export.Target)} will apply it, beside ours:", columns, rows)
        {
            Note = "Distance is the largest gap in cumulative probability.",
        };
    }

    /// <summary>Enough to show two digits of the distance from 1, so that rounding neither hides a difference nor makes one.</summary>
    private static int Digits(double steepness)
    {
        var distanceFromOne = Math.Abs(1 - steepness) + 1e-12;
        var magnitude = (int)Math.Floor(Math.Log10(distanceFromOne) + 1);
        return Math.Clamp(2 - magnitude, 4, 12);
    }

    private static object?[] Row(string name, Func<double, double> quantile, double? distance) =>
        [name, .. Quantiles.Select(column => (object?)quantile(column.Share)), distance];

    private static string Program(ExportTarget target) => target switch
    {
        ExportTarget.Ss3 or ExportTarget.Ss3Normal => "Stock Synthesis",
        ExportTarget.R => "R",
        ExportTarget.Jags => "JAGS",
        ExportTarget.Stan => "Stan",
        ExportTarget.Tmb => "TMB",
        _ => "the ensemble",
    };
}
