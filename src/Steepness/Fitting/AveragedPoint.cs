namespace Steepness;

/// <summary>A reference point under each fitted curve, and its average by AICc weight.</summary>
public sealed class AveragedPoint
{
    private const double LeastWeight = 0.5;

    internal AveragedPoint(string name, string meaning, IReadOnlyList<CurveFit> curves, IEnumerable<Outcome<double>> values)
    {
        Name = name;
        Meaning = meaning;
        ByCurve = [.. values.Select(value => value.Then(Finite))];
        int[] known = [.. Enumerable.Range(0, curves.Count).Where(i => ByCurve[i].HasValue)];
        WeightCovered = known.Length == curves.Count ? 1 : known.Sum(i => curves[i].Weight);
        if (WeightCovered >= LeastWeight)
        {
            Average = known.Sum(i => curves[i].Weight * ByCurve[i].Value) / WeightCovered;
        }
        else if (curves.Count == 1)
        {
            Average = ByCurve[0];
        }
        else
        {
            Average = Outcome.None<double>($"the curves that give it hold only {Words.Percent(WeightCovered)} of the weight");
        }
    }

    /// <summary>Its name: fmsy, fmsy_over_m, msy, bmsy, b0, r0, bmsy_over_b0 or spr_msy.</summary>
    public string Name { get; }

    /// <summary>Its value under each curve, in the order of the fit's curves.</summary>
    public IReadOnlyList<Outcome<double>> ByCurve { get; }

    /// <summary>The weighted mean over the curves that give a value; none where they hold less than half of the weight.</summary>
    public Outcome<double> Average { get; }

    /// <summary>The AICc weight of the curves that give a value.</summary>
    public double WeightCovered { get; }

    internal string Meaning { get; }

    /// <summary>The name and the average.</summary>
    public override string ToString() => $"{Name}: {Average}";

    private static Outcome<double> Finite(double number) =>
        double.IsFinite(number) ? number : Outcome.None<double>("it is beyond the range of a number");
}
