using Deedle;

namespace Steepness.Scripting;

/// <summary>Reads stock-recruit series from tables with the columns year (optional), ssb and recruits.</summary>
public static class StockRecruitTables
{
    /// <summary>Loads a series from a CSV, text or Excel file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="spawners">The heading of the spawners' column, where it is not a usual one.</param>
    /// <param name="recruits">The heading of the recruits' column, where it is not a usual one.</param>
    /// <param name="worksheet">The worksheet, where an Excel file has several tables.</param>
    /// <exception cref="InputException">The file cannot be read as the series of one stock.</exception>
    public static StockRecruitSeries Load(string path, string? spawners = null, string? recruits = null, string? worksheet = null)
    {
        var reader = new SeriesReader(new(spawners, recruits), new TableReading { Worksheet = worksheet });
        return reader.Read(InputFile.Read(path, Sheet.MostMegabytes));
    }

    /// <summary>Loads a series from some rows and columns of a CSV, text or Excel file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="reading">Its worksheet, encoding, rows and columns.</param>
    /// <exception cref="InputException">The file cannot be read as the series of one stock, or a choice matches nothing.</exception>
    public static StockRecruitSeries Load(string path, TableReading? reading) =>
        new SeriesReader(new(), reading ?? new()).Read(InputFile.Read(path, Sheet.MostMegabytes));

    /// <summary>A frame as a series. Its years may be a column or its row keys.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="spawners">The key of the spawners' column, where it is not a usual one.</param>
    /// <param name="recruits">The key of the recruits' column, where it is not a usual one.</param>
    /// <exception cref="InputException">The frame is not the series of one stock.</exception>
    public static StockRecruitSeries From(IFrame frame, string? spawners = null, string? recruits = null) =>
        new SeriesReader(new(spawners, recruits), new TableReading()).Read(Sheet.FileOf(frame));

    /// <summary>Some rows and columns of a frame as a series.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="reading">Its rows and columns.</param>
    /// <exception cref="InputException">The frame is not the series of one stock, or a choice matches nothing.</exception>
    public static StockRecruitSeries From(IFrame frame, TableReading? reading) =>
        new SeriesReader(new(), reading ?? new()).Read(Sheet.FileOf(frame));

    /// <summary>A series as a CSV file with every digit, so that a saved result can hold it.</summary>
    internal static byte[] ToBytes(StockRecruitSeries series)
    {
        object?[] Cells(StockRecruitSeries.Observation row) =>
            [series.HasYears ? row.Year : null, series.IsInPeriod(row.Year) ? row.Spawners.Value : null, row.Recruits.Value];
        var year = series.HasYears ? SeriesColumns.Year.Name : "";
        var rows = series.Rows.SkipWhile(row => !series.IsInPeriod(row.Year)).Select(Cells);
        Column[] columns = [(year, ""), (SeriesColumns.Spawners.Name, ""), (SeriesColumns.Recruits.Name, "")];
        return FrameText.Of(Frames.Of(new Table("", columns, rows)));
    }
}
