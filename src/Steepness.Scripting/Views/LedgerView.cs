namespace Steepness.Scripting;

internal sealed class LedgerView : ViewOf<Ledger>
{
    protected override View Show(Ledger result)
    {
        var table = new Table(
            "",
            [("quantity", "Quantity"), ("published", "Published"), ("ours", "Ours"), ("verdict", "Verdict")],
            result.Rows.Select(row => new object?[] { row.Quantity, row.Published, row.Ours, row.Verdict }));
        var reproduced = result.Rows.Count(row => row.Verdict == Ledger.Reproduced);
        return new View($"Ledger: {result.Paper}", $"{reproduced} of {result.Rows.Count} reproduced. A number counts as reproduced when ours rounds to it.")
        {
            Tables = [table],
            Json = Json.Object(("rows", table)),
        };
    }
}
