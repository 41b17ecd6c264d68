using Deedle;

namespace Steepness.Scripting;

/// <summary>Reads collections of stocks for a meta-analysis, from tables of series or of likelihood profiles.</summary>
public static class MetaTables
{
    /// <summary>
    /// Loads a collection from a CSV, text or Excel file. A stock whose rows cannot be read is kept, with the reason.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="lag">
    /// For series with no column of lags, the years from spawning to recruitment. By default each row is a pair.
    /// </param>
    /// <param name="profile">
    /// For profiles, what their values are. By default their heading and their shape must settle it.
    /// </param>
    /// <param name="reading">The worksheet, encoding, rows and columns, where they must be named.</param>
    /// <exception cref="InputException">The table is neither kind, or a setting does not apply to its kind.</exception>
    public static StockCollection Load(
        string path, int? lag = null, ProfileScale? profile = null, TableReading? reading = null) =>
        Read(Sheet.Load(path, MetaColumns.Expected, reading ?? new TableReading()), lag, profile);

    /// <summary>A frame as a collection.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="lag">
    /// For series with no column of lags, the years from spawning to recruitment. By default each row is a pair.
    /// </param>
    /// <param name="profile">
    /// For profiles, what their values are. By default their heading and their shape must settle it.
    /// </param>
    /// <param name="reading">The rows and columns, where they must be named.</param>
    /// <exception cref="InputException">The table is neither kind, or a setting does not apply to its kind.</exception>
    public static StockCollection From(
        IFrame frame, int? lag = null, ProfileScale? profile = null, TableReading? reading = null) =>
        Read(Sheet.Load(frame, MetaColumns.Expected, reading), lag, profile);

    internal static StockCollection Read(Sheet sheet, int? lag, ProfileScale? profile)
    {
        if (HoldsProfiles(sheet))
        {
            return lag is null
                ? new ProfileTable(sheet).Read(profile)
                : throw sheet.Refuse("it holds likelihood profiles, so --lag would have no effect. Leave it out.");
        }

        return profile is null
            ? new SeriesTable(sheet).Read(lag)
            : throw sheet.Refuse("it has no column steepness, so it holds no profiles, and --profile would have no effect.");
    }

    /// <summary>A table of series may also give the steepness that each assessment assumed.</summary>
    private static bool HoldsProfiles(Sheet sheet)
    {
        bool Has(ColumnName name) => sheet.Candidates(name).Count > 0;
        if (Has(SeriesColumns.Recruits) && (Has(MetaColumns.Spr0) || Has(SeriesColumns.Year)))
        {
            return false;
        }

        return Has(MetaColumns.Steepness) || ProfileTable.SteepnessHeadings(sheet).Count >= ProfileEvidence.FewestPoints;
    }
}
