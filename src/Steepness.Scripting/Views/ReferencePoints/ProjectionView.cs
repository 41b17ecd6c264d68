namespace Steepness.Scripting;

internal sealed class ProjectionView : ViewOf<ProjectionResult>
{
    private const int ShownYears = 12;
    private const string Red = "#D7191C", Yellow = "#F0C800", Green = "#1A9641";

    protected override View Show(ProjectionResult result)
    {
        var (points, years) = (result.ReferencePoints, result.Years);
        var table = new Table(
            "Years",
            [
                ("year", "Year"), ("f", "F"), ("recruits", "Recruits"), ("ssb", "SSB"), ("biomass", "Biomass"),
                ("yield", "Yield"), ("f_over_fmsy", "F/FMSY"), ("ssb_over_msy", "SSB/SSBMSY"),
            ],
            years.Select(year => new object?[]
            {
                year.Year, year.F, year.Recruits, year.Ssb, year.Biomass, year.Yield,
                points.Msy.Select(msy => year.F / msy.F), points.Msy.Select(msy => year.Ssb / msy.Ssb.Value),
            }));
        var shown = points.Msy.HasValue ? table : WithoutRatiosToMsy(table);
        var stride = (years.Count + ShownYears - 1) / ShownYears;
        var status = points.Msy.HasValue
            ? $" and {Words.Number(years[^1].Ssb / points.Msy.Value.Ssb.Value, 3)} times that at MSY"
            : $". There is no FMSY, because {points.Msy.Reason}";
        var depletion = years[^1].Ssb / points.Unfished.Ssb.Value;
        var summary = $"In year {years.Count}, SSB is {Words.Percent(depletion)} of its unfished value{status}.";
        var rows = shown.Rows.Where((_, i) => i == 0 || (i + 1) % stride == 0 || i == years.Count - 1);
        return new View($"Projection: {points.Table.Name}", summary)
        {
            Tables = [shown with { Title = stride > 1 ? "Some of the years" : "", Rows = rows }],
            Data = [table, ReferencePointsView.Points(points)],
            Notes = [.. ReferencePointsView.Notes(points)],
            Figures = () => [new Figure("", Panels(result))],
            Json = Json.Object([("years", table), .. ReferencePointsView.Keys(points)]),
        };
    }

    private static Table WithoutRatiosToMsy(Table table) =>
        table with { Columns = [.. table.Columns.SkipLast(2)], Rows = table.Rows.Select(row => row[..^2]) };

    private static IEnumerable<Plot> Panels(ProjectionResult result)
    {
        var msy = result.ReferencePoints.Msy;
        var years = result.Years.Select(year => (double)year.Year);
        Plot Series(string title, Func<ProjectedYear, double> value, Func<EquilibriumPoint, Outcome<double>> level)
        {
            var plot = new Plot(title, "Year", title).FromZero().Line("", years, result.Years.Select(value));
            return msy.HasValue ? plot.AtY(level(msy.Value).Value, "at MSY") : plot;
        }

        return
        [
            .. msy.HasValue ? new[] { Kobe(result.Years, msy.Value) } : [],
            Series("SSB", year => year.Ssb, point => point.Ssb),
            Series("Recruits", year => year.Recruits, point => point.Recruits),
            Series("Yield", year => year.Yield, point => point.Yield),
        ];
    }

    private static Plot Kobe(IReadOnlyList<ProjectedYear> years, EquilibriumPoint msy)
    {
        double[] ssb = [.. years.Select(year => year.Ssb / msy.Ssb.Value)];
        double[] f = [.. years.Select(year => year.F / msy.F)];
        var right = Math.Max(2, 1.06 * ssb.Max());
        var top = Math.Max(2, 1.06 * f.Max());
        return new Plot("Kobe plot", "SSB / SSB at MSY", "F / FMSY")
            .XRange(0, right)
            .YRange(-0.02 * top, top)
            .Region(0, 1, 1, top, Red)
            .Region(1, right, 0, 1, Green)
            .Region(0, 1, 0, 1, Yellow)
            .Region(1, right, 1, top, Yellow)
            .Line("", ssb, f)
            .Points("First year", ssb[..1], f[..1], colour: 0)
            .Points("Last year", ssb[^1..], f[^1..], colour: 1);
    }
}
