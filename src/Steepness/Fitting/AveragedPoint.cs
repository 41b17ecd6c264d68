namespace Steepness;

/// <summary>A reference point under each fitted curve, and its average by AICc weight.</summary>
public sealed class AveragedPoint
{
    private const double LeastWeight = 0.5, HighestSteepness = 1e12;

    private AveragedPoint(string name, string meaning, IReadOnlyList<CurveFit> curves, IEnumerable<Outcome<double>> values)
    {
        (Name, Meaning) = (name, meaning);
        ByCurve = [.. values.Select(value => value.Then(number => double.IsFinite(number) ? number : Outcome.None<double>("it is beyond the range of a number")))];
        var known = curves.Zip(ByCurve).Where(pair => pair.Second.HasValue).Select(pair => (pair.First.Weight, pair.Second.Value)).ToArray();
        WeightCovered = known.Length == curves.Count ? 1 : known.Sum(curve => curve.Weight);
        Average = WeightCovered >= LeastWeight ? known.Sum(curve => curve.Weight * curve.Value) / WeightCovered
            : curves.Count == 1 ? ByCurve[0]
            : Outcome.None<double>($"the curves that give it hold only {Words.Percent(WeightCovered)} of the weight");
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

    /// <summary>The points of the stock's age-structured model or, without a stock, of the production model. Biomass is in the series' unit.</summary>
    internal static AveragedPoint[] All(IReadOnlyList<CurveFit> curves, double spr0, Stock? stock, double? m)
    {
        var table = stock?.ToAtAgeTable();
        Outcome<AtMsy>[] optima = [.. curves.Select(curve => curve.Steepness.Estimate.Then(steepness => Optimum(curve.Curve.Value.Form, steepness, table, m ?? 1)))];
        Outcome<double>[] b0 = [.. curves.Select(curve => curve.Steepness.Estimate.Then(_ => curve.Curve.Value.B0(spr0)))];
        AveragedPoint Of(string name, string meaning, Func<AtMsy, double, double> value) =>
            new(name, meaning, curves, optima.Zip(b0, (optimum, unfished) => optimum.Select(at => value(at, unfished.Value))));
        var hasRates = m is not null || table is not null;
        return
        [
            .. hasRates ? [Of("fmsy", "FMSY, per year", (at, _) => at.F)] : Array.Empty<AveragedPoint>(),
            .. table is null ? [Of("fmsy_over_m", "FMSY/M", (at, _) => at.F / (m ?? 1))] : Array.Empty<AveragedPoint>(),
            .. hasRates && table is not { CountsEggs: true } ? [Of("msy", "MSY", (at, unfished) => at.YieldOverB0 * unfished)] : Array.Empty<AveragedPoint>(),
            Of("bmsy", "BMSY", (at, unfished) => at.Depletion * unfished),
            new("b0", "B0", curves, b0),
            new("r0", "R0", curves, b0.Select(unfished => unfished.Select(value => value / spr0))),
            Of("bmsy_over_b0", "BMSY/B0", (at, _) => at.Depletion),
            Of("spr_msy", "SPR at MSY", (at, _) => at.Spr),
        ];
    }

    private static Outcome<AtMsy> Optimum(Recruitment form, double steepness, AtAgeTable? table, double m)
    {
        if (!form.SteepnessBounds.Contains(steepness) || steepness > HighestSteepness)
        {
            return Outcome.None<AtMsy>("steepness is at the end of its range, or beyond any real stock's");
        }

        if (table?.ReferencePoints(steepness, recruitment: form) is { } points)
        {
            return points.Msy.Select(msy => new AtMsy(msy.F, msy.Spr, msy.Depletion.Value, msy.Yield.Value / points.Unfished.Ssb.Value));
        }

        var model = new ProductionModel(steepness, m, form);
        return model.Fmsy.Select(f => new AtMsy(f, model.SprAtMsy.Value, model.BmsyOverB0.Value, model.MsyOverB0.Value));
    }

    private sealed record AtMsy(double F, double Spr, double Depletion, double YieldOverB0);
}
