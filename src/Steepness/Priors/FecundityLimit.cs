namespace Steepness;

/// <summary>The one thing that a life history says for certain: replacement cannot exceed what it would be if every egg survived.</summary>
internal static class FecundityLimit
{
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
