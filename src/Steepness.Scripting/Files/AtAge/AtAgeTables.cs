using Deedle;

namespace Steepness.Scripting;

/// <summary>
/// Reads at-age data: tables in any layout, Lowestoft files and folders of them. The quantities are m, selectivity, and either
/// weight with maturity or fecundity; catch_weight, pf, pm, discard_selectivity and male_ ones are optional.
/// With any male quantity, recruits split evenly between the sexes.
/// </summary>
public static class AtAgeTables
{
    /// <summary>Loads a CSV, text or Excel file, a Lowestoft index file or a folder.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="spawnFraction">The share of a year's mortality that comes before spawning; 0 leaves that to any pf and pm.</param>
    /// <param name="plusGroup">Whether the last age holds all older fish.</param>
    /// <param name="worksheet">The worksheet, where an Excel file has several tables.</param>
    /// <exception cref="InputException">The data cannot be read, or lack a quantity.</exception>
    public static AtAgeTable Load(string path, double spawnFraction = 0, bool plusGroup = true, string? worksheet = null) =>
        Load(path, Reading(spawnFraction, plusGroup, worksheet));

    /// <summary>Loads a file or a folder, with the years, ages and further files that a reading names.</summary>
    /// <exception cref="InputException">The data cannot be read, lack a quantity or disagree, or a choice has no effect.</exception>
    public static AtAgeTable Load(string path, AtAgeReading reading) => AtAgeReader.Read(path, reading, AtAgeFiles.Disk);

    /// <summary>Loads a table, with the worksheet, encoding, rows and columns that a reading names.</summary>
    /// <exception cref="InputException">The table cannot be read so, or lacks a quantity.</exception>
    public static AtAgeTable Load(string path, TableReading reading) => Load(path, new AtAgeReading { Table = reading });

    /// <summary>Puts a table together from the files that a reading names.</summary>
    /// <exception cref="InputException">The data cannot be read, lack a quantity or disagree, or a choice has no effect.</exception>
    public static AtAgeTable Load(AtAgeReading reading) => AtAgeReader.Read(null, reading, AtAgeFiles.Disk);

    /// <summary>Reads a Deedle frame.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="spawnFraction">The share of a year's mortality that comes before spawning; 0 leaves that to any pf and pm.</param>
    /// <param name="plusGroup">Whether the last age holds all older fish.</param>
    /// <exception cref="InputException">The frame cannot be read, or lacks a quantity.</exception>
    public static AtAgeTable From(IFrame frame, double spawnFraction = 0, bool plusGroup = true) =>
        From(frame, Reading(spawnFraction, plusGroup, null));

    /// <summary>Reads a Deedle frame, with the years, ages and further files that a reading names.</summary>
    /// <exception cref="InputException">The data cannot be read, lack a quantity or disagree, or a choice has no effect.</exception>
    public static AtAgeTable From(IFrame frame, AtAgeReading reading)
    {
        var file = new InputFile("the frame", FrameText.Of(frame));
        var files = new AtAgeFiles(
            path => path == file.Name ? file : AtAgeFiles.Disk.Read(path),
            path => path == file.Name ? null : AtAgeFiles.Disk.In(path));
        return AtAgeReader.Read(file.Name, reading, files);
    }

    private static AtAgeReading Reading(double spawnFraction, bool plusGroup, string? worksheet) => new()
    {
        SpawnFraction = spawnFraction == 0 ? null : spawnFraction,
        PlusGroup = plusGroup,
        Table = new TableReading { Worksheet = worksheet },
    };
}
