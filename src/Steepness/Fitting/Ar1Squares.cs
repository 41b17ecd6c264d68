namespace Steepness;

/// <summary>The sum of squares under <see cref="Ar1Errors"/>: at each ln α, the least of one parabola for each z = atanh ρ.</summary>
internal sealed class Ar1Squares(double[] grid, Func<double, Parabola> parabolaAt) : ISquares
{
    private readonly Lazy<(double Z, Parabola Parabola)> best = new(() =>
    {
        var z = GridSearch.Least(x => parabolaAt(x).Least, grid);
        return (z, parabolaAt(z));
    });

    public double BestZ => best.Value.Z;

    public double BestLogAlpha => best.Value.Parabola.BestLogAlpha;

    public double Least => best.Value.Parabola.Least;

    public double At(double logAlpha) => At(logAlpha, GridSearch.Least(z => At(logAlpha, z), grid));

    public double At(double logAlpha, double z) => parabolaAt(z).At(logAlpha);

    public double FarthestLogAlpha(double level, int direction)
    {
        var reachable = Math.Max(level, Least);
        double Shortfall(double z)
        {
            var parabola = parabolaAt(z);
            return parabola.Least <= reachable
                ? -direction * parabola.FarthestLogAlpha(reachable, direction)
                : double.PositiveInfinity;
        }

        var farthest = GridSearch.Least(Shortfall, [.. grid.Append(BestZ).Distinct().Order()]);
        return parabolaAt(farthest).FarthestLogAlpha(reachable, direction);
    }

    /// <summary>The least (direction −1) or greatest (+1) z whose sum is at most a level.</summary>
    public double FarthestZ(double level, int direction)
    {
        var (lower, upper) = GridSearch.Under(Math.Max(level, Least), z => parabolaAt(z).Least, grid, BestZ);
        return direction < 0 ? lower.Value : upper.Value;
    }
}
