namespace Steepness.Scripting;

/// <summary>One value in a file. It is read only if its year and age are used, so a fault elsewhere does no harm.</summary>
/// <param name="Text">Its text, or null where it is blank or marked as missing.</param>
/// <param name="Read">Gives its number, or null where it is missing.</param>
/// <param name="Refuse">Makes a refusal that names its place and goes on with a cause.</param>
internal sealed record AtAgeCell(string? Text, Func<double?> Read, Func<string, InputException> Refuse)
{
    /// <summary>Where its age is written, if the file writes each age.</summary>
    public AgePlace? Age { get; init; }
}

/// <summary>An age as a row or a heading gives it.</summary>
/// <param name="Years">The age.</param>
/// <param name="IsPlusGroup">Whether it is written as 10+ is.</param>
/// <param name="Text">How it is written.</param>
/// <param name="Noun">"row" or "column".</param>
/// <param name="Refuse">Makes a refusal that names its place and goes on with a cause.</param>
internal sealed record AgePlace(int Years, bool IsPlusGroup, string Text, string Noun, Func<string, InputException> Refuse);

/// <summary>Whole numbers from one to another: ages or years.</summary>
internal readonly record struct Stretch(int From, int To)
{
    public IEnumerable<int> Each => Enumerable.Range(From, To - From + 1);

    /// <summary>As an option takes it.</summary>
    public string Typed => FormattableString.Invariant($"{From}-{To}");

    public static Stretch Over(IReadOnlyCollection<int> numbers) => new(numbers.Min(), numbers.Max());

    /// <summary>What they all hold; null if nothing.</summary>
    public static Stretch? Shared(IReadOnlyCollection<Stretch> stretches)
    {
        var shared = new Stretch(stretches.Max(stretch => stretch.From), stretches.Min(stretch => stretch.To));
        return shared.From <= shared.To ? shared : null;
    }

    public bool Holds(int number) => number >= From && number <= To;

    public bool Holds(Stretch other) => Holds(other.From) && Holds(other.To);

    /// <summary>"age 3" or "ages 3 to 6".</summary>
    public string Of(string noun) => From == To ? $"{noun} {this}" : $"{noun}s {this}";

    public override string ToString() => From == To ? Words.Exact(From) : $"{Words.Exact(From)} to {Words.Exact(To)}";
}

/// <summary>One quantity by year and age, whatever layout it came in. A null year or age stands for all of them.</summary>
/// <param name="file">What messages call its file.</param>
/// <param name="label">Its heading or its rows' label; null where the file holds nothing else.</param>
internal sealed class AtAgeSeries(string file, string? label)
{
    private readonly Dictionary<(int? Year, int? Age), AtAgeCell> cells = [];

    public string File => file;

    public string? Label => label;

    /// <summary>The quantity that its file says it is.</summary>
    public AtAgeQuantity? Quantity { get; init; }

    public string Unit { get; init; } = "";

    /// <summary>The years that a file with the same values in every year says that it covers.</summary>
    public Stretch? StatedYears { get; init; }

    /// <summary>The ages that a file with the same value at every age says that it covers.</summary>
    public Stretch? StatedAges { get; init; }

    public IReadOnlyDictionary<(int? Year, int? Age), AtAgeCell> Cells => cells;

    /// <summary>Its years in order; empty if it is the same in all.</summary>
    public int[] Years => [.. cells.Keys.Select(key => key.Year).OfType<int>().Distinct().Order()];

    /// <summary>Its ages in order; empty if it is the same at all.</summary>
    public int[] Ages => [.. cells.Keys.Select(key => key.Age).OfType<int>().Distinct().Order()];

    public string Description => label is null ? file : $"{Words.Quote(label)} in {file}";

    /// <summary>One number for every year and age.</summary>
    public static AtAgeSeries Constant(string option, double value)
    {
        var series = new AtAgeSeries(Words.Exact(value), null);
        var cell = new AtAgeCell(Words.Exact(value), () => value, cause => new InputException($"In {option}, {cause}"));
        series.TryAdd(null, null, cell);
        return series;
    }

    /// <summary>False if it has a value for that year and age already.</summary>
    public bool TryAdd(int? year, int? age, AtAgeCell cell) => cells.TryAdd((year, age), cell);

    public AtAgeCell? At(int? year, int age) => cells.GetValueOrDefault((year, age)) ?? cells.GetValueOrDefault((year, null));

    public InputException Refuse(string cause) => new($"{file}: {cause}");
}
