namespace Steepness.Scripting;

/// <summary>Refuses, before any work, a <c>--vary</c> or a <c>--set</c> that a sweep's analysis would not notice.</summary>
internal static class SweepStockUse
{
    public static void CheckUse(this CommandInput input, StockSubject subject, SweepGrid grid)
    {
        // Where no cell makes a stock, the sweep itself says why.
        if (subject.Variants.FirstStock(grid) is not { } stock)
        {
            return;
        }

        var use = UseOf(subject.Options, stock, grid);
        input.CheckChanges(stock, use);
        foreach (var parameter in grid.Axes.Select(axis => axis.Input.Parameter).OfType<Parameter>())
        {
            var isIdleShape = parameter == RecruitmentParameters.Shape && Recruitment.Of(stock).Shape is null;
            var because = isIdleShape ? "only Shepherd's curve has a shape" : StockUses.WhyIdle(parameter, stock, use);
            if (because is not null)
            {
                input.HasNoEffect($"--vary {parameter}", because);
            }
        }
    }

    private static StockUse UseOf(SweepSettings settings, Stock stock, SweepGrid grid) => settings.Analysis switch
    {
        SweepAnalysis.Refpts => StockUses.OfReferencePoints(stock),
        SweepAnalysis.Point => StockUses.OfPoint(settings.Model),
        SweepAnalysis.Prior => StockUses.OfPrior(settings.Model),
        _ => AlleeOptions.UseOf(settings.Model, givesB0: (grid.PointOf(0)[AlleeSweep.B0] ?? settings.B0) is not null),
    };
}
