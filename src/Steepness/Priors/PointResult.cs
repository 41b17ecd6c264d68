namespace Steepness;

/// <summary>Steepness from a life history without noise.</summary>
public sealed class PointResult : IResult
{
    internal PointResult(Stock stock, PopulationModel model, Recruitment recruitment)
    {
        var population = new Population<Scalar>(stock, model);
        var noise = new DrawNoise<Scalar>();
        population.Vary(noise);
        var logPotential = population.LogPotential(new ExpectedFish()).Value;
        var earlyMortality = population.EarlyLife.TotalMortality(noise.Daily).Value;

        Stock = stock;
        Model = model;
        Recruitment = recruitment;
        Replacement = LogReplacement.ToReplacement(logPotential - earlyMortality);
        Steepness = recruitment.SteepnessAt(Replacement);
        EarlySurvival = Math.Exp(-earlyMortality);
        BreakEvenSurvival = logPotential > 0
            ? Math.Exp(-logPotential)
            : Outcome.None<double>("the stock could not replace itself even if every egg survived");
        ProductionM = model == PopulationModel.Production ? population.ProductionM : null;
        var recruitMassCounts = model == PopulationModel.Production || population.EarlyLife.HasDailyRates;
        RecruitGrams = recruitMassCounts ? new RecruitMass<Scalar>(population.Life).Grams().Value : null;
        Provenance = new(stock, [("model", model), .. recruitment.Settings]);
    }

    /// <summary>The stock.</summary>
    public Stock Stock { get; }

    /// <summary>The population model.</summary>
    public PopulationModel Model { get; }

    /// <summary>The form of density dependence.</summary>
    public Recruitment Recruitment { get; }

    /// <summary>Steepness; none if the stock cannot replace itself.</summary>
    public Outcome<double> Steepness { get; }

    /// <summary>The spawners that a spawner leaves at low density, which is the compensation ratio.</summary>
    public double Replacement { get; }

    /// <summary>The share of eggs that survive early life.</summary>
    public double EarlySurvival { get; }

    /// <summary>The early survival at which the stock would just replace itself.</summary>
    public Outcome<double> BreakEvenSurvival { get; }

    /// <summary>The M of the production model; null for the age-structured one.</summary>
    public double? ProductionM { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Steepness.HasValue ? InputWarnings : [.. InputWarnings, NonViableWarning()];

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    /// <summary>The mass at the end of early life, where the result depends on it.</summary>
    internal double? RecruitGrams { get; }

    /// <summary>The warnings that hold for any analysis of this stock under this model.</summary>
    internal IReadOnlyList<string> InputWarnings => [.. Stock.Warnings, .. AveragingWarning(), .. RealityCheck.Of(this)];

    private IEnumerable<string> AveragingWarning()
    {
        if (ProductionM is { } rate && ProductionMortality.IsAveraged(Stock))
        {
            yield return $"The production model needs one M, so it uses {Words.Number(rate, 3)} per year, " +
                $"the mean over unfished mature biomass. Give {MortalityParameters.Production} to choose another.";
        }
    }

    private string NonViableWarning()
    {
        var cause = Stock.Entry(EarlyLifeParameters.Survival) is { } given ? $"{given.Statement}." : DailyRatesCause();
        var need = BreakEvenSurvival.HasValue
            ? $"Early survival must be above {Words.Number(BreakEvenSurvival.Value, 3)}."
            : "No early survival would be enough, so check fecundity, maturity and mortality.";
        var model = Model == PopulationModel.Production
            ? $" The production model counts a recruit at {Words.Number(RecruitGrams!.Value, 3)} g " +
              "and ignores its later growth, so try the age-structured one."
            : "";
        return $"There is no steepness, because {Steepness.Reason}. {cause} {need}{model}";
    }

    private string DailyRatesCause()
    {
        var end = Stock.Has(EarlyLifeParameters.EndGrams)
            ? Stock.Stated(EarlyLifeParameters.EndGrams)
            : $"{Stock.Stated(GrowthParameters.T0)}, which ends early life at {Words.Number(RecruitGrams!.Value, 3)} g " +
              $"unless you give {EarlyLifeParameters.EndGrams}";
        return $"Early survival is {Words.Number(EarlySurvival, 3)} by McGurk's rates for pelagic eggs, " +
            $"where {Stock.Stated(EarlyLifeParameters.EggGrams)}, {Stock.Stated(EarlyLifeParameters.Days)} and {end}.";
    }
}
