namespace Steepness.Scripting.Tests;

public class FolderTests
{
    public static TheoryData<string> Projects => [.. ProjectsIn("src"), .. ProjectsIn("tools")];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_project_has_a_cycle_among_its_folders(string project)
    {
        var graph = new FolderGraph(Path.GetFileName(project), SourcesOf(project));
        Assert.NotEmpty(graph.Folders);

        var cycle = graph.Cycle();
        Assert.True(cycle.Length == 0, $"Folders of {project} use each other:\n{string.Join('\n', cycle.AsEnumerable())}");
    }

    [Theory]
    [InlineData("class Low { High field; }", "High")]
    [InlineData("class Low : IHigh;", "IHigh")]
    [InlineData("class Low { int Get() => High.Constant; }", "High")]
    [InlineData("class Low { string Get() => $\"{nameof(High)}\"; }", "High")]
    [InlineData("class Low { int Get() => (int)Level.Top; }", "Level")]
    [InlineData("class Low { int Get() => 1.Twice(); }", "Twice")]
    [InlineData("class Low { object Get(int[] all) => all.Select(one => one.Twice()); }", "Twice")]
    [InlineData("class Low { int Get() => 1.Half; }", "Half")]
    [InlineData("class Low { int Get() => int.Three(); }", "Three")]
    [InlineData("class Low; partial class High;", "High")]
    public void A_planted_cycle_is_found_with_its_files(string low, string name)
    {
        var cycle = Planted(low).Cycle();
        Assert.Contains(new FolderUse("A/Low.cs", name, "A/Inner/High.cs"), cycle);
        Assert.Contains(cycle, use => use.File == "A/Inner/High.cs");
    }

    [Fact]
    public void A_cycle_through_three_folders_is_named_step_by_step() => Assert.Equal(
        [
            "A/Low.cs uses High of A/Inner/High.cs",
            "A/Inner/High.cs uses Middle of B/Middle.cs",
            "B/Middle.cs uses Low of A/Low.cs",
        ],
        Planted("class Low { High field; }").Cycle().Select(use => use.ToString()));

    [Theory]
    [InlineData("class Low { int High => 1; int Get() => High; }")]
    [InlineData("class Low { int Twice() => 2; int Get() => this.Twice(); }")]
    [InlineData("/// <see cref=\"High\"/>\nclass Low { string text = \"new High()\"; }")]
    public void A_name_that_only_looks_alike_is_no_use(string low) => Assert.Empty(Planted(low).Cycle());

    [Fact]
    public void A_cycle_planted_in_the_engine_is_found()
    {
        var sources = SourcesOf("src/Steepness");
        sources["Biology/Planted.cs"] = "namespace Steepness; class Planted { object Get(Stock stock) => stock.Prior(); }";
        var cycle = new FolderGraph("Steepness", sources).Cycle();
        Assert.Contains(new FolderUse("Biology/Planted.cs", "Prior", "Priors/PriorAnalyses.cs"), cycle);
    }

    /// <summary>The text of each source file, by its path within the project.</summary>
    internal static Dictionary<string, string> SourcesOf(string project)
    {
        var root = Checkout.PathOf(project);
        var sources = new Dictionary<string, string>();
        foreach (var file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var path = Path.GetRelativePath(root, file).Replace('\\', '/');
            if (path.Split('/')[0] is not ("obj" or "bin"))
            {
                sources[path] = File.ReadAllText(file);
            }
        }

        return sources;
    }

    private static IEnumerable<string> ProjectsIn(string folder) => Directory.GetDirectories(Checkout.PathOf(folder))
        .Where(project => Directory.GetFiles(project, "*.csproj").Length > 0)
        .Select(project => $"{folder}/{Path.GetFileName(project)}");

    /// <summary>A/Inner uses B, which uses A, so any use that A makes of A/Inner closes a cycle.</summary>
    private static FolderGraph Planted(string low) => new("Planted", new Dictionary<string, string>
    {
        ["A/Low.cs"] = low,
        ["B/Middle.cs"] = "class Middle { Low field; }",
        ["A/Inner/High.cs"] = """
            partial class High { public const int Constant = 1; Middle field; }
            interface IHigh;
            enum Level { Top }
            static class Numbers
            {
                public static int Twice(this int number) => 2 * number;
                extension(int number)
                {
                    public int Half => number / 2;
                    public static int Three() => 3;
                }
            }
            """,
    });
}
