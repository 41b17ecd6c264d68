namespace Steepness.Scripting;

/// <summary>A table or a report. Its biology is given age by age, so only steepness can vary.</summary>
internal abstract class SteepnessSubject : SweepSubject
{
    public sealed override SweepAnalysis Analysis => SweepAnalysis.Refpts;

    public sealed override SweepInput Find(string name) => SweepInput.IsSteepness(name)
        ? SweepInput.OfParameter(name)
        : throw new InputException(
            $"{Words.Quote(name)} cannot be varied, because {Name} gives its biology age by age. Vary steepness, or sweep a stock.");

    public sealed override SweepCell Compute(SweepPoint point) => Compute(point.Values[0].Value);

    /// <summary>The quantities of reference points, with every F in another unit.</summary>
    protected static BatchQuantity[] WithFIn(string unit) =>
        [.. BatchQuantities.OfRefpts.Select(quantity => quantity.IsF ? quantity with { Unit = unit } : quantity)];

    protected abstract SweepCell Compute(double steepness);
}
