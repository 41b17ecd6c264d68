using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>A fitted curve of fertilization, with a confidence interval for its coefficient.</summary>
/// <param name="Curve">The curve.</param>
/// <param name="Lower">The lower end of the interval.</param>
/// <param name="Upper">The upper end of the interval.</param>
public sealed record FertilizationEstimate(Fertilization Curve, double Lower, double Upper)
{
    /// <summary>B_c or γ.</summary>
    public double Value => Curve.Coefficient.Value;

    /// <summary>"127 (110, 147)".</summary>
    public override string ToString() => $"{Words.Number(Value)} ({Words.Number(Lower)}, {Words.Number(Upper)})";
}

/// <summary>
/// B_c or γ from observed fertilization. Intervals are Student's, on the log of the coefficient, with the HC3 sandwich standard error,
/// because the scatter of a share changes with its size.
/// </summary>
public sealed class FertilizationFit : IResult
{
    internal const int FewestObservations = 3;

    private readonly IReadOnlyList<string> dataWarnings;

    internal FertilizationFit(FertilizationData data, FertilizationForm form, double level)
    {
        Check(data.Biomass, data.Shares);
        Biomass = data.Biomass;
        Shares = data.Shares;
        Form = form;
        Level = Bounds.OpenShare.Check("level", level);
        dataWarnings = data.Warnings;

        var perfect = Outcome.None<FertilizationEstimate>("every egg was fertilized in every observation, so the data show no Allee effect");
        var isPerfect = Shares.All(share => share == 1);
        Linear = isPerfect ? perfect : FitLine();
        Nonlinear = isPerfect ? perfect : FitCurve();
        Provenance = new(null,
        [
            .. data.Settings,
            ("form", Fertilization.NameOf(form)),
            ("level", level),
            ("biomass", Biomass),
            ("fertilization", Shares),
        ]);
    }

    /// <summary>The slope of the paper's line through the origin: 1/p − 1 on 1/B (Eq. 80), or −ln(1 − p) on B (Eq. 81, with the sign that it lacks).</summary>
    public Outcome<FertilizationEstimate> Linear { get; }

    /// <summary>Least squares on the shares themselves, which does not magnify their errors as the lines do.</summary>
    public Outcome<FertilizationEstimate> Nonlinear { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => FitsDisagree
        ? [.. dataWarnings, "The two intervals do not overlap. The form may not suit the data, or a few observations may sway the line."]
        : dataWarnings;

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal double[] Biomass { get; }

    internal double[] Shares { get; }

    internal FertilizationForm Form { get; }

    internal double Level { get; }

    private bool IsAlgebraic => Form == FertilizationForm.Algebraic;

    private bool FitsDisagree => Linear.HasValue && Nonlinear.HasValue
        && (Linear.Value.Upper < Nonlinear.Value.Lower / 1.001 || Linear.Value.Lower > Nonlinear.Value.Upper * 1.001);

    private static void Check(double[] biomass, double[] shares)
    {
        if (biomass.Length != shares.Length || shares.Length < FewestObservations)
        {
            throw new InputException(
                $"There are {biomass.Length} values of biomass and {shares.Length} of fertilization; " +
                "they must be as many, and at least 3.");
        }

        for (var i = 0; i < shares.Length; i++)
        {
            AlleeBaseline.Biomasses.Check($"biomass in observation {i + 1}", biomass[i]);
            Fertilization.CheckShare($"fertilization in observation {i + 1}", shares[i]);
        }
    }

    private Outcome<FertilizationEstimate> FitLine()
    {
        if (!IsAlgebraic && Array.IndexOf(Shares, 1) is >= 0 and var perfect)
        {
            return Outcome.None<FertilizationEstimate>(
                $"fertilization is 1 in observation {perfect + 1}, and ln(1 − p) does not exist there");
        }

        double Straightened(double share) => IsAlgebraic ? (1 / share) - 1 : 1 / Fertilization.ScaleThrough(Form, share, 1);

        double[] x = [.. Biomass.Select(biomass => IsAlgebraic ? 1 / biomass : biomass)];
        double[] y = [.. Shares.Select(Straightened)];
        var slope = MathNet.Numerics.Fit.LineThroughOrigin(x, y);
        var curve = new Fertilization(Form, IsAlgebraic ? slope : 1 / slope);
        double[] fitted = [.. x.Select(value => slope * value)];
        var residuals = y.Zip(fitted, (seen, onLine) => seen - onLine);
        return Estimate(curve, fitted, residuals);
    }

    private Outcome<FertilizationEstimate> FitCurve()
    {
        IEnumerable<double> Residuals(double scale)
        {
            var tried = new Fertilization(Form, scale);
            return Biomass.Zip(Shares, (biomass, seen) => seen - tried.At(biomass));
        }

        double Closeness(double scale) => -Residuals(scale).Sum(residual => residual * residual);

        // The sum of squares can have several dips, so start from the best of the curves through single observations.
        var throughEach = Shares.Zip(Biomass, (share, biomass) => Fertilization.ScaleThrough(Form, share, biomass));
        double[] scales = [.. throughEach.Where(scale => scale > 0).Order()];
        var stride = 1 + (scales.Length / 50);
        var start = scales.Where((_, i) => i % stride == 0).MaxBy(Closeness);
        var (best, closeness) = LogSearch.Peak(Closeness, start);
        if (closeness <= Closeness(0))
        {
            return Outcome.None<FertilizationEstimate>("no curve fits better than fertilization of every egg");
        }

        var curve = new Fertilization(Form, best);
        double Slope(double biomass) => IsAlgebraic
            ? curve.At(biomass) * (1 - curve.At(biomass))
            : biomass / best * Math.Exp(-biomass / best);

        return Estimate(curve, [.. Biomass.Select(Slope)], Residuals(best));
    }

    /// <param name="curve">The fitted curve.</param>
    /// <param name="slopes">How each fitted value changes with the log of the coefficient.</param>
    /// <param name="residuals">Each observed value less its fitted one.</param>
    private Outcome<FertilizationEstimate> Estimate(Fertilization curve, double[] slopes, IEnumerable<double> residuals)
    {
        var information = slopes.Sum(slope => slope * slope);
        var shiftsIfLeftOut = slopes.Zip(residuals, (slope, residual) => slope * residual / (information - (slope * slope)));
        var error = Math.Sqrt(shiftsIfLeftOut.Select(shift => Math.Pow(shift, 2)).Sum());
        var t = StudentT.InvCDF(0, 1, slopes.Length - 1, (1 + Level) / 2);
        var factor = Math.Exp(t * error);
        return factor < 1e100
            ? new FertilizationEstimate(curve, curve.Coefficient.Value / factor, curve.Coefficient.Value * factor)
            : Outcome.None<FertilizationEstimate>("one observation alone decides the fit, so it has no interval");
    }
}
