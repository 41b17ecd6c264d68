namespace Steepness.Scripting;

/// <summary>
/// Settles what a report leaves unsaid. Each open question has a few possible answers, and the one that gives
/// the report's unfished state or its SPR target is taken, which leaves its MSY as a check.
/// </summary>
internal sealed class ReportCalibration
{
    // The printed digits alone leave errors of about this size.
    private const double Match = 3e-5;
    private const int MostBycatchFleetsTriedSingly = 4;

    private readonly StockSynthesisReport report;
    private readonly ReportedPoints reported;

    public ReportCalibration(StockSynthesisReport report, string name)
    {
        this.report = report;
        reported = report.Reported;
        Reading = ChooseSpawning(new FisheryReading(report, name));
        var spr0 = Reading.ToFishery().Unfished.Spawning;
        GivesUnfished = Agreement.IsClose(spr0, report.Curve.Spr0);

        // Anchored at our own sum, the curve passes through our unfished state exactly, and the report's SSB stays a check.
        Curve = (GivesUnfished ? report.Curve with { Ssb0 = spr0 * report.Curve.R0 } : report.Curve).Check();
        SurvivalError = FindSurvivalError(spr0);
        SprTarget = FindSprTarget(spr0);
        Reading = ChooseSharing();
        Reading = ChooseCounting();
    }

    public FisheryReading Reading { get; }

    public AssessedCurve Curve { get; }

    /// <summary>Whether our unfished spawning output per recruit is the one at which the curve is anchored.</summary>
    public bool GivesUnfished { get; }

    public SurvivalError SurvivalError { get; }

    public Outcome<double> SprTarget { get; }

    private AssessedCurve CurveAsReported => Curve with { Error = SurvivalError };

    /// <summary>
    /// The first reading that matches, or else the nearest. One under which nothing can be caught is passed over.
    /// </summary>
    private static FisheryReading Best(List<FisheryReading> readings, Func<Fishery, double> error)
    {
        var best = readings[0];
        var least = double.PositiveInfinity;
        for (var index = 0; index < readings.Count && readings.Count > 1 && least > Match; index++)
        {
            Work.Checkpoint("matching of the report", (double)index / readings.Count);
            var size = Try(readings[index]) is { } fishery ? error(fishery) : double.PositiveInfinity;
            if (size < least)
            {
                best = readings[index];
                least = size;
            }
        }

        return best;
    }

    private static Fishery? Try(FisheryReading reading)
    {
        try
        {
            return reading.ToFishery();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The largest relative difference at a point; infinite if we lack any of its numbers.</summary>
    private static double Error(string name, Outcome<AssessmentPoint> ours, ReportedPoint? theirs)
    {
        var largest = 0.0;
        foreach (var value in Agreement.Compare(name, ours, theirs))
        {
            largest = Math.Max(largest, value.Ours.HasValue ? Math.Abs(value.Difference.Value) : double.PositiveInfinity);
        }

        return largest;
    }

    private FisheryReading ChooseSpawning(FisheryReading plain)
    {
        var readings = new List<FisheryReading> { plain };
        if (report.Biology.Morphs.All(fish => fish.Morph.IsFemale) && report.FemaleShare is { } share && share < 1)
        {
            readings.Add(plain with { SpawningShare = share });
        }

        if (report.Layout.SpawningTime is null)
        {
            var halfMonths = (int)Math.Round(24 * report.Layout.SeasonLengths[report.Biology.SpawningSeason]);
            readings.AddRange(
                Enumerable.Range(1, halfMonths).Select(half => plain with { SpawningTime = (double)half / halfMonths }));
        }

        // Here the nearest is no evidence: only a match is taken.
        double UnfishedError(Fishery fishery) =>
            Math.Abs(Agreement.Relative(fishery.Unfished.Spawning, reported.UnfishedSsb / reported.UnfishedRecruits));
        return Best(readings, fishery => UnfishedError(fishery) <= Agreement.Tolerance ? 0 : 1);
    }

    private SurvivalError FindSurvivalError(double spr0)
    {
        var point = new[] { reported.Msy, reported.BiomassTarget }.FirstOrDefault(found => found is { Spr: > 0, Ssb: > 0 });
        if (Curve.Form != AssessedForm.Survival || point is null)
        {
            return SurvivalError.None;
        }

        return Enum.GetValues<SurvivalError>()
            .FirstOrDefault(
                error => Agreement.IsClose((Curve with { Error = error }).Ssb(point.Spr!.Value * spr0), point.Ssb));
    }

    /// <summary>A report prints the SSB at its SPR target, and seldom the target, so the curve is read backwards.</summary>
    private Outcome<double> FindSprTarget(double spr0)
    {
        const double least = 1e-6, farFromStated = 0.01;
        double SsbAt(double spr) => CurveAsReported.Ssb(spr * spr0);
        var crashed = Math.Max(SsbAt(least), least * Curve.Ssb0);
        if (reported.SprTarget?.Ssb is { } ssb && ssb > crashed && ssb < SsbAt(1 - least))
        {
            var found = Solve.Root(spr => SsbAt(spr) - ssb, least, 1 - least);
            if (report.StatedSprTarget is { } stated && Math.Abs(found - stated) > farFromStated)
            {
                // The curve is then misread, and the comparison at the stated target must show it.
                return stated;
            }

            var round = Math.Round(found, 3);
            return round is > 0 and < 1 && Agreement.IsClose(SsbAt(round), ssb, Match) ? round : found;
        }

        return report.StatedSprTarget ?? Outcome.None<double>("the report shows no SPR target at which the stock survives");
    }

    private FisheryReading ChooseSharing()
    {
        var hasTarget = SprTarget.HasValue && reported.SprTarget is not null;
        var theirs = hasTarget ? reported.SprTarget : reported.Msy;
        var spr = hasTarget ? SprTarget.Value : reported.Msy?.Spr ?? 0;
        if (!ReportedPoint.Shares.Contains(spr))
        {
            return Reading;
        }

        var readings =
            from f in report.RelativeF
            from fleets in BycatchChoices()
            select Reading with { RelativeF = f, Fixed = fleets };
        return Best([.. readings], fishery => Error("target", Model(fishery).AtSpr(spr), theirs));
    }

    /// <summary>Which bycatch counts shows only at MSY: in where it lies or, if it is a proxy, in its catch.</summary>
    private FisheryReading ChooseCounting()
    {
        if (reported.Msy is not { IsWhole: true } msy)
        {
            return Reading;
        }

        double CountingError(Fishery fishery)
        {
            const double weakerEvidence = 2 * Match;
            var model = Model(fishery);
            var atTheirs = model.AtSpr(msy.Spr!.Value);
            var ofCatch = atTheirs.HasValue
                ? Math.Abs(Agreement.Relative(atTheirs.Value.CountedCatch, msy.DeadCatch!.Value))
                : 1;
            return Math.Min(Error("msy", model.Msy, msy), ofCatch + weakerEvidence);
        }

        return Best([.. BycatchChoices().Select(fleets => Reading with { Uncounted = fleets })], CountingError);
    }

    /// <summary>The sets of bycatch fleets to try, from the empty one.</summary>
    private IEnumerable<ReportFleet[]> BycatchChoices()
    {
        ReportFleet[] fleets = [.. report.Layout.Fleets.Where(fleet => fleet.IsBycatch)];
        if (fleets.Length > MostBycatchFleetsTriedSingly)
        {
            return [[], fleets];
        }

        return Enumerable.Range(0, 1 << fleets.Length)
            .Select(set => fleets.Where((_, place) => ((set >> place) & 1) == 1).ToArray());
    }

    private AssessmentModel Model(Fishery fishery) => new(fishery, CurveAsReported, report.FBasis);
}
