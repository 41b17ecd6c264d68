using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

/// <summary>A made-up stock of four ages, and a folder to write it into in every layout.</summary>
public abstract class AtAgeFixture : IDisposable
{
    protected const string Plain = "age,m,weight,maturity,selectivity\n1,0.4,0.1,0,0.1\n2,0.3,0.4,0.5,0.6\n3,0.3,0.9,1,1\n4,0.3,1.5,1,1\n";
    protected const string Weightless = "age,m,maturity,selectivity\n1,0.4,0,0.1\n2,0.3,0.5,0.6\n3,0.3,1,1\n4,0.3,1,1\n";

    /// <summary>The FMSY of <see cref="Plain"/> at a steepness of 0.7, from an independent solution.</summary>
    protected const double PlainFmsy = 0.35744;

    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Lowestoft(int type, string years, int format, string values, string ages = "1 4") =>
        $"A made-up stock\n1 {type}\n{years}\n{ages}\n{format}\n{values}\n";

    protected static JsonNode Points(params string[] words) => Terminal.Json(["refpts", .. words, "--steepness", "0.7"]);

    protected static double F(JsonNode result, string point = "msy") =>
        (double)result["points"].AsArray().Single(row => (string)row["name"] == point)["f"];

    protected static string Warnings(JsonNode result) => string.Join('\n', result["warnings"].AsArray().Select(warning => (string)warning));

    protected static string Line(JsonNode result) => (string)result["provenance"]["settings"]["columns"];

    protected static void Holds(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.True(text.Contains(part, StringComparison.Ordinal), $"No \"{part}\" in: {text}"));

    protected static void Refused(string[] words, params string[] parts)
    {
        var run = Terminal.Run(["refpts", .. words, "--steepness", "0.7"]);
        run.IsRefused();
        Holds(run.Errors, parts);
    }

    protected static void AreWeights(double[] expected, AtAgeTable table) =>
        Assert.Equal(expected, table.Females.Select(age => Math.Round(age.Weight, 10)));

    protected string Write(string name, string text) => Scratch.Write(name, text);

    /// <summary>The stock with its weights from a file.</summary>
    protected AtAgeTable WithWeights(string text, AtAgeReading reading = null) =>
        AtAgeTables.Load(Write("rest.csv", Weightless), (reading ?? new AtAgeReading()).With("weight", Write("weights.txt", text)));

    /// <summary>Writes the stock's biology as Lowestoft files, and returns their folder.</summary>
    protected string Folder(string names = "sw.dat mo.dat nm.dat")
    {
        var name = names.Split(' ');
        Write(name[0], Lowestoft(4, "2018 2021", 1, "9 9 9 9\n0.1 0.3 0.9 1.4\n0.1 0.4 0.9 1.5\n0.1 0.5 0.9 1.6"));
        Write(name[1], Lowestoft(6, "2018 2021", 2, "0 0.5 1 1"));
        Write(name[2], Lowestoft(5, "2018 2021", 2, "0.4 0.3 0.3 0.3"));
        return Scratch.Folder;
    }

    protected string Selectivity() => "selectivity=" + Write("pattern.csv", "age,sel\n1,0.1\n2,0.6\n3,1\n4,1\n");
}
