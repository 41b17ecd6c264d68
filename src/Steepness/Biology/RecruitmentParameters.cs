namespace Steepness;

/// <summary>The stock-recruit curve that an assessment assumes. Reference points use it; steepness from life history uses only its form.</summary>
internal static class RecruitmentParameters
{
    public static readonly Parameter Curve = new(
        "recruitment.curve", "", "form of density dependence", kind: ParameterKind.Text)
    {
        Choices = Recruitment.Names,
    };

    public static readonly Parameter Shape = new(
        "recruitment.shape", "", "Shepherd's n; 1 is Beverton-Holt", Recruitment.ShapeBounds);

    public static readonly Parameter Steepness = new(
        "recruitment.steepness", "", "steepness to use for reference points", Bounds.Above(0.2));

    public static readonly Parameter R0 = new("recruitment.r0", "", "unfished recruitment", Bounds.Positive);
    public static readonly Parameter B0 = new("recruitment.b0", "", "unfished spawning biomass", Bounds.Positive);

    public static Parameter[] All => [Curve, Shape, Steepness, R0, B0];

    extension(Recruitment)
    {
        /// <summary>The form that a stock's file names, or Beverton-Holt.</summary>
        public static Recruitment Of(Stock stock) =>
            Recruitment.Named(stock.Text(Curve) ?? Recruitment.BevertonHoltName, () => stock.Number(Shape));
    }
}
