namespace Steepness.Scripting;

/// <summary>A prior that is yet to be drawn from a stock's life history.</summary>
internal sealed record LifeHistoryPriorRequest(Stock Stock, PopulationModel Model, Recruitment Recruitment, DrawPlan Plan, bool MeanM = false)
{
    public PriorResult Draw() => new(Stock, Model, Recruitment, MeanM, Plan);
}
