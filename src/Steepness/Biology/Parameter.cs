using System.Collections.Immutable;

namespace Steepness;

internal enum ParameterKind
{
    Number,
    Integer,
    Numbers,
    Text,
    Names,
    Flag,
}

/// <summary>Whether a parameter varies from one simulated population to the next.</summary>
internal enum Variation
{
    Never,
    WithOwnCv,
    WithCommonCv,
}

/// <summary>One value of a stock. Files, <c>--set</c>, validation, uncertainty and sensitivity all use this declaration.</summary>
public sealed class Parameter
{
    private static int declared;

    internal Parameter(string name, string unit, string meaning, Bounds? bounds = null, ParameterKind kind = ParameterKind.Number)
    {
        Name = name;
        Unit = unit;
        Meaning = meaning;
        Bounds = bounds ?? Bounds.Any;
        Kind = kind;
        Index = Interlocked.Increment(ref declared) - 1;
        var dot = name.IndexOf('.');
        Section = dot < 0 ? "" : name[..dot];
        Key = name[(dot + 1)..];
    }

    /// <summary>Every parameter that a stock can have, in the order of a stock file.</summary>
    public static IReadOnlyList<Parameter> All => Parameters.All;

    /// <summary>The dotted path in a stock file, such as <c>growth.linf</c>.</summary>
    public string Name { get; }

    /// <summary>The unit, or an empty string for a pure number.</summary>
    public string Unit { get; }

    /// <summary>What the parameter is.</summary>
    public string Meaning { get; }

    /// <summary>The values that it may take, in words.</summary>
    public string ValidRange => Kind switch
    {
        ParameterKind.Integer => $"a whole number {Bounds}",
        ParameterKind.Numbers => $"a list of numbers, each {Bounds}",
        ParameterKind.Text => Choices.IsEmpty ? "text" : Words.List(Choices, "or"),
        ParameterKind.Names => "a list of parameter names",
        ParameterKind.Flag => "true or false",
        _ => Bounds.ToString(),
    };

    /// <summary>A small number of its own, for arrays of values.</summary>
    internal int Index { get; }

    internal Bounds Bounds { get; }

    internal ParameterKind Kind { get; }

    internal ImmutableArray<string> Choices { get; init; } = [];

    internal Variation Variation { get; init; }

    /// <summary>The value that holds when a stock gives none.</summary>
    internal Func<Stock, double?>? Default { get; init; }

    /// <summary>Whether the default is a guess about the stock, to be reported as assumed, and not a constant of the method.</summary>
    internal bool DefaultIsAssumed { get; init; }

    internal string Section { get; }

    internal string Key { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
