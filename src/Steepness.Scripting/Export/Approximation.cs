namespace Steepness.Scripting;

/// <summary>What another program will really apply, once it has read our rounded numbers and imposed its bounds.</summary>
internal sealed class Approximation
{
    private readonly Func<double, double> quantile;

    /// <param name="name">What it is, such as "beta".</param>
    /// <param name="ours">The prior that it stands for.</param>
    /// <param name="shareUpTo">Its distribution function, of the log surplus.</param>
    /// <param name="quantile">Its quantiles of steepness.</param>
    public Approximation(string name, Percentiles ours, Func<double, double> shareUpTo, Func<double, double> quantile)
    {
        Name = name;
        this.quantile = quantile;
        foreach (var (share, logSurplus) in ours.Points)
        {
            var gap = shareUpTo(logSurplus) - share;
            Above = Math.Max(Above, gap);
            Below = Math.Max(Below, -gap);
        }
    }

    public string Name { get; }

    /// <summary>The most by which its cumulative probability exceeds ours.</summary>
    public double Above { get; }

    /// <summary>The most by which its cumulative probability falls short of ours.</summary>
    public double Below { get; }

    /// <summary>Kolmogorov's distance from our prior.</summary>
    public double Distance => Math.Max(Above, Below);

    public static Approximation OfLaw(string name, Percentiles ours, ISurplusLaw law) =>
        new(name, ours, law.ShareUpTo, share => Steepness(law.Quantile(share)));

    /// <summary>A density of Beverton-Holt steepness with one peak, kept between 0.2 and 1 and scaled to hold all the probability.</summary>
    /// <param name="name">What it is.</param>
    /// <param name="ours">The prior that it stands for.</param>
    /// <param name="logDensity">Its logarithm, up to a constant.</param>
    /// <param name="peak">Where it is highest, which may be outside the bounds.</param>
    public static Approximation WithinBounds(string name, Percentiles ours, Func<double, double> logDensity, double peak)
    {
        const int points = 1001;
        const double negligibleFall = 20;
        var top = Math.Clamp(peak, Recruitment.Depletion, 1);
        var highest = logDensity(top);

        // The grid covers only where the density matters, since it can be a spike a millionth wide.
        double AboveNegligible(double steepness) => logDensity(steepness) - highest + negligibleFall;
        var bottom = Recruitment.Depletion;
        var from = AboveNegligible(bottom) < 0 ? Solve.Root(AboveNegligible, bottom, top) : bottom;
        var to = AboveNegligible(1) < 0 ? Solve.Root(AboveNegligible, top, 1) : 1;
        var grid = MathNet.Numerics.Generate.LinearSpaced(points, from, to);
        var law = new GridLaw(grid, Array.ConvertAll(grid, steepness => Math.Exp(logDensity(steepness) - highest)));
        return new Approximation(name, ours, logSurplus => law.ShareUpTo(Steepness(logSurplus)), law.Quantile);
    }

    public double Quantile(double probability) => quantile(probability);

    private static double Steepness(double logSurplus) => LogSurplus.ToSteepness(logSurplus, Recruitment.BevertonHolt);
}

/// <summary>Enough quantiles of a prior to find its distance from another distribution to 0.001.</summary>
internal sealed class Percentiles(SteepnessPrior prior)
{
    public SteepnessPrior Prior => prior;

    public IReadOnlyList<(double Share, double LogSurplus)> Points { get; } =
        [.. Enumerable.Range(1, 999).Select(i => (i / 1000.0, prior.Law.Quantile(i / 1000.0)))];
}
