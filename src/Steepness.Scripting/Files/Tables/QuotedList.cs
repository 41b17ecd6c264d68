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
    public static string Option(string option, string name, string value)
    {
        var pair = $"{name}={value}";
        var isPlain = pair.Length <= 60 && pair.All(letter => char.IsLetterOrDigit(letter) || "=-_./+#".Contains(letter));
        return $"{option} {(isPlain ? pair : Words.Quote(pair))}";
    }
}
