namespace Steepness.Scripting;

internal sealed class ExtinctionView : ViewOf<ExtinctionResult>
{
    protected override View Show(ExtinctionResult result)
    {
        var (stock, settings) = (result.Stock, result.Settings);
        var years = Enumerable.Range(0, result.Probability.HasValue ? settings.Years + 1 : 0);
        var byYear = new Table(
            "Extinction by year",
            [("year", "Year"), ("probability", "Probability"), ("se", "Monte Carlo SE")],
            from year in years
            let probability = result.ProbabilityBy(year).Value
            select new object?[] { year, probability.Value, probability.StandardError });
        var summary = result.Probability.HasValue
            ? $"the probability of extinction by year {settings.Years} " +
              $"under an F of {Words.Number(settings.F)} is {result.Probability}."
            : $"there are no paths, because {result.Probability.Reason}.";
        return new View(AlleeView.Title("Extinction", stock.Context), $"{AlleeView.Setting(stock)}, {summary}")
        {
            Tables =
            [
                Table.OfValues(
                    "",
                    ("Probability of extinction ± Monte Carlo SE", result.Probability),
                    ("Last year's biomass: median (10%, 90%)", result.FinalBiomass),
                    ("Last year's M: median (10%, 90%)", result.FinalM)),
            ],
            Data = [byYear],
            Notes =
            [
                $"One birth or death moves biomass by {Words.Number(settings.FishMass)}, " +
                $"and M has a memory of {Words.Number(settings.MMemory)} years. The risk depends on both.",
                .. AlleeView.Notes(stock),
            ],
            Figures = () => result.Probability.HasValue ? [new Figure("", Panels(result))] : [],
            Json = Json.Object(
                ("probability", result.Probability),
                ("median_final_biomass", result.FinalBiomass.Select(sample => sample.Median)),
                ("by_year", byYear)),
        };
    }

    private static Plot[] Panels(ExtinctionResult result)
    {
        var years = Enumerable.Range(0, result.Settings.Years + 1).ToArray();
        var extinct = years.Select(year => result.ProbabilityBy(year).Value.Value);
        var biomass = result.Paths.Select(path => path.Select(year => year.Biomass));
        var mortality = result.Paths.Select(path => path.Select(year => year.M));
        return
        [
            new Plot("Probability of extinction", "Year", "Share of paths extinct").FromZero()
                .Line("", years.Select(year => (double)year), extinct),
            new Plot("Biomass in the first paths", "Year", AlleeView.BiomassLabel(result.Stock)).FromZero().Paths("", biomass),
            new Plot("M in the first paths", "Year", "M (per year)").FromZero().Paths("", mortality),
        ];
    }
}
