namespace Steepness.Scripting;

internal sealed class PriorExportView : ViewOf<PriorExport>
{
    protected override View Show(PriorExport result)
    {
        var prior = Views.Of(result.Prior);
        prior.Json["export"] = result.Text;
        return new View($"Lines to paste: {result.Prior.Point.Stock.Name}", prior.Summary) { Listing = result.Text, Json = prior.Json };
    }
}
