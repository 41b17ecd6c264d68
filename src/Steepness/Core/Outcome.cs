using System.Globalization;

namespace Steepness;

/// <summary>A value, or the reason that none exists, such as "yield has no maximum".</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public readonly record struct Outcome<T> : IOutcome
    where T : notnull
{
    private readonly T? value;
    private readonly string? reason;

    internal Outcome(bool hasValue, T? value, string? reason) => (HasValue, this.value, this.reason) = (hasValue, value, reason);

    /// <summary>Whether the value exists.</summary>
    public bool HasValue { get; }

    /// <summary>The value.</summary>
    /// <exception cref="InputException">There is none; the message is the reason.</exception>
    public T Value => HasValue ? value! : throw new InputException($"There is no value: {Reason}.");

    /// <summary>Why there is no value, or null when there is one.</summary>
    public string? Reason => HasValue ? null : reason ?? "it was not computed";

    object? IOutcome.Boxed => HasValue ? value : null;

    /// <summary>Wraps a value that exists.</summary>
    public static implicit operator Outcome<T>(T value) => new(true, value, null);

    /// <summary>Applies a function to the value, or passes the reason on.</summary>
    public Outcome<TResult> Select<TResult>(Func<T, TResult> map)
        where TResult : notnull => HasValue ? map(value!) : Outcome.None<TResult>(Reason!);

    internal Outcome<TResult> Then<TResult>(Func<T, Outcome<TResult>> next)
        where TResult : notnull => HasValue ? next(value!) : Outcome.None<TResult>(Reason!);

    /// <summary>The value, or "none" with the reason.</summary>
    public override string ToString() => HasValue ? string.Create(CultureInfo.InvariantCulture, $"{value}") : $"none: {Reason}";
}

/// <summary>Makes outcomes.</summary>
internal static class Outcome
{
    /// <summary>A value that does not exist, with the reason.</summary>
    public static Outcome<T> None<T>(string reason)
        where T : notnull => new(false, default, reason);
}

/// <summary>An outcome of any type, for tables and JSON.</summary>
internal interface IOutcome
{
    object? Boxed { get; }

    string? Reason { get; }
}
