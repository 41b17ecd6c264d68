namespace Steepness.Scripting;

internal sealed class PointView : ViewOf<PointResult>
{
    /// <summary>"age-structured model, Beverton-Holt".</summary>
    public static string Setting(PointResult point)
    {
        var model = point.Model == PopulationModel.Age ? "age-structured" : "production";
        return $"{model} model, {point.Recruitment}";
    }

    /// <summary>The result hangs on early survival, so every result from a life history says how much room there is.</summary>
    public static string EarlySurvivalNote(PointResult point) =>
        $"Without noise, early survival is {Words.Number(point.EarlySurvival, 3)}; " + (point.BreakEvenSurvival.HasValue
            ? $"the stock just replaces itself at {Words.Number(point.BreakEvenSurvival.Value, 3)}."
            : $"{point.BreakEvenSurvival.Reason}.");

    public static IEnumerable<(string, object?)> EarlySurvivalKeys(PointResult point) =>
        [("early_survival", point.EarlySurvival), ("break_even_survival", point.BreakEvenSurvival)];

    protected override View Show(PointResult result)
    {
        var summary = result.Steepness.HasValue
            ? $"Without noise, steepness is {Words.Number(result.Steepness.Value)} ({Setting(result)})."
            : $"The stock cannot replace itself ({Setting(result)}).";
        (string Key, object? Value)[] values =
            [("steepness", result.Steepness), ("replacement", result.Replacement), .. EarlySurvivalKeys(result)];
        return new View($"Point steepness: {result.Stock.Name}", summary)
        {
            Tables =
            [
                Table.OfValues(
                    "",
                    ("Steepness", result.Steepness),
                    ("Replacement (compensation ratio)", result.Replacement),
                    ("Early survival", result.EarlySurvival),
                    ("Break-even early survival", result.BreakEvenSurvival),
                    ("Mass at the end of early life, g", result.RecruitGrams),
                    ("Mass at the oldest age, kg", result.Stock.WeightAt(result.Stock.MaxAge)),
                    ("M, per year", result.ProductionM)),
            ],
            Notes = RealityCheck.IsOutside(result) ? [] : [$"Its replacement is within the range of real stocks ({RealityCheck.Range})."],
            Data = [Table.OneRow("Point", values)],
            Figures = () => result.BreakEvenSurvival.HasValue ? [new Figure("", AgainstEarlySurvival(result))] : [],
            Json = Json.Object(values),
        };
    }

    private static Plot AgainstEarlySurvival(PointResult point)
    {
        var breakEven = point.BreakEvenSurvival.Value;
        var from = Math.Max(Math.Min(breakEven, point.EarlySurvival) / 3, breakEven * 1e-12);
        var to = Math.Min(1, Math.Max(200 * breakEven, 3 * point.EarlySurvival));
        var plot = new Plot("How steepness hangs on early survival", "Early survival (share of eggs)", "Steepness")
            .LogX()
            .XRange(from, to)
            .FromZero()
            .Curve("", survival => point.Recruitment.SteepnessAt(survival / breakEven), breakEven * 1.0001, to)
            .AtX(breakEven, "break-even");
        if (point.Steepness.HasValue)
        {
            plot = plot.Points("This stock", [point.EarlySurvival], [point.Steepness.Value]);
        }

        if (point.EarlySurvival > from)
        {
            // Near the break-even line the two labels would overlap.
            plot = plot.AtX(point.EarlySurvival, point.Replacement is > 4 or < 0.25 ? "this stock" : "");
        }

        return RealStocksView.WithBand(plot, point.Recruitment, from, to);
    }
}
