namespace Steepness.Scripting.Tests;

/// <summary>The layouts of Report.sso, by the first version that is known to use each.</summary>
public enum ReportLayout
{
    V324,
    V33001,
    V33012,
    V33016,
    V33020,
    V33022,
    V33024,
}

/// <summary>A stock that does not exist, with each feature of Stock Synthesis as a setting.</summary>
internal sealed record InventedStock
{
    public const int StartYear = 1990, EndYear = 2019, Oldest = 10;
    public const double R0 = 5000, SprTarget = 0.45, BiomassTarget = 0.4;

    public ReportLayout Layout { get; init; } = ReportLayout.V33022;

    public double[] Seasons { get; init; } = [1];

    public int Sexes { get; init; } = 2;

    public int Areas { get; init; } = 1;

    public double[] Platoons { get; init; } = [1];

    public double FemaleShare { get; init; } = 0.5;

    /// <summary>Whether a one-sex model counts only its females as spawners.</summary>
    public bool ScalesByFemaleShare { get; init; }

    public (int Season, int Age, double Delay) Settlement { get; init; } = (1, 0, 0);

    public (int Season, double Time) Spawning { get; init; } = (1, 0);

    public bool IsPope { get; init; }

    public (int Number, double Parameter, double Shape) Curve { get; init; } = (3, 0.7, 1);

    public string FBasis { get; init; } = "Exploit(bio)";

    public string[] FleetNames { get; init; } = ["Trawl", "Line"];

    /// <summary>How the last fleet is treated, if it is a bycatch fleet.</summary>
    public (bool IsFixed, bool IsCounted)? Bycatch { get; init; }

    /// <summary>The years whose mean F the benchmark shares among fleets.</summary>
    public (int First, int Last) FYears { get; init; } = (2015, 2019);

    public string[] OtherParameters { get; init; } = [];

    public IEnumerable<(int Number, int Sex, int Platoon)> Morphs =>
        Enumerable.Range(0, Sexes * Platoons.Length)
            .Select(index => (index + 1, 1 + (index / Platoons.Length), 1 + (index % Platoons.Length)));

    public static double M(int sex, int age) => 0.15 + (0.05 * sex) + (0.2 / (1 + age));

    public static double Weight(int morph, double age) =>
        (4 + (0.5 * morph)) * Math.Pow(1 - Math.Exp(-0.3 * (age + 0.5)), 3);

    public static double Fecundity(int morph, int age) => Weight(morph, age) / (1 + Math.Exp(2 * (3.5 - age)));

    public static double Selectivity(int fleet, int age) => 0.9 / (1 + Math.Exp(1.5 * (5.5 - (1.5 * fleet) - age)));

    /// <summary>The first fleet throws small fish back, and half of those die.</summary>
    public static double Retention(int fleet, int age) => fleet == 1 ? 1 / (1 + Math.Exp(3 - age)) : 1;

    public static double Moving(int source, int age) => 0.1 * source * age / (age + 2.0);

    public static double F(int fleet, int season, int year) =>
        0.05 * (1 + (0.2 * season)) * (1.5 + Math.Sin((year * 0.9 * fleet) + season)) / (fleet * fleet);

    public int AreaOf(int fleet) => 1 + ((fleet - 1) % Areas);

    public double AreaShare(int area) => Areas == 1 ? 1 : 0.3 + (0.4 * (area - 1));

    public double SexShare(int sex) => Sexes == 1 ? 1 : Math.Abs(sex - 1 - FemaleShare);

    public double MeanF(int fleet, int season) =>
        Enumerable.Range(FYears.First, FYears.Last - FYears.First + 1).Average(year => F(fleet, season, year));

    /// <summary>Its report, with the reference points that the plain equilibrium gives it.</summary>
    public string Report()
    {
        var whole = this with { Layout = ReportLayout.V33024, ScalesByFemaleShare = false, OtherParameters = [] };
        var unfished = R0 * whole.Plain(unfishedSsb: R0 * 100).Spr0;
        var plain = whole.Plain(unfished);
        var answers = new InventedAnswers(
            unfished, plain.Msy(), plain.AtSpr(SprTarget), plain.AtSsb(BiomassTarget * unfished));
        return new InventedReport(this, answers).Text();
    }

    private PlainEquilibrium Plain(double unfishedSsb)
    {
        var none = new PlainPoint(1, 1, 1, 1, 1, 1, 1);
        var draft = new InventedReport(this, new InventedAnswers(unfishedSsb, none, none, none)).Text();
        return new PlainEquilibrium(ReportText.Parse(draft)) { FixesBycatch = Bycatch?.IsFixed ?? false, CountsBycatch = Bycatch?.IsCounted ?? true };
    }
}

internal sealed record InventedAnswers(double UnfishedSsb, PlainPoint Msy, PlainPoint SprTarget, PlainPoint BiomassTarget);

internal static class ReportText
{
    public static string Usual { get; } = new InventedStock().Report();

    public static StockSynthesisReport Parse(string text) => Parse(System.Text.Encoding.UTF8.GetBytes(text));

    public static StockSynthesisReport Parse(byte[] bytes) =>
        StockSynthesisReport.Read("Report.sso", new MemoryStream(bytes));

    /// <summary>Replaces text that must be there.</summary>
    public static string Swap(this string report, string old, string text)
    {
        Assert.Contains(old, report, StringComparison.Ordinal);
        return report.Replace(old, text, StringComparison.Ordinal);
    }

    public static string WithoutLines(this string report, string start) =>
        string.Join('\n', report.Split('\n').Where(line => !line.StartsWith(start, StringComparison.Ordinal)));

    /// <summary>Leaves out a section, as a custom report does.</summary>
    public static string WithoutSection(this string report, string title) =>
        string.Join("\n\n", report.Split("\n\n").Where(section => !section.StartsWith(title, StringComparison.Ordinal)));
}
