namespace Steepness.Scripting;

/// <summary>
/// What a batch keeps of a reference point. It is a flat value, because the collector's pauses grow with the objects that rows keep.
/// </summary>
internal readonly struct BatchPoint
{
    private readonly double f, spr, yield, ssb, recruits;
    private readonly string? whyNoPoint, whyNoAmounts;

    public BatchPoint(string name, Outcome<EquilibriumPoint> found)
    {
        // Every row has the same few names.
        Name = string.Intern(name);
        whyNoPoint = found.Reason;
        whyNoAmounts = found.Then(point => point.Recruits).Reason;
        if (found.HasValue)
        {
            f = found.Value.F;
            spr = found.Value.Spr;
        }

        if (whyNoAmounts is null)
        {
            yield = found.Value.Yield.Value;
            ssb = found.Value.Ssb.Value;
            recruits = found.Value.Recruits.Value;
        }
    }

    public string Name { get; }

    public Outcome<double> F => Unless(whyNoPoint, f);

    public Outcome<double> Spr => Unless(whyNoPoint, spr);

    public Outcome<double> Yield => Unless(whyNoAmounts, yield);

    public Outcome<double> Ssb => Unless(whyNoAmounts, ssb);

    public Outcome<double> Recruits => Unless(whyNoAmounts, recruits);

    private static Outcome<double> Unless(string? reason, double value) => reason is null ? value : Outcome.None<double>(reason);
}
