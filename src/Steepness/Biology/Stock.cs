using System.Collections.Immutable;

namespace Steepness;

/// <summary>
/// A fish stock's life history: immutable, and validated when built. Values go by their dotted names, such as
/// <c>growth.linf</c>. A section is needed only by the analyses that use it.
/// </summary>
public sealed class Stock : IResult
{
    internal const int FormatVersion = 1;

    private readonly ImmutableDictionary<Parameter, StockEntry> entries;

    internal Stock(IEnumerable<StockEntry> given, string? fileText = null)
    {
        entries = StockChecks.Index(given);
        FileText = fileText;
        StockChecks.Validate(this);
    }

    private Stock(ImmutableDictionary<Parameter, StockEntry> entries) => this.entries = entries;

    /// <summary>The stock's name.</summary>
    public string Name => Text(Parameters.Name) ?? Text(Parameters.Species) ?? "Unnamed stock";

    /// <summary>The names of the values that are assumed: those that the stock marks so, and defaults that stand in for a measurement.</summary>
    public IReadOnlyList<string> Assumed =>
        [.. Names(Parameters.Assumed).Union(Parameters.All.Where(p => p.DefaultIsAssumed && !Has(p) && p.Default!(this) is not null).Select(p => p.Name))];

    /// <summary>The names of the values that were computed from life-history relationships.</summary>
    public IReadOnlyList<string> Derived => Names(Parameters.Derived);

    /// <summary>The stock's own caution, and values that are allowed but look wrong or have no effect.</summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            var caution = Text(Parameters.Caution);
            var checks = FileNotes.Concat(StockChecks.Warnings(this));
            return string.IsNullOrWhiteSpace(caution) ? [.. checks] : [caution, .. checks];
        }
    }

    Provenance IResult.Provenance => new(this);

    /// <summary>The text that the stock was read from, with its author's comments; null once a value has changed.</summary>
    internal string? FileText { get; }

    /// <summary>What its reader has to say of its file, such as a guess at the encoding.</summary>
    internal IReadOnlyList<string> FileNotes { get; set; } = [];

    /// <summary>The given values, in the order of a stock file.</summary>
    internal IEnumerable<StockEntry> Entries => Parameters.All.Where(Has).Select(p => entries[p]);

    internal int MaxAge => (int)Number(Parameters.MaxAge);

    internal bool PlusGroup => Entry(Parameters.PlusGroup)?.Value is true;

    /// <summary>The value of a numeric parameter, or its default.</summary>
    public double this[string name] => Number(Parameters.Find(name));

    /// <summary>Builds a stock from names and values: numbers, text, true or false, and lists.</summary>
    public static Stock Create(params IEnumerable<(string Name, object Value)> values) => new(values.Select(v => StockEntry.Read(v.Name, v.Value)));

    /// <summary>Whether the stock gives a value for this parameter.</summary>
    public bool Has(string name) => Has(Parameters.Find(name));

    /// <summary>
    /// A copy with one value changed. It displaces other ways to state the same thing, so <c>mortality.m</c> replaces
    /// <c>mortality.at_age</c>, and it no longer counts as assumed or derived.
    /// </summary>
    public Stock With(string name, object value) => With([(name, value)]);

    /// <summary>A copy with several values changed at once.</summary>
    public Stock With(params IEnumerable<(string Name, object Value)> values)
    {
        StockEntry[] changes = [.. values.Select(v => StockEntry.Read(v.Name, v.Value))];
        return changes.Length == 0 ? this : Replace(changes.SelectMany(c => Alternatives.DisplacedBy(c.Parameter, this)), changes);
    }

    /// <summary>A copy without a parameter, or without a whole section such as <c>selectivity</c>.</summary>
    public Stock Without(string name)
    {
        Parameter[] section = [.. Parameters.All.Where(p => name.Length > 0 && p.Section.Equals(name, StringComparison.OrdinalIgnoreCase))];
        return Replace(section.Length > 0 ? section : [Parameters.Find(name)], []);
    }

    /// <summary>The stock's name.</summary>
    public override string ToString() => Name;

    internal bool Has(Parameter parameter) => entries.ContainsKey(parameter);

    internal bool HasSection(string section) => entries.Keys.Any(p => p.Section == section);

    internal StockEntry? Entry(Parameter parameter) => entries.GetValueOrDefault(parameter);

    internal string? Text(Parameter parameter) => Entry(parameter)?.Value as string;

    internal double? TryNumber(Parameter parameter) => Entry(parameter) is { } entry ? entry.Value as double? : parameter.Default?.Invoke(this);

    internal double Number(Parameter parameter) =>
        TryNumber(parameter) ?? throw (Entry(parameter) is { } entry ? new InputException($"{entry.Statement}, which is not one number.") : Missing(parameter));

    /// <summary>A list by age. The last value holds for older fish.</summary>
    internal double AtAge(Parameter parameter, int age) =>
        Entry(parameter)?.Value is ImmutableArray<double> values ? values[Math.Min(age, values.Length - 1)] : throw Missing(parameter);

    /// <summary>The first of several alternatives that the stock gives.</summary>
    internal Parameter OneOf(params Parameter[] alternatives) => alternatives.FirstOrDefault(Has) ?? throw Missing(alternatives);

    /// <summary>A copy with a number, or every number of a list, multiplied; none if that leaves the valid range. A whole number stays whole.</summary>
    internal Outcome<Stock> Scaled(Parameter parameter, double factor)
    {
        object value = Entry(parameter)?.Value is ImmutableArray<double> values ? values.Select(v => v * factor).ToArray()
            : parameter.Kind == ParameterKind.Integer ? Math.Round(Number(parameter) * factor)
            : Number(parameter) * factor;
        try
        {
            // A step in the exponent can make a sound weight coefficient look like one in grams, so skip the checks across values.
            return new Stock(entries.SetItem(parameter, StockEntry.Read(parameter.Name, value)));
        }
        catch (InputException refusal)
        {
            return Outcome.None<Stock>(refusal.Message.TrimEnd('.'));
        }
    }

    private ImmutableArray<string> Names(Parameter list) => Entry(list)?.Value as ImmutableArray<string>? ?? [];

    private Stock Replace(IEnumerable<Parameter> removed, StockEntry[] added)
    {
        Parameter[] gone = [.. removed, .. added.Select(a => a.Parameter)];
        var kept = entries.RemoveRange(gone).Values.Select(entry => entry.Value is ImmutableArray<string> names
            ? entry with { Value = names.RemoveRange(gone.Select(p => p.Name)) }
            : entry);
        return new Stock(kept.Concat(added)) { FileNotes = FileNotes };
    }

    private InputException Missing(params Parameter[] alternatives)
    {
        var section = alternatives[0].Section;
        var wanted = Words.List(alternatives.Select(p => $"{p} ({p.Meaning}; {p.ValidRange}{(p.Unit.Length > 0 ? ", " + p.Unit : "")})"), "or");
        return new InputException(section.Length == 0 || HasSection(section)
            ? $"The stock does not give {wanted}, which this analysis needs."
            : $"The stock has no [{section}] section, which this analysis needs. Start it with {wanted}.");
    }
}
