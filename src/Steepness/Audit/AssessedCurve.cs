namespace Steepness;

/// <summary>The stock-recruit curves that can be audited, by Stock Synthesis's numbers.</summary>
internal enum AssessedForm
{
    Ricker = 2,
    BevertonHolt = 3,
    FlatTopBevertonHolt = 6,
    Survival = 7,
    Shepherd = 8,
    RickerPower = 9,
}

/// <summary>An assessment's stock-recruit curve, in Stock Synthesis's terms.</summary>
/// <param name="Form">The kind of curve.</param>
/// <param name="Parameter">Its second parameter, which is steepness itself only under Beverton-Holt and Ricker-power.</param>
/// <param name="Shape">Its third parameter; 1 where it has none.</param>
/// <param name="Ssb0">The spawning output at which it is anchored.</param>
/// <param name="R0">Recruitment there.</param>
internal sealed record AssessedCurve(AssessedForm Form, double Parameter, double Shape, double Ssb0, double R0)
{
    public static bool HasShape(AssessedForm form) => form is AssessedForm.Survival or AssessedForm.Shepherd or AssessedForm.RickerPower;
}
