using System.Collections.Immutable;

namespace Steepness;

/// <summary>
/// A form of density dependence: R = α·B·f(z), where the crowding z grows with spawning biomass B and f(0) = 1.
/// It links steepness to the replacement x, the spawners that a spawner leaves at low density (Goodyear's compensation ratio).
/// </summary>
public abstract class Recruitment
{
    /// <summary>The share of unfished spawning biomass at which steepness is defined.</summary>
    internal const double Depletion = 0.2;

    internal const string BevertonHoltName = "beverton-holt", RickerName = "ricker", ShepherdName = "shepherd";
    internal const string HockeyStickName = "hockey-stick";

    private protected Recruitment(string name) => Name = name;

    /// <summary>R = αB/(1 + βB), with h = x/(4 + x).</summary>
    public static Recruitment BevertonHolt { get; } = new BevertonHoltRecruitment();

    /// <summary>R = αB·exp(−βB), with h = 0.2·x^0.8, which has no upper bound.</summary>
    public static Recruitment Ricker { get; } = new RickerRecruitment();

    /// <summary>
    /// R = α·min(B, 1/β), with h = min(0.2·x, 1). Every x from 5 up has a steepness of 1,
    /// so such a curve must be given by its α and β.
    /// </summary>
    public static Recruitment HockeyStick { get; } = new HockeyStickRecruitment();

    /// <summary>The name that files and commands use.</summary>
    public string Name { get; }

    /// <summary>Shepherd's n, for that form alone.</summary>
    public virtual double? Shape => null;

    internal static ImmutableArray<string> Names => [BevertonHoltName, RickerName, ShepherdName];

    internal static Bounds ShapeBounds => Bounds.Between(0.05, 20);

    /// <summary>The name as it reads in a sentence.</summary>
    internal abstract string Title { get; }

    internal abstract Bounds SteepnessBounds { get; }

    /// <summary>What a result must record of the form.</summary>
    internal IEnumerable<(string Name, object? Value)> Settings => [("recruitment", this), ("shape", Shape)];

    /// <summary>R = αB/(1 + βB^(1/n)) (Mangel et al. 2013, Eq. 20). It is domed for n below 1 and rises without limit above.</summary>
    /// <exception cref="InputException">The shape is not from 0.05 to 20.</exception>
    public static Recruitment Shepherd(double shape) => new ShepherdRecruitment(ShapeBounds.Check("shape", shape));

    /// <summary>Any density dependence (Mangel et al. 2010, Eq. 55).</summary>
    /// <param name="survival">The share of recruits that survive crowding z. It must be 1 at z = 0 and fall as z grows.</param>
    /// <exception cref="InputException">The function is not 1 at z = 0, is not a number, or rises as z grows.</exception>
    public static Recruitment Custom(Func<double, double> survival) => new CustomRecruitment(survival);

    /// <summary>Steepness at a replacement; none if the stock cannot replace itself.</summary>
    /// <exception cref="InputException">
    /// The replacement is negative or not finite, or a custom form has no equilibrium at it.
    /// </exception>
    public Outcome<double> SteepnessAt(double replacement)
    {
        if (Bounds.NonNegative.Check("replacement", replacement) > 1)
        {
            return ViableSteepness(replacement);
        }

        return Outcome.None<double>(
            $"the stock cannot replace itself: a spawner leaves {Words.Number(replacement, 3)} spawners at low density, " +
            "and it must leave more than 1");
    }

    /// <summary>The replacement that gives a steepness; none at the form's upper limit, where it is infinite.</summary>
    /// <exception cref="InputException">Steepness is outside the form's range, or too large to compute with.</exception>
    public Outcome<double> ReplacementAt(double steepness)
    {
        var replacement = ReplacementOrInfinity(steepness);
        if (double.IsFinite(replacement))
        {
            return replacement;
        }

        return Outcome.None<double>(
            $"a steepness of {Words.Exact(steepness)} needs infinite productivity, which is not biologically possible");
    }

    /// <summary>The name as it reads in a sentence.</summary>
    public override string ToString() => Title;

    internal static Recruitment Named(string name, Func<double> shape) => Words.Choose("recruitment", name, Names) switch
    {
        BevertonHoltName => BevertonHolt,
        RickerName => Ricker,
        _ => Shepherd(shape()),
    };

    /// <summary>As <see cref="Named"/>, and the hockey stick too, which only a fit can ask for.</summary>
    internal static Recruitment OfAnyName(string name, Func<double> shape) => name == HockeyStickName ? HockeyStick : Named(name, shape);

    /// <summary>Refuses a steepness outside the form's range by name.</summary>
    internal double ReplacementOrInfinity(double steepness)
    {
        SteepnessBounds.Check("steepness", steepness, $"under {Title} recruitment");
        var replacement = Invert(steepness);
        if (replacement < 1e150 || this == BevertonHolt)
        {
            return replacement;
        }

        throw new InputException(
            $"steepness is {Words.Exact(steepness)}, which is too large to compute with under {Title} recruitment.");
    }

    /// <summary>The same for a steepness that reference points are to rest on, which rounding must not leave without a surplus.</summary>
    internal double GivenReplacement(double steepness)
    {
        var replacement = ReplacementOrInfinity(steepness);
        return replacement > 1 + 1e-12
            ? replacement
            : throw new InputException($"steepness is {Words.Exact(steepness)}, which is too close to {Words.Exact(Depletion)} to compute with.");
    }

    /// <summary>f(z).</summary>
    internal abstract double Survival(double crowding);

    /// <summary>The z at which x·f(z) = 1, for a replacement above 1. It is proportional to the equilibrium spawning biomass.</summary>
    internal abstract double EquilibriumCrowding(double replacement);

    /// <summary>z at a spawning biomass.</summary>
    internal virtual double Crowding(double beta, double spawners) => beta * spawners;

    /// <summary>The β that gives a crowding at a spawning biomass.</summary>
    internal virtual double Beta(double crowding, double spawners) => crowding / spawners;

    /// <summary>Steepness from its definition, for a replacement above 1.</summary>
    internal virtual double ViableSteepness(double replacement) =>
        Depletion * replacement * Survival(Depletion * EquilibriumCrowding(replacement));

    /// <summary>Equilibrium spawning biomass over its unfished value, at a spawning potential ratio above 1/replacement.</summary>
    internal virtual double DepletionAt(double replacement, double spr) =>
        EquilibriumCrowding(replacement * spr) / EquilibriumCrowding(replacement);

    /// <summary>−d ln f/d ln z at the equilibrium of a replacement: 0 where the stock just persists, and 1 where recruitment is flat.</summary>
    internal virtual double Compensation(double replacement)
    {
        const double step = 1e-5;
        var crowding = replacement > 1 ? EquilibriumCrowding(replacement) : 0;
        return Math.Log(Survival(crowding * Math.Exp(-step)) / Survival(crowding * Math.Exp(step))) / (2 * step);
    }

    private protected abstract double Invert(double steepness);
}
