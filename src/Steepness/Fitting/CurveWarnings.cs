namespace Steepness;

/// <summary>What the data cannot tell about one fitted curve.</summary>
internal sealed class CurveWarnings(CurveFit curve, double? spr0)
{
    private const double WideShare = 0.75;

    private bool IsHockeyStick => curve.Breakpoint is not null;

    public IEnumerable<string> All()
    {
        if (curve.IsOnBound)
        {
            yield return $"The {curve.Title} estimate sits on a bound: {curve.BoundReason}. Rely on its intervals alone.";
        }
        else if (spr0 is not null && !curve.Steepness.Estimate.HasValue)
        {
            yield return $"The {curve.Title} curve has no steepness, because {curve.Steepness.Estimate.Reason}. " +
                "Check that spr0 is in the series' units.";
        }

        if ((spr0 is null ? AboutAlpha() : AboutSteepness()) is { } information)
        {
            yield return $"Under the {curve.Title} curve the data {information}.";
        }

        if (IsHockeyStick && curve.Steepness.Estimate is { HasValue: true, Value: 1 })
        {
            var share = 1 / curve.Curve.Value.Replacement(spr0!.Value);
            yield return $"The breakpoint is at {Words.Percent(share)} of B0. Any breakpoint up to 20% gives a steepness of 1, " +
                "so steepness does not identify this curve: use alpha and the breakpoint. " +
                "Unlike a Beverton-Holt stock with a steepness of 1, this one can crash.";
        }
    }

    /// <summary>What an unlimited α means for steepness, which depends on the form.</summary>
    private string? AboutAlpha()
    {
        const string unlimited = "set no upper limit on alpha";
        if (curve.Alpha.Upper.Reason != CurveFit.NoUpperLimit)
        {
            return null;
        }

        if (curve.Shape is not null)
        {
            return $"{unlimited}, but steepness is also limited by n: give spr0 for its interval";
        }

        if (IsHockeyStick)
        {
            return $"{unlimited}, and so do not rule out a steepness of 1";
        }

        var ceiling = curve.Form.SteepnessBounds.Upper;
        return curve.Form.Shape is null
            ? $"{unlimited}, and so none on steepness"
            : $"{unlimited}, and so none on steepness below {Words.Number(ceiling, 3)}, the most that this n allows";
    }

    private string? AboutSteepness()
    {
        var (_, lower, upper) = curve.Steepness;
        var isOpen = upper.Reason == CurveFit.NoUpperLimit || (IsHockeyStick && upper is { HasValue: true, Value: 1 });
        if (isOpen && !lower.HasValue)
        {
            return "hold no information on steepness: they rule out no value of it";
        }

        var endsAtOne = curve.Name == Recruitment.BevertonHoltName || IsHockeyStick;
        if (endsAtOne && (isOpen || upper.HasValue))
        {
            var top = isOpen ? 1 : upper.Value;
            var bottom = lower.HasValue ? lower.Value : Recruitment.Depletion;
            var width = top - bottom;
            if (width > WideShare * (1 - Recruitment.Depletion))
            {
                return "hold almost no information on steepness: its interval covers most of the range from 0.2 to 1";
            }
        }

        return upper.Reason == CurveFit.NoUpperLimit
            ? $"hold no information on how high steepness is: they say only that it is above {Words.Number(lower.Value, 3)}"
            : null;
    }
}
