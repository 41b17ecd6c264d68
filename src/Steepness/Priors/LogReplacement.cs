namespace Steepness;

/// <summary>Simulations keep the log of replacement, which spans hundreds of orders of magnitude.</summary>
internal static class LogReplacement
{
    private const double Largest = 600;

    public static double ToReplacement(double log) => IsZero(log) ? 0 : Math.Exp(Math.Min(log, Largest));

    /// <summary>Whether the log stands for no eggs at all, as when no fish drawn is large enough to have any.</summary>
    public static bool IsZero(double log) => log < Math.Log(LaneMath.Tiny) + 100;

    public static bool IsViable(double log) => log > 0;

    public static double ToSteepness(double viableLog, Recruitment recruitment) => recruitment.ViableSteepness(ToReplacement(viableLog));
}
