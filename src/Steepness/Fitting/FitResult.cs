namespace Steepness;

/// <summary>Stock-recruit curves fitted to a series, with what they say of steepness and reference points.</summary>
public sealed class FitResult : IResult
{
    // AICc needs two more pairs than a curve has parameters, sigma included.
    internal const int FewestPairs = 5, FewestPairsForShape = 6;

    private const double LeastContrast = 1.001, MostContrast = 1e12;

    internal FitResult(StockRecruitSeries series, FitSettings settings)
    {
        (Series, Settings) = (series, settings);
        (Pairs, LeftOut) = series.Pair(settings.Lag);
        var forms = settings.Forms();
        CheckPairs(forms[0] is null ? FewestPairsForShape : FewestPairs);
        Spr0 = settings.Spr0 is { } given ? Bounds.Between(1e-30, 1e30).Check("spr0", given)
            : settings.Stock is { } stock ? StockTables.MatureMassPerRecruit(stock)
            : null;
        if (settings.M is not null && Spr0 is null)
        {
            throw new InputException("m serves only the reference points, and they also need spr0.");
        }

        var logs = new LogSeries(Pairs);
        Curves = [.. forms.Where(form => form is not null || Pairs.Count >= FewestPairsForShape).Select(form => new CurveFit(logs, form, Spr0))];
        double Support(CurveFit curve) => Math.Exp((Best.Aicc - curve.Aicc) / 2);
        foreach (var curve in Curves)
        {
            curve.Weight = Support(curve) / Curves.Sum(Support);
        }

        ReferencePoints = Spr0 is { } spr0 ? AveragedPoint.All(Curves, spr0, settings.M is null ? settings.Stock : null, settings.M) : [];
        Posterior = settings.Prior is { } prior ? new SteepnessPosterior(prior, Main.Likelihood, Spr0!.Value) : null;
    }

    /// <summary>The series.</summary>
    public StockRecruitSeries Series { get; }

    /// <summary>The pairs that were fitted, by year.</summary>
    public IReadOnlyList<StockRecruitPair> Pairs { get; }

    /// <summary>The years that were not, each with its cause.</summary>
    public IReadOnlyList<LeftOutYear> LeftOut { get; }

    /// <summary>Unfished spawners per recruit, if it is known.</summary>
    public double? Spr0 { get; }

    /// <summary>Every curve that was fitted.</summary>
    public IReadOnlyList<CurveFit> Curves { get; }

    /// <summary>The curve that was asked for; by default the prior's, or Beverton-Holt.</summary>
    public CurveFit Main => Curves[0];

    /// <summary>The curve with the lowest AICc.</summary>
    public CurveFit Best => Curves.MinBy(curve => curve.Aicc)!;

    /// <summary>Reference points under each curve, and their averages by AICc weight. There are none without spr0.</summary>
    public IReadOnlyList<AveragedPoint> ReferencePoints { get; }

    /// <summary>The posterior of the main curve's steepness; null where there is no prior.</summary>
    public SteepnessPosterior? Posterior { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Series.Notes.Concat(new FitWarnings(this).All()).Distinct()];

    /// <inheritdoc/>
    public Provenance Provenance => new(
        Settings.Stock,
        [
            ("series", Series.Name), ("lag", Settings.Lag), ("spr0", Spr0), ("m", Settings.M), ("recruitment", Main.Name),
            ("shape", Main.Shape is null ? Main.Likelihood.Best.Form.Shape : null),
            .. Settings.Prior?.Provenance.Settings.Where(setting => setting.Key is not ("recruitment" or "shape"))
                .Select(setting => (setting.Key, (object?)setting.Value)) ?? [],
        ]);

    internal FitSettings Settings { get; }

    internal bool IsSpr0Assumed => Spr0 is not null && Settings.Spr0 is null;

    internal bool IsAgeStructured => Settings is { M: null, Stock: not null };

    /// <summary>A fitted curve by its name: beverton-holt, ricker or shepherd.</summary>
    public CurveFit this[string recruitment] =>
        Curves.First(curve => curve.Name == Words.Choose("The fitted curve", recruitment, [.. Curves.Select(fitted => fitted.Name)]));

    /// <summary>ln of observed over fitted recruits, for each pair.</summary>
    internal double[] Residuals(CurveFit curve) =>
        [.. Pairs.Select(pair => Math.Log(pair.Recruits / pair.Spawners) - curve.Likelihood.Best.LogRecruitsPerSpawner(pair.Spawners))];

    private void CheckPairs(int fewest)
    {
        if (Pairs.Count < fewest)
        {
            var causes = LeftOut.CountBy(year => year.Cause).Select(cause => $"{cause.Value} because {cause.Key}");
            throw new InputException(
                $"{Series.Name}: the fit needs at least {fewest} pairs of spawners and recruits, " +
                $"and there are {Pairs.Count}.{(LeftOut.Count > 0 ? $" Left out: {Words.List(causes)}." : "")}");
        }

        double least = Pairs.Min(pair => pair.Spawners), most = Pairs.Max(pair => pair.Spawners);
        if (most / least is < LeastContrast or > MostContrast || Pairs.Any(pair => Math.Min(pair.Spawners, pair.Recruits) < 1e-30))
        {
            throw new InputException($"{Series.Name}: " + (most / least < LeastContrast
                ? $"spawners are about {Words.Number(most)} in every pair, so there is no curve to fit."
                : $"spawners run from {Words.Number(least)} to {Words.Number(most)}, and recruits from {Words.Number(Pairs.Min(pair => pair.Recruits))}. " +
                  "Spawners may span at most 12 powers of ten, and no value may be below 1e-30. Write a missing value as NA."));
        }
    }
}
