namespace Steepness.Scripting;

/// <summary>What a reader of an audit must be told of how a report was read.</summary>
internal sealed class ReportRemarks(StockSynthesisReport report, FisheryReading reading)
{
    private bool GuessesSharing => report.RelativeF.Count > 1;

    /// <summary>What was inferred, or taken from another year than the benchmark.</summary>
    public IEnumerable<string> Notes()
    {
        if (GuessesSharing)
        {
            yield return "The report does not say how its benchmark shares F among fleets and seasons. " +
                $"Of the years tried, the mean F of {reading.RelativeF.Source} comes nearest its SPR target, and is used.";
        }

        foreach (var fleet in report.Layout.Fleets.Where(fleet => fleet.IsBycatch))
        {
            var f = reading.Fixed.Contains(fleet) ? "keep a fixed F" : "scale with the other fleets";
            var counted = reading.Uncounted.Contains(fleet) ? "is left out of" : "counts in";
            yield return $"The bycatch fleet {Words.Quote(fleet.Name)} is taken to {f}, " +
                $"and its catch {counted} MSY: that best matches the report.";
        }

        if (report.Layout.SpawningTime is null && reading.SpawningTime > 0)
        {
            yield return "The report does not say when fish spawn. " +
                $"A time of {Words.Number(reading.SpawningTime)} of the season gives its unfished SSB.";
        }

        if (reading.SpawningShare < 1)
        {
            yield return $"The model has one sex, and only {Words.Percent(reading.SpawningShare)} of its fish " +
                "spawn: that gives its unfished SSB.";
        }

        if (report.KeepsVirginCurve)
        {
            yield return "The stock-recruit curve is that of the first year's biology, " +
                "so the unfished stock of the benchmark years need not be the virgin one.";
        }
    }

    /// <summary>What could explain a difference.</summary>
    public IEnumerable<string> Doubts()
    {
        if (GuessesSharing)
        {
            yield return "the benchmark shares F among fleets and seasons in a way that the report does not print";
        }

        if (report.Fishing.HasDiscards && report.Fishing.FateYear != report.Layout.BenchmarkYear)
        {
            yield return $"discarding in the benchmark years differs from that of {report.Fishing.FateYear}, " +
                "the only year printed";
        }

        if (report.Fishing.FateYear is null)
        {
            yield return "some fish are discarded, which the report does not print";
        }

        if (report.Biology.HasEndYearMortality)
        {
            yield return "M in the benchmark years differs from that of the last year, the only one printed";
        }

        if (report.Biology.Morphs.Any(fish => fish.Movement is not null))
        {
            yield return "movement in the benchmark years differs from that of the last year, the only one printed";
        }

        if (report.Layout.SpawningTime is null)
        {
            yield return "fish spawn at another time of the season, which the report does not print";
        }

        if (report.Biology.Morphs.Any(fish => fish.Fecundity.Any(output => output < 0)))
        {
            yield return "it matters that fecundity is below 0 at some ages, where we take it as 0";
        }

        if (report.SteepnessVaries)
        {
            yield return "the benchmark uses an average of a steepness that varies with time";
        }

        if (report.Layout.IsPope)
        {
            yield return "Stock Synthesis eased the harvest rate near its upper limit, which we do not";
        }
    }

    /// <summary>The features that are not modelled, but leave the audit standing.</summary>
    public IEnumerable<string> Warnings()
    {
        if (report.HasPredators)
        {
            yield return "The model has predator fleets, which are not modelled. " +
                "The M that the report prints gives its unfished SSB, " +
                "so their mortality is taken as a constant part of it.";
        }

        if (report.SteepnessVaries)
        {
            yield return $"{report.Steepness.Label} varies with time, which is not modelled. Its base value is used.";
        }

        foreach (var label in report.VaryingRecruitment)
        {
            yield return $"{label} varies with time, which is not modelled. One curve is taken to hold for all years, " +
                "so a shift in recruitment may be mistaken for an effect of spawning biomass.";
        }

        if (report.Steepness.MayBeEstimate)
        {
            yield return "This run estimated nothing, as with -stopph 0, " +
                "so steepness counts as fixed here though the assessment may have estimated it.";
        }
    }
}
