using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>A distribution of steepness inside a saved result, from which another command can take it as its prior.</summary>
internal static class DistributionJson
{
    public const string Key = "distribution";

    private const int Points = 201;
    private const string Quantiles = "log_surplus_at_normal_scores";

    public static JsonObject Write(SteepnessPrior prior) => Json.Object(
        ("source", prior.Source),
        ("title", prior.Origin.Title),
        ("recruitment", prior.Recruitment.Name),
        ("shape", prior.Recruitment.Shape),
        ("mean", prior.Mean),
        ("sd", prior.Sd),
        ("notes", prior.Notes),
        ("warnings", prior.Warnings),
        (Quantiles, ScoreLaw.Of(prior.Law, Points).Quantiles));

    /// <exception cref="InputException">It is not what <see cref="Write"/> gives.</exception>
    public static SteepnessPrior Read(JsonNode saved)
    {
        double[] quantiles = [.. Items<double>(saved, Quantiles)];
        var isSorted = quantiles.Order().SequenceEqual(quantiles);
        if (quantiles.Length < 2 || !isSorted || quantiles.Any(value => Math.Abs(value) > LogSurplus.Largest))
        {
            throw Damaged(Quantiles);
        }

        var origin = new PriorOrigin(Member<string>(saved, "source"), Member<string>(saved, "title"))
        {
            Notes = [.. Items<string>(saved, "notes")],
            Warnings = [.. Items<string>(saved, "warnings")],
        };
        var form = Recruitment.OfAnyName(Member<string>(saved, "recruitment"), () => Member<double>(saved, "shape"));
        var law = new ScoreLaw(quantiles);
        var moments = (Member<double>(saved, "mean"), Member<double>(saved, "sd"));
        return new SteepnessPrior(origin, law, form, moments);
    }

    private static T Member<T>(JsonNode saved, string key) => Value<T>((saved as JsonObject)?[key], key);

    private static IEnumerable<T> Items<T>(JsonNode saved, string key) =>
        (saved as JsonObject)?[key] is JsonArray items ? items.Select(item => Value<T>(item, key)) : throw Damaged(key);

    private static T Value<T>(JsonNode? node, string key) =>
        node is JsonValue value && value.TryGetValue<T>(out var read) ? read : throw Damaged(key);

    private static InputException Damaged(string key) => new($"Its {Key}.{key} is missing or damaged. Save the result again.");
}
