namespace Steepness;

/// <summary>Stock-recruit curves fitted to a series, with what they say of steepness and reference points.</summary>
public sealed class FitResult : IResult, ISteepnessSource
{
    private const double LeastContrast = 1.001, MostContrast = 1e12;

    internal FitResult(StockRecruitSeries series, FitOptions options)
    {
        Series = series;
        Options = options;
        options.Check();
        if (options is { Table: not null, Stock: not null, Prior: null })
        {
            throw new InputException("A fit takes its ages from a stock or from a table, and it was given both.");
        }

        (Pairs, LeftOut) = series.Pair(options.Lag);
        var forms = options.Forms();
        CheckCount(FewestPairs(forms[0]));
        CheckRange();
        Spr0 = options.FindSpr0();
        var prior = options.PriorForStock();

        var logs = new LogSeries(Pairs);
        var fittable = forms.Where(form => Pairs.Count >= FewestPairs(form));
        Curves = [.. fittable.Select(form => new CurveFit(logs, form, Spr0, options.Errors))];
        double Support(CurveFit curve) => Math.Exp((Best.Aicc - curve.Aicc) / 2);
        foreach (var curve in Curves)
        {
            curve.Weight = Support(curve) / Curves.Sum(Support);
        }

        if (Spr0 is { } spr0)
        {
            Ages = options.Ages();
            Points = new FittedPoints(Curves, options.SeriesModel?.FisherySpr0 ?? spr0, Ages, options);
            Posterior = prior is null ? null : new SteepnessPosterior(prior, this);
        }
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
    public IReadOnlyList<AveragedPoint> ReferencePoints => Points?.All ?? [];

    /// <summary>The posterior of the main curve's steepness; null where there is no prior.</summary>
    public SteepnessPosterior? Posterior { get; }

    /// <summary>The posterior, to export or to use as a prior; none where the fit had no prior.</summary>
    public Outcome<SteepnessPrior> Distribution =>
        Posterior?.Distribution ?? Outcome.None<SteepnessPrior>("the fit was given no prior, so it has no posterior");

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Series.Notes.Concat(new FitWarnings(this).All()).Distinct()];

    /// <inheritdoc/>
    public Provenance Provenance => new(
        Options.StockOrPriors,
        [
            ("series", Series.Name),
            ("columns", Series.ColumnsRead),
            ("lag", Options.Lag),
            ("spr0", Spr0),
            ("m", Options.M),
            ("recruitment", Main.Name),
            ("shape", Main.Shape is null ? Main.Form.Shape : null),
            ("errors", Options.Errors == FitErrors.Ar1 ? "ar1" : null),
            ("f_ages", Options.FAges is var (from, to) ? $"{from}-{to}" : null),
            .. Options.SeriesModel?.Settings ?? [],
            .. TableSettings(),
            .. PriorSettings(),
        ]);

    internal FitOptions Options { get; }

    internal bool IsSpr0Assumed => Spr0 is not null && Options.Spr0 is null;

    /// <summary>The ages behind the reference points; null for the production model.</summary>
    internal AtAgeTable? Ages { get; }

    internal bool IsAgeStructured => Ages is not null;

    internal FittedPoints? Points { get; }

    /// <summary>A fitted curve by its name: beverton-holt, ricker, shepherd or hockey-stick.</summary>
    /// <exception cref="InputException">No curve of that name was fitted.</exception>
    public CurveFit this[string recruitment] =>
        Curves.First(curve => curve.Name == Words.Choose("The fitted curve", recruitment, [.. Curves.Select(fitted => fitted.Name)]));

    /// <summary>ln of observed over fitted recruits, for each pair.</summary>
    internal double[] Residuals(CurveFit curve)
    {
        double Residual(StockRecruitPair pair) =>
            Math.Log(pair.Recruits / pair.Spawners) - curve.Likelihood.Best.LogRecruitsPerSpawner(pair.Spawners);

        return [.. Pairs.Select(Residual)];
    }

    /// <summary>AICc needs two more pairs than there are parameters. A null form is Shepherd's with n estimated.</summary>
    internal int FewestPairs(Recruitment? form)
    {
        var ofCurve = form is null ? 3 : 2;
        var ofErrors = Options.Errors == FitErrors.Ar1 ? 2 : 1;
        return ofCurve + ofErrors + 2;
    }

    /// <summary>The table's line on its columns is left out, as that name is the series' here.</summary>
    private IEnumerable<(string Name, object? Value)> TableSettings() =>
        Options.Table?.Settings.Where(setting => setting.Name != "columns") ?? [];

    private IEnumerable<(string Name, object? Value)> PriorSettings() => Options.Prior switch
    {
        null => [],
        PriorResult drawn => drawn.Provenance.Settings
            .Where(setting => setting.Key is not ("recruitment" or "shape"))
            .Select(setting => (setting.Key, (object?)setting.Value)),
        var other => [("prior", other.Distribution.Value.Origin.Title)],
    };

    private void CheckCount(int fewest)
    {
        if (Pairs.Count < fewest)
        {
            var causes = LeftOut.CountBy(year => year.Cause).Select(cause => $"{cause.Value} because {cause.Key}");
            var leftOut = LeftOut.Count > 0 ? $" Left out: {Words.List(causes)}." : "";
            throw new InputException(
                $"{Series.Name}: the fit needs at least {fewest} pairs of spawners and recruits, and there are {Pairs.Count}.{leftOut}");
        }
    }

    private void CheckRange()
    {
        var least = Pairs.Min(pair => pair.Spawners);
        var most = Pairs.Max(pair => pair.Spawners);
        if (most / least < LeastContrast)
        {
            throw new InputException($"{Series.Name}: spawners are about {Words.Number(most)} in every pair, so there is no curve to fit.");
        }

        var fewestRecruits = Pairs.Min(pair => pair.Recruits);
        if (most / least > MostContrast || Math.Min(least, fewestRecruits) < 1e-30)
        {
            throw new InputException(
                $"{Series.Name}: spawners run from {Words.Number(least)} to {Words.Number(most)}, " +
                $"and recruits from {Words.Number(fewestRecruits)}. " +
                "Spawners may span at most 12 powers of ten, and no value may be below 1e-30. Write a missing value as NA.");
        }
    }
}
