namespace Steepness;

/// <summary>A yield curve that is known as a plain function of effort.</summary>
/// <param name="yieldAt">Equilibrium yield; 0 once the stock has crashed.</param>
/// <param name="scale">The effort that stands for 1 on the ladder.</param>
/// <param name="slopeAt">A measure with the sign of the slope, where there is a formula; otherwise differences give one.</param>
internal readonly struct SampledYield(Func<double, double> yieldAt, double scale, Func<double, double>? slopeAt = null) : IYieldCurve
{
    // The best step for a central difference, which leaves an error near 1e-11.
    private const double Step = 1e-5;

    // A slope this small may be rounding alone, as on the plateau of a yield with no maximum.
    private const double Flat = 1e-9;

    /// <summary>The effort of greatest yield; null when yield only rises towards a limit, or there is none.</summary>
    public double? Maximum() => YieldSearch.Maximum(this);

    /// <summary>A number that is below zero where yield falls with effort by more than rounding error.</summary>
    public double Rise(double f) => (f > 0 ? At(f).Slope : 1) + Flat;

    public YieldPoint At(double f)
    {
        if (slopeAt is not null)
        {
            return new YieldPoint(f, yieldAt(f), slopeAt(f));
        }

        var below = yieldAt(f * Math.Exp(-Step));
        var above = yieldAt(f * Math.Exp(Step));
        if (below <= 0 || above <= 0)
        {
            return new YieldPoint(f, 0, -1);
        }

        // Unbounded, the slope just before a collapse would stall the false position.
        var elasticity = Math.Log(above / below) / (2 * Step);
        return new YieldPoint(f, Math.Sqrt(below) * Math.Sqrt(above), Math.Max(elasticity, -1));
    }

    public int Climb(Span<YieldPoint> points)
    {
        points[0] = new YieldPoint(0, 0, slopeAt?.Invoke(0) ?? 1);
        var count = 1;
        foreach (var rung in YieldSearch.Ladder)
        {
            points[count++] = At(rung * scale);
            if (points[count - 1].Yield <= 0)
            {
                break;
            }
        }

        return count;
    }
}
