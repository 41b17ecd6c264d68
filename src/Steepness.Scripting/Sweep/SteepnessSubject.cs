namespace Steepness.Scripting;

/// <summary>A table or a report. Its biology is given age by age, so only steepness can vary.</summary>
/// <param name="name">The name of the file.</param>
/// <param name="settings">How it is read and analysed.</param>
/// <param name="analyse">Its reference points at a steepness.</param>
internal sealed class SteepnessSubject(string name, IEnumerable<(string Name, object? Value)> settings, Func<double, SweepCell> analyse)
    : SweepSubject
{
    public override string Name => name;

    public override SweepAnalysis Analysis => SweepAnalysis.Refpts;

    public override IReadOnlyList<BatchQuantity> Quantities => BatchQuantities.OfRefpts;

    public override IEnumerable<(string Name, object? Value)> Settings => settings;

    public static SteepnessSubject Of(AtAgeTable table, double? r0, Recruitment recruitment, (int From, int To)? fAges)
    {
        var options = new ReferencePointOptions { FAges = fAges };
        return new SteepnessSubject(
            table.Name,
            [.. table.Settings, .. recruitment.Settings, ("r0", r0), SweepSettings.AgesSetting(fAges)],
            steepness => SweepCell.Of(table.ReferencePoints(steepness, r0, recruitment, options)));
    }

    public override SweepInput Find(string varied) => SweepInput.IsSteepness(varied)
        ? SweepInput.OfParameter(varied)
        : throw new InputException(
            $"{Words.Quote(varied)} cannot be varied, because {name} gives its biology age by age. Vary steepness, or sweep a stock.");

    public override SweepCell Compute(SweepPoint point) => analyse(point.Values[0].Value);
}
