namespace Steepness;

/// <summary>Simulations keep the log of replacement, which spans hundreds of orders of magnitude.</summary>
internal static class LogReplacement
{
    private const double Largest = 600;

    public static double ToReplacement(double log) => Math.Exp(Math.Min(log, Largest));

    public static bool IsViable(double log) => log > 0;

    public static double ToSteepness(double viableLog, Recruitment recruitment) => recruitment.ViableSteepness(ToReplacement(viableLog));
}
