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
        var (mortality, growth, maturity) = (new Mortality<Scalar>(life), new Growth<Scalar>(life), new Maturity<Scalar>(life));
        double hazard = 0, deaths = 0, biomass = 0;
        for (var age = 1; age <= life.Stock.MaxAge; age++)
        {
            hazard += mortality.At(age - 1).Value;
            var (length, rate) = (growth.Length(age), mortality.At(age).Value);
            var yearsAtAge = life.Stock.PlusGroup && age == life.Stock.MaxAge ? 1 / Math.Max(1 - Math.Exp(-rate), LaneMath.Tiny) : 1;
            var mature = Math.Exp(-hazard) * yearsAtAge * (growth.Grams(length) * maturity.At(age, length)).Value;
            (deaths, biomass) = (deaths + (mature * rate), biomass + mature);
        }

        return deaths / biomass;
    }
}
