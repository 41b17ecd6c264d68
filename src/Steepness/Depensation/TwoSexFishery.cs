namespace Steepness;

/// <summary>The spawning biomass of each sex, and the landings of both.</summary>
internal readonly record struct TwoSexTotals(double Females, double Males, double Catch);

/// <summary>Both sexes under the fishery that the stock's reference points have. Numbers are by sex, females first, and then by age from 0.</summary>
internal sealed class TwoSexFishery
{
    private readonly SexSchedule[] sexes;

    /// <summary>One for each sex, which takes the place of the females so that its mature mass is counted.</summary>
    private readonly Cohort[] cohorts;

    public TwoSexFishery(Stock stock)
    {
        SexSchedule.RequireMales(stock);
        var (population, table) = (SexSchedule.MeanPopulation(stock), StockTables.Of(stock, matureMass: true));
        var (fished, firstFished) = (table.Cohort, (int)stock.Number(Parameters.MinAge));
        Cohort CohortOf(SexSchedule sex, AgeClass[] rows) => new(
            [.. sex.M.Select((m, age) => (age < firstFished ? default : rows[age - firstFished]) with { M = m, Spawning = sex.Mass[age] * sex.Mature[age] })],
            [],
            FemaleShare: 1,
            sex.SpawningTime,
            sex.HasPlusGroup);

        sexes = [new(population, Sex.Female), new(population, Sex.Male)];
        cohorts = [CohortOf(sexes[0], fished.Females), CohortOf(sexes[1], fished.Males.Length > 0 ? fished.Males : fished.Females)];
        (Unfished, Warnings, Ladder) = (PerRecruit(0), table.Warnings, [.. YieldCurve.Ladder.Select(rung => rung / fished.PeakSelectivity)]);
    }

    /// <summary>For each recruit, without fishing.</summary>
    public TwoSexTotals Unfished { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Values of F from slight to one that takes every fish that the gear can catch.</summary>
    public double[] Ladder { get; }

    public TwoSexTotals PerRecruit(double f)
    {
        PerRecruit<Scalar> female = cohorts[0].At<Scalar>(f), male = cohorts[1].At<Scalar>(f);
        double females = sexes[0].Share, males = sexes[1].Share;
        return new(females * female.Spawning.Value, males * male.Spawning.Value, (females * female.Yield.Value) + (males * male.Yield.Value));
    }

    public double[][] UnfishedNumbers(double recruits) => [.. sexes.Select(sex => sex.PerRecruit(sex.M).Select(number => recruits * number).ToArray())];

    /// <summary>Unfished spawning biomass per recruit, with each age discounted at a rate of growth.</summary>
    public double DiscountedFemales(double growth) => sexes[0].Spawners(sexes[0].PerRecruit([.. sexes[0].M.Select(m => m + growth)]), sexes[0].M).Sum();

    public TwoSexTotals Totals(double[][] numbers, double f)
    {
        double Spawners(int sex) => sexes[sex].Spawners(numbers[sex], Z(sex, f)).Sum();
        double Landings(int sex) => Z(sex, f).Zip(numbers[sex], cohorts[sex].Females).Sum(age =>
            age.Second * f * age.Third.Selectivity * age.Third.CatchWeight * Cohort.MeanSurvival<Scalar>(age.First, Math.Exp(-age.First), 1 / age.First).Value);
        return new(Spawners(0), Spawners(1), Landings(0) + Landings(1));
    }

    public void SetRecruits(double[][] numbers, double recruits) => (numbers[0][0], numbers[1][0]) = (recruits * sexes[0].Share, recruits * sexes[1].Share);

    public double[][] Survivors(double[][] numbers, double f) => [.. sexes.Select((sex, i) => sex.Survivors(numbers[i], Z(i, f)))];

    private double[] Z(int sex, double f) => [.. cohorts[sex].Females.Select(age => age.M + (f * age.TotalSelectivity))];
}
