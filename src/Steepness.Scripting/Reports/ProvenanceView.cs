using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>Shows where a result came from.</summary>
internal static class ProvenanceView
{
    /// <summary>The version, the draws and seed, a table's columns, and the values that are assumed or derived.</summary>
    public static string Line(Provenance provenance)
    {
        static string Marked(string label, IReadOnlyList<string>? names) =>
            names is { Count: > 0 } ? $" {label}: {string.Join(", ", names)}." : "";

        var simulation = provenance.Settings
            .Where(s => s.Key is "draws" or "seed")
            .Select(s => $", {s.Key} {Table.CellText(s.Value)}");
        var columns = provenance.Settings.Where(s => s.Key == "columns").Select(s => $" Columns: {s.Value}.");
        return $"Steepness {Provenance.Version}{string.Concat(simulation)}.{string.Concat(columns)}" +
            $"{Marked("Assumed", provenance.Stock?.Assumed)}{Marked("Derived", provenance.Stock?.Derived)}";
    }

    public static IEnumerable<Table> Tables(Provenance provenance)
    {
        if (provenance.Settings.Count > 0)
        {
            var rows = provenance.Settings.Select(s => new[] { s.Key, s.Value });
            yield return new Table("Settings", [("name", "Name"), new("value", "Value", 10)], rows);
        }

        if (provenance.Stock is { } stock)
        {
            yield return Values(stock);
        }
    }

    /// <summary>A stock's values, with the defaults that stand in for a measurement.</summary>
    public static Table Values(Stock stock)
    {
        var (assumed, derived) = (stock.Assumed, stock.Derived);
        string Origin(Parameter parameter) => parameter switch
        {
            _ when assumed.Contains(parameter.Name) => "assumed",
            _ when derived.Contains(parameter.Name) => "derived",
            _ => "given",
        };

        var rows =
            from parameter in Parameters.All
            where parameter.Kind != ParameterKind.Names && parameter != Parameters.Format
            where stock.Has(parameter) || assumed.Contains(parameter.Name)
            let value = Table.CellText(stock.Entry(parameter)?.Value ?? stock.TryNumber(parameter), digits: 15)
            select new object?[] { parameter.Name, value, parameter.Unit, Origin(parameter), parameter.Meaning };
        Column[] columns =
            [("parameter", "Parameter"), new("value", "Value", 10), ("unit", "Unit"), ("origin", "Origin"), ("meaning", "Meaning")];
        return new Table("Stock", columns, rows);
    }

    public static JsonObject ToJson(Provenance provenance) => Json.Object(
        ("version", Provenance.Version),
        ("settings", Json.Object(provenance.Settings.Select(s => (s.Key, (object?)s.Value)))),
        ("stock", provenance.Stock is { } stock ? ToJson(stock) : []),
        ("assumed", provenance.Stock?.Assumed ?? []),
        ("derived", provenance.Stock?.Derived ?? []));

    public static JsonObject ToJson(Stock stock) => Json.Object(Members(stock).Members);

    public static JsonMembers Members(Stock stock) =>
        new([.. stock.Entries.Select(entry => (entry.Parameter.Name, (object?)entry.Value))]);
}
