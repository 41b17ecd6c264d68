namespace Steepness;

/// <summary>What a stock's own values, without noise, give the age-structured equilibrium.</summary>
internal static class StockTables
{
    public static AtAgeTable Of(Stock stock, bool matureMass = false) => Of(new LifeHistory<Scalar>(stock), matureMass);

    /// <summary>The stock's table. The life history is left knowing which parameters went into it.</summary>
    public static AtAgeTable Of(LifeHistory<Scalar> life, bool matureMass = false)
    {
        var stock = life.Stock;
        var cohorts = new StockCohorts<Scalar>(life, matureMass);
        var mortality = new Mortality<Scalar>(life);
        cohorts.Update([.. Enumerable.Range(cohorts.FirstAge, stock.MaxAge - cohorts.FirstAge + 1).Select(mortality.At)]);
        if (cohorts.SexRatioShifts)
        {
            cohorts.SplitSexes(YoungRates(stock, mortality, cohorts.FirstAge));
        }

        string[] borrowed = cohorts.FishesByMaturity
            ? ["The stock has no [selectivity], so the fishery is taken to select fish as they mature. Every F depends on that."]
            : [];
        string[] warnings = [.. stock.Warnings, .. borrowed];
        return new AtAgeTable(stock.Name, cohorts.FirstAge, cohorts.Lanes[0], cohorts.CountsEggs, warnings, stock);
    }

    /// <summary>The unfished kg of mature females for each recruit of either sex.</summary>
    public static double MatureMassPerRecruit(Stock stock) => Of(stock, matureMass: true).Spr0;

    /// <summary>The unfished recruitment that the stock states, directly or as spawning biomass.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="table">Its table, if that has been made already.</param>
    public static double? R0(Stock stock, AtAgeTable? table = null)
    {
        if (stock.TryNumber(RecruitmentParameters.B0) is not { } b0)
        {
            return stock.TryNumber(RecruitmentParameters.R0);
        }

        return b0 / (table is { CountsEggs: false } ? table.Spr0 : MatureMassPerRecruit(stock));
    }

    /// <summary>Steepness from the life history, where the stock describes early life.</summary>
    public static PointResult? Point(Stock stock, Recruitment form) =>
        stock.HasSection(EarlyLifeParameters.Survival.Section) ? stock.Point(PopulationModel.Age, form) : null;

    private static Scalar[] YoungRates(Stock stock, Mortality<Scalar> mortality, int firstAge)
    {
        try
        {
            return [.. Enumerable.Range(0, firstAge).Select(mortality.At)];
        }
        catch (InputException refusal)
        {
            var given = stock.Stated(MaleParameters.MortalityRatio);
            throw new InputException(
                $"{given}, so the share of females at min_age depends on M from age 0. {refusal.Message}", refusal);
        }
    }
}
