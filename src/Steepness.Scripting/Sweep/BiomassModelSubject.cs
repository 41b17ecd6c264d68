namespace Steepness.Scripting;

/// <summary>The production model with an Allee effect, from its three numbers.</summary>
internal sealed class BiomassModelSubject(BiomassModel model, AlleeSweep allee) : SweepSubject
{
    public static readonly SweepInput Replacement = new("replacement", "Replacement", "", AlleeBaseline.Replacements);
    public static readonly SweepInput M = new("m", "Natural mortality", BatchQuantities.PerYear, AlleeBaseline.Rates);

    public override string Name => model.Context.Point?.Stock.Name ?? "production model";

    public override SweepAnalysis Analysis => SweepAnalysis.Allee;

    public override IReadOnlyList<BatchQuantity> Quantities => AlleeSweep.Quantities;

    public override Stock? Stock => model.Context.Point?.Stock;

    public override IEnumerable<(string Name, object? Value)> Settings =>
        [.. model.Context.Provenance.Settings.Select(setting => (setting.Key, (object?)setting.Value)), .. allee.Settings];

    public static SweepInput[] InputsWith(AlleeSweep allee) => [.. allee.Inputs, Replacement, M];

    public override SweepInput Find(string name)
    {
        var inputs = InputsWith(allee);
        string[] names = [.. inputs.Select(input => input.Name)];
        return inputs.FirstOrDefault(input => input.IsCalled(name)) ?? throw new InputException(
            $"{Words.Quote(name)} cannot be varied in a production model with no stock; it must be {Words.List(names, "or")}." +
            Words.Suggestion(name, names));
    }

    public override void Check(SweepGrid grid) => allee.Check(grid, model.GivesB0);

    public override SweepCell Compute(SweepPoint point)
    {
        var varied = model.With(point[Replacement], point[M], point[AlleeSweep.B0]);
        return SweepCell.Of(allee.Solve(varied, point), AlleeSweep.Quantities);
    }
}
