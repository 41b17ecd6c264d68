namespace Steepness.Scripting;

internal sealed class HarvestView : ViewOf<HarvestResult>
{
    protected override View Show(HarvestResult result)
    {
        var stock = result.Unfished;
        var years = new Table(
            "Trajectory",
            [("year", "Year"), ("biomass", "Biomass"), ("catch", "Catch")],
            result.Years.Select(year => new object?[] { year.Year, year.Biomass, year.Catch }));
        var title = AlleeView.Title("Harvest with an Allee effect", stock.Context);
        return new View(title, $"{AlleeView.Setting(stock)}, {Verdict(result)}")
        {
            Tables = [AlleeView.Overview(stock, "")],
            Data = [years],
            Notes = AlleeView.Notes(stock),
            Figures = () => result.FinalBiomass.HasValue ? [new Figure("", Course(result))] : [],
            Json = Json.Object(
            [
                .. AlleeView.Keys(stock),
                ("collapses", result.Collapses),
                ("final_biomass", result.FinalBiomass),
                ("trajectory", years),
            ]),
        };
    }

    private static string Harvest(HarvestResult result) =>
        result.F is { } f ? $"an F of {Words.Number(f)}" : $"a catch of {Words.Number(result.Catch!.Value)}";

    private static string Verdict(HarvestResult result)
    {
        if (!result.FinalBiomass.HasValue)
        {
            return $"there is no trajectory, because {result.FinalBiomass.Reason}.";
        }

        var outcome = result.Collapses ? "collapses" : "persists";
        var fate = result.Unfished.Biomass.HasValue
            ? $"{outcome} under {Harvest(result)} a year"
            : "cannot persist even without fishing";
        var last = result.Years.FirstOrDefault(year => year.Biomass == 0, result.Years[^1]);
        return $"the stock {fate}. Its biomass goes from {Words.Number(result.Years[0].Biomass)} " +
            $"to {Words.Number(last.Biomass)} by year {last.Year}.";
    }

    private static Plot Course(HarvestResult result)
    {
        var plot = new Plot($"Under {Harvest(result)} a year", "Years of fishing", AlleeView.BiomassLabel(result.Unfished))
            .FromZero()
            .Line("", result.Years.Select(year => (double)year.Year), result.Years.Select(year => year.Biomass));
        return result.Unfished.Threshold is { HasValue: true, Value: > 0 and var threshold }
            ? plot.AtY(threshold, "unfished threshold")
            : plot;
    }
}
