namespace Steepness;

/// <summary>The values of one <see cref="FishCell"/>.</summary>
/// <param name="Years">The length of the season.</param>
/// <param name="M">Natural mortality, per year.</param>
/// <param name="Weight">Mass at the start of the season.</param>
/// <param name="Spawning">The output of a fish that starts the season, if none is caught; 0 outside the spawning season.</param>
/// <param name="FBeforeSpawning">The years of fishing before it spawns.</param>
/// <param name="Removals">What each fleet does to it when the fishery's F is 1.</param>
/// <param name="ScaledDeaths">The mortality from the fleets that follow the fishery's F, when that is 1.</param>
/// <param name="FixedDeaths">The mortality from the other fleets.</param>
internal sealed record GroupCell(
    double Years,
    double M,
    double Weight,
    double Spawning,
    double FBeforeSpawning,
    Removal[] Removals,
    double ScaledDeaths,
    double FixedDeaths)
{
    public static GroupCell Read(FishGroup fish, IReadOnlyList<Fleet> fleets, FisheryLayout layout, FishCell cell, ScheduleReader reader)
    {
        double Years(Schedule? own, string quantity) =>
            own is null ? layout.SpawningTime : reader.Read(own, quantity, fish.Name, cell, Bounds.Share);

        var m = reader.Read(fish.M, "M", fish.Name, cell);
        var weight = reader.Read(fish.Weight, "The weight", fish.Name, cell);
        var output = cell.Season == layout.SpawningSeason ? reader.Read(fish.Spawning, "The spawning output", fish.Name, cell) : 0;
        bool FishesHere(Fleet fleet) => (fleet.Area ?? cell.Area) == cell.Area;
        Removal[] removals = [.. fleets.Select(fleet => FishesHere(fleet) ? fleet.RemovalAt(cell, weight, reader) : default)];
        double Deaths(bool isFixed) => removals.Where((_, fleet) => fleets[fleet].IsFixed == isFixed).Sum(removal => removal.Deaths);

        return new GroupCell(
            layout.Seasons[cell.Season],
            m,
            weight,
            output * Math.Exp(-m * Years(fish.MBeforeSpawning, "The share of M before spawning")),
            Years(fish.FBeforeSpawning, "The share of F before spawning"),
            removals,
            Deaths(isFixed: false),
            Deaths(isFixed: true));
    }

    /// <summary>The sum of the fleets' fishing mortalities.</summary>
    public double Pressure(double f, double fixedF) => (f * ScaledDeaths) + (fixedF * FixedDeaths);

    /// <summary>The output of a fish that starts the season, under a yearly rate of fishing.</summary>
    public double SpawningAfter(double fishingRate) => Spawning > 0 ? Spawning * Math.Exp(-fishingRate * FBeforeSpawning) : 0;
}
