namespace Steepness.Scripting;

/// <summary>Sets aside the rows that a model's output marks as forecasts or equilibria. They lie on the model's own curve.</summary>
internal static class ForecastRows
{
    private static readonly HashSet<string> Forecasts = HeadingWords.Set("fore forecast forecasted proj projection projected prediction");
    private static readonly HashSet<string> Equilibria = HeadingWords.Set("virg virgin init initage equilibrium unfished");
    private static readonly HashSet<string> Yes = HeadingWords.Set("true t yes y 1");

    /// <summary>The rows that are data. A column that <c>--where</c> names is the user's to judge.</summary>
    public static IReadOnlyList<SheetRow> Without(Sheet sheet, List<string> notes)
    {
        var rows = sheet.Rows;
        foreach (var column in sheet.Unused.ToList())
        {
            var isFlag = Heading.KeyOf(column.Heading) is var key && (Forecasts.Contains(key) || key == "isforecast");
            string[] labels = [.. rows.Select(row => row.Cells[column.Index].Text).Distinct()];
            if (isFlag && labels.Length > 2)
            {
                continue;
            }

            string[] marks = [.. labels.Where(label => isFlag ? Yes.Contains(label.ToLowerInvariant()) : IsMark(label, column))];
            if (marks.Length == 0)
            {
                continue;
            }

            var all = QuotedList.Option(RowFilter.Option, sheet.Header.Typed(column.Index), RowFilter.Any);
            var byMark = rows.ToLookup(row => marks.Contains(row.Cells[column.Index].Text));
            if (!byMark[false].Any())
            {
                notes.Add($"Column {Words.Quote(column.Heading)} marks every row as a model's forecast or equilibrium, which is not data.");
                continue;
            }

            int[] marked = [.. byMark[true].Select(row => row.Number).Distinct()];
            notes.Add(
                $"Left out as forecasts or equilibria: {Words.RowNumbers(marked)}, " +
                $"where column {Words.Quote(column.Heading)} is {QuotedList.Of(marks)}. {all} keeps them.");
            rows = [.. byMark[false]];
            sheet.Use("kind of row", column);
            NoteWeakYears(sheet, column, labels, notes);
        }

        return rows;
    }

    /// <summary>"Virgin" may be a river, so only a column of eras or the like marks an equilibrium.</summary>
    private static bool IsMark(string label, SheetColumn column)
    {
        if (label.Length > "equilibrium".Length || label.Length == 0 || !char.IsLetter(label[0]))
        {
            return false;
        }

        var key = Heading.KeyOf(label);
        bool NamesPeriods() => Heading.KeyOf(column.Heading) is "era" or "type" or "period" or "phase";
        return Forecasts.Contains(key) || (Equilibria.Contains(key) && NamesPeriods());
    }

    private static void NoteWeakYears(Sheet sheet, SheetColumn column, string[] labels, List<string> notes)
    {
        string[] weak = [.. labels.Intersect(["Early", "Late", "Fixed"])];
        if (weak.Length > 0 && labels.Contains("Main"))
        {
            notes.Add($"Recruits in the eras {QuotedList.Of(weak)} come mostly from the model's own curve. " +
                $"{QuotedList.Option(RowFilter.Option, sheet.Header.Typed(column.Index), "Main")} leaves them out.");
        }
    }
}
