namespace Steepness.Scripting;

/// <summary>One way to fill in what a report leaves unsaid of its fishery.</summary>
/// <param name="Report">The report.</param>
/// <param name="Name">What results call the fishery.</param>
internal sealed record FisheryReading(StockSynthesisReport Report, string Name)
{
    public double SpawningTime { get; init; } = Report.Layout.SpawningTime ?? 0;

    /// <summary>The share of a one-sex model's fish that spawn.</summary>
    public double SpawningShare { get; init; } = 1;

    public FleetF RelativeF { get; init; } = Report.RelativeF[0];

    /// <summary>The bycatch fleets that keep their F.</summary>
    public IReadOnlyCollection<ReportFleet> Fixed { get; init; } = [];

    /// <summary>The bycatch fleets whose catch is left out of MSY.</summary>
    public IReadOnlyCollection<ReportFleet> Uncounted { get; init; } = [];

    public Fishery ToFishery()
    {
        var model = Report.Layout;
        var layout = new FisheryLayout(0, model.Ages - 1)
        {
            Seasons = model.SeasonLengths,
            Areas = model.Areas,
            SpawningSeason = Report.Biology.SpawningSeason,
            SpawningTime = Math.Min(SpawningTime, 1),
            CatchEquation = model.IsPope ? CatchEquation.Pope : CatchEquation.Baranov,
            Yield = YieldBasis.DeadCatch,
            ClosesAtThreeLifetimes = true,
        };
        return new Fishery(
            layout, Report.Biology.Morphs.Select(Group), Report.Fishing.Fleets.Select(ToFleet), Name, double.MaxValue);
    }

    private FishGroup Group(MorphBiology fish)
    {
        var settlement = fish.Morph.Settlement;

        // Late settlers enter at the season's start, in the numbers that natural mortality will bring down to their share.
        double Share(FishCell cell) =>
            settlement.Shares[cell.Area] * Math.Exp(fish.M[cell.Area][cell.Season][cell.Age] * settlement.Delay);

        return new FishGroup(
            $"morph {fish.Morph.Number}",
            Schedule.Of(Share),
            Schedule.Of(cell => fish.M[cell.Area][cell.Season][cell.Age]),
            fish.Weight,
            Schedule.ByAge(fish.Fecundity.Select(output => SpawningShare * Math.Max(0, output))))
        {
            SettlementAge = settlement.Age,
            SettlementSeason = settlement.Season,
            Movement = fish.Movement is { } moves ? (from, to) => moves[from.Season][from.Area][to][from.Age] : null,
        };
    }

    private Fleet ToFleet(FleetFishing fishing, int index)
    {
        Removal At(FishCell cell)
        {
            var taken = fishing.Catch[cell.Group][cell.Season];
            return new Removal(taken.Dead[cell.Age], taken.DeadWeight[cell.Age], taken.RetainedWeight[cell.Age]);
        }

        return new Fleet(fishing.Fleet.Name, Schedule.Of(cell => At(cell).Deaths))
        {
            Removals = At,
            RelativeF = Schedule.Of(cell => RelativeF.F[index][cell.Season]),
            Area = fishing.Fleet.Area,
            IsFixed = Fixed.Contains(fishing.Fleet),
            CountsInYield = !Uncounted.Contains(fishing.Fleet),
        };
    }
}
