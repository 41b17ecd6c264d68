using System.Collections;
using System.Text;

namespace Steepness.Scripting;

/// <summary>Writes a stock as a file that reads back the same, with each value's meaning and unit beside it.</summary>
internal static class StockWriter
{
    public static string Write(Stock stock)
    {
        var text = new StringBuilder().Append("format = ").Append(Stock.FormatVersion).Append('\n');
        var entries = stock.Entries.Where(entry => entry.Parameter != Parameters.Format);
        foreach (var section in entries.GroupBy(entry => entry.Parameter.Section))
        {
            text.Append(section.Key.Length > 0 ? $"\n[{section.Key}]\n" : "");
            foreach (var (parameter, value, _) in section)
            {
                var key = parameter.Key.Contains('.') ? Quote(parameter.Key) : parameter.Key;
                var unit = parameter.Unit.Length > 0 ? $" ({parameter.Unit})" : "";
                var note = parameter.Kind == ParameterKind.Text ? "" : $"  # {parameter.Meaning}{unit}";
                text.Append(key).Append(" = ").Append(Value(value)).Append(note).Append('\n');
            }
        }

        return text.ToString();
    }

    public static string Value(object value) => value switch
    {
        double number => Words.Exact(number),
        bool flag => flag ? "true" : "false",
        string text => Quote(text),
        _ => $"[{string.Join(", ", ((IEnumerable)value).Cast<object>().Select(Value))}]",
    };

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char c) => c switch
    {
        '"' or '\\' => $"\\{c}",
        _ when char.IsControl(c) || c == '\'' => FormattableString.Invariant($"\\u{(int)c:X4}"),
        _ => c.ToString(),
    };
}
