namespace Steepness;

/// <summary>A reason that our reference points and an assessment's differ.</summary>
/// <param name="Kind">One of proxy, economic-yield, search-cap, search, old-survival-curve, no-msy and unexplained.</param>
/// <param name="Brief">A few words, to follow "because".</param>
/// <param name="Explanation">The whole of it, with the evidence.</param>
public sealed record DifferenceCause(string Kind, string Brief, string Explanation);

/// <summary>Tells a difference in the model from a difference in where MSY was put, and finds the cause of each.</summary>
internal sealed class Diagnosis
{
    private const double SearchCap = 3;

    private readonly Assessment assessment;
    private readonly IReadOnlyList<ComparedValue> values;
    private readonly ReportedPoints reported;

    // Our fishery under the curve as the report computed it, and fished to the SPR that the report gives for MSY.
    private readonly AssessmentModel asReported;
    private readonly Outcome<AssessmentPoint> atTheirMsy;
    private readonly ComparedValue[] checks;

    public Diagnosis(Assessment assessment, IReadOnlyList<ComparedValue> values)
    {
        this.assessment = assessment;
        this.values = values;
        reported = assessment.Reported;
        asReported = assessment.Model.With(assessment.Model.Curve with { Error = assessment.Record.SurvivalError });
        atTheirMsy = AtSpr(reported.Msy?.Spr);

        var unfished = values.Where(value => value.Point == "unfished");
        checks = reported.Msy is { IsWhole: true }
            ? [.. unfished, .. Agreement.Compare("msy", atTheirMsy, reported.Msy)]
            : [.. unfished, .. Agreement.Compare("target", AtSpr(SprTarget), reported.SprTarget)];
        ReproducesModel = checks.Length > 1 && checks.All(check => check.Agrees);
    }

    public bool ReproducesModel { get; }

    private double? SprTarget => assessment.SprTarget.HasValue ? assessment.SprTarget.Value : null;

    public IEnumerable<DifferenceCause> Causes(bool agrees)
    {
        if (agrees)
        {
            return [];
        }

        DifferenceCause?[] found = [ReproducesModel ? null : Unexplained(checks), OldSurvivalCurve(), MisplacedMsy()];
        return found.Any(cause => cause is not null) ? found.OfType<DifferenceCause>() : [Unexplained(values)];
    }

    private static string Share(double ratio) => Words.Number(100 * Math.Abs(ratio), 2) + "%";

    private Outcome<AssessmentPoint> AtSpr(double? spr) =>
        ReportedPoint.Shares.Contains(spr ?? 0)
            ? asReported.AtSpr(spr!.Value)
            : Outcome.None<AssessmentPoint>("the report gives no SPR between 0 and 1");

    private DifferenceCause Unexplained(IEnumerable<ComparedValue> compared)
    {
        var sizes = compared.Where(value => value.Ours.HasValue).Select(value => Math.Abs(value.Difference.Value));
        var gap = compared.FirstOrDefault(value => !value.Ours.HasValue)?.Ours.Reason is { } reason
            ? $"One of its points cannot be reached: {reason}."
            : $"Fished to the same point, the two differ by up to {Share(sizes.DefaultIfEmpty().Max())}.";
        var doubts = assessment.Record.Doubts;
        var cause = doubts.Count > 0 ? $"It may be that {string.Join("; or that ", doubts)}." : "The cause is not known.";
        return new DifferenceCause(
            "unexplained",
            "our equilibrium does not reproduce the report's",
            "Our equilibrium does not reproduce the report's. " +
            $"{gap} {cause} Trust the numbers here no more closely than that.");
    }

    private DifferenceCause? OldSurvivalCurve()
    {
        if (assessment.Record.SurvivalError == SurvivalError.None)
        {
            return null;
        }

        var evidence = ReproducesModel ? " With the same error we reproduce the report's numbers." : "";
        var shift = assessment.Model.Msy.HasValue && reported.Msy?.Ssb is > 0 and { } ssb
            ? Agreement.Relative(assessment.Model.Msy.Value.Ssb, ssb)
            : 0;
        var effect = shift == 0
            ? ""
            : $" The right equilibrium puts SSB at MSY {Share(shift)} {(shift > 0 ? "higher" : "lower")}.";
        return new DifferenceCause(
            "old-survival-curve",
            "this version of Stock Synthesis has the survival curve's equilibrium wrong",
            "Before version 3.30.24.2, Stock Synthesis had the equilibrium of the survival curve wrong " +
            $"unless beta was 1, and this report has that error.{evidence}{effect}");
    }

    private DifferenceCause? MisplacedMsy()
    {
        if (reported.Msy is not { IsWhole: true } theirs)
        {
            return new DifferenceCause(
                "no-msy",
                "the report gives no MSY to compare with",
                "The report gives no MSY to compare with. In forecast.ss, " +
                "set MSY to 2 to have Stock Synthesis search for it.");
        }

        if (Agreement.Compare("msy", asReported.Msy, theirs).All(value => value.Agrees))
        {
            return null;
        }

        var evidence = ReproducesModel
            ? $" At its SPR of {Words.Percent(theirs.Spr!.Value)} we reproduce its SSB, catch and F.{Gain()}"
            : "";
        if (Says("mey", "profit", "retained"))
        {
            return new DifferenceCause(
                "economic-yield",
                "the report's \"MSY\" is an economic optimum",
                $"The report's \"MSY\" is an economic optimum ({Words.Quote(reported.MsyBasis!)}). " +
                $"Prices and costs are not modelled, and our MSY is the greatest dead catch.{evidence}");
        }

        if (Proxy(theirs) is { } proxy)
        {
            return new DifferenceCause(
                "proxy",
                $"the report's \"MSY\" is a proxy: {proxy}",
                $"The report's \"MSY\" is not a maximum of yield. It is set to a proxy: {proxy}.{evidence}");
        }

        return ReproducesModel ? StoppedSearch(evidence) : null;
    }

    private string Gain() => asReported.Msy.HasValue && atTheirMsy.Value.CountedCatch > 0
        ? $" The greatest catch is {Share((asReported.Msy.Value.CountedCatch / atTheirMsy.Value.CountedCatch) - 1)} more, " +
            $"at an SPR of {Words.Percent(asReported.Msy.Value.Spr)}."
        : "";

    private bool Says(params string[] words) =>
        words.Any(word => reported.MsyBasis?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>By the report's own words where it has them, and otherwise by the row that its MSY repeats.</summary>
    private string? Proxy(ReportedPoint msy)
    {
        var isSearched = Says("calculate", "find");
        bool Repeats(ReportedPoint? other) => !isSearched && Agreement.IsClose(msy.F!.Value, other?.F);
        if (Says("Fspr") || Repeats(reported.SprTarget))
        {
            return $"its SPR target of {Words.Percent(msy.Spr!.Value)}";
        }

        if (Says("F0.1") || Repeats(reported.F01) || (Says("Fbtgt") && reported.F01 is not null))
        {
            return "F0.1";
        }

        if (Says("Fbtgt") || Repeats(reported.BiomassTarget))
        {
            return "its biomass target";
        }

        return Says("Fmult", "set_") ? "a set multiple of recent F" : null;
    }

    private DifferenceCause StoppedSearch(string evidence)
    {
        // The search closes on its cap from below, and never quite reaches it.
        const double nearCap = 0.95 * SearchCap;
        var target = reported.F01 is null ? AtSpr(reported.BiomassTarget?.Spr) : asReported.F01;
        var isBaranov = assessment.Fishery.Layout.CatchEquation == CatchEquation.Baranov;
        var wantsMore = !asReported.Msy.HasValue || asReported.Msy.Value.Multiplier > atTheirMsy.Value.Multiplier;
        if (isBaranov && wantsMore && target.HasValue && atTheirMsy.Value.Multiplier > nearCap * target.Value.Multiplier)
        {
            return new DifferenceCause(
                "search-cap",
                "Stock Synthesis's search for MSY stopped at its cap",
                "Stock Synthesis's search for MSY stopped at its cap, three times the F of its target, " +
                $"where yield was still rising.{evidence}");
        }

        return new DifferenceCause(
            "search",
            "Stock Synthesis's search for MSY stopped short of the maximum",
            $"Stock Synthesis's search for MSY takes a fixed number of steps, and stopped short of the maximum.{evidence}");
    }
}
