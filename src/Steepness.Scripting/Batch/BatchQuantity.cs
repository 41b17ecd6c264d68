namespace Steepness.Scripting;

/// <summary>A number that a batch or a sweep keeps from each result.</summary>
/// <param name="Key">Its name in CSV and JSON.</param>
/// <param name="Title">Its name on a chart.</param>
internal record BatchQuantity(string Key, string Title)
{
    /// <summary>Its heading in a batch's table on the screen; empty if it is left out there.</summary>
    public string Heading { get; init; } = "";

    public string Unit { get; init; } = "";

    /// <summary>Whether it is the F of a reference point.</summary>
    public bool IsF { get; init; }

    public string AxisTitle => Unit.Length > 0 ? $"{Title} ({Unit})" : Title;
}

/// <summary>A quantity, with the way to take it from a result.</summary>
internal sealed record BatchQuantity<TResult>(string Key, string Title, Func<TResult, Outcome<double>> Of)
    : BatchQuantity(Key, Title);
