namespace Steepness.Scripting;

internal sealed class StockView : ViewOf<Stock>
{
    protected override View Show(Stock result) => new(result.Name, result.Text(Parameters.Source) is { } source ? $"Source: {source}." : "")
    {
        Listing = result.ToToml(),
        Data = [ProvenanceView.Values(result)],
        Json = Json.Object(("name", result.Name), ("values", ProvenanceView.ToJson(result)), ("toml", result.ToToml())),
    };
}
