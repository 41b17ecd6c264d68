namespace Steepness;

/// <summary>One sex of a population, by age from 0. Masses are in kg.</summary>
internal sealed class SexSchedule
{
    /// <param name="population">The population.</param>
    /// <param name="sex">The sex.</param>
    /// <param name="firstAge">The age below which no fish counts as a spawner.</param>
    public SexSchedule(Population<Scalar> population, Sex sex, int firstAge = 0)
    {
        var life = population.Life;
        var stock = life.Stock;
        var growth = new Growth<Scalar>(life, sex);
        var maturity = new Maturity<Scalar>(life);
        var ages = Enumerable.Range(0, stock.MaxAge + 1);
        var maleShare = stock.Number(Parameters.MaleFraction);
        var mortalityRatio = sex == Sex.Male ? stock.Number(MaleParameters.MortalityRatio) : 1;
        Share = sex == Sex.Male ? maleShare : 1 - maleShare;
        HasPlusGroup = stock.PlusGroup;
        SpawningTime = stock.Number(SpawningParameters.YearFraction);
        M = [.. population.Rates.ToArray().Select(rate => mortalityRatio * rate.Value)];
        Length = [.. ages.Select(age => growth.Length(age).Value)];
        Mass = [.. Length.Select(length => growth.Grams(length).Value / 1000)];

        // Fish of age 0 do not spawn (Eq. 9).
        Mature = [.. ages.Select(age => age == 0 || age < firstAge ? 0 : maturity.At(age, Length[age]).Value)];
    }

    /// <summary>The share of fish that are of this sex at age 0.</summary>
    public double Share { get; }

    public bool HasPlusGroup { get; }

    /// <summary>The share of a year's mortality that comes before spawning.</summary>
    public double SpawningTime { get; }

    public double[] M { get; }

    public double[] Length { get; }

    public double[] Mass { get; }

    public double[] Mature { get; }

    /// <summary>A stock's population without noise.</summary>
    public static Population<Scalar> MeanPopulation(Stock stock)
    {
        var population = new Population<Scalar>(stock, PopulationModel.Age);
        population.Vary(new DrawNoise<Scalar>());
        return population;
    }

    public static void RequireMales(Stock stock)
    {
        if (stock.Number(Parameters.MaleFraction) == 0)
        {
            var given = stock.Stated(Parameters.MaleFraction);
            throw new InputException($"{given}, so no egg could be fertilized. A model of two sexes needs it above 0.");
        }
    }

    /// <summary>The unfished biomass of each age that is mature and lives to spawn, for each recruit of either sex (Eqs. 60 and 61).</summary>
    /// <param name="growth">A yearly rate at which each age is discounted.</param>
    public double[] SpawnersPerRecruit(double growth = 0)
    {
        var numbers = Survivorship.AtAge(Share, [.. M.Select(rate => rate + growth)], HasPlusGroup);
        double Spawners(double number, int age) =>
            Mature[age] > 0 ? number * Math.Exp(-SpawningTime * M[age]) * Mass[age] * Mature[age] : 0;

        return [.. numbers.Select(Spawners)];
    }
}
