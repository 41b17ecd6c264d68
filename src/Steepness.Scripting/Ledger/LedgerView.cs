namespace Steepness.Scripting;

internal sealed class LedgerView : ViewOf<Ledger>
{
    private const string Rule =
        "The gap is ours minus the published value. A number is reproduced when ours rounds to it, and within Monte Carlo error " +
        "when a value within two standard errors (SE) of ours does. The SE is that of our simulation alone.";

    protected override View Show(Ledger result)
    {
        var data = Data(result);
        return new View($"Ledger: {result.Paper}", Summary(result))
        {
            Tables = [ForReading(result)],
            Data = [data],
            Notes = [Rule],
            Figures = () => LedgerCharts.Of(result.Rows),
            Json = Json.Object(("rows", data)),
        };
    }

    private static string Summary(Ledger ledger)
    {
        int Count(LedgerVerdict verdict) => ledger.Rows.Count(row => row.Verdict == verdict);
        var differing = Count(LedgerVerdict.Differs);
        var omitted = Count(LedgerVerdict.NotAttempted);
        return $"{Count(LedgerVerdict.Reproduced)} of {ledger.Rows.Count} reproduced, " +
            $"{Count(LedgerVerdict.WithinMonteCarloError)} within Monte Carlo error, " +
            $"{differing} {(differing == 1 ? "differs" : "differ")}" +
            (omitted > 0 ? $", {omitted} not attempted." : ".");
    }

    private static Table ForReading(Ledger ledger) => new(
        "",
        [
            ("row", "Row"), ("quantity", "Quantity"), ("published", "Published"), ("ours", "Ours"),
            new("gap", "Gap", 2), new("se", "SE", 1), ("status", "Verdict"), ("because", "Reason"),
        ],
        ledger.Rows.Select((row, index) => new object?[]
        {
            index + 1, row.Quantity, row.Published, row.Ours, row.Gap, row.StandardError, row.Verdict.Label(), row.Because,
        }));

    /// <summary>Programs read the reason for a difference from "verdict", so the bare verdict has a key of its own.</summary>
    private static Table Data(Ledger ledger) => new(
        "",
        [
            ("quantity", "Quantity"), ("published", "Published"), ("ours", "Ours"), ("verdict", "Verdict or reason"),
            ("status", "Verdict"), ("gap", "Gap"), ("se", "SE"),
        ],
        ledger.Rows.Select(row => new object?[]
        {
            row.Quantity, row.Published, row.Ours, row.Because ?? row.Verdict.Label(), row.Verdict.Label(), row.Gap, row.StandardError,
        }));
}
