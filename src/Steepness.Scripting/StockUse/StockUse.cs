namespace Steepness.Scripting;

/// <summary>The parts of a stock that an analysis uses, beyond the growth, weight and maturity that all do.</summary>
[Flags]
internal enum StockUse
{
    None = 0,

    /// <summary>Eggs a year.</summary>
    Fecundity = 1,

    /// <summary>The survival of those eggs.</summary>
    EarlyLife = 2,

    /// <summary>The <c>[uncertainty]</c> section.</summary>
    Noise = 4,

    /// <summary>Survival by age up to spawning.</summary>
    Ages = 8,

    /// <summary>The production model's one M.</summary>
    ProductionM = 16,

    /// <summary>Selectivity, discards, males and the age of a recruit.</summary>
    Fishing = 32,

    /// <summary>The stock's own <c>recruitment.steepness</c>.</summary>
    Steepness = 64,

    /// <summary>Its R0 or B0.</summary>
    Scale = 128,

    /// <summary>Its form of density dependence.</summary>
    Curve = 256,
}

/// <summary>Tells which changes to a stock would have no effect on an analysis. In doubt, a parameter counts as used.</summary>
internal static class StockUses
{
    public static StockUse OfPoint(PopulationModel model)
    {
        var ofModel = model == PopulationModel.Age ? StockUse.Ages : StockUse.ProductionM;
        return StockUse.Fecundity | StockUse.EarlyLife | StockUse.Curve | ofModel;
    }

    public static StockUse OfPrior(PopulationModel model) => OfPoint(model) | StockUse.Noise;

    /// <param name="stock">The stock.</param>
    /// <param name="givesSteepness">Whether the command gives a steepness of its own.</param>
    /// <param name="givesScale">Whether it gives an R0 of its own, or needs none.</param>
    public static StockUse OfReferencePoints(Stock stock, bool givesSteepness = false, bool givesScale = false)
    {
        var use = StockUse.Ages | StockUse.Fishing | StockUse.Curve | (givesScale ? StockUse.None : StockUse.Scale);
        if (givesSteepness)
        {
            return use;
        }

        return use | (stock.Has(RecruitmentParameters.Steepness) ? StockUse.Steepness : OfPoint(PopulationModel.Age));
    }

    /// <summary>Why a parameter has no effect, in words that follow "because"; null where it may have one.</summary>
    public static string? WhyIdle(Parameter parameter, Stock? stock, StockUse use)
    {
        var needs = Needs(parameter);
        if (needs != StockUse.None && (use & needs) == StockUse.None)
        {
            var isOutranked = use.HasFlag(StockUse.Steepness) && (needs & (StockUse.Fecundity | StockUse.EarlyLife)) != StockUse.None;
            return isOutranked
                ? $"{RecruitmentParameters.Steepness} stands in place of the life history's"
                : "this analysis does not use it";
        }

        if (UncertaintyParameters.VariedBy(parameter) is { } varied)
        {
            return WhyIdle(varied, stock, use);
        }

        return stock is null ? null : WhyIdleIn(stock, parameter);
    }

    /// <summary>The uses of which a parameter needs at least one; none for a parameter that all analyses use.</summary>
    private static StockUse Needs(Parameter parameter) => parameter.Section switch
    {
        "recruitment" when parameter == RecruitmentParameters.Steepness => StockUse.Steepness,
        "recruitment" when parameter == RecruitmentParameters.Curve || parameter == RecruitmentParameters.Shape => StockUse.Curve,
        "recruitment" => StockUse.Scale,
        "spawning" when parameter == SpawningParameters.YearFraction => StockUse.Ages,

        // Where eggs are not in proportion to mass, they are the spawning output of the reference points.
        "spawning" when SpawningParameters.Linear.Concat(SpawningParameters.Power).Contains(parameter) =>
            StockUse.Fecundity | StockUse.Fishing,
        "spawning" => StockUse.Fecundity,
        "early_life" => StockUse.EarlyLife,
        UncertaintyParameters.Section => StockUse.Noise,
        "selectivity" or "fishery" or "male" => StockUse.Fishing,
        _ when parameter == Parameters.MinAge => StockUse.Fishing,
        _ when parameter == MortalityParameters.Production => StockUse.ProductionM,
        _ => StockUse.None,
    };

    private static string? WhyIdleIn(Stock stock, Parameter parameter)
    {
        if (stock.Has(EarlyLifeParameters.Survival) && EarlyLifeParameters.OfDailyRates.Contains(parameter))
        {
            return $"{EarlyLifeParameters.Survival} stands in its place";
        }

        var feelsHeat = stock.Text(MortalityParameters.Relation) is MortalityParameters.Kell or MortalityParameters.McCoyGillooly
            || EarlyLifeParameters.IsMetabolic(stock);
        return parameter == Parameters.Temperature && !feelsHeat ? "none of the stock's mortality depends on it" : null;
    }
}
