namespace Steepness.Scripting.Tests;

/// <summary>The reports under notebooks/invented, which notebook 07 reads.</summary>
public class SampleReportTests
{
    private static readonly Dictionary<string, InventedStock> Samples = new()
    {
        ["base"] = new InventedStock(),
        ["low-steepness"] = new InventedStock { Curve = (3, 0.45, 1) },
        ["high-steepness"] = new InventedStock { Curve = (3, 0.85, 1) },
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_sample_is_what_the_invented_stock_writes_and_says_so(string name)
    {
        var expected = Samples[name].Report();
        var path = Checkout.PathOf($"notebooks/invented/{name}/Report.sso");
        if (!File.Exists(path) || File.ReadAllText(path) != expected)
        {
            var folder = Directory.CreateDirectory(Checkout.PathOf($"artifacts/invented/{name}")).FullName;
            File.WriteAllText(Path.Combine(folder, "Report.sso"), expected);
            Assert.Fail($"{path} is not what InventedStock writes. That is in {folder}.");
        }

        var sample = Assessments.Load(path);
        Assert.Contains("#C An invented stock", expected, StringComparison.Ordinal);
        Assert.Equal(2, sample.Fishery.Fleets.Count);
        Assert.True(sample.Agreement.Agrees);
    }
}
