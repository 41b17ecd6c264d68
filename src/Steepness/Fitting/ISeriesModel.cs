namespace Steepness;

/// <summary>The model whose output a series is. Its own fishery gives the reference points of the fitted curves.</summary>
internal interface ISeriesModel
{
    /// <summary>The curve that it assumed, if that can be fitted.</summary>
    Recruitment? Form { get; }

    /// <summary>Unfished spawning output per recruit in its fishery, which may not be that of the series' first year.</summary>
    double FisherySpr0 { get; }

    /// <summary>What to know before the fit, and before any posterior from it.</summary>
    IEnumerable<string> Warnings { get; }

    IEnumerable<(string Name, object? Value)> Settings { get; }

    /// <summary>The greatest yield of its fishery under a curve, with F on its own basis.</summary>
    Outcome<EquilibriumPoint> Msy(StockRecruitCurve curve);
}
