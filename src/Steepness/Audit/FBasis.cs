namespace Steepness;

/// <summary>The ways in which an assessment makes one number of the fishing of several fleets, seasons and ages.</summary>
internal enum FMeasure
{
    BiomassShare,
    NumberShare,
    SumOfFleets,
    PooledOverAges,
    MeanOverAges,
}

/// <summary>An assessment's definition of F.</summary>
internal sealed record FBasis(FMeasure Measure, int FirstAge, int LastAge)
{
    public override string ToString() => Measure switch
    {
        FMeasure.BiomassShare => $"dead catch over the biomass of ages {FirstAge} and up",
        FMeasure.NumberShare => $"fish killed over the number of ages {FirstAge} and up",
        FMeasure.SumOfFleets => "the sum of the fleets' fully selected F",
        FMeasure.PooledOverAges => $"Z − M of {Ages}, weighted by numbers",
        _ => $"the mean Z − M of {Ages}",
    };

    private string Ages => FirstAge == LastAge ? $"age {FirstAge}" : $"ages {FirstAge} to {LastAge}";
}
