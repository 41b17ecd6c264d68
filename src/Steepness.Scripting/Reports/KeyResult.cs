using System.Globalization;

namespace Steepness.Scripting;

/// <summary>A notebook's main finding, in one sentence. The index of the notebooks' pages shows the last one that a notebook displays.</summary>
public sealed class KeyResult
{
    private const int Digits = 3;

    private readonly string text;

    /// <summary>A sentence with computed values in it, such as <c>$"Median steepness is {prior.Median}."</c>.</summary>
    /// <param name="sentence">The sentence. A number with no format of its own gets three digits, the same in every locale.</param>
    /// <exception cref="InputException">It holds no value, or one that does not exist.</exception>
    public KeyResult(FormattableString sentence)
    {
        if (sentence.ArgumentCount == 0)
        {
            throw new InputException("A key result must hold a computed value, as in $\"Median steepness is {prior.Median}.\"");
        }

        text = sentence.ToString(new Rounding());
    }

    /// <summary>The sentence.</summary>
    public override string ToString() => text;

    internal string ToHtml() => Html.Fragment(Html.Element("p", text, "key-result"));

    private sealed class Rounding : IFormatProvider, ICustomFormatter
    {
        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider)
        {
            if (arg is IOutcome { Reason: { } reason })
            {
                throw new InputException($"A value of the key result does not exist, because {reason}.");
            }

            var value = Table.Unwrap(arg);
            if (value is Estimate estimate)
            {
                value = estimate.Value;
            }

            return format is not null && value is IFormattable number
                ? number.ToString(format, CultureInfo.InvariantCulture)
                : Table.CellText(value, Digits);
        }
    }
}
