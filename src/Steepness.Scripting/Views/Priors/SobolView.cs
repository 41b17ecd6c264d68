namespace Steepness.Scripting;

internal sealed class SobolView : ViewOf<SobolResult>
{
    // Student's t for a 95% interval from 50 batches.
    private const double Coverage = 2.01;

    protected override View Show(SobolResult result)
    {
        static object?[] WithInterval(Estimate index) => [index.Value, index.Value - (Coverage * index.StandardError), index.Value + (Coverage * index.StandardError)];
        var table = new Table(
            "Shares of the variance of log replacement, with 95% intervals",
            [
                ("name", "Source"), new("first_order", "First order", 3), new("first_order_lower", "from", 3), new("first_order_upper", "to", 3),
                new("total", "Total", 3), new("total_lower", "from", 3), new("total_upper", "to", 3),
            ],
            result.Indices.Select(index => (object?[])[index.Name, .. WithInterval(index.FirstOrder), .. WithInterval(index.Total)]));
        Plot Bars(Plot plot, string name, Func<SobolIndex, Estimate> share) => plot.Bars(
            name, result.Indices.Select(i => i.Name), result.Indices.Select(i => share(i).Value), result.Indices.Select(i => Coverage * share(i).StandardError));
        var best = result.Indices.MaxBy(index => index.FirstOrder.Value);
        return new View(
            $"Which measurement would narrow the prior most: {result.Point.Stock.Name}",
            $"Knowing {best.Name} exactly would remove the most: {Words.Percent(best.FirstOrder.Value)} of the variance of log replacement, " +
            $"whose standard deviation is {Words.Number(result.StandardDeviation, 3)}.")
        {
            Tables = [table],
            Notes =
            [
                "The first-order index is a source's share alone, and the total adds its interactions. An index near zero can come out just below it. " +
                "The shares follow from the CVs in [uncertainty] as much as from the biology.",
                PointView.EarlySurvivalNote(result.Point),
            ],
            Figures = () =>
            [
                new Figure(
                    "Error bars are 95% intervals.",
                    Bars(Bars(new Plot("Sobol' indices", "Share of the variance of log replacement", ""), "Total", i => i.Total), "First order", i => i.FirstOrder)),
            ],
            Json = Json.Object([("parameters", table), ("sd_log_replacement", result.StandardDeviation), .. PointView.EarlySurvivalKeys(result.Point)]),
        };
    }
}
