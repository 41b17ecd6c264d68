namespace Steepness;

/// <summary>Ways to state one thing, such as maturity by age or by length, of which a stock may use only one.</summary>
internal static class Alternatives
{
    private static readonly Parameter[][][] Choices =
    [
        [[MaturityParameters.A50], [MaturityParameters.L50]],
        [[MaturityParameters.Spread], [MaturityParameters.To95]],
        [[MortalityParameters.Constant], [MortalityParameters.AtAge], MortalityParameters.BySizeAndAge, MortalityParameters.ByRelation],
        [[MortalityParameters.Constant], [MortalityParameters.Production]],
        [[SpawningParameters.EggsPerGram], SpawningParameters.Linear, SpawningParameters.Power],
        [[RecruitmentParameters.B0], [RecruitmentParameters.R0]],
        [FisheryParameters.Logistic, FisheryParameters.DoubleNormal, [FisheryParameters.SelectivityAtAge]],
    ];

    private static readonly Parameter[][] RivalsByIndex = [.. Parameters.All.OrderBy(parameter => parameter.Index).Select(FindRivals)];

    /// <summary>The parameters that cannot stand beside this one.</summary>
    public static Parameter[] RivalsOf(Parameter parameter) => RivalsByIndex[parameter.Index];

    /// <summary>What must go when a parameter displaces its rivals. A spread in years must not be read as one in cm.</summary>
    public static Parameter[] DisplacedBy(Parameter parameter, Stock stock)
    {
        if (stock.FirstGiven(RivalsOf(parameter)) is null)
        {
            return [];
        }

        Parameter[] rivals = [.. RivalsOf(parameter).Where(stock.Has)];
        var changesUnit = rivals.Contains(MaturityParameters.A50) || rivals.Contains(MaturityParameters.L50);
        return changesUnit ? [.. rivals, MaturityParameters.Spread, MaturityParameters.To95] : rivals;
    }

    private static Parameter[] FindRivals(Parameter parameter) =>
    [
        .. Choices.Where(choice => choice.Any(way => way.Contains(parameter)))
            .SelectMany(choice => choice.Where(way => !way.Contains(parameter)))
            .SelectMany(way => way),
    ];
}
