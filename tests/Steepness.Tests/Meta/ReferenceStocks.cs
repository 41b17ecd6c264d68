using static Steepness.Tests.ReferenceTable;

namespace Steepness.Tests;

/// <summary>The collections of real stocks in the reference data.</summary>
internal static class ReferenceStocks
{
    /// <summary>Thorson and Dorn count the two assessments of black rockfish as one.</summary>
    public static Dictionary<string, double> RockfishWeights => new() { ["BlackN_2015"] = 0.5, ["BlackS_2015"] = 0.5 };

    public static IEnumerable<IcesStock> Ices() =>
        Rows("meta/ices.csv").GroupBy(row => row["stock"]).Select(rows => new IcesStock(
            rows.Key,
            rows.First()["species"],
            rows.First()["family"],
            Number(rows.First()["spr0"]),
            [.. rows.Select(row => (int)Number(row["year"]))],
            [.. rows.Select(row => Number(row["ssb"]))],
            [.. rows.Select(row => Number(row["recruits"]))]));

    public static StockEvidence[] Rockfish()
    {
        var rows = Rows("meta/rockfish-profiles.csv");
        double[] Column(string heading) => [.. rows.Select(row => Number(row[heading]))];
        return [.. rows[0].Keys.Skip(1).Select(name => StockEvidence.FromProfile(name, Column("steepness"), Column(name)))];
    }

    internal sealed record IcesStock(
        string Name, string Species, string Family, double Spr0, int[] Years, double[] Spawners, double[] Recruits)
    {
        public StockEvidence Evidence() =>
            StockEvidence.FromSeries(new StockRecruitSeries(Spawners, Recruits, Years, Name), Spr0, Species);
    }
}
