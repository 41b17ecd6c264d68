using System.Runtime.CompilerServices;
using static Steepness.FisheryParameters;

namespace Steepness;

/// <summary>Turns the life histories of a pack of populations into one <see cref="Cohort"/> a lane.</summary>
internal sealed class StockCohorts<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly Growth<T> growth;
    private readonly Growth<T>? maleGrowth;
    private readonly Maturity<T> maturity;
    private readonly Fecundity<T>? fecundity;
    private readonly double[]? selectivity;
    private readonly double[] discarded;

    /// <param name="life">The life histories.</param>
    /// <param name="matureMass">Whether spawning output is mature mass even where fecundity is not proportional to it.</param>
    public StockCohorts(LifeHistory<T> life, bool matureMass = false)
    {
        var stock = life.Stock;
        this.life = life;
        growth = new(life);
        maturity = new(life);
        FirstAge = (int)stock.Number(Parameters.MinAge);
        var eggsGoByLength = SpawningParameters.Linear.Concat(SpawningParameters.Power).Any(stock.Has);
        fecundity = !matureMass && eggsGoByLength ? new(life) : null;
        if (stock.HasSection(MaleParameters.Linf.Section))
        {
            maleGrowth = new(life, Sex.Male);
            life.Require(MaleParameters.MortalityRatio);
        }

        SexRatioShifts = FirstAge > 0
            && stock.Number(MaleParameters.MortalityRatio) != 1
            && stock.Number(Parameters.MaleFraction) > 0;
        int[] ages = [.. Enumerable.Range(FirstAge, stock.MaxAge - FirstAge + 1)];
        selectivity = stock.HasSection(A50.Section) ? [.. ages.Select(SelectivityCurve(life))] : null;
        discarded = [.. ages.Select(age => stock.Has(Discarded) ? stock.AtAge(Discarded, age) : 0)];
        var femaleShare = 1 - stock.Number(Parameters.MaleFraction);
        var spawnFraction = stock.Number(SpawningParameters.YearFraction);
        var maleAges = maleGrowth is null ? 0 : ages.Length;
        Cohort Blank() => new(new AgeClass[ages.Length], new AgeClass[maleAges], femaleShare, spawnFraction, stock.PlusGroup);
        Lanes = [.. Enumerable.Range(0, T.Count).Select(_ => Blank())];
    }

    public int FirstAge { get; }

    /// <summary>The cohorts, which each <see cref="Update"/> overwrites.</summary>
    public Cohort[] Lanes { get; }

    public bool CountsEggs => fecundity is not null;

    public bool FishesByMaturity => selectivity is null;

    /// <summary>Whether the sexes die at different rates before they recruit, so that the cohorts need <see cref="SplitSexes"/>.</summary>
    public bool SexRatioShifts { get; }

    /// <summary>Sets the share of females among recruits. The stock gives it at age 0, and it shifts where males die at another rate.</summary>
    /// <param name="youngRates">Females' natural mortality at each age below <see cref="FirstAge"/>.</param>
    public void SplitSexes(ReadOnlySpan<T> youngRates)
    {
        T hazard = 0;
        foreach (var rate in youngRates)
        {
            hazard += rate;
        }

        var males = life.Stock.Number(Parameters.MaleFraction);
        var logMalesPerFemale = Math.Log(males / (1 - males)) + ((1 - life[MaleParameters.MortalityRatio]) * hazard);
        for (var lane = 0; lane < T.Count; lane++)
        {
            Lanes[lane] = Lanes[lane] with { FemaleShare = 1 / (1 + Math.Exp(LaneMath.Lane(logMalesPerFemale, lane))) };
        }
    }

    /// <summary>Recomputes the cohorts from the life histories as they now stand.</summary>
    /// <param name="rates">Females' natural mortality from <see cref="FirstAge"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(ReadOnlySpan<T> rates)
    {
        for (var row = 0; row < rates.Length; row++)
        {
            var age = FirstAge + row;
            T length = growth.Length(age), grams = growth.Grams(length), mature = maturity.At(age, length);
            var spawning = age == 0 ? 0 : mature * (fecundity?.Batch(length, grams) ?? (grams / 1000));
            var caught = selectivity is null ? mature : selectivity[row];
            Store(Sex.Female, growth, row, rates[row], spawning, caught);
            if (maleGrowth is not null)
            {
                Store(Sex.Male, maleGrowth, row, rates[row] * life[MaleParameters.MortalityRatio], 0, caught);
            }
        }
    }

    private static Func<int, double> SelectivityCurve(LifeHistory<T> life)
    {
        var stock = life.Stock;
        if (stock.Has(SelectivityAtAge))
        {
            life.Used.Add(SelectivityAtAge);
            return age => stock.AtAge(SelectivityAtAge, age);
        }

        var logistic = Logistic.Any(stock.Has);
        life.Require(logistic ? Logistic : DoubleNormal);
        double OfLogistic(int age) => 1 / (1 + Math.Exp((stock.Number(A50) - age) / stock.Number(Spread)));
        double OfDoubleNormal(int age)
        {
            var peak = stock.Number(Peak);
            var width = stock.Number(age < peak ? Left : Right);
            return Math.Pow(2, -Math.Pow((age - peak) / width, 2));
        }

        return logistic ? OfLogistic : OfDoubleNormal;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(Sex sex, Growth<T> sizes, int row, T rate, T spawning, T caught)
    {
        T age = FirstAge + row;
        var weight = sizes.Grams(sizes.Length(age)) / 1000;
        var catchWeight = sizes.Grams(sizes.Length(age + life[CatchTiming])) / 1000;
        for (var lane = 0; lane < T.Count; lane++)
        {
            var share = LaneMath.Lane(caught, lane);
            (sex == Sex.Female ? Lanes[lane].Females : Lanes[lane].Males)[row] = new(
                LaneMath.Lane(rate, lane),
                LaneMath.Lane(weight, lane),
                LaneMath.Lane(catchWeight, lane),
                LaneMath.Lane(spawning, lane),
                share * (1 - discarded[row]),
                share * discarded[row]);
        }
    }
}
