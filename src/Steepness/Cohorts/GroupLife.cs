namespace Steepness;

/// <summary>The life of one group of fish under the fleets, with every schedule read and checked.</summary>
internal sealed class GroupLife
{
    // Under Pope's equation a search may ask for more fish than there are.
    private const double MostTaken = 1 - 1e-12;

    private readonly FisheryLayout layout;
    private readonly IReadOnlyList<Fleet> fleets;
    private readonly GroupCell[,] cells;
    private readonly double[,,]? moves;
    private readonly double[] recruits;
    private readonly int firstStep;

    public GroupLife(FisheryLayout layout, FishGroup fish, IReadOnlyList<Fleet> fleets, ScheduleReader reader)
    {
        this.layout = layout;
        this.fleets = fleets;
        var name = Words.Quote(fish.Name);
        var age = fish.SettlementAge ?? layout.FirstAge;
        Bounds.Between(layout.FirstAge, layout.LastAge).Check($"The settlement age of {name}", age);
        var season = Bounds.Between(0, layout.Seasons.Count - 1).Check($"The settlement season of {name}", fish.SettlementSeason);
        firstStep = layout.StepOf(age, season);

        double ShareIn(int area) => reader.Read(fish.Share, "The share of recruits", fish.Name, reader.Cell(firstStep, area));
        var areas = Enumerable.Range(0, layout.Areas);
        recruits = [.. areas.Select(ShareIn)];
        moves = fish.Movement is null ? null : ReadMoves(fish, reader);
        cells = new GroupCell[layout.Steps, layout.Areas];
        for (var step = 0; step < layout.Steps; step++)
        {
            for (var area = 0; area < layout.Areas; area++)
            {
                cells[step, area] = GroupCell.Read(fish, fleets, layout, reader.Cell(step, area), reader);
            }
        }

        var lastSteps = Enumerable.Range(layout.StepOf(layout.LastAge, 0), layout.Seasons.Count);
        if (layout.PlusGroup && areas.Any(area => lastSteps.All(step => cells[step, area].M == 0)))
        {
            throw new InputException($"M of {name} is 0 in the plus group, so those fish would never die. It must be above 0 there.");
        }
    }

    public double Share => recruits.Sum();

    /// <summary>The fishing mortality of its most exposed fish at F = 1.</summary>
    public double PeakSelectivity => cells.Cast<GroupCell>().Max(cell => cell.ScaledDeaths);

    /// <param name="f">The fishery's F.</param>
    /// <param name="fixedF">1 where the fixed fleets fish, and 0 where they do not.</param>
    public GroupState At(double f, double fixedF)
    {
        var hazards = new double[layout.Steps, layout.Areas];
        for (var step = 0; step < layout.Steps; step++)
        {
            for (var area = 0; area < layout.Areas; area++)
            {
                var cell = cells[step, area];
                hazards[step, area] = cell.Years * (cell.M + FishingRate(cell, cell.Pressure(f, fixedF)));
            }
        }

        var numbers = new Survivorship(layout, hazards, moves).Follow(recruits, firstStep);
        double spawning = 0, biomass = 0;
        var taken = new Removal[fleets.Count];
        for (var step = firstStep; step < layout.Steps; step++)
        {
            for (var area = 0; area < layout.Areas; area++)
            {
                var cell = cells[step, area];
                var alive = numbers[step, area];
                var pressure = cell.Pressure(f, fixedF);
                spawning += alive * cell.SpawningAfter(FishingRate(cell, pressure));
                biomass += layout.SeasonAt(step) == 0 ? alive * cell.Weight : 0;
                AddCatches(taken, cell, alive * Exposure(cell, pressure), f, fixedF);
            }
        }

        return new GroupState(numbers, hazards, spawning, biomass, taken);
    }

    /// <summary>The yearly rate at which fishing kills the fish of a cell.</summary>
    private double FishingRate(GroupCell cell, double pressure) => layout.CatchEquation == CatchEquation.Baranov
        ? pressure
        : -Math.Log(1 - Math.Min(pressure, MostTaken)) / cell.Years;

    /// <summary>The catch for each fish that starts the season, and each unit of a fleet's fishing mortality.</summary>
    private double Exposure(GroupCell cell, double pressure)
    {
        if (layout.CatchEquation == CatchEquation.Pope)
        {
            return Math.Exp(-cell.M * cell.Years / 2) * Math.Min(1, MostTaken / pressure);
        }

        var hazard = (cell.Years * (cell.M + pressure)) + LaneMath.Tiny;
        return cell.Years * Cohort.MeanSurvival<Scalar>(hazard, Math.Exp(-hazard), 1 / hazard).Value;
    }

    private void AddCatches(Removal[] taken, GroupCell cell, double exposed, double f, double fixedF)
    {
        for (var fleet = 0; fleet < taken.Length; fleet++)
        {
            var scale = exposed * (fleets[fleet].IsFixed ? fixedF : f);
            var unit = cell.Removals[fleet];
            taken[fleet] = new Removal(
                taken[fleet].Deaths + (scale * unit.Deaths),
                taken[fleet].DeadMass + (scale * unit.DeadMass),
                taken[fleet].LandedMass + (scale * unit.LandedMass));
        }
    }

    private double[,,] ReadMoves(FishGroup fish, ScheduleReader reader)
    {
        const double rounding = 1e-4;
        var shares = new double[layout.Steps, layout.Areas, layout.Areas];
        for (var step = 0; step < layout.Steps; step++)
        {
            for (var from = 0; from < layout.Areas; from++)
            {
                var cell = reader.Cell(step, from);
                double[] to = [.. Enumerable.Range(0, layout.Areas).Select(area => fish.Movement!(cell, area))];
                if (!to.All(Bounds.Share.Contains) || Math.Abs(to.Sum() - 1) > rounding)
                {
                    throw new InputException(
                        $"The shares of {Words.Quote(fish.Name)} that move from area {from} at age {cell.Age} are " +
                        $"{Words.List(to.Select(share => Words.Number(share)))}; they must each be from 0 to 1, and add up to 1.");
                }

                for (var area = 0; area < layout.Areas; area++)
                {
                    shares[step, from, area] = to[area];
                }
            }
        }

        return shares;
    }
}
