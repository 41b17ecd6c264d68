namespace Steepness;

/// <summary>The one thing that a life history says for certain: replacement cannot exceed what it would be if every egg survived.</summary>
internal static class FecundityLimit
{
    /// <summary>A limit that rules out less of a prior than this leaves it as it is.</summary>
    public const double NegligibleCut = 1e-7;

    /// <summary>A prior of which the limit rules out more than this does not suit the stock.</summary>
    public const double LargestCut = 0.5;

    /// <summary>The share of a prior that lies above a limit to replacement.</summary>
    public static double ShareAbove(SteepnessPrior prior, double limit) =>
        limit > 1 ? 1 - prior.Law.ShareUpTo(Math.Log(limit - 1)) : 1;

    /// <summary>The part of a prior that lies below a limit to replacement.</summary>
    public static SteepnessPrior Cut(SteepnessPrior prior, double limit, PriorOrigin origin) =>
        new(origin, new CutLaw(prior.Law, Math.Log(limit - 1)), prior.Recruitment);

    public static bool IsStated(Stock stock) =>
        stock.Has(SpawningParameters.EggsPerGram) || stock.Has(SpawningParameters.EggsPerCm) || stock.Has(SpawningParameters.EggsA);

    /// <summary>The female offspring that a female recruit leaves in her life; none if the stock does not say enough.</summary>
    public static Outcome<double> Of(Stock stock)
    {
        if (!IsStated(stock))
        {
            return Outcome.None<double>("the stock gives no fecundity in [spawning]");
        }

        try
        {
            var everyEggSurvives = stock.Without(EarlyLifeParameters.Survival.Section).With(EarlyLifeParameters.Survival.Name, 1.0);
            return everyEggSurvives.Point(PopulationModel.Age, Recruitment.BevertonHolt).Replacement;
        }
        catch (InputException refusal)
        {
            return Outcome.None<double>($"the stock's eggs cannot be counted ({refusal.Message.TrimEnd('.')})");
        }
    }
}
