using System.Runtime.InteropServices;

namespace Steepness;

/// <summary>How mature fish join mating groups.</summary>
public enum Mating
{
    /// <summary>At random.</summary>
    Random,

    /// <summary>The largest females with the largest males. Each group has the same numbers of each sex as at random.</summary>
    SizeAssorted,
}

internal sealed record MatingSettings(int GroupSize, Fertilization Fertilization, Mating Mating, int Cohort)
{
    public const int DefaultCohort = 10_000, DefaultDraws = 1000;

    public int GroupSize { get; } = Bounds.AtLeast(1).Check("groupSize", GroupSize);

    public int Cohort { get; } = Bounds.Between(1, 100_000).Check("cohort", Cohort);
}

/// <summary>What one cohort comes to.</summary>
/// <param name="Productivity">Recruits per kg of mature females, were every egg fertilized; 0 if it has no eggs.</param>
/// <param name="Fertilized">The share of its eggs that is fertilized; 0 if it has none.</param>
/// <param name="SpawnersPerRecruit">The expected kg of mature females for each recruit.</param>
/// <param name="Groups">The number of its groups.</param>
/// <param name="WithoutMale">How many of them have no male.</param>
/// <param name="WithoutFemale">How many of them have no female.</param>
internal readonly record struct CohortOutcome(
    double Productivity, double Fertilized, double SpawnersPerRecruit, int Groups, int WithoutMale, int WithoutFemale)
{
    public bool HasEggs => Productivity > 0;
}

/// <summary>
/// Follows a cohort through life, which gives the fish of a steady population, and deals the mature ones into groups. The paper draws fish
/// until it meets mature ones, which never ends if there are none.
/// </summary>
internal sealed class MatingCohort
{
    private readonly MatingSettings settings;
    private readonly Population<Scalar> population;
    private readonly DrawNoise<Scalar> noise;
    private readonly Fecundity<Scalar> fecundity;
    private readonly ulong key;
    private readonly List<Fish> mature = [];
    private RandomStream<Scalar> stream;

    public MatingCohort(Stock stock, MatingSettings settings, long seed)
    {
        this.settings = settings;
        population = new(stock, PopulationModel.Age);
        key = StreamKey.For(seed, "mating groups");
        noise = stock.HasSection(UncertaintyParameters.Section) ? new(population, seed) : new();
        fecundity = new(population.Life);
    }

    public CohortOutcome Draw(int draw)
    {
        noise.Restart(draw);
        population.Vary(noise);
        stream = new(key, draw);
        var females = new SexSchedule(population, Sex.Female);
        var males = new SexSchedule(population, Sex.Male);
        double[] batch = [.. females.Mass.Select((mass, age) => fecundity.Batch(females.Length[age], 1000 * mass).Value)];

        mature.Clear();
        for (var recruit = 0; recruit < settings.Cohort; recruit++)
        {
            var isMale = stream.Uniform().Value < males.Share;
            Live(isMale ? males : females, isMale ? null : batch);
        }

        var life = population.Life;
        var batches = life[SpawningParameters.SeasonDays] / life[SpawningParameters.IntervalDays];
        var earlySurvival = Math.Exp(-population.EarlyLife.TotalMortality(noise.Daily).Value);
        var recruitsPerEgg = batches.Value * earlySurvival;
        return Spawn(Arrange(), recruitsPerEgg, females.SpawnersPerRecruit().Sum());
    }

    /// <summary>Adds a fish once for each age at which it is alive and mature. Males have no batch of eggs.</summary>
    private void Live(SexSchedule sex, double[]? batch)
    {
        var hazardLeft = -Math.Log(stream.Uniform().Value);
        var oldest = sex.M.Length - 1;
        var lastYear = sex.HasPlusGroup ? Parameters.OldestAge : oldest;
        for (var year = 0; year <= lastYear && hazardLeft > 0; year++)
        {
            var age = Math.Min(year, oldest);
            if (hazardLeft > sex.SpawningTime * sex.M[age] && stream.Uniform().Value < sex.Mature[age])
            {
                mature.Add(new(batch is null, sex.Mass[age], batch?[age] ?? 0));
            }

            hazardLeft -= sex.M[age];
        }
    }

    /// <summary>Puts the fish in an order in which neighbours share a group.</summary>
    private Span<Fish> Arrange()
    {
        var fish = CollectionsMarshal.AsSpan(mature);
        for (var i = fish.Length - 1; i > 0; i--)
        {
            var other = (int)(stream.Uniform().Value * (i + 1));
            (fish[i], fish[other]) = (fish[other], fish[i]);
        }

        if (settings.Mating == Mating.SizeAssorted)
        {
            // All fish of one age and sex weigh the same, so sorting the sexes together would make groups of one sex.
            Queue<Fish> BySize(bool isMale) =>
                new(mature.Where(one => one.IsMale == isMale).OrderByDescending(one => one.Mass));
            var (males, females) = (BySize(true), BySize(false));
            foreach (ref var place in fish)
            {
                place = (place.IsMale ? males : females).Dequeue();
            }
        }

        return fish;
    }

    private CohortOutcome Spawn(Span<Fish> waiting, double recruitsPerEgg, double spawnersPerRecruit)
    {
        double allFemales = 0, allEggs = 0, fertilized = 0;
        int groups = 0, withoutMale = 0, withoutFemale = 0;
        for (; !waiting.IsEmpty; groups++)
        {
            double males = 0, females = 0, eggs = 0;
            var size = Math.Min(settings.GroupSize, waiting.Length);
            foreach (var one in waiting[..size])
            {
                if (one.IsMale)
                {
                    males += one.Mass;
                }
                else
                {
                    females += one.Mass;
                    eggs += one.Eggs;
                }
            }

            waiting = waiting[size..];
            allFemales += females;
            allEggs += eggs;
            fertilized += eggs > 0 ? eggs * settings.Fertilization.Among(males, females) : 0;
            withoutMale += males == 0 ? 1 : 0;
            withoutFemale += females == 0 ? 1 : 0;
        }

        var productivity = allEggs > 0 ? recruitsPerEgg * allEggs / allFemales : 0;
        var shareFertilized = allEggs > 0 ? fertilized / allEggs : 0;
        return new(productivity, shareFertilized, spawnersPerRecruit, groups, withoutMale, withoutFemale);
    }

    private readonly record struct Fish(bool IsMale, double Mass, double Eggs);
}
