namespace Steepness;

/// <summary>The spawning biomass of each sex, and the landings of both.</summary>
internal readonly record struct TwoSexTotals(double Females, double Males, double Catch);

/// <summary>Both sexes under the fishery that the stock's reference points have. Its ages run from 0, and females come first.</summary>
internal sealed class TwoSexFishery
{
    private readonly SexSchedule[] sexes;

    /// <summary>One for each sex, which takes the place of the females so that its mature mass is counted.</summary>
    private readonly Cohort[] cohorts;

    public TwoSexFishery(Stock stock)
    {
        SexSchedule.RequireMales(stock);
        var population = SexSchedule.MeanPopulation(stock);
        var table = StockTables.Of(stock, matureMass: true);
        var fished = table.Cohort;
        var firstAge = (int)stock.Number(Parameters.MinAge);
        Cohort CohortOf(SexSchedule sex, AgeClass[] rows)
        {
            AgeClass At(double m, int age)
            {
                var row = age < firstAge ? default : rows[age - firstAge];
                return row with { M = m, Spawning = sex.Mass[age] * sex.Mature[age] };
            }

            return new Cohort([.. sex.M.Select(At)], [], FemaleShare: 1, sex.SpawningTime, sex.HasPlusGroup);
        }

        sexes = [new(population, Sex.Female, firstAge), new(population, Sex.Male, firstAge)];
        cohorts = [CohortOf(sexes[0], fished.Females), CohortOf(sexes[1], fished.MalesOrFemales)];
        Unfished = PerRecruit(0);
        Warnings = table.Warnings;
        Ladder = [.. YieldSearch.Ladder.Select(rung => rung / fished.PeakSelectivity)];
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
        var landed = (females * female.Yield.Value) + (males * male.Yield.Value);
        return new(females * female.Spawning.Value, males * male.Spawning.Value, landed);
    }

    public (NumbersAtAge Females, NumbersAtAge Males) UnfishedNumbers(double recruits)
    {
        NumbersAtAge Of(int sex) => new(cohorts[sex], cohorts[sex].Females, sexes[sex].Share, recruits, f: 0);
        return (Of(0), Of(1));
    }

    /// <summary>Unfished spawning biomass per recruit, with each age discounted at a rate of growth.</summary>
    public double DiscountedFemales(double growth) => sexes[0].SpawnersPerRecruit(growth).Sum();
}
