namespace Steepness.Scripting;

/// <summary>The columns of a life-history table: our parameters, and FLife's names for them.</summary>
internal static class LifeHistoryColumns
{
    /// <summary>A stock's code, which labels its row beside its name.</summary>
    public static readonly ColumnName Id = new("stock", "id", "stock id", "stock code", "code");

    /// <summary>FLife's weight coefficient, which gives grams.</summary>
    public static readonly ColumnName GramsA = new("a");

    /// <summary>FLife's distance from 50% to 95% mature, which is in years even beside a length at maturity.</summary>
    public static readonly ColumnName YearsTo95 = new("ato95");

    private static readonly Dictionary<Parameter, string[]> ShortNames = new()
    {
        [Parameters.Name] = ["stock name", "common name"],
        [Parameters.Species] = ["scientific name"],
        [Parameters.MaxAge] = ["tmax", "amax"],
        [GrowthParameters.Linf] = ["linf", "loo", "l infinity"],
        [GrowthParameters.K] = ["k"],
        [GrowthParameters.T0] = ["t0", "tzero"],
        [GrowthParameters.WeightB] = ["b"],
        [MaturityParameters.L50] = ["l50", "lmat", "lm"],
        [MaturityParameters.A50] = ["a50", "amat", "tm"],
        [MaturityParameters.Asymptote] = ["asym"],
        [MortalityParameters.Constant] = ["m", "natural mortality"],
        [RecruitmentParameters.Steepness] = ["steepness", "h", "s"],
        [RecruitmentParameters.B0] = ["b0", "v"],
        [RecruitmentParameters.R0] = ["r0"],
        [FisheryParameters.Peak] = ["a1"],
        [FisheryParameters.Left] = ["sl"],
        [FisheryParameters.Right] = ["sr"],
        [UncertaintyParameters.Cv] = ["cv"],
    };

    public static IReadOnlyList<(Parameter Parameter, ColumnName Name)> OfParameters { get; } =
    [
        .. Parameters.All.Where(parameter => parameter.Kind != ParameterKind.Names && parameter != Parameters.Format)
            .Select(parameter => (parameter, new ColumnName(parameter.Name, [.. ShortNames.GetValueOrDefault(parameter, []), .. OwnKey(parameter)]))),
    ];

    /// <summary>The commonest come first, since a refusal gives those as examples.</summary>
    public static IReadOnlyList<ColumnName> All { get; } =
        [.. OfParameters.OrderBy(column => column.Parameter.Section is not ("growth" or "weight" or "maturity")).Select(column => column.Name), Id, GramsA, YearsTo95];

    /// <summary>A key such as egg_grams serves without its section where no other section has it.</summary>
    private static IEnumerable<string> OwnKey(Parameter parameter) =>
        parameter.Key.Contains('_')
            && Parameters.All.Where(other => other.Key == parameter.Key && other.Section != UncertaintyParameters.Cv.Section).SequenceEqual([parameter])
            ? [parameter.Key]
            : [];
}
