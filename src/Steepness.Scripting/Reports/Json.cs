using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Steepness.Scripting;

/// <summary>Builds a result's JSON, in which a value that does not exist is null with a "reason" beside it.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static JsonObject Object(params IEnumerable<(string Key, object? Value)> members)
    {
        (string Key, object? Value)[] all = [.. members];
        var json = new JsonObject(all.Select(member => KeyValuePair.Create(member.Key, Value(member.Value))));
        if (Table.Reason(all.Select(member => member.Value)) is { } reason)
        {
            json["reason"] = reason;
        }

        return json;
    }

    public static string Write(JsonNode json) => json.ToJsonString(Layout) + "\n";

    private static JsonNode? Value(object? value) => Table.Unwrap(value) switch
    {
        null => null,
        JsonNode node => node.DeepClone(),
        string text => text,
        bool flag => flag,
        int whole => whole,
        long whole => whole,
        double number => double.IsFinite(number) ? number : throw new InvalidOperationException($"A result holds {number}, where it needs an outcome with a reason."),
        Estimate estimate => Object(("value", estimate.Value), ("se", estimate.StandardError)),
        Table table => new JsonArray([.. table.Rows.Select(row => Object(table.Columns.Select(column => column.Key).Zip(row)))]),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(Value)]),
        var other => Table.CellText(other),
    };
}
