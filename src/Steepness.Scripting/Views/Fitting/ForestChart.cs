using MathNet.Numerics;

namespace Steepness.Scripting;

/// <summary>Each stock's own and shrunken estimate, a row a stock, under the density of the pooled prior.</summary>
public static class ForestChart
{
    private const int MostRows = 150, MostLabelCharacters = 36;
    private const double DensityPixels = 130, MarginPixels = 110;
    private const int PriorColour = 0, OwnColour = 1;

    /// <summary>The figure, with the highest shrunken estimate at the top.</summary>
    /// <param name="prior">The pooled prior, such as <see cref="BuiltInPriors.Empirical"/>.</param>
    /// <param name="stocks">All or some of its stocks, such as <see cref="BuiltInPriors.EmpiricalStocks"/>.</param>
    public static Figure Of(SteepnessPrior prior, IEnumerable<PooledStock> stocks)
    {
        PooledStock[] ranked = [.. stocks.OrderByDescending(stock => stock.Shrunken.Median)];
        var shown = EvenlyChosen(ranked);
        var isTall = shown.Length > 25;
        var rowPixels = isTall ? 17 : 32;

        // The rows are at −1, −2 and so on, and the density stands on 0.
        var top = DensityPixels / rowPixels;
        var bottom = -shown.Length - 0.7;
        var steepness = Generate.LinearSpaced(200, 0.202, 0.998);
        var heights = Scaled([.. steepness.Select(prior.Density)], top);

        RowInterval[] Rows(Func<PooledStock, MedianAndRange> estimate, double offset) =>
        [
            .. shown.Select((stock, i) => new RowInterval(offset - i - 1, estimate(stock), $"{stock.Name}: {estimate(stock)}")),
        ];
        var plot = new Plot("Stocks under the pooled prior", "Steepness", "")
            .XRange(0.2, 1)
            .YRange(bottom, top)
            .RowLabels([(top / 2, "Pooled prior"), .. shown.Select((stock, i) => (-i - 1.0, Shortened(stock.Name)))])
            .Region(prior.Q10, prior.Q90, bottom, 0, Theme.Grey)
            .AtX(prior.Median, "median")
            .Band("", steepness, new double[steepness.Length], heights, PriorColour)
            .Line("", steepness, heights, colour: PriorColour)
            .Intervals("Own data alone", Rows(stock => stock.Own, 0.19), OwnColour, isOpen: true)
            .Intervals("Shrunken", Rows(stock => stock.Shrunken, -0.19), PriorColour, isOpen: false);
        if (isTall)
        {
            plot = plot.ScaleAbove(0, 0.4, 0.6, 0.8);
        }

        var caption = "Markers are medians and bars are 80% intervals. The grey band holds 80% of the pooled prior.";
        if (shown.Length < ranked.Length)
        {
            caption += $" These are {shown.Length} of the {Words.Count(ranked.Length)} stocks, at even steps of rank.";
        }

        return new Figure(caption, plot with { Height = (int)(MarginPixels + ((top - bottom) * rowPixels)) });
    }

    private static PooledStock[] EvenlyChosen(PooledStock[] ranked) => ranked.Length <= MostRows
        ? ranked
        : [.. Enumerable.Range(0, MostRows).Select(row => ranked[row * (ranked.Length - 1) / (MostRows - 1)])];

    /// <summary>A spike at an end of the range runs off the top, so that it does not flatten the rest.</summary>
    private static double[] Scaled(double[] densities, double top)
    {
        const int endPoints = 3;
        var highest = Math.Max(densities[endPoints..^endPoints].Max(), 1);
        return [.. densities.Select(density => 0.9 * top * density / highest)];
    }

    private static string Shortened(string name) =>
        name.Length <= MostLabelCharacters ? name : string.Concat(name.EnumerateRunes().Take(MostLabelCharacters - 1)) + "…";
}
