namespace Steepness;

/// <summary>The law of some draws. Its density is smoothed between their quantiles.</summary>
internal sealed class SampleLaw : ISurplusLaw
{
    private const int SmoothingPoints = 81;

    private readonly Sample sample;
    private readonly ScoreLaw smooth;

    /// <param name="logSurplus">Draws of the log surplus.</param>
    public SampleLaw(Sample logSurplus)
    {
        sample = logSurplus;
        smooth = ScoreLaw.Of(this, SmoothingPoints);
    }

    public double Quantile(double probability) => sample.Quantile(probability).Value;

    public double ShareUpTo(double logSurplus) => sample.ShareUpTo(logSurplus);

    public double Density(double logSurplus) => smooth.Density(logSurplus);
}
