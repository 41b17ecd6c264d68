using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Sums up the warnings and the gaps of a sweep's cells in a few sentences.</summary>
internal static partial class SweepRemarks
{
    private const int MostKinds = 10;

    // Above the noise that the searches for a root or a peak leave.
    private const double LeastChange = 1e-7;

    /// <summary>The warnings that every computed cell has, word for word.</summary>
    public static string[] Common(SweepData data)
    {
        SweepCell[] computed = [.. data.Cells.Where(cell => cell.Error is null)];
        var candidates = computed.FirstOrDefault()?.Warnings ?? [];
        return [.. candidates.Where(warning => computed.All(cell => cell.Warnings.Contains(warning)))];
    }

    public static IEnumerable<string> Warnings(SweepData data)
    {
        var common = Common(data);
        var own = data.Cells.SelectMany((cell, i) => cell.Warnings.Except(common).Select(warning => (i, warning)));
        return [.. common, .. Summarise(data, own, (where, warning) => $"A warning holds in {where}: {warning}")];
    }

    /// <summary>Why the shown quantities have no value in some cells.</summary>
    public static IEnumerable<string> Gaps(SweepData data, IReadOnlyList<string> keys)
    {
        int[] shown = [.. keys.Select(data.IndexOf)];
        var gaps = new List<(int Cell, string Text)>();
        for (var cell = 0; cell < data.Cells.Count; cell++)
        {
            var values = data.Cells[cell].Values;
            foreach (var missing in shown.Where(index => !values[index].HasValue).GroupBy(index => values[index].Reason))
            {
                var names = Words.List(missing.Select(index => data.Quantities[index].Key), "or");
                gaps.Add((cell, $"no {names}, because {missing.Key}"));
            }
        }

        return Summarise(data, gaps, (where, gap) => $"There is a gap in {where}: {gap}.");
    }

    /// <summary>Where a shown F is too high to mean anything, or would crash the stock.</summary>
    public static IEnumerable<string> HeavyFishing(SweepData data, IReadOnlyList<string> keys)
    {
        foreach (var index in keys.Select(data.IndexOf).Where(data.IsReferenceF))
        {
            var title = data.Quantities[index].Title;
            var implausible = data.Cells.Count(cell => cell.IsImplausible(index));
            if (implausible > 0)
            {
                yield return $"In {Share(data, implausible)}, {title} would take nearly every fully selected fish each year. " +
                    "There it hangs on the selectivity of the fish that the gear hardly catches, so it is no guide to management.";
            }

            var crash = data.IndexOf("fcrash");
            var fatal = data.Cells.Count(cell => Exceeds(cell.Values[index], cell.Values[crash]));
            if (fatal > 0)
            {
                yield return $"In {Share(data, fatal)}, fishing at {title} would crash the stock.";
            }
        }
    }

    /// <summary>A warning for each axis along which a shown quantity stays the same, so that no flat line goes unexplained.</summary>
    public static IEnumerable<string> FlatLines(SweepData data, IReadOnlyList<string> keys)
    {
        for (var axis = 0; axis < data.Grid.Axes.Count; axis++)
        {
            int[] flat = [.. keys.Select(data.IndexOf).Where(index => HasValues(data, index) && !Changes(data, index, axis))];
            if (flat.Length == 0)
            {
                continue;
            }

            var name = data.Grid.Axes[axis].Name;
            var titles = Words.List(flat.Select(index => data.Quantities[index].Title));
            string[] moving = [.. data.Quantities.Where((_, index) => Changes(data, index, axis)).Select(quantity => quantity.Key)];
            yield return moving.Length == 0
                ? $"Nothing in this analysis changes with {name}, so varying it shows nothing."
                : $"{name} does not change {titles}. It changes only {Words.List(moving)}.";
        }
    }

    private static string Share(SweepData data, int count) => $"{Words.Count(count)} of {Words.Count(data.Cells.Count)} cells";

    private static bool Exceeds(Outcome<double> f, Outcome<double> limit) => f.HasValue && limit.HasValue && f.Value > limit.Value;

    private static bool HasValues(SweepData data, int index) => data.Cells.Any(cell => cell.Values[index].HasValue);

    private static bool Changes(SweepData data, int index, int axis)
    {
        for (var cell = 0; cell < data.Cells.Count; cell++)
        {
            var value = data.Cells[cell].Values[index];
            var first = data.Cells[data.Grid.Moved(cell, axis, 0)].Values[index];
            if (value.HasValue != first.HasValue)
            {
                return true;
            }

            if (value.HasValue && Math.Abs(value.Value - first.Value) > LeastChange * Math.Abs(first.Value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One sentence for each kind of remark. Those that differ only in their numbers are of one kind.</summary>
    private static IEnumerable<string> Summarise(SweepData data, IEnumerable<(int Cell, string Text)> remarks, Func<string, string, string> say)
    {
        var kinds = remarks.GroupBy(remark => Number().Replace(remark.Text, "")).ToArray();
        foreach (var kind in kinds.Take(MostKinds))
        {
            var (cell, text) = kind.First();
            var count = kind.Count();
            var example = count > 1 ? ". For example, at" : ", the one at";
            yield return say($"{Share(data, count)}{example} {data.Grid.PointOf(cell)}", text);
        }

        if (kinds.Length > MostKinds)
        {
            yield return "Further remarks are beside their rows in CSV and JSON.";
        }
    }

    [GeneratedRegex("-?[0-9][0-9.,]*(e-?[0-9]+)?")]
    private static partial Regex Number();
}
