using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>What the values of a likelihood profile are. A constant may be added to any stock's logarithms.</summary>
public enum ProfileScale
{
    /// <summary>
    /// The negative log likelihood, as ADMB, TMB and Stock Synthesis report it. It is least at the best fit.
    /// </summary>
    Nll,

    /// <summary>The log likelihood, which is greatest at the best fit.</summary>
    LogLik,

    /// <summary>The likelihood itself, or any multiple of it.</summary>
    Likelihood,

    /// <summary>Twice the negative log likelihood.</summary>
    Deviance,
}

/// <summary>
/// Settles what a table's profiles are. The wrong sign would turn every stock's evidence upside down, so doubt is
/// refused.
/// </summary>
internal static partial class ProfileScales
{
    public const string Option = "--profile", Choices = "nll|loglik|likelihood|deviance";

    /// <summary>A shallower dip or rise could be rounding.</summary>
    private const double LeastDepth = 0.05;

    public static string Title(this ProfileScale scale) => scale switch
    {
        ProfileScale.Nll => "negative log likelihoods",
        ProfileScale.LogLik => "log likelihoods",
        ProfileScale.Likelihood => "likelihoods",
        _ => "deviances",
    };

    public static double ToNll(this ProfileScale scale, double value) => scale switch
    {
        ProfileScale.Nll => value,
        ProfileScale.LogLik => -value,
        ProfileScale.Likelihood => -Math.Log(Math.Max(value, double.Epsilon)),
        _ => value / 2,
    };

    /// <summary>
    /// The scale on which a heading and the shapes of the profiles agree, or the reason that there is none.
    /// </summary>
    /// <param name="heading">The heading of the values, or null where each stock has its own.</param>
    /// <param name="profiles">The profiles, as the table has them.</param>
    public static Outcome<ProfileScale> Settle(string? heading, IReadOnlyList<RawProfile> profiles)
    {
        double[] depths = [.. profiles.Select(profile => profile.As(ProfileScale.Nll).Depth)];
        var valleys = depths.Count(depth => depth > LeastDepth);
        var humps = depths.Count(depth => depth < -LeastDepth);
        double[] values = [.. profiles.SelectMany(profile => profile.Values).Where(double.IsFinite)];

        var named = heading is null ? null : Named(heading);
        if (named == ProfileScale.LogLik)
        {
            // Assessment programs often head a negative log likelihood so.
            var agrees = humps > valleys || (valleys == 0 && !values.All(value => value > 0));
            return agrees
                ? ProfileScale.LogLik
                : Doubt($"column {Words.Quote(heading!)} names a log likelihood, but looks like a negative one");
        }

        if (humps > 0 && humps >= valleys)
        {
            return Doubt($"{humps} of its {profiles.Count} profiles are highest in the middle, " +
                "and a negative log likelihood is lowest there");
        }

        // With only rising and falling profiles, a log likelihood is known by its sign, and a likelihood by its range.
        var couldBeOther = values.Length > 0 && (values.Min() < 0 || values.Max() <= 1);
        if (named is null && valleys == 0 && couldBeOther)
        {
            return Doubt("neither its headings nor the shapes of its profiles show whether the best fit has the " +
                "lowest value or the highest");
        }

        return named ?? ProfileScale.Nll;
    }

    private static Outcome<ProfileScale> Doubt(string cause) => Outcome.None<ProfileScale>(cause);

    /// <summary>
    /// What a heading says of the values; null for one such as "likelihood", which Stock Synthesis gives to a negative
    /// log.
    /// </summary>
    private static ProfileScale? Named(string heading)
    {
        var key = Heading.KeyOf(heading);
        if (Doubled().IsMatch(key))
        {
            return ProfileScale.Deviance;
        }

        if (Negated().IsMatch(key) || Minus().IsMatch(heading))
        {
            return ProfileScale.Nll;
        }

        return Logarithm().IsMatch(key) ? ProfileScale.LogLik : null;
    }

    [GeneratedRegex("^(x|neg|minus)?2|deviance|^aic")]
    private static partial Regex Doubled();

    // R's read.csv turns "-logL" into "X.logL".
    [GeneratedRegex("nll|^(neg|minus|nlog|obj|xl)")]
    private static partial Regex Negated();

    [GeneratedRegex(@"^\s*[-−–]")]
    private static partial Regex Minus();

    [GeneratedRegex("^(log|ln|ll)")]
    private static partial Regex Logarithm();
}
