namespace Steepness.Scripting;

/// <summary>Reads observed shares of fertilized eggs, one row an observation.</summary>
internal static class FertilizationReader
{
    private static readonly ColumnName Biomass = new("biomass", "male_biomass", "males", "spawning_biomass", "ssb", "b");
    private static readonly ColumnName SexRatio = new("sex_ratio", "males_per_female", "males_over_females");
    private static readonly ColumnName Share = new(
        "fertilization", "fertilisation", "fertilized", "fertilised", "share", "p",
        "fertilization_rate", "fertilisation_rate", "fertilization_success", "fertilisation_success");

    public static ColumnName[] ColumnsFor(FertilizationForm form) => [DriverOf(form), Share];

    public static FertilizationData Read(Sheet sheet, FertilizationForm form)
    {
        var driver = sheet.Require(DriverOf(form));
        var share = sheet.Require(Share);
        var isPercent = Unit.Read(share.Unit).IsPercent;
        RequirePlain(sheet, driver, isPercent: false);
        RequirePlain(sheet, share, isPercent);

        var biomasses = new List<double>();
        var shares = new List<double>();
        var skipped = new List<int>();
        foreach (var row in sheet.Rows)
        {
            if (row[driver].Text is null || row[share].Text is null)
            {
                skipped.Add(row.Number);
                continue;
            }

            biomasses.Add(row[driver].Number(AlleeBaseline.Biomasses));
            shares.Add(ReadShare(row[share], isPercent));
        }

        if (shares.Count < FertilizationFit.FewestObservations)
        {
            throw sheet.Refuse($"a fit needs at least {FertilizationFit.FewestObservations} whole rows, and it has {shares.Count}.");
        }

        if (isPercent && shares.Max() <= 0.01)
        {
            throw sheet.Refuse(
                $"column {Words.Quote(share.Heading)} is in percent, but no value is above 1. " +
                "If it holds shares from 0 to 1, take the % out of its heading.");
        }

        string[] blanks = skipped.Count > 0 ? [$"{sheet.Name}: Left out for a missing value: {Words.RowNumbers(skipped)}."] : [];
        return new FertilizationData([.. biomasses], [.. shares])
        {
            Warnings = [.. sheet.Notes, .. blanks],
            Settings = [("table", sheet.Name), ("columns", sheet.ColumnsRead)],
        };
    }

    private static ColumnName DriverOf(FertilizationForm form) => form == FertilizationForm.SexRatio ? SexRatio : Biomass;

    /// <summary>Refuses a heading such as "biomass (log)" or "fertilization (SD)".</summary>
    private static void RequirePlain(Sheet sheet, SheetColumn column, bool isPercent)
    {
        var unit = Unit.Read(column.Unit);
        if (unit.Meaning != Meaning.None || (unit.IsPercent && !isPercent))
        {
            throw sheet.Refuse($"column {Words.Quote(column.Heading)} is in {Words.Quote(column.Unit)}; it must hold the values themselves.");
        }
    }

    private static double ReadShare(SheetCell cell, bool isPercent) => isPercent && !cell.Text!.EndsWith('%')
        ? cell.Number(Bounds.Above(0).AtMost(100), "in percent") / 100
        : cell.Number(Bounds.PositiveShare, "as a share of the eggs, or else have % in the heading");
}
