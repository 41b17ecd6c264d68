using MathNet.Numerics;
using MathNet.Numerics.Differentiation;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// The distribution of steepness that a gamma M induces, with no simulation. Each stable biomass belongs to one M and one steepness, and steepness
/// falls as M rises. Like a prior's summaries, it describes the stocks that persist, and <see cref="NoPersistence"/> counts the rest.
/// </summary>
public sealed class SteepnessDistribution : IResult
{
    // Under Ricker the mean has a heavy tail towards M = 0, so the quadrature goes out to a probability of exp(−TailDepth²).
    private const double TailDepth = 14;

    private readonly Outcome<Change> change;

    internal SteepnessDistribution(AlleeResult atMeanM, double mCv)
    {
        var shape = Math.Pow(Bounds.Between(0.001, 1).Check("The CV of M", mCv), -2);
        var dynamics = atMeanM.Production("The distribution of steepness");
        var form = atMeanM.Baseline?.Recruitment;
        if (form != Recruitment.BevertonHolt && form != Recruitment.Ricker)
        {
            var actual = form?.ToString() ?? atMeanM.Mechanism;
            throw new InputException(
                $"The distribution of steepness needs Beverton-Holt or Ricker recruitment, and this is {actual}.");
        }

        var all = dynamics.Select(model => new Change(model, new Gamma(shape, shape)));
        NoPersistence = all.Select(found => found.NoPersistence);
        change = all.Then(found =>
            found.Persistence > 1e-12 ? found : Outcome.None<Change>("the stock persists at almost no M"));
        AtMeanM = atMeanM;
        Provenance = atMeanM.Context.With(("m_cv", mCv)).Provenance;
    }

    /// <summary>The probability that M is too high for any stock to persist.</summary>
    public Outcome<double> NoPersistence { get; }

    /// <summary>The mean, by quadrature.</summary>
    public Outcome<double> Mean => change.Select(found => found.Mean());

    /// <summary>The steepness at the highest M at which the stock persists.</summary>
    public Outcome<double> Lowest => change.Select(found => found.Lowest);

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => AtMeanM.Warnings;

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal AlleeResult AtMeanM { get; }

    /// <summary>The steepness that a share of the persisting stocks stay below.</summary>
    /// <exception cref="InputException">The probability is not between 0 and 1.</exception>
    public Outcome<double> Quantile(double probability)
    {
        Bounds.OpenShare.Check("probability", probability);
        return change.Select(found => found.ExceededWith(1 - probability));
    }

    /// <summary>The share of the persisting stocks with a steepness at or below a value.</summary>
    /// <exception cref="InputException">Steepness is not a finite number.</exception>
    public Outcome<double> ShareUpTo(double steepness)
    {
        Bounds.Any.Check("steepness", steepness);
        return change.Select(found => found.ShareUpTo(steepness));
    }

    /// <summary>The probability density among the persisting stocks.</summary>
    /// <exception cref="InputException">Steepness is not a finite number.</exception>
    public Outcome<double> Density(double steepness)
    {
        Bounds.Any.Check("steepness", steepness);
        return change.Select(found => found.Density(steepness));
    }

    /// <summary>The change of variable. M is a multiple of its mean, and the multiple at which a biomass is steady is the replacement there.</summary>
    private sealed class Change
    {
        private const double NegligibleMultiple = 1e-100;

        private readonly AlleeProductionDynamics model;
        private readonly Gamma multiple;
        private readonly double least, most, highestMultiple;

        public Change(AlleeProductionDynamics model, Gamma multiple)
        {
            this.model = model;
            this.multiple = multiple;
            (least, highestMultiple) = LogSearch.Peak(model.Replacement, model.Typical);
            most = StableAt(NegligibleMultiple);
            Persistence = ChanceBelow(highestMultiple);
            Lowest = model.SteepnessAt(least);
        }

        public double Persistence { get; }

        public double NoPersistence => SpecialFunctions.GammaUpperRegularized(multiple.Shape, multiple.Rate * highestMultiple);

        public double Lowest { get; }

        public double Mean()
        {
            double Integrand(double depth)
            {
                var probability = Math.Exp(-depth * depth);
                return ExceededWith(probability) * 2 * depth * probability;
            }

            return Integrate.GaussKronrod(Integrand, 0, TailDepth, 1e-8, maximumDepth: 8);
        }

        public double ExceededWith(double probability)
        {
            double OverWanted(double tried) => ChanceBelow(tried) / (probability * Persistence);
            var mortality = LogSearch.Crossing(OverWanted, highestMultiple, NegligibleMultiple) ?? NegligibleMultiple;
            return model.SteepnessAt(StableAt(mortality));
        }

        public double ShareUpTo(double steepness)
        {
            if (steepness <= Lowest)
            {
                return 0;
            }

            if (BiomassWith(steepness) is not { } biomass)
            {
                return 1;
            }

            var shareAbove = ChanceBelow(model.Replacement(biomass)) / Persistence;
            return Math.Max(0, 1 - shareAbove);
        }

        public double Density(double steepness)
        {
            if (steepness <= Lowest || BiomassWith(steepness) is not { } biomass)
            {
                return 0;
            }

            var differences = new NumericalDerivative(points: 5, center: 2) { StepType = StepType.Absolute, StepSize = 1e-3 };
            double Slope(Func<double, double> function) =>
                differences.EvaluateDerivative(log => function(biomass * Math.Exp(log)), 0, 1);

            if (Slope(model.SteepnessAt) is not (> 0 and var rise))
            {
                return 0;
            }

            var densityOfMultiple = Math.Exp(multiple.DensityLn(model.Replacement(biomass)));
            return densityOfMultiple * Math.Abs(Slope(model.Replacement)) / rise / Persistence;
        }

        // Math.NET gives 0 below about 1e-15, where the first term of the series is exact.
        private double ChanceBelow(double value)
        {
            var scaled = multiple.Rate * value;
            return scaled > 1e-14
                ? multiple.CumulativeDistribution(value)
                : Math.Exp((multiple.Shape * Math.Log(scaled)) - SpecialFunctions.GammaLn(multiple.Shape + 1));
        }

        private double StableAt(double mortality) =>
            LogSearch.Crossing(biomass => model.Replacement(biomass) / mortality, least, least * LogSearch.Reach)!.Value;

        private double? BiomassWith(double steepness) =>
            LogSearch.Crossing(biomass => steepness / model.SteepnessAt(biomass), least, most);
    }
}
