using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>
/// Compares a saved result's numbers, flags and missing values with a fresh one's. Wording may change between releases and
/// new keys may appear, so neither counts.
/// </summary>
internal sealed class JsonComparison
{
    /// <summary>Machines differ in the last digits of a simulation, and differences and fits magnify that.</summary>
    public const double Tolerance = 1e-6;

    private const double Negligible = 1e-12;
    private static readonly string[] NotResults = ["run", "provenance", "warnings", "format"];

    private readonly List<(string Path, string Saved, string Now)> differences = [];

    public JsonComparison(JsonElement saved, Report fresh)
    {
        foreach (var member in saved.EnumerateObject().Where(member => !NotResults.Contains(member.Name)))
        {
            if (member.Name == Report.RowsKey && fresh.View.JsonRows is { } rows)
            {
                CompareRows(member.Value, rows);
            }
            else
            {
                Compare(member.Name, ToNode(member.Value), fresh.View.Json[member.Name]);
            }
        }
    }

    public int Compared { get; private set; }

    public IReadOnlyList<(string Path, string Saved, string Now)> Differences => differences;

    private static JsonNode? ToNode(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => JsonObject.Create(element),
        JsonValueKind.Array => JsonArray.Create(element),
        _ => JsonValue.Create(element),
    };

    private static string Brief(JsonNode? node) => node switch
    {
        null => "none",
        JsonArray list => $"{list.Count} rows",
        JsonObject => "a value",
        _ => node.ToJsonString(),
    };

    private static bool TryNumber(JsonNode? node, out double number) =>
        (node is JsonValue value && value.TryGetValue(out number) && double.IsFinite(number))
        || Words.TryParse(Brief(node), out number);

    private static bool Close(JsonNode saved, JsonNode? now) =>
        TryNumber(saved, out var was) && TryNumber(now, out var isNow)
        && Math.Abs(was - isNow) <= (Tolerance * Math.Abs(was)) + (was == 0 || isNow == 0 ? Negligible : 0);

    /// <summary>A list of things with names of their own, to which a release may add as it adds keys; null for any other list.</summary>
    private static Dictionary<string, JsonNode?>? ByName(JsonArray list)
    {
        var named = new Dictionary<string, JsonNode?>();
        bool AddByName(JsonNode? item) => item is JsonObject row && row["name"] is { } name && named.TryAdd(name.ToString(), item);
        return list.All(AddByName) ? named : null;
    }

    /// <summary>One row at a time, because a tree of them all would take many times the size of the file.</summary>
    private void CompareRows(JsonElement saved, IEnumerable<JsonMembers> rows)
    {
        var isList = saved.ValueKind == JsonValueKind.Array;
        var count = rows.Count();
        if (!isList || saved.GetArrayLength() != count)
        {
            Compared++;
            var was = isList ? $"{saved.GetArrayLength()} rows" : Brief(ToNode(saved));
            differences.Add((Report.RowsKey, was, $"{count} rows"));
            return;
        }

        foreach (var (index, (was, now)) in saved.EnumerateArray().Zip(rows).Index())
        {
            Work.Checkpoint("comparison", (double)index / count);
            Compare($"{Report.RowsKey}[{index}]", ToNode(was), Json.Value(now));
        }
    }

    private void Compare(string path, JsonNode? saved, JsonNode? now)
    {
        switch (saved, now)
        {
            case (JsonObject was, JsonObject isNow):
                was.ToList().ForEach(member => Compare($"{path}.{member.Key}", member.Value, isNow[member.Key]));
                break;
            case (JsonArray was, JsonArray) when was.Count > 0 && was.All(item => item?.GetValueKind() == JsonValueKind.String):
            case (JsonValue text, _) when text.GetValueKind() == JsonValueKind.String:
                break;
            case (JsonArray was, JsonArray isNow)
                when ByName(was) is { } earlier && ByName(isNow) is { } later && later.Count > earlier.Count:
                earlier.ToList().ForEach(item => Compare($"{path}[{item.Key}]", item.Value, later.GetValueOrDefault(item.Key)));
                break;
            case (JsonArray was, JsonArray isNow) when was.Count == isNow.Count:
                was.Index().ToList().ForEach(item => Compare($"{path}[{item.Index}]", item.Item, isNow[item.Index]));
                break;
            default:
                Compared++;
                if (!(saved?.GetValueKind() == JsonValueKind.Number ? Close(saved, now) : Brief(saved) == Brief(now)))
                {
                    differences.Add((path, Brief(saved), Brief(now)));
                }

                break;
        }
    }
}
