namespace Steepness;

/// <summary>The two biomasses at which a stock just replaces itself, and between them the one at which it does best.</summary>
internal readonly record struct AlleeEquilibria(double Threshold, double Best, double Stable)
{
    /// <summary>The hump between the roots brackets each of them, however close they are. Null if the stock replaces itself at no biomass.</summary>
    public static AlleeEquilibria? Find(Func<double, double> replacement, double typical)
    {
        var (best, height) = LogSearch.Peak(replacement, typical);
        if (height <= 1)
        {
            return null;
        }

        var threshold = LogSearch.Crossing(replacement, best, typical / LogSearch.Reach) ?? 0;
        var stable = LogSearch.Crossing(replacement, best, Math.Min(best, typical) * LogSearch.Reach)
            ?? throw new InputException(
                "Density dependence is so weak that the stock has no equilibrium within the range of a number.");
        return new AlleeEquilibria(threshold, best, stable);
    }
}

/// <summary>One year of a harvest trajectory.</summary>
/// <param name="Year">Years since fishing began.</param>
/// <param name="Biomass">Biomass at the start of the year; in the age-structured model, that of the females that spawn in it.</param>
/// <param name="Catch">The catch that was taken during the year.</param>
public readonly record struct HarvestYear(int Year, double Biomass, double Catch);

/// <summary>A population model with depensation.</summary>
/// <param name="typical">A biomass at which recruitment is above zero, from which searches start.</param>
internal abstract class AlleeDynamics(double typical)
{
    public double Typical => typical;

    public AlleeEquilibria? Equilibria() => AlleeEquilibria.Find(Replacement, typical);

    /// <summary>Steepness from its definition, were this biomass the unfished one.</summary>
    public double SteepnessAt(double biomass) =>
        Recruitment.Depletion * Productivity(Recruitment.Depletion * biomass) / Productivity(biomass);

    /// <summary>d ln(productivity)/d ln(biomass), roughly.</summary>
    public double ProductivityElasticity(double biomass) =>
        Math.Log(Productivity(1.001 * biomass) / Productivity(biomass)) / Math.Log(1.001);

    /// <summary>Recruitment per unit of biomass, in any fixed unit.</summary>
    public abstract double Productivity(double biomass);

    /// <summary>The spawners that a spawner leaves at a biomass, without fishing.</summary>
    public abstract double Replacement(double biomass);

    /// <summary>Growth per head and year at a biomass, without fishing.</summary>
    public abstract Outcome<double> Growth(double biomass);

    /// <summary>The F above which no equilibrium is left.</summary>
    public abstract Outcome<double> CollapseF(AlleeEquilibria unfished);

    /// <summary>The largest catch that any equilibrium yields.</summary>
    public abstract double CollapseCatch(AlleeEquilibria unfished, double collapseF);

    /// <summary>Every year from 0 on, under a fixed F or, where that is null, a fixed catch.</summary>
    public abstract IEnumerable<(double Biomass, double Catch)> Project(double start, double? f, double fixedCatch);
}
