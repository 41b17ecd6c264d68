using Deedle;

namespace Steepness.Scripting;

/// <summary>
/// Reads at-age tables. The columns are age, m, selectivity, and either weight with maturity or fecundity; catch_weight,
/// discard_selectivity and male_ columns are optional. With male columns recruits split evenly between the sexes.
/// </summary>
public static class AtAgeTables
{
    /// <summary>Loads a CSV, text or Excel file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="spawnFraction">The share of a year's mortality that comes before spawning.</param>
    /// <param name="plusGroup">Whether the last age holds all older fish.</param>
    /// <param name="worksheet">The worksheet, where an Excel file has several tables.</param>
    public static AtAgeTable Load(string path, double spawnFraction = 0, bool plusGroup = true, string? worksheet = null) =>
        new AtAgeReader(Sheet.Load(path, AtAgeReader.Columns, worksheet)).Read(spawnFraction, plusGroup);

    /// <summary>Reads a Deedle frame.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="spawnFraction">The share of a year's mortality that comes before spawning.</param>
    /// <param name="plusGroup">Whether the last age holds all older fish.</param>
    public static AtAgeTable From(IFrame frame, double spawnFraction = 0, bool plusGroup = true) =>
        new AtAgeReader(Sheet.Load(frame, AtAgeReader.Columns)).Read(spawnFraction, plusGroup);
}
