namespace Steepness;

/// <summary>The ways in which an assessment makes one number of the fishing of several fleets, seasons and ages.</summary>
internal enum FMeasure
{
    BiomassShare,
    NumberShare,
    SumOfFleets,
    PooledOverAges,
    MeanOverAges,
}

/// <summary>An assessment's definition of F.</summary>
internal sealed record FBasis(FMeasure Measure, int FirstAge, int LastAge)
{
    private string Ages => FirstAge == LastAge ? $"age {FirstAge}" : $"ages {FirstAge} to {LastAge}";

    public override string ToString() => Measure switch
    {
        FMeasure.BiomassShare => $"dead catch over the biomass of ages {FirstAge} and up",
        FMeasure.NumberShare => $"fish killed over the number of ages {FirstAge} and up",
        FMeasure.SumOfFleets => "the sum of the fleets' fully selected F",
        FMeasure.PooledOverAges => $"Z − M of {Ages}, weighted by numbers",
        _ => $"the mean Z − M of {Ages}",
    };

    /// <summary>The F of a fishery's equilibrium, by this definition.</summary>
    public Outcome<double> Of(Fishery fishery, double multiplier, FisheryState state)
    {
        double AtStart(Func<FishCell, double> perFish, int first, int last) =>
            Cells(fishery, first, last).Sum(cell => state.Numbers(cell) * perFish(cell));
        double Weight(FishCell cell) => ValueOf(fishery, fishery.Fish[cell.Group].Weight, cell);
        double ZMinusM(int first, int last) =>
            Math.Log(AtStart(cell => NaturalSurvival(fishery, cell), first, last) / AtStart(_ => 1, first + 1, last + 1));

        var f = Measure switch
        {
            FMeasure.BiomassShare => state.Catches.Sum(fleet => fleet.DeadCatch) / AtStart(Weight, FirstAge, LastAge),
            FMeasure.NumberShare => state.Catches.Sum(fleet => fleet.DeadNumbers) / AtStart(_ => 1, FirstAge, LastAge),
            FMeasure.SumOfFleets => SumOfFleets(fishery, multiplier),
            FMeasure.PooledOverAges => ZMinusM(FirstAge, LastAge),
            _ => Enumerable.Range(FirstAge, LastAge - FirstAge + 1).Average(age => ZMinusM(age, age)),
        };
        return double.IsFinite(f)
            ? f
            : Outcome.None<double>("no fish live to the ages over which the assessment measures F");
    }

    /// <summary>The share of a cell's fish that natural mortality alone would leave after a year.</summary>
    public static double NaturalSurvival(Fishery fishery, FishCell cell)
    {
        var m = fishery.Fish[cell.Group].M;
        return Math.Exp(
            -fishery.Layout.Seasons.Select((length, season) => length * ValueOf(fishery, m, cell with { Season = season }))
                .Sum());
    }

    /// <summary>Every group and area at the start of the year, over some ages.</summary>
    public static IEnumerable<FishCell> Cells(Fishery fishery, int firstAge, int lastAge) =>
        from age in Enumerable.Range(firstAge, lastAge - firstAge + 1)
        from area in Enumerable.Range(0, fishery.Layout.Areas)
        from index in Enumerable.Range(0, fishery.Fish.Count)
        select new FishCell(age, Season: 0, area, index);

    public static double ValueOf(Fishery fishery, Schedule schedule, FishCell cell) =>
        schedule.At(cell, fishery.Layout, fishery.Fish.Count);

    private static double SumOfFleets(Fishery fishery, double multiplier)
    {
        var sum = 0.0;
        foreach (var fleet in fishery.Fleets)
        {
            foreach (var (season, length) in fishery.Layout.Seasons.Index())
            {
                var f = ValueOf(fishery, fleet.RelativeF, new FishCell(0, season, fleet.Area ?? 0, 0)) * (
                    fleet.IsFixed ? 1 : multiplier);
                sum += fishery.Layout.CatchEquation == CatchEquation.Pope ? f : f * length;
            }
        }

        return sum;
    }
}
