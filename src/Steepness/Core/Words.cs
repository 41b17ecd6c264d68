using System.Globalization;
using Fastenshtein;

namespace Steepness;

/// <summary>Numbers and lists as they read in messages, the same in every locale.</summary>
internal static class Words
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => TidyExponent(value.ToString("R", CultureInfo.InvariantCulture));

    /// <summary>A number rounded for reading. One just below 1 never reads as 1, since h = 1 means something else.</summary>
    public static string Number(double value, int digits = 4)
    {
        var size = Math.Abs(value);
        if (size is > 0 and < 1e-4 or >= 1e9)
        {
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        }

        if (size >= Math.Pow(10, digits) - 0.5)
        {
            return value.ToString("F0", CultureInfo.InvariantCulture);
        }

        var text = (value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture);
        return text == "1" && value < 1 - 1e-9 ? Number(value, digits + 1) : text;
    }

    public static string Percent(double share) => Number(100 * share, 3) + "%";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static bool TryParse(string text, out double value) =>
        double.TryParse(text.Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>"1929 to 1934, 1950 and 1982 to 1991".</summary>
    public static string Runs(IEnumerable<int> ascending)
    {
        const int mostListed = 12;
        var runs = new List<(int First, int Last)>();
        foreach (var number in ascending.TakeWhile(_ => runs.Count <= mostListed))
        {
            if (runs.Count > 0 && runs[^1].Last == number - 1)
            {
                runs[^1] = (runs[^1].First, number);
            }
            else
            {
                runs.Add((number, number));
            }
        }

        var listed = runs
            .Take(mostListed)
            .Select(run => run.First == run.Last ? Exact(run.First) : $"{Exact(run.First)} to {Exact(run.Last)}");
        return List(runs.Count > mostListed ? listed.Append("others") : listed);
    }

    /// <summary>"row 3" or "rows 3, 4 and 9", cut short where there are many.</summary>
    public static string RowNumbers(IReadOnlyCollection<int> numbers)
    {
        const int MostListed = 10;
        var listed = numbers.Take(MostListed).Select(number => Exact(number));
        string[] rest = numbers.Count > MostListed ? [$"{Count(numbers.Count - MostListed)} more"] : [];
        return (numbers.Count == 1 ? "row " : "rows ") + List(listed.Concat(rest));
    }

    /// <summary>A user's text, quoted, on one line and cut to a length that fits a message.</summary>
    public static string Quote(string text)
    {
        const int MostShown = 60;
        var shown = string.Concat(text.Take(MostShown).Select(c => char.IsControl(c) ? ' ' : c));
        var cut = text.Length > MostShown ? "…" : "";
        return $"\"{shown}{cut}\"";
    }

    /// <summary>" Did you mean x?" when a candidate is close, and otherwise nothing.</summary>
    public static string Suggestion(string typed, IEnumerable<string> candidates) =>
        Nearest(typed, candidates) is { } nearest ? $" Did you mean {nearest}?" : "";

    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        var distance = new Levenshtein(typed[..Math.Min(typed.Length, 100)].ToLowerInvariant());
        var nearest = candidates.MinBy(distance.DistanceFrom);
        return nearest is not null && distance.DistanceFrom(nearest) <= Math.Max(2, nearest.Length / 3) ? nearest : null;
    }

    /// <summary>Finds a choice whatever its case and whether it is written with - or _.</summary>
    public static string Choose(string subject, string typed, IReadOnlyCollection<string> choices) =>
        choices.FirstOrDefault(c => c.Equals(typed.Trim().Replace('_', '-'), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"{subject} is {Quote(typed)}; it must be {List(choices, "or")}.{Suggestion(typed, choices)}");

    private static string TidyExponent(string text) =>
        text.Contains('E') && text.Split('E') is [var mantissa, var exponent]
            ? FormattableString.Invariant($"{mantissa}e{int.Parse(exponent, CultureInfo.InvariantCulture)}")
            : text;
}
