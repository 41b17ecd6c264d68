using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>Which command gives a result like a saved one, told from a key that only such results have.</summary>
/// <param name="Key">A key of the result, or of its provenance's settings.</param>
/// <param name="Command">The command.</param>
/// <param name="Words">The options that choose this kind among the command's.</param>
internal sealed record ResultKind(string Key, string Command, params string[] Words)
{
    // The first match counts, as some results hold the keys of a simpler one.
    private static readonly ResultKind[] BySetting =
    [
        new("analysis", "batch"),
        new("series", "fit"),
        new("hyperprior", "meta"),
        new("reports", "audit"),
        new("level", "fertilization"),
        new("group_size", "mating"),
        new("m_memory", "extinction"),
    ];

    private static readonly ResultKind[] ByKey =
    [
        new("varied", "sweep"),
        new("reproduces_model", "audit"),
        new("toml", "stock") { IsWhollyRecorded = true },
        new("collapse_f", "allee"),
        new("fishing_share", "check"),
        new("f_range", "elasticity"),
        new("no_fmsy", "refpts", "--prior"),
        new("points", "refpts"),
        new("sd_log_replacement", "sensitivity", "--method=sobol") { IsWhollyRecorded = true },
        new("steps", "sensitivity") { IsWhollyRecorded = true },
        new("median_early_survival", "prior") { IsWhollyRecorded = true },
        new("break_even_survival", "point") { IsWhollyRecorded = true },
    ];

    /// <summary>Whether a stock and the settings are all that decide the numbers, so that no option has to be inferred.</summary>
    public bool IsWhollyRecorded { get; private init; }

    /// <summary>The kind of a saved result; null if no command gives one like it.</summary>
    public static ResultKind? Of(JsonObject saved, JsonObject settings)
    {
        var byKey = ByKey.FirstOrDefault(kind => saved.ContainsKey(kind.Key));
        if (byKey?.Command == "sweep")
        {
            return byKey;
        }

        var isMeanSteepness = settings.ContainsKey("m_cv") && saved.ContainsKey("sd") && byKey?.Command != "allee";
        return BySetting.FirstOrDefault(kind => settings.ContainsKey(kind.Key)) ?? (isMeanSteepness ? new("m_cv", "delta") : byKey);
    }
}
