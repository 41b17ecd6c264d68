using System.Collections;
using System.Numerics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Steepness.Scripting;

/// <summary>Builds a result's JSON, in which a value that does not exist is null with a "reason" beside it.</summary>
internal static class Json
{
    public const string ReasonKey = "reason";

    public static readonly JsonWriterOptions WriterLayout =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = WriterLayout.NewLine, Encoder = WriterLayout.Encoder };

    public static JsonObject Object(params IEnumerable<(string Key, object? Value)> members)
    {
        (string Key, object? Value)[] all = [.. members];
        var json = new JsonObject(all.Select(member => KeyValuePair.Create(member.Key, Value(member.Value))));
        if (Table.Reason(all.Select(member => member.Value)) is { } reason)
        {
            json[ReasonKey] = reason;
        }

        return json;
    }

    public static string Write(JsonNode json) => json.ToJsonString(Layout) + "\n";

    /// <summary>Reads a saved result of any size that fits in memory, without making a tree of it.</summary>
    /// <exception cref="JsonException">It is not JSON.</exception>
    /// <exception cref="InputException">It is not text, or it does not fit.</exception>
    public static JsonElement Parse(byte[] bytes)
    {
        // The parser's index of the text starts at the next power of two, and is then copied to its final size.
        var index = (long)BitOperations.RoundUpToPowerOf2((ulong)bytes.Length) + bytes.Length;
        var isPlainUtf8 = bytes is [(byte)'{', not 0, ..] && Utf8.IsValid(bytes);
        var need = isPlainUtf8 ? index : index + (4L * bytes.Length);
        MemoryBudget.Require(need, "Reading it", "Save a smaller result, or use a machine with more memory.");
        var utf8 = isPlainUtf8 ? bytes : Encoding.UTF8.GetBytes(TextDecoder.Decode(bytes));
        return JsonDocument.Parse(utf8, new JsonDocumentOptions { AllowDuplicateProperties = false }).RootElement;
    }

    /// <summary>A table's rows as objects, made as they are read.</summary>
    public static IEnumerable<JsonMembers> Rows(Table table) =>
        table.Rows.Select(row => new JsonMembers([.. table.Columns.Select(column => column.Key).Zip(row)]));

    public static double Finite(double number) => double.IsFinite(number)
        ? number
        : throw new InvalidOperationException($"A result holds {number}, where it needs an outcome with a reason.");

    public static JsonNode? Value(object? value) => Table.Unwrap(value) switch
    {
        null => null,
        JsonNode node => node.DeepClone(),
        string text => text,
        bool flag => flag,
        int whole => whole,
        long whole => whole,
        double number => Finite(number),
        JsonMembers json => Object(json.Members),
        Estimate estimate => Object(("value", estimate.Value), ("se", estimate.StandardError)),
        Table table => Value(Rows(table)),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(Value)]),
        var other => Table.CellText(other),
    };
}
