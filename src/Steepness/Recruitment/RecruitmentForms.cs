namespace Steepness;

internal sealed class BevertonHoltRecruitment() : Recruitment(BevertonHoltName)
{
    internal override string Title => "Beverton-Holt";

    internal override Bounds SteepnessBounds => Bounds.Above(Depletion).AtMost(1);

    internal override double Survival(double crowding) => 1 / (1 + crowding);

    internal override double EquilibriumCrowding(double replacement) => replacement - 1;

    internal override double ViableSteepness(double replacement) => replacement / (4 + replacement);

    /// <summary>Written so that it holds at the infinite replacement of h = 1.</summary>
    internal override double DepletionAt(double replacement, double spr) => (spr - (1 / replacement)) / (1 - (1 / replacement));

    internal override double Compensation(double replacement) => 1 - (1 / replacement);

    private protected override double Invert(double steepness) => 4 * steepness / (1 - steepness);
}

internal sealed class RickerRecruitment() : Recruitment(RickerName)
{
    internal override string Title => "Ricker";

    internal override Bounds SteepnessBounds => Bounds.Above(Depletion);

    internal override double Survival(double crowding) => Math.Exp(-crowding);

    internal override double EquilibriumCrowding(double replacement) => Math.Log(replacement);

    internal override double ViableSteepness(double replacement) => Depletion * Math.Pow(replacement, 1 - Depletion);

    internal override double Compensation(double replacement) => Math.Log(replacement);

    private protected override double Invert(double steepness) => Math.Pow(steepness / Depletion, 1 / (1 - Depletion));
}

/// <summary>Here z = βⁿ·B, so that it is proportional to biomass as in the other forms.</summary>
internal sealed class ShepherdRecruitment(double n) : Recruitment(ShepherdName)
{
    public override double? Shape => n;

    internal override string Title => $"Shepherd (n = {Words.Number(n)})";

    internal override Bounds SteepnessBounds => Bounds.Above(Depletion).Below(Depletion / Math.Pow(Depletion, 1 / n));

    internal override double Survival(double crowding) => 1 / (1 + Math.Pow(crowding, 1 / n));

    internal override double EquilibriumCrowding(double replacement) => Math.Pow(replacement - 1, n);

    internal override double Crowding(double beta, double spawners) => Math.Pow(beta, n) * spawners;

    internal override double Beta(double crowding, double spawners) => Math.Pow(crowding / spawners, 1 / n);

    /// <summary>Mangel et al. (2013), Eq. 21.</summary>
    internal override double ViableSteepness(double replacement) =>
        Depletion * replacement / (1 + (Math.Pow(Depletion, 1 / n) * (replacement - 1)));

    internal override double DepletionAt(double replacement, double spr) => Math.Pow(BevertonHolt.DepletionAt(replacement, spr), n);

    internal override double Compensation(double replacement) => BevertonHolt.Compensation(replacement) / n;

    private protected override double Invert(double steepness)
    {
        var share = Math.Pow(Depletion, 1 / n);
        return steepness * (1 - share) / (Depletion - (steepness * share));
    }
}

/// <summary>Here z is biomass over the breakpoint, and every fished equilibrium lies on the flat limb.</summary>
internal sealed class HockeyStickRecruitment() : Recruitment(HockeyStickName)
{
    // At a replacement of exactly 1, any biomass up to the breakpoint is an equilibrium, and compensation takes any value
    // from 0 to 1. A search cannot land on one number, so each passes through its values over a sliver above 1.
    // Compensation's is the wider, so that a maximum of yield at the corner still has its full recruitment.
    private const double BiomassSliver = 1e-11, CompensationSliver = 1e-7;

    internal override string Title => "hockey-stick";

    internal override Bounds SteepnessBounds => Bounds.Above(Depletion).Below(1);

    internal override double Survival(double crowding) => 1 / Math.Max(crowding, 1);

    internal override double EquilibriumCrowding(double replacement) => replacement * Ramp(replacement, BiomassSliver);

    internal override double ViableSteepness(double replacement) => Math.Min(Depletion * replacement, 1);

    internal override double Compensation(double replacement) => Ramp(replacement, CompensationSliver);

    private protected override double Invert(double steepness) => steepness / Depletion;

    private static double Ramp(double replacement, double width) => Math.Clamp((replacement - 1) / width, 0, 1);
}

internal sealed class CustomRecruitment : Recruitment
{
    private readonly Func<double, double> survival;

    public CustomRecruitment(Func<double, double> survival)
        : base("custom")
    {
        this.survival = survival;
        var previous = survival(0);
        if (Math.Abs(previous - 1) is not <= 1e-12)
        {
            throw new InputException($"The density dependence is {Words.Exact(previous)} at zero biomass; it must be 1 there.");
        }

        for (var crowding = 1e-6; crowding < 1e9; crowding *= 1.5)
        {
            var next = Survival(crowding);
            if (next > previous + 1e-9)
            {
                throw new InputException(
                    $"The density dependence rises to {Words.Number(next)} at {Words.Number(crowding)}; " +
                    "it must fall as biomass grows.");
            }

            previous = next;
        }
    }

    internal override string Title => "custom";

    internal override Bounds SteepnessBounds => Bounds.Above(Depletion);

    internal override double Survival(double crowding)
    {
        var share = survival(crowding);
        return double.IsNaN(share)
            ? throw new InputException($"The density dependence is not a number at {Words.Number(crowding)}.")
            : share;
    }

    internal override double EquilibriumCrowding(double replacement)
    {
        double Surplus(double crowding) => (replacement * Survival(crowding)) - 1;
        return Solve.FirstRoot(Surplus, 0, Solve.Doublings(0)) ?? throw new InputException(
            $"The density dependence never falls to 1/{Words.Number(replacement)}, " +
            "so a stock with that replacement would grow without limit.");
    }

    private protected override double Invert(double steepness)
    {
        double Shortfall(double replacement) => steepness - (replacement > 1 ? ViableSteepness(replacement) : Depletion);
        return Solve.FirstRoot(Shortfall, 1, Solve.Doublings(1)) ?? throw new InputException(
            $"steepness is {Words.Exact(steepness)}, which this density dependence never reaches.");
    }
}
