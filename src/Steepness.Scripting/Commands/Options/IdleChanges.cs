namespace Steepness.Scripting;

/// <summary>Holds the changes that a command makes to a stock against what its analysis uses.</summary>
internal static class IdleChanges
{
    /// <summary>Marks each <c>--set</c> that the analysis would not notice.</summary>
    /// <param name="input">The command's input.</param>
    /// <param name="stock">The stock with the changes applied, or null where each row of a table makes its own.</param>
    /// <param name="use">What the analysis uses.</param>
    /// <param name="accepted">Parameters that it uses besides.</param>
    public static void CheckChanges(this CommandInput input, Stock? stock, StockUse use, params Parameter[] accepted)
    {
        foreach (var parameter in input.Changes.Select(change => Parameters.Find(change.Name)).Except(accepted))
        {
            var because = StockUses.WhyIdle(parameter, stock, use) ?? WhyOverridden(parameter, stock, input);
            if (because is not null)
            {
                input.HasNoEffect($"{CommonOptions.Set.Name} {parameter}", because);
            }
        }
    }

    private static string? WhyOverridden(Parameter parameter, Stock? stock, CommandInput input)
    {
        if (parameter == RecruitmentParameters.Curve && input.Has(CommonOptions.Curve))
        {
            return $"{CommonOptions.Curve.Name} takes its place";
        }

        if (parameter != RecruitmentParameters.Shape || stock is null)
        {
            return null;
        }

        if (input.Has(CommonOptions.Shape))
        {
            return $"{CommonOptions.Shape.Name} takes its place";
        }

        var curve = input.Has(CommonOptions.Curve) ? input.Text(CommonOptions.Curve) : stock.Text(RecruitmentParameters.Curve);
        var isShepherd = Recruitment.ShepherdName.Equals(curve?.Trim(), StringComparison.OrdinalIgnoreCase);
        return isShepherd ? null : "only Shepherd's curve has a shape";
    }
}
