namespace Steepness.Scripting;

internal sealed class SobolView : ViewOf<SobolResult>
{
    // Student's t for a 95% interval from 50 batches.
    private const double Coverage = 2.01;

    protected override View Show(SobolResult result)
    {
        var table = new Table(
            "Shares of the variance of log replacement, with 95% intervals",
            [
                ("name", "Source"),
                new("first_order", "First order", 3), new("first_order_lower", "from", 3), new("first_order_upper", "to", 3),
                new("total", "Total", 3), new("total_lower", "from", 3), new("total_upper", "to", 3),
            ],
            result.Indices.Select(Row));
        var best = result.Indices.MaxBy(index => index.FirstOrder.Value);
        return new View(
            $"Which measurement would narrow the prior most: {result.Point.Stock.Name}",
            $"Knowing {best.Name} exactly would remove the most: " +
            $"{Words.Percent(best.FirstOrder.Value)} of the variance of log replacement, " +
            $"whose standard deviation is {Words.Number(result.StandardDeviation, 3)}.")
        {
            Tables = [table],
            Notes =
            [
                "The first-order index is a source's share alone, and the total adds its interactions. " +
                "An index near zero can come out just below it. " +
                "The shares follow from the CVs in [uncertainty] as much as from the biology.",
                PointView.EarlySurvivalNote(result.Point),
            ],
            Figures = () => [new Figure("Error bars are 95% intervals.", Panel(result))],
            Json = Json.Object(
            [
                ("parameters", table),
                ("sd_log_replacement", result.StandardDeviation),
                .. PointView.EarlySurvivalKeys(result.Point),
            ]),
        };
    }

    private static double HalfWidth(Estimate share) => Coverage * share.StandardError;

    private static object?[] WithInterval(Estimate share) =>
        [share.Value, share.Value - HalfWidth(share), share.Value + HalfWidth(share)];

    private static object?[] Row(SobolIndex index) =>
        [index.Name, .. WithInterval(index.FirstOrder), .. WithInterval(index.Total)];

    private static Plot Panel(SobolResult result)
    {
        var sources = result.Indices.Select(index => index.Name);
        var total = result.Indices.Select(index => index.Total);
        var firstOrder = result.Indices.Select(index => index.FirstOrder);
        return new Plot("Sobol' indices", "Share of the variance of log replacement", "")
            .Bars("Total", sources, total.Select(share => share.Value), total.Select(HalfWidth))
            .Bars("First order", sources, firstOrder.Select(share => share.Value), firstOrder.Select(HalfWidth));
    }
}
