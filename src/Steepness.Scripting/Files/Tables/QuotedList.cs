namespace Steepness.Scripting;

/// <summary>A table's own words, as messages show them.</summary>
internal static class QuotedList
{
    /// <summary>"a", "b" and 3 more.</summary>
    public static string Of(IEnumerable<string> texts, int most = 5)
    {
        string[] all = [.. texts];
        var shown = all.Take(most).Select(Words.Quote);
        return Words.List(all.Length > most ? shown.Append($"{Words.Count(all.Length - most)} more") : shown);
    }

    /// <summary>" Did you mean "x"?" for a text that is close to the typed one, or that holds it; otherwise nothing.</summary>
    public static string Nearest(string typed, IEnumerable<string> texts)
    {
        var byLowerCase = texts.Where(text => text.Length is > 0 and <= 200).ToLookup(text => text.ToLowerInvariant());
        var keys = byLowerCase.Select(group => group.Key).ToArray();
        var holding = keys.Where(key => typed.Length > 2 && key.Contains(typed, StringComparison.OrdinalIgnoreCase));
        var nearest = Words.Nearest(typed, keys) ?? holding.MinBy(key => key.Length);
        return nearest is null ? "" : $" Did you mean {Words.Quote(byLowerCase[nearest].First())}?";
    }

    /// <summary>An option with a NAME=VALUE, in quotes where a terminal needs them.</summary>
    public static string Option(string option, string name, string value) => Option(option, $"{name}={value}");

    /// <summary>An option with its value, in quotes where a terminal needs them. It is not cut short, so that it can be copied.</summary>
    public static string Option(string option, string value)
    {
        const int mostCharacters = 200;
        var text = string.Concat(value.Take(mostCharacters).Select(letter => char.IsControl(letter) ? ' ' : letter));
        if (text.All(letter => char.IsLetterOrDigit(letter) || "=-_./+".Contains(letter)))
        {
            return $"{option} {text}";
        }

        // A shell acts on these even within double quotes.
        return text.AsSpan().ContainsAny("\"$`\\!")
            ? $"{option} '{text.Replace("'", "'\\''", StringComparison.Ordinal)}'"
            : $"{option} \"{text}\"";
    }
}
