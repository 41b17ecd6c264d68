namespace Steepness.Scripting;

internal enum LedgerVerdict
{
    Reproduced,
    WithinMonteCarloError,
    Differs,

    /// <summary>Nothing was compared, so the row is neither for nor against the paper.</summary>
    NotAttempted,
}

internal static class LedgerVerdicts
{
    public static string Label(this LedgerVerdict verdict) => verdict switch
    {
        LedgerVerdict.Reproduced => "reproduced",
        LedgerVerdict.WithinMonteCarloError => "within Monte Carlo error",
        LedgerVerdict.Differs => "differs",
        _ => "not attempted",
    };
}

/// <summary>One line of a ledger.</summary>
/// <param name="Quantity">What it is about.</param>
/// <param name="Published">What the paper prints.</param>
/// <param name="Ours">What we find, as it is shown.</param>
/// <param name="Verdict">How the two compare.</param>
/// <param name="Because">Why they differ, or why nothing was attempted; null where they agree.</param>
internal sealed record LedgerRow(string Quantity, string Published, string Ours, LedgerVerdict Verdict, string? Because)
{
    /// <summary>The two values, where both are numbers.</summary>
    public (double Published, double Ours)? Numbers { get; init; }

    /// <summary>The Monte Carlo standard error of our value, where it was simulated.</summary>
    public double? StandardError { get; init; }

    /// <summary>Ours minus the published value.</summary>
    public double? Gap => Numbers?.Ours - Numbers?.Published;
}
