using System.Collections.Immutable;

namespace Steepness;

/// <summary>
/// A fish stock's life history: immutable, and validated when built. Values go by their dotted names, such as
/// <c>growth.linf</c>. A section is needed only by the analyses that use it.
/// </summary>
public sealed class Stock : IResult
{
    internal const int FormatVersion = 1;

    private static readonly ILookup<string, Parameter> BySection = Parameters.All.ToLookup(p => p.Section, StringComparer.OrdinalIgnoreCase);

    private readonly StockEntries entries;

    internal Stock(IEnumerable<StockEntry> given, string? fileText = null)
    {
        entries = new StockEntries(given);
        FileText = fileText;
        StockChecks.Validate(this);
    }

    private Stock(StockEntries entries) => this.entries = entries;

    /// <summary>The stock's name.</summary>
    public string Name => Text(Parameters.Name) ?? Text(Parameters.Species) ?? "Unnamed stock";

    /// <summary>The names of the values that are assumed: those that the stock marks so, and defaults that stand in for a measurement.</summary>
    public IReadOnlyList<string> Assumed
    {
        get
        {
            var defaulted = Parameters.All.Where(p => p.DefaultIsAssumed && !Has(p) && p.Default!(this) is not null);
            return [.. Names(Parameters.Assumed).Union(defaulted.Select(p => p.Name))];
        }
    }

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
    internal ImmutableArray<StockEntry> Entries => entries.InOrder;

    internal int MaxAge => (int)Number(Parameters.MaxAge);

    internal bool PlusGroup => Entry(Parameters.PlusGroup)?.Value is true;

    /// <summary>The value of a numeric parameter, or its default.</summary>
    /// <exception cref="InputException">No parameter has that name, or the stock has no single number for it.</exception>
    public double this[string name] => Number(Parameters.Find(name));

    /// <summary>Builds a stock from names and values: numbers, text, true or false, and lists.</summary>
    /// <exception cref="InputException">
    /// A name is unknown, or a value is of the wrong kind, out of range or at odds with another.
    /// </exception>
    public static Stock Create(params IEnumerable<(string Name, object Value)> values) =>
        new(values.Select(v => StockEntry.Read(v.Name, v.Value)));

    /// <summary>Whether the stock gives a value for this parameter.</summary>
    /// <exception cref="InputException">No parameter has that name.</exception>
    public bool Has(string name) => Has(Parameters.Find(name));

    /// <summary>
    /// A copy with one value changed. It displaces other ways to state the same thing, so <c>mortality.m</c> replaces
    /// <c>mortality.at_age</c>, and it no longer counts as assumed or derived.
    /// </summary>
    /// <exception cref="InputException">
    /// A name is unknown, or a value is of the wrong kind, out of range or at odds with another.
    /// </exception>
    public Stock With(string name, object value) => With([(name, value)]);

    /// <summary>A copy with several values changed at once.</summary>
    /// <exception cref="InputException">
    /// A name is unknown, or a value is of the wrong kind, out of range or at odds with another.
    /// </exception>
    public Stock With(params IEnumerable<(string Name, object Value)> values)
    {
        StockEntry[] changes = [.. values.Select(v => StockEntry.Read(v.Name, v.Value))];
        return changes.Length == 0 ? this : Replace([], changes);
    }

    /// <summary>A copy without a parameter, or without a whole section such as <c>selectivity</c>.</summary>
    /// <exception cref="InputException">
    /// No parameter or section has that name, or what is left is not a valid stock.
    /// </exception>
    public Stock Without(string name)
    {
        Parameter[] section = name.Length > 0 ? [.. BySection[name]] : [];
        return Replace(section.Length > 0 ? section : [Parameters.Find(name)], []);
    }

    /// <summary>The stock's name.</summary>
    public override string ToString() => Name;

    internal bool Has(Parameter parameter) => entries.Has(parameter);

    /// <summary>The first of these that the stock gives, or null.</summary>
    internal Parameter? FirstGiven(ReadOnlySpan<Parameter> parameters)
    {
        foreach (var parameter in parameters)
        {
            if (Has(parameter))
            {
                return parameter;
            }
        }

        return null;
    }

    /// <summary>A copy with one value changed, and named in the list of assumed or derived values.</summary>
    internal Stock WithListed(StockEntry entry, Parameter list)
    {
        var parameter = entry.Parameter;
        var others = NamesWithout(Names(list), [parameter, .. Alternatives.DisplacedBy(parameter, this)]);
        return Replace([], [entry, new StockEntry(list, others.Add(parameter.Name), Line: null)]);
    }

    internal bool HasSection(string section) => entries.HasSection(section);

    internal StockEntry? Entry(Parameter parameter) => entries.Find(parameter);

    /// <summary>The start of a message about a value that the stock gives: "growth.k is -0.34 (line 12)".</summary>
    internal string Stated(Parameter parameter) => Entry(parameter)!.Statement;

    internal string? Text(Parameter parameter) => Entry(parameter)?.Value as string;

    internal double? TryNumber(Parameter parameter) =>
        Entry(parameter) is { } entry ? entry.Value as double? : parameter.Default?.Invoke(this);

    internal double Number(Parameter parameter) => TryNumber(parameter) ?? throw NotOneNumber(parameter);

    /// <summary>A list by age. The last value holds for older fish.</summary>
    internal double AtAge(Parameter parameter, int age) => Entry(parameter)?.Value is ImmutableArray<double> values
        ? values[Math.Min(age, values.Length - 1)]
        : throw Missing(parameter);

    /// <summary>The first of several alternatives that the stock gives.</summary>
    internal Parameter OneOf(params Parameter[] alternatives) => FirstGiven(alternatives) ?? throw Missing(alternatives);

    /// <summary>A copy with a number, or every number of a list, multiplied; none if that leaves the valid range. A whole number stays whole.</summary>
    internal Outcome<Stock> Scaled(Parameter parameter, double factor)
    {
        object value = Entry(parameter)?.Value switch
        {
            ImmutableArray<double> values => values.Select(v => v * factor).ToArray(),
            _ when parameter.Kind == ParameterKind.Integer => Math.Round(Number(parameter) * factor),
            _ => Number(parameter) * factor,
        };
        try
        {
            // A step in the exponent can make a sound weight coefficient look like one in grams, so skip the checks across values.
            var others = Entries.Where(entry => entry.Parameter != parameter);
            return new Stock(new StockEntries(others.Append(StockEntry.Read(parameter.Name, value))));
        }
        catch (InputException refusal)
        {
            return Outcome.None<Stock>(refusal.Message.TrimEnd('.'));
        }
    }

    private static ImmutableArray<string> NamesWithout(ImmutableArray<string> names, List<Parameter> gone)
    {
        foreach (var parameter in gone)
        {
            names = names.Remove(parameter.Name);
        }

        return names;
    }

    /// <summary>A list of names without those of some parameters; any other entry as it is.</summary>
    private static StockEntry Unlisted(StockEntry entry, List<Parameter> gone)
    {
        if (entry.Value is not ImmutableArray<string> names)
        {
            return entry;
        }

        var kept = NamesWithout(names, gone);
        return kept.Length == names.Length ? entry : entry with { Value = kept };
    }

    private ImmutableArray<string> Names(Parameter list) => Entry(list)?.Value as ImmutableArray<string>? ?? [];

    private Stock Replace(Parameter[] removed, StockEntry[] added)
    {
        List<Parameter> gone = [.. removed];
        foreach (var entry in added)
        {
            gone.Add(entry.Parameter);
            gone.AddRange(Alternatives.DisplacedBy(entry.Parameter, this));
        }

        Span<bool> isGone = stackalloc bool[Parameters.All.Length];
        foreach (var parameter in gone)
        {
            isGone[parameter.Index] = true;
        }

        var kept = new List<StockEntry>(Entries.Length + added.Length);
        foreach (var entry in Entries)
        {
            if (!isGone[entry.Parameter.Index])
            {
                kept.Add(Unlisted(entry, gone));
            }
        }

        kept.AddRange(added);
        return new Stock(kept) { FileNotes = FileNotes };
    }

    private InputException NotOneNumber(Parameter parameter) => Entry(parameter) is { } entry
        ? new InputException($"{entry.Statement}, which is not one number.")
        : Missing(parameter);

    private InputException Missing(params Parameter[] alternatives)
    {
        static string Described(Parameter parameter)
        {
            var unit = parameter.Unit.Length > 0 ? ", " + parameter.Unit : "";
            return $"{parameter} ({parameter.Meaning}; {parameter.ValidRange}{unit})";
        }

        var section = alternatives[0].Section;
        var wanted = Words.List(alternatives.Select(Described), "or");
        return new InputException(section.Length == 0 || HasSection(section)
            ? $"The stock does not give {wanted}, which this analysis needs."
            : $"The stock has no [{section}] section, which this analysis needs. Start it with {wanted}.");
    }
}
