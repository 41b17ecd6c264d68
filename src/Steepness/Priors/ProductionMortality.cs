namespace Steepness;

/// <summary>The one M that the production model uses.</summary>
internal static class ProductionMortality
{
    public static bool IsAveraged(Stock stock) => !stock.Has(MortalityParameters.Production) && !stock.Has(MortalityParameters.Constant);

    /// <summary>The M that the stock gives for it; otherwise M at age, averaged over unfished mature biomass at the start of the year.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="used">Gains the parameters that the value depends on.</param>
    public static double Of(Stock stock, HashSet<Parameter>? used = null)
    {
        var life = new LifeHistory<Scalar>(stock);
        var rate = IsAveraged(stock) ? Average(life) : Given(life);
        used?.UnionWith(life.Used);
        return Bounds.Positive.Check("The production model's M", rate, "per year");
    }

    private static double Given(LifeHistory<Scalar> life)
    {
        var parameter = life.Stock.OneOf(MortalityParameters.Production, MortalityParameters.Constant);
        life.Require(parameter);
        return life[parameter].Value;
    }

    private static double Average(LifeHistory<Scalar> life)
    {
        var mortality = new Mortality<Scalar>(life);
        var growth = new Growth<Scalar>(life);
        var maturity = new Maturity<Scalar>(life);
        double[] rates = [.. Enumerable.Range(0, life.Stock.MaxAge + 1).Select(age => mortality.At(age).Value)];
        var numbers = Survivorship.AtAge(1, rates, life.Stock.PlusGroup);
        double deaths = 0, biomass = 0;
        for (var age = 1; age < rates.Length; age++)
        {
            var length = growth.Length(age);
            var mature = numbers[age] * (growth.Grams(length) * maturity.At(age, length)).Value;
            deaths += mature * rates[age];
            biomass += mature;
        }

        return deaths / biomass;
    }
}
