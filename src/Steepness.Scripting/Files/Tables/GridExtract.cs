using System.Text.Json;
using System.Text.Json.Serialization;

namespace Steepness.Scripting;

/// <summary>The cells that were kept from a large file, with their row numbers. A saved result holds these in place of the file.</summary>
internal static class GridExtract
{
    private const int MostMegabytesWhole = 20;

    private static readonly JsonSerializerOptions Layout = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    };

    public static bool Holds(byte[] bytes) => bytes.AsSpan().StartsWith("{\"table_extract\":1,"u8);

    /// <summary>An extract that reads as the file does under these options, or the file itself where that is small enough to save.</summary>
    public static InputFile Reduce(InputFile file, IReadOnlyCollection<ColumnName> sought, TableReading reading)
    {
        var isLarge = Grid.IsSifted(file.Bytes, reading)
            || (Workbook.Holds(file.Bytes) && file.Bytes.Length > MostMegabytesWhole * InputFile.Megabyte);
        if (!isLarge || Holds(file.Bytes))
        {
            return file;
        }

        var grid = file.Naming(() => Grid.Read(file.Bytes, sought, reading));
        var rows = grid.Rows.Select(row => new SavedRow(
            row.Number, [.. row.Cells.Select(cell => new SavedCell(cell.Text, cell.Number, cell.Fault, cell.IsQuoted))]));
        var saved = new Saved(1, grid.Separator, [.. grid.Notes], [.. rows]);
        return file with { Bytes = JsonSerializer.SerializeToUtf8Bytes(saved, Layout) };
    }

    public static Grid Read(byte[] bytes)
    {
        try
        {
            var saved = JsonSerializer.Deserialize<Saved>(bytes, Layout);
            static RawCell Restored(SavedCell cell) => new(cell.Text ?? "", cell.Number, cell.Fault, cell.Quoted);
            var rows = (saved.Rows ?? []).Select(row => new RawRow(row.Row, [.. (row.Cells ?? []).Select(Restored)]));
            return new Grid(Grid.Gather(rows, []), saved.Separator, [.. (saved.Notes ?? []).OfType<string>()]);
        }
        catch (JsonException error)
        {
            throw new InputException("the saved rows of this table are damaged.", error);
        }
    }

    private readonly record struct Saved(int TableExtract, char? Separator, string?[]? Notes, SavedRow[]? Rows);

    private readonly record struct SavedRow(int Row, SavedCell[]? Cells);

    private readonly record struct SavedCell(string? Text, double? Number, string? Fault, bool Quoted);
}
