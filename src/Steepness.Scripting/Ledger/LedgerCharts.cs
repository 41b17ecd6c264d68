namespace Steepness.Scripting;

/// <summary>Draws a ledger's numbers, so that a near miss and a wrong sign look different.</summary>
internal static class LedgerCharts
{
    private const int Height = 400;
    private const int Blue = 0, Orange = 1, Green = 2, Black = 6;

    // The axis of the gaps is at least this wide, so that a near miss, or mere rounding, looks small.
    private static readonly double[] NearMisses = [90, 110];

    private static readonly (LedgerVerdict Verdict, int Colour)[] Colours =
        [(LedgerVerdict.Reproduced, Green), (LedgerVerdict.WithinMonteCarloError, Blue), (LedgerVerdict.Differs, Orange)];

    /// <summary>One figure, or none if no row holds two numbers.</summary>
    public static IEnumerable<Figure> Of(IReadOnlyList<LedgerRow> rows)
    {
        List<Pair> pairs = [];
        foreach (var (index, row) in rows.Index())
        {
            if (row.Numbers is { } numbers)
            {
                var label = $"{index + 1}. {row.Quantity}: {row.Ours} for {row.Published}";
                pairs.Add(new Pair(index + 1, numbers.Published, numbers.Ours, row.Verdict, label));
            }
        }

        if (pairs.Count == 0)
        {
            return [];
        }

        var scale = new SignedLogScale([.. pairs.Select(pair => pair.Published), .. pairs.Select(pair => pair.Ours)]);
        var caption = "The rows that are numbers; point at one for its name. Agreement lies on the dashed line. " +
            "The first panel's axes are logarithmic away from zero.";
        if (pairs.Any(pair => pair.HasWrongSign))
        {
            caption += " A point in a shaded area has the opposite sign to the paper's.";
        }

        if (pairs.Any(pair => pair.Published == 0))
        {
            caption += " A published 0 has no percentage, so it is in the first panel only.";
        }

        return [new Figure(caption, OursAgainstPublished(pairs, scale), RelativeGaps(pairs))];
    }

    private static Plot OursAgainstPublished(List<Pair> pairs, SignedLogScale scale)
    {
        double[] ends = [scale.Low, scale.High];
        var plot = new Plot("Ours against published", "Published", "Ours") { Height = Height }
            .XRange(scale.Low, scale.High)
            .YRange(scale.Low, scale.High)
            .LabelledTicks([.. scale.Ticks.Select(scale.Position)], [.. scale.Ticks.Select(tick => Words.Number(tick))])
            .Line("", ends, ends, dashed: true, colour: Black);
        if (pairs.Any(pair => pair.HasWrongSign))
        {
            plot = plot.Region(scale.Low, 0, 0, scale.High, Theme.Colour(Orange));
            plot = plot.Region(0, scale.High, scale.Low, 0, Theme.Colour(Orange));
        }

        return WithPoints(plot, pairs, pair => new(scale.Position(pair.Published), scale.Position(pair.Ours), pair.Label));
    }

    private static Plot RelativeGaps(List<Pair> pairs)
    {
        var lastRow = pairs[^1].Row;
        List<Pair> nonZero = [.. pairs.Where(pair => pair.Published != 0)];
        var tickStep = 1 + (lastRow / 16);
        var plot = new Plot("Size of the gap", "Row", "Ours as a % of published") { Height = Height }
            .XRange(0, lastRow + 1)
            .XTicks([.. Enumerable.Range(1, lastRow / tickStep).Select(i => (double)(i * tickStep))])
            .YCovers(NearMisses)
            .AtY(100);
        if (nonZero.Any(pair => pair.HasWrongSign))
        {
            var floor = nonZero.Min(pair => pair.Percent) - 20;
            plot = plot.Region(0, lastRow + 1, floor, 0, Theme.Colour(Orange));
        }

        return WithPoints(plot, nonZero, pair => new(pair.Row, pair.Percent, pair.Label));
    }

    private static Plot WithPoints(Plot plot, List<Pair> pairs, Func<Pair, LabelledPoint> place)
    {
        foreach (var (verdict, colour) in Colours)
        {
            LabelledPoint[] points = [.. pairs.Where(pair => pair.Verdict == verdict).Select(place)];
            if (points.Length > 0)
            {
                plot = plot.LabelledPoints(verdict.Label(), points, colour);
            }
        }

        return plot;
    }

    private sealed record Pair(int Row, double Published, double Ours, LedgerVerdict Verdict, string Label)
    {
        public bool HasWrongSign => Math.Sign(Published) * Math.Sign(Ours) < 0;

        public double Percent => 100 * Ours / Published;
    }

    /// <summary>An axis that is linear near zero and logarithmic away from it, since one ledger holds both −0.02 and 8,793.</summary>
    private sealed class SignedLogScale
    {
        private const int MostDecades = 6;
        private const double Margin = 0.4;

        private readonly double unit;

        public SignedLogScale(double[] values)
        {
            double[] sizes = [.. values.Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(1)];
            var highestPower = (int)Math.Ceiling(Math.Log10(sizes.Max()));
            var lowestPower = Math.Max((int)Math.Round(Math.Log10(sizes.Min())), highestPower - MostDecades);
            unit = Math.Pow(10, lowestPower) / 2;
            Low = Position(Math.Min(values.Min(), 0)) - Margin;
            High = Position(Math.Max(values.Max(), 0)) + Margin;

            List<double> ticks = [0];
            for (var power = lowestPower; power <= highestPower; power++)
            {
                ticks.Add(Math.Pow(10, power));
                ticks.Add(-Math.Pow(10, power));
            }

            // With all sizes near one power of ten, that would be the only tick beside zero.
            Ticks = highestPower - lowestPower > 1 ? ticks : [.. ticks.Union(ticks.Select(tick => tick / 2))];
        }

        public double Low { get; }

        public double High { get; }

        public IReadOnlyList<double> Ticks { get; }

        public double Position(double value) => Math.Asinh(value / unit);
    }
}
