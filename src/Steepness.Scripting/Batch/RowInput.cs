namespace Steepness.Scripting;

/// <summary>A row that has been read: its labels, and either its values or a refusal that names the cell.</summary>
internal sealed record RowInput(SheetRow Row, string? Name, string? Id, RowValues? Values, string? Error)
{
    public static RowInput Read(LifeHistoryReader reader, SheetRow row)
    {
        var (name, id) = reader.Labels(row);
        try
        {
            return new RowInput(row, name, id, reader.Read(row), Error: null);
        }
        catch (InputException refusal)
        {
            return new RowInput(row, name, id, Values: null, refusal.Message);
        }
    }
}
