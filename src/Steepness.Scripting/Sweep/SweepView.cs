namespace Steepness.Scripting;

internal sealed class SweepView : ViewOf<SweepResult>
{
    private const int MostColumns = 11, ColumnsOfMany = 7, MostRows = 9;

    protected override View Show(SweepResult result)
    {
        var rows = AllRows(result.Data);
        var varied = result.Axes.Select(axis => Json.Object(("name", axis.Name), ("unit", axis.Input.Unit), ("values", axis.Values)));
        return new View($"Sweep: {result.Data.Subject.Name}", Summary(result))
        {
            Tables = [.. TabledKeys(result).Select(key => Excerpt(result.Data, key))],
            Notes = [.. result.Notes, .. UnitNotes(result)],
            Figures = () => new SweepCharts(result).Figures(),
            Data = [rows],
            Json = Json.Object(("analysis", result.Analysis), ("varied", varied), ("show", result.Display.Keys)),
            JsonRows = new(Json.Rows(rows)),
        };
    }

    // A prior's summaries are of its viable draws, and mislead without the share that they leave out.
    private static IEnumerable<string> TabledKeys(SweepResult result) =>
        result.Analysis == SweepAnalysis.Prior ? result.Display.Keys.Union(["non_viable"]) : result.Display.Keys;

    private static string Summary(SweepResult result)
    {
        var data = result.Data;
        var analysis = result.Analysis switch
        {
            SweepAnalysis.Refpts => "Reference points",
            SweepAnalysis.Point => "Steepness without noise",
            SweepAnalysis.Prior => "Priors for steepness",
            _ => "An Allee effect",
        };
        var held = data.Fixed.Count > 0 ? $", with {new SweepPoint(data.Fixed)}" : "";
        return $"{analysis} in {Words.Count(data.Cells.Count)} cells: {string.Join("; ", result.Axes)}{held}.";
    }

    private static IEnumerable<string> UnitNotes(SweepResult result)
    {
        var keys = result.Display.Keys;
        if (keys.Intersect(["msy", "ssb_msy", "b0"]).Any() && result.Data.Subject is not ReportSubject)
        {
            yield return "MSY and SSB scale with unfished recruitment, and are per unfished recruit where neither R0 nor B0 is given.";
        }

        if (keys.Intersect(["biomass", "threshold", "collapse_catch"]).Any())
        {
            yield return "Biomass and catch are in the unit of B0, the unfished biomass with no Allee effect, which is 1000 unless it is given.";
        }

        if (result.Analysis == SweepAnalysis.Prior)
        {
            yield return "Every cell uses the same seed, so Monte Carlo error moves a whole line and does not roughen it.";
        }
    }

    /// <summary>A row a cell: the varied values, every quantity, and the values that were derived for it.</summary>
    private static Table AllRows(SweepData data)
    {
        string[] derived = [.. data.Cells.SelectMany(cell => cell.Derived).Select(value => value.Name).Distinct()];
        var varied = data.Grid.Axes.Select(axis => axis.Name);
        string[] keys = [.. varied, .. data.Quantities.Select(quantity => quantity.Key), .. derived, "warnings"];
        var common = SweepRemarks.Common(data);

        object?[] Row(SweepCell cell, int number) =>
        [
            .. data.Grid.PointOf(number).Values.Select(varied => varied.Value),
            .. cell.Values,
            .. derived.Select(name => cell.Derived.Where(value => value.Name == name).Select(value => (object?)value.Value).FirstOrDefault()),
            string.Join(' ', cell.Warnings.Except(common)),
        ];

        return new Table("Cells", [.. keys.Select(key => new Column(key, key))], data.Cells.Select(Row)) { Length = data.Cells.Count };
    }

    /// <summary>A few columns along the x axis, with a row for each line.</summary>
    private static Table Excerpt(SweepData data, string key)
    {
        var index = data.IndexOf(key);
        var grid = data.Grid;
        var x = grid.Axes[0];
        var positions = Spacing.Evenly(x.Count, x.Count <= MostColumns ? MostColumns : ColumnsOfMany);
        var lines = Spacing.Evenly(grid.Count / x.Count, MostRows);
        var rows = new List<object?[]>();
        foreach (var first in lines.Select(line => line * x.Count))
        {
            var others = grid.PointOf(first).Values.Skip(1).Select(varied => (object?)varied.Value);

            // The warnings give the reasons for the gaps.
            var values = positions.Select(position => Table.Unwrap(data.Cells[first + position].Values[index]) ?? "none");
            rows.Add([.. others, .. values]);
        }

        var headings = grid.Axes.Skip(1).Select(axis => axis.Name).Concat(positions.Select(position => x.Labels[position]));
        var shown = positions.Length * lines.Length;
        Column[] columns = [.. headings.Select(heading => new Column(heading, heading))];
        var cutNote = $"These are {shown} of the {Words.Count(grid.Count)} cells. CSV and JSON hold them all, with every quantity.";
        return new Table($"{data.Quantities[index].AxisTitle}, by {x.Name}", columns, rows)
        {
            Note = shown < grid.Count ? cutNote : null,
        };
    }
}
