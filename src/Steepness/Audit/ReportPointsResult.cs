using MathNet.Numerics;

namespace Steepness;

/// <summary>The reference points of an assessment's own fishery and curve, at its steepness or at another.</summary>
public sealed class ReportPointsResult : IResult
{
    private const int CurvePoints = 201;

    internal ReportPointsResult(Assessment assessment, AssessmentModel model, ReferencePointOptions? options)
    {
        Assessment = assessment;
        Model = model;
        Points = model.Points(options);
    }

    /// <summary>The assessment.</summary>
    public Assessment Assessment { get; }

    /// <summary>Its equilibrium at the steepness of these points.</summary>
    public AssessmentModel Model { get; }

    /// <summary>Steepness, by its definition.</summary>
    public double Steepness => Model.Steepness;

    /// <summary>The greatest dead catch.</summary>
    public Outcome<AssessmentPoint> Msy => Model.Msy;

    /// <summary>Every point by name: unfished, msy, f0.1, fmax, crash, and targets such as spr30 and b40.</summary>
    public IReadOnlyList<(string Name, Outcome<AssessmentPoint> Point)> Points { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => double.IsFinite(Model.Curve.Replacement)
        ? Assessment.Warnings
        : [.. Assessment.Warnings, Equilibrium.InfiniteProductivity];

    /// <inheritdoc/>
    public Provenance Provenance => new(null, [.. Assessment.Settings, ("steepness", Steepness)]);

    /// <summary>The equilibria at even steps of the fleets' F, to the crash or else well past MSY.</summary>
    public IReadOnlyList<AssessmentPoint> Curve()
    {
        const double mostTimesMsy = 5;
        var anchor = Msy.HasValue ? Msy : Model.F01;
        var top = mostTimesMsy * (anchor.HasValue ? anchor.Value.Multiplier : 1 / Model.Fishery.PeakSelectivity);
        var crash = Points.First(named => named.Name == "crash").Point;
        if (crash.HasValue)
        {
            top = Math.Min(top, crash.Value.Multiplier);
        }

        return [.. Generate.LinearSpaced(CurvePoints, 0, top).Select(Model.At)];
    }

    /// <summary>Landings per recruit, which a crashed stock has too.</summary>
    internal double LandingsPerRecruit(AssessmentPoint point) => point.Recruits > 0
        ? point.Landings / point.Recruits
        : Model.Fishery.PerRecruit(point.Multiplier).Catches.Sum(fleet => fleet.Landings);
}
