using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Steepness;

/// <summary>The population model that links productivity to steepness.</summary>
public enum PopulationModel
{
    /// <summary>Age-structured: replacement is α(1 − r) times mature mass per recruit (Mangel et al. 2010, Eq. 26).</summary>
    Age,

    /// <summary>Biomass dynamics: replacement is α(1 − r)/M (Eq. 13).</summary>
    Production,
}

/// <summary>A pack of populations of one stock. It turns the noise of their draws into their replacement.</summary>
internal sealed class Population<T>
    where T : unmanaged, ILanes<T>
{
    private readonly PopulationModel model;
    private readonly bool meanMortality, plusGroup;
    private readonly Growth<T> growth;
    private readonly Maturity<T> maturity;
    private readonly Fecundity<T> fecundity;
    private readonly Mortality<T>? mortality;
    private readonly RecruitMass<T>? recruit;
    private readonly T[] rates;
    private readonly double spawningTime;
    private (T Length, T Grams)[] sizes = [];

    /// <param name="stock">The stock.</param>
    /// <param name="model">The population model.</param>
    /// <param name="meanMortality">Whether the production model divides by the mean M, and not by the population's own.</param>
    public Population(Stock stock, PopulationModel model, bool meanMortality = false)
    {
        Life = new LifeHistory<T>(stock);
        this.model = model;
        this.meanMortality = meanMortality;
        plusGroup = stock.PlusGroup;
        growth = new(Life);
        maturity = new(Life);
        fecundity = new(Life);
        EarlyLife = new(Life);
        Life.Require(Parameters.MaxAge, Parameters.MaleFraction, SpawningParameters.IntervalDays, SpawningParameters.SeasonDays);
        rates = new T[stock.MaxAge + 1];
        if (model == PopulationModel.Production)
        {
            recruit = new RecruitMass<T>(Life);
            ProductionM = ProductionMortality.Of(stock, Life.Used);
            return;
        }

        mortality = new Mortality<T>(Life);
        Life.Require(SpawningParameters.YearFraction);
        spawningTime = stock.Number(SpawningParameters.YearFraction);
        if (plusGroup && LaneMath.Lane(mortality.At(stock.MaxAge), 0) == 0)
        {
            var given = stock.Stated(Parameters.PlusGroup);
            throw new InputException($"{given}, but M is 0 at max_age, so those fish would never die. M must be above 0 there.");
        }
    }

    public LifeHistory<T> Life { get; }

    public EarlyLife<T> EarlyLife { get; }

    /// <summary>The production model's mean M.</summary>
    public double ProductionM { get; }

    /// <summary>A factor on M at every age, whatever form M has.</summary>
    public double MortalityScale { get; init; } = 1;

    /// <summary>Natural mortality by age, from 0, in the draws last given to <see cref="Vary"/>.</summary>
    public ReadOnlySpan<T> Rates => rates;

    /// <summary>Where eggs are proportional to mass, the age-structured α does not depend on which fish are drawn.</summary>
    public bool DrawsFish => model == PopulationModel.Production || !fecundity.IsProportionalToMass;

    /// <summary>Takes on the life histories and mortality rates of a pack of draws.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Vary(DrawNoise<T> noise)
    {
        foreach (var parameter in noise.Varied)
        {
            Life.Vary(parameter, noise.Factor(parameter));
        }

        var factors = noise.MortalityFactors(mortality is null ? 1 : rates.Length);
        for (var age = 0; age < rates.Length; age++)
        {
            rates[age] = (mortality is null ? factors[0] * ProductionM : factors[age] * mortality.At(age)) * MortalityScale;
        }
    }

    /// <summary>The log of the replacement that the populations would have if every egg survived early life.</summary>
    [MethodImpl(AggressiveOptimization)]
    public T LogPotential(IFishAges<T> fish)
    {
        var batches = Life[SpawningParameters.SeasonDays] / Life[SpawningParameters.IntervalDays];
        var eggsPerGram = DrawsFish ? SampleEggsPerGram(fish) : Life[SpawningParameters.EggsPerGram];
        var femaleEggsPerGram = batches * eggsPerGram * (1 - Life[Parameters.MaleFraction]);
        var productionRate = meanMortality ? ProductionM * MortalityScale : rates[0];
        var gramsPerRecruit = recruit is null ? MatureGramsPerRecruit() : recruit.Grams() / productionRate;
        return T.Log(T.Max(femaleEggsPerGram, LaneMath.Tiny)) + T.Log(T.Max(gramsPerRecruit, LaneMath.Tiny));
    }

    /// <summary>Mangel et al. (2010), Eq. 20, per female recruit.</summary>
    [MethodImpl(AggressiveOptimization)]
    public T MatureGramsPerRecruit()
    {
        T total = 0, hazard = 0, last = 0;
        for (var age = 1; age < rates.Length; age++)
        {
            hazard += rates[age - 1];
            var length = growth.Length(age);
            last = T.Exp(-T.MultiplyAdd(rates[age], spawningTime, hazard)) * growth.Grams(length) * maturity.At(age, length);
            total += last;
        }

        return plusGroup ? total + (last / T.Max(T.Exp(rates[^1]) - 1, LaneMath.Tiny)) : total;
    }

    /// <summary>Eggs of the mature fish over their mass or, in the production model, over the mass of all (Eq. 41 with maturity).</summary>
    [MethodImpl(AggressiveOptimization)]
    private T SampleEggsPerGram(IFishAges<T> fish)
    {
        T eggs = 0, mass = 0;
        var ages = fish.Ages(rates, out var weights);
        sizes = sizes.Length == ages.Length ? sizes : new (T, T)[ages.Length];

        // Short loops let the processor work on several fish at once, where one long chain of exponentials would not.
        for (var i = 0; i < ages.Length; i++)
        {
            sizes[i].Length = growth.Length(ages[i]);
        }

        foreach (ref var size in sizes.AsSpan())
        {
            size.Grams = growth.Grams(size.Length);
        }

        for (var i = 0; i < ages.Length; i++)
        {
            var mature = maturity.At(ages[i], sizes[i].Length) * weights[i];
            eggs = T.MultiplyAdd(mature, fecundity.Batch(sizes[i].Length, sizes[i].Grams), eggs);
            mass = T.MultiplyAdd(recruit is null ? mature : weights[i], sizes[i].Grams, mass);
        }

        return eggs / T.Max(mass, LaneMath.Tiny);
    }
}
