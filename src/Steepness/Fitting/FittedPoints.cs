namespace Steepness;

/// <summary>
/// The reference points of fitted curves, in the series' own model, by age or in the production model, with biomass in
/// the series' unit. They come from each curve's replacement, because many hockey sticks share a steepness of 1.
/// </summary>
internal sealed class FittedPoints
{
    private const double HighestSteepness = 1e12;

    // The search for MSY stops a sliver short of the hockey stick's corner.
    private const double CornerWidth = 1e-5;

    private readonly IReadOnlyList<CurveFit> curves;
    private readonly double spr0;
    private readonly AtAgeTable? table;
    private readonly double? m;
    private readonly ISeriesModel? seriesModel;
    private readonly ReferencePointOptions pointOptions;
    private readonly Outcome<AtMsy>[] optima;
    private readonly Outcome<double>[] b0;

    // The main curve's points by age, or those per recruit where it has none. They say what F means, and what to doubt.
    private readonly ReferencePointsResult? byAge;

    /// <param name="curves">The curves.</param>
    /// <param name="spr0">Unfished spawners per recruit, in the series' units.</param>
    /// <param name="table">The ages; null for the production model.</param>
    /// <param name="options">The production model's M, and what F means.</param>
    public FittedPoints(IReadOnlyList<CurveFit> curves, double spr0, AtAgeTable? table, FitOptions options)
    {
        this.curves = curves;
        this.spr0 = spr0;
        this.table = table;
        m = options.M;
        seriesModel = options.SeriesModel;
        pointOptions = new ReferencePointOptions { Spr = [], Depletion = [], FAges = options.FAges };
        optima = [.. curves.Select(curve => curve.Steepness.Estimate.Then(steepness => Optimum(curve.Curve.Value, steepness)))];
        b0 = [.. curves.Select(curve => curve.Steepness.Estimate.Then(_ => curve.Curve.Value.B0(spr0)))];
        byAge = optima[0].HasValue ? optima[0].Value.ByAge : table?.ReferencePoints(options: pointOptions);
        All = [.. Points()];
    }

    public IReadOnlyList<AveragedPoint> All { get; }

    /// <summary>Whether some curve's FMSY is the F that crashes the stock, as a hockey stick's can be.</summary>
    public bool FmsyIsFcrash => optima.Any(optimum => optimum.HasValue && optimum.Value.IsAtCorner);

    /// <summary>What to know of the ages behind the points.</summary>
    public IEnumerable<string> AgeWarnings => byAge?.TableWarnings ?? [];

    private IEnumerable<AveragedPoint> Points()
    {
        var hasRates = m is not null || table is not null || seriesModel is not null;
        if (hasRates)
        {
            yield return Point("fmsy", FmsyMeaning(), (at, _) => at.F);
        }

        if (table is null && seriesModel is null)
        {
            yield return Point("fmsy_over_m", "FMSY/M", (at, _) => at.F / (m ?? 1));
        }

        if (hasRates && table is not { CountsEggs: true })
        {
            yield return Point("msy", seriesModel is null ? "MSY" : "MSY (dead catch)", (at, unfished) => at.YieldOverB0 * unfished);
        }

        yield return Point("bmsy", "BMSY", (at, unfished) => at.Depletion * unfished);
        yield return new AveragedPoint("b0", "B0", curves, b0);
        yield return new AveragedPoint("r0", "R0", curves, b0.Select(unfished => unfished.Select(value => value / spr0)));
        yield return Point("bmsy_over_b0", "BMSY/B0", (at, _) => at.Depletion);
        yield return Point("spr_msy", "SPR at MSY", (at, _) => at.Spr);
    }

    private string FmsyMeaning()
    {
        if (seriesModel is not null)
        {
            return "FMSY, on the report's basis";
        }

        return byAge is { FIsMultiple: true } ? "FMSY, times the table's F" : "FMSY, per year";
    }

    private AveragedPoint Point(string name, string meaning, Func<AtMsy, double, double> value)
    {
        var values = optima.Zip(b0, (optimum, unfished) => optimum.Select(at => value(at, unfished.Value)));
        return new AveragedPoint(name, meaning, curves, values);
    }

    private Outcome<AtMsy> Optimum(StockRecruitCurve curve, double steepness)
    {
        var form = curve.Form;
        var isHockeyStick = form == Recruitment.HockeyStick;
        if (!isHockeyStick && (!form.SteepnessBounds.Contains(steepness) || steepness > HighestSteepness))
        {
            return Outcome.None<AtMsy>("steepness is at the end of its range, or beyond any real stock's");
        }

        var replacement = curve.Replacement(spr0);
        Outcome<AtMsy> optimum;
        if (seriesModel is not null)
        {
            var unfished = curve.B0(spr0);
            optimum = seriesModel.Msy(curve)
                .Select(msy => new AtMsy(msy.F, msy.Spr, msy.Depletion.Value, msy.Yield.Value / unfished.Value));
        }
        else
        {
            optimum = table is null ? ProductionOptimum(form, replacement) : AgeOptimum(table, form, steepness, replacement);
        }

        return optimum.Select(at => at with { IsAtCorner = isHockeyStick && replacement * at.Spr < 1 + CornerWidth });
    }

    private Outcome<AtMsy> ProductionOptimum(Recruitment form, double replacement)
    {
        var fOverM = ProductionModel.FmsyOverMAt(form, replacement);
        var f = fOverM * (m ?? 1);
        var spr = 1 / (1 + fOverM);
        var depletion = form.DepletionAt(replacement, spr);
        return new AtMsy(f, spr, depletion, f * depletion);
    }

    private Outcome<AtMsy> AgeOptimum(AtAgeTable ages, Recruitment form, double steepness, double replacement)
    {
        var productivity = new Productivity(form, steepness, replacement, GivenR0: null);
        var points = new ReferencePointsResult(ages, productivity, pointOptions);
        return points.Msy.Select(msy =>
        {
            var yieldOverB0 = msy.Yield.Value / points.Spr0;
            return new AtMsy(msy.F, msy.Spr, msy.Depletion.Value, yieldOverB0) { ByAge = points };
        });
    }

    private sealed record AtMsy(double F, double Spr, double Depletion, double YieldOverB0)
    {
        public bool IsAtCorner { get; init; }

        public ReferencePointsResult? ByAge { get; init; }
    }
}
