using System.Collections.Immutable;
using System.Globalization;

namespace Steepness;

/// <summary>A checked value of a parameter: a double, string, bool, or immutable array of doubles or strings.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Value">Its value.</param>
/// <param name="Line">Its line in the stock's file, if it came from one.</param>
internal sealed record StockEntry(Parameter Parameter, object Value, int? Line)
{
    /// <summary>The start of a message about it: "growth.k is -0.34 (line 12)".</summary>
    public string Statement => $"{Parameter} is {Describe(Value)}{At(Line)}";

    public static string At(int? line) => line is null ? "" : FormattableString.Invariant($" (line {line})");

    /// <summary>Checks a value from a file, a command line or code. Text is read as the parameter's kind of value.</summary>
    public static StockEntry Read(string name, object value, int? line = null)
    {
        var parameter = Parameters.Find(name, At(line));
        var read = parameter.Kind switch
        {
            ParameterKind.Number => (object?)AsNumber(value, parameter),
            ParameterKind.Integer => AsNumber(value, parameter) is { } number && double.IsInteger(number) ? number : null,
            ParameterKind.Numbers => AsNumbers(value, parameter),
            ParameterKind.Names => AsNames(value, line),
            ParameterKind.Flag => AsFlag(value),
            _ when value is string text && !parameter.Choices.IsEmpty => Words.Choose(parameter + At(line), text, parameter.Choices),
            _ => value as string,
        };
        var given = new StockEntry(parameter, value, line);
        return read is not null ? given with { Value = read } : throw new InputException($"{given.Statement}; {given.Rule()}");
    }

    private static Outcome<double> AnyNumber(object value, string unit) => value switch
    {
        double or float or int or long or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        string text => TypedQuantity.Read(text, unit),
        _ => Outcome.None<double>(TypedQuantity.NotANumber),
    };

    private static double? AsNumber(object value, Parameter parameter)
    {
        var number = AnyNumber(value, parameter.Unit);
        return number.HasValue && parameter.Bounds.Contains(number.Value) ? number.Value : null;
    }

    private static ImmutableArray<double>? AsNumbers(object value, Parameter parameter)
    {
        if (value is string text)
        {
            var list = TypedList.Read(text, parameter.Bounds, parameter.Unit);
            value = list.HasValue ? list.Value : [];
        }

        double?[] numbers = [.. Items(value).Select(item => AsNumber(item, parameter))];
        var isValid = numbers.Length is > 0 and <= Parameters.OldestAge + 1 && numbers.All(number => number.HasValue);
        return isValid ? [.. numbers.Select(number => number!.Value)] : null;
    }

    private static bool? AsFlag(object value) => value switch
    {
        bool flag => flag,
        string text when bool.TryParse(text, out var flag) => flag,
        _ => null,
    };

    private static ImmutableArray<string>? AsNames(object value, int? line)
    {
        var items = Items(value);
        if (!items.All(item => item is string))
        {
            return null;
        }

        var names = items.Cast<string>().Select(name => Parameters.Find(name, At(line)).Name);
        return [.. names.Distinct()];
    }

    private static IEnumerable<string> SplitList(string text)
    {
        var inner = text.Trim(' ', '[', ']');
        return inner.Length == 0 ? [] : inner.Split(',').Select(item => item.Trim(' ', '"', '\''));
    }

    private static IEnumerable<object> Items(object value) => value switch
    {
        string text => SplitList(text),
        System.Collections.IEnumerable items => items.Cast<object>(),
        _ => [value],
    };

    private static string Describe(object value) => value switch
    {
        double number => Words.Exact(number),
        bool flag => flag ? "true" : "false",
        string text => TypedQuantity.Read(text).HasValue ? text.Trim() : Words.Quote(text),
        System.Collections.IEnumerable => $"[{string.Join(", ", Items(value).Select(Describe))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private string Rule()
    {
        if (Ambiguity() is { } ambiguity)
        {
            return ambiguity + ".";
        }

        var needsBoundedNumber = Parameter.Kind == ParameterKind.Number && Parameter.Bounds != Bounds.Any;
        var notANumber = needsBoundedNumber && !AnyNumber(Value, Parameter.Unit).HasValue;
        var unit = Parameter.Unit.Length > 0 ? ", " + Parameter.Unit : "";
        return $"it must be {(notANumber ? "a number " : "")}{Parameter.ValidRange}{unit}.";
    }

    /// <summary>The two ways to read the value, where that is what is wrong with it.</summary>
    private string? Ambiguity()
    {
        var reason = (Value, Parameter.Kind) switch
        {
            (string text, ParameterKind.Numbers) => TypedList.Read(text, Parameter.Bounds, Parameter.Unit).Reason,
            (string text, ParameterKind.Number or ParameterKind.Integer) => TypedQuantity.Read(text, Parameter.Unit).Reason,
            _ => null,
        };
        return reason?.Contains(TypedQuantity.TwoWays, StringComparison.Ordinal) is true ? reason : null;
    }
}
