using Deedle;

namespace Steepness.Scripting;

/// <summary>What the commands that read a table share.</summary>
internal static class TableOptions
{
    public static readonly CommandOption Worksheet = new("--sheet", "NAME", "The worksheet to read, where an Excel file has several tables.");

    /// <summary>Loads the file or notebook variable that a command's argument names. The command lists <see cref="Worksheet"/> among its options.</summary>
    public static Sheet ReadSheet(this CommandInput input, IReadOnlyCollection<ColumnName> expected) =>
        Sheet.Load(input.Sources.Bytes(input.Argument, Sheet.MostMegabytes, ToBytes), expected, input.Text(Worksheet));

    private static byte[]? ToBytes(object variable) => variable switch
    {
        IFrame frame => FrameText.Of(frame),
        StockRecruitSeries series => StockRecruitTables.ToBytes(series),
        _ => null,
    };
}
