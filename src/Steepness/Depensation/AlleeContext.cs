namespace Steepness;

/// <summary>What an Allee result says about its inputs.</summary>
internal sealed record AlleeContext
{
    /// <summary>The life history's own steepness, where the result rests on one.</summary>
    public PointResult? Point { get; init; }

    /// <summary>Whether B0 is a stand-in, so that biomass and catch have no unit.</summary>
    public bool IsRelative { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The inputs that were not given and come from the paper's illustration.</summary>
    public IReadOnlyList<string> Borrowed { get; init; } = [];

    public IReadOnlyList<string> AllWarnings => Borrowed.Count == 0
        ? Warnings
        : [.. Warnings, $"These were not given, so they are the paper's illustrative values and describe no real stock: {Words.List(Borrowed)}."];

    public Provenance Provenance => new(Point?.Stock, Settings);

    private IReadOnlyList<(string Name, object? Value)> Settings { get; init; } = [];

    public AlleeContext With(params IEnumerable<(string Name, object? Value)> settings) => this with { Settings = [.. Settings, .. settings] };

    /// <summary>Records an input, or the paper's value in its place.</summary>
    public AlleeContext WithOrBorrow(string name, double? given, double paper)
    {
        var context = With((name, given ?? paper));
        return given is null ? context with { Borrowed = [.. Borrowed, $"{name} = {Words.Number(paper)}"] } : context;
    }
}
