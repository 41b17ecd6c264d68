namespace Steepness.Scripting;

/// <summary>The columns that may give one parameter.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Name">All its headings.</param>
/// <param name="Usual">Its commonest headings, which win where a table has several.</param>
internal sealed record ParameterColumn(Parameter Parameter, ColumnName Name, ColumnName Usual);

/// <summary>The columns of a life-history table: our parameters, and what FLife, FishBase and FishLife call them.</summary>
internal static class LifeHistoryColumns
{
    /// <summary>A stock's code, which labels its row beside its name.</summary>
    public static readonly ColumnName Id = new("stock", "id", "stock id", "stock code", "code");

    /// <summary>The weight coefficient of FLife and FishBase, which gives grams.</summary>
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

    private static readonly Dictionary<Parameter, string[]> OtherNames = new()
    {
        [Parameters.Species] = ["sci name", "latin name", "genus species"],
        [Parameters.MaxAge] = ["age max", "maximum age", "longevity", "longevity wild"],
        [Parameters.Temperature] = ["temp"],
        [GrowthParameters.Linf] = ["length infinity", "asymptotic length", "tl infinity", "vb linf", "linf vb"],
        [GrowthParameters.K] = ["growth coefficient", "vb k", "k vb"],
        [GrowthParameters.T0] = ["to", "vb t0", "t0 vb"],
        [MaturityParameters.L50] = ["lm50", "lmat50", "l50 mat", "length maturity", "length at maturity", "length at 50 maturity"],
        [MaturityParameters.A50] = ["tm50", "am50", "amat50", "tmat", "age mat", "age maturity", "age at maturity", "age at 50 maturity"],
        [MortalityParameters.Constant] = ["nat mort", "nat m"],
    };

    /// <summary>FishLife's own headings for its traits, which hold natural logarithms.</summary>
    public static IReadOnlyDictionary<Parameter, ColumnName> Logarithms { get; } = new Dictionary<Parameter, ColumnName>
    {
        [Parameters.MaxAge] = new("log(age_max)"),
        [GrowthParameters.Linf] = new("log(length_infinity)"),
        [GrowthParameters.K] = new("log(growth_coefficient)"),
        [MaturityParameters.L50] = new("log(length_maturity)"),
        [MaturityParameters.A50] = new("log(age_maturity)"),
        [MortalityParameters.Constant] = new("log(natural_mortality)"),
    };

    public static IReadOnlyList<ParameterColumn> OfParameters { get; } =
    [
        .. Parameters.All
            .Where(parameter => parameter.Kind != ParameterKind.Names && parameter != Parameters.Format)
            .Select(ColumnOf),
    ];

    /// <summary>The commonest come first, since a refusal gives those as examples.</summary>
    public static IReadOnlyList<ColumnName> All { get; } =
    [
        .. OfParameters
            .OrderBy(column => column.Parameter.Section is not ("growth" or "weight" or "maturity"))
            .Select(column => column.Name),
        Id,
        GramsA,
        YearsTo95,
        .. Logarithms.Values,
    ];

    private static ParameterColumn ColumnOf(Parameter parameter)
    {
        string[] usual = [.. ShortNames.GetValueOrDefault(parameter, []), .. OwnKey(parameter)];
        string[] all = [.. usual, .. OtherNames.GetValueOrDefault(parameter, [])];
        return new ParameterColumn(parameter, new ColumnName(parameter.Name, all), new ColumnName(parameter.Name, usual));
    }

    /// <summary>A key such as egg_grams serves without its section where no other section has it.</summary>
    private static IEnumerable<string> OwnKey(Parameter parameter)
    {
        var sharing = Parameters.All.Where(other => other.Key == parameter.Key && other.Section != UncertaintyParameters.Section);
        return parameter.Key.Contains('_') && sharing.SequenceEqual([parameter]) ? [parameter.Key] : [];
    }
}
