using System.Globalization;

namespace Steepness.Scripting;

/// <summary>One of the things that a sweep varies, with its values.</summary>
public sealed class SweepAxis
{
    private const int Digits = 14;

    internal SweepAxis(SweepInput input, IEnumerable<double> values, bool isLog = false)
    {
        Input = input;
        IsLog = isLog;
        Values = [.. values.Take(SweepPlan.MostCells + 1)];
        if (Values.Count < 2)
        {
            throw new InputException($"{Name} needs at least two values to vary over.");
        }

        var seen = new HashSet<double>();
        foreach (var value in Values)
        {
            input.Check(value);
            if (!seen.Add(value))
            {
                throw new InputException($"{Name} has the value {Words.Exact(value)} twice; its values must differ.");
            }
        }

        Labels = ShortestLabels(Values);
    }

    /// <summary>The name of what is varied, such as <c>growth.k</c>.</summary>
    public string Name => Input.Name;

    /// <summary>Its values, in the order given.</summary>
    public IReadOnlyList<double> Values { get; }

    internal SweepInput Input { get; }

    /// <summary>Whether the values are spaced by equal ratios.</summary>
    internal bool IsLog { get; }

    /// <summary>The values, rounded for reading but no further than tells them apart.</summary>
    internal IReadOnlyList<string> Labels { get; }

    internal int Count => Values.Count;

    /// <summary>The name and the values.</summary>
    public override string ToString() => Count <= 7
        ? $"{Name} at {Words.List(Labels)}"
        : $"{Name} at {Words.Count(Count)} values from {Labels[0]} to {Labels[^1]}";

    internal static SweepAxis Spaced(SweepInput input, double from, double to, int count, bool isLog)
    {
        Bounds.Between(2, SweepPlan.MostCells).Check($"The count of values of {input.Name}", count);
        input.Check(from);
        input.Check(to);
        if (isLog && Math.Min(from, to) <= 0)
        {
            throw new InputException($"{input.Name} cannot be spaced by equal ratios unless both its ends are above 0.");
        }

        var values = new double[count];
        for (var i = 0; i < count; i++)
        {
            var share = (double)i / (count - 1);
            var value = isLog ? from * Math.Pow(to / from, share) : ((1 - share) * from) + (share * to);
            var isZero = !isLog && Math.Abs(value) < 1e-14 * Math.Max(Math.Abs(from), Math.Abs(to));

            // So that a step gives the 0.3 that a user would type, and not 0.30000000000000004.
            values[i] = isZero ? 0 : double.Parse(value.ToString($"G{Digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        }

        values[0] = from;
        values[^1] = to;
        return new SweepAxis(input, values, isLog);
    }

    /// <summary>The position of a value, or a refusal that names the nearest.</summary>
    internal int IndexOf(double value)
    {
        var nearest = Enumerable.Range(0, Count).MinBy(i => Math.Abs(Values[i] - value));
        return Math.Abs(Values[nearest] - value) <= 1e-9 * Math.Abs(Values[nearest])
            ? nearest
            : throw new InputException($"The sweep has no {Name} of {Words.Exact(value)}; the nearest is {Words.Exact(Values[nearest])}.");
    }

    private static string[] ShortestLabels(IReadOnlyList<double> values)
    {
        for (var digits = 4; digits <= Digits; digits++)
        {
            string[] labels = [.. values.Select(value => Words.Number(value, digits))];
            if (labels.Distinct().Count() == labels.Length)
            {
                return labels;
            }
        }

        return [.. values.Select(Words.Exact)];
    }
}
