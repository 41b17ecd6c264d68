using System.Text.RegularExpressions;

namespace Steepness.Notebooks.Tests;

/// <summary>
/// Runs the manual's examples. In a "console" block, each line under a command must appear in its output. A block marked
/// "file=NAME" is written to the folder that the page's examples run in, and so are the sample reports if the page names
/// them. "csharp" and "r" blocks must run without error.
/// </summary>
public partial class ManualTests
{
    private const string SampleReports = "notebooks/invented";

    private static readonly string[] AllPages =
    [
        "README.md",
        "src/README.md",
        .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Checkout.Root, path)).Order(),
    ];

    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string> PagesWith(string language) => [.. AllPages.Where(page => Blocks(page, language).Any())];

    [Theory]
    [MemberData(nameof(PagesWith), "console")]
    public void Commands_print_what_the_page_shows(string page)
    {
        using var folder = new Scratch();
        WriteFiles(page, folder.Folder);
        foreach (var example in Blocks(page, "console").SelectMany(block => ("\n" + block).Split("\n$ ").Skip(1)))
        {
            var lines = example.Split('\n');
            string[] words = [.. Word().Matches(lines[0]).Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal))];
            Assert.Equal("steepness", words[0]);
            var run = RunIn(folder, words[1..]);
            var printed = Squeeze(run.Output + run.Errors);
            Assert.True(run.ExitCode == 0 || example.Contains("\nerror: ", StringComparison.Ordinal), $"{lines[0]} failed: {run.Errors}");
            Assert.All(lines[1..].SelectMany(line => line.Split("...")), shown =>
                Assert.True(printed.Contains(Squeeze(shown), StringComparison.Ordinal), $"{lines[0]} does not print\n{shown}\nbut\n{run.Output}{run.Errors}"));
        }
    }

    [Fact]
    public async Task Scripts_compile_and_run()
    {
        using var folder = await Installation.OwnFolderAsync();
        var parts = AllPages.SelectMany((page, number) =>
        {
            var place = Directory.CreateDirectory(folder.PathOf($"page{number}")).FullName;
            WriteFiles(page, place);
            return Blocks(page, "csharp").Select(block => $"Directory.SetCurrentDirectory(@\"{place}\");\n{{\n#line 1 \"{Path.GetFileName(page)}\"\n{block}\n}}\n");
        });
        var body = string.Concat(parts);
        var usings = Using().Matches(body).Select(match => match.Value).Union(["using Steepness;", "using Steepness.Scripting;"]);
        folder.Write("app.cs", $"#:package Steepness.Scripting@{Repository.Version}\n#:property PublishAot=false\n{string.Join('\n', usings)}\n{Using().Replace(body, "")}\nConsole.Write(\"all ran\");");
        Assert.EndsWith("all ran", await Installation.RunAsync(folder.Folder, "dotnet", "run", "app.cs"), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(PagesWith), "r")]
    public async Task R_examples_run(string page)
    {
        var r = Installation.Find("STEEPNESS_RSCRIPT", "Rscript");
        using var folder = new Scratch();
        Assert.SkipWhen((await Shell.RunAsync(folder.Folder, [r, "-e", "library(jsonlite)"])).ExitCode != 0, "R's jsonlite package is not installed.");
        folder.Write("examples.R", string.Join('\n', Blocks(page, "r")));
        var path = Path.GetDirectoryName(await Installation.ToolAsync()) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        var run = await Shell.RunAsync(folder.Folder, [r, "examples.R"], new Dictionary<string, string> { ["PATH"] = path });
        Assert.True(run.ExitCode == 0, run.Errors);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files(string page) => Assert.DoesNotContain(
        Link().Matches(File.ReadAllText(Checkout.PathOf(page))).Select(link => link.Groups[1].Value),
        target => !Path.Exists(Path.Combine(Path.GetDirectoryName(Checkout.PathOf(page)), target)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_to_sections_lead_to_headings(string page)
    {
        var path = Checkout.PathOf(page);
        Assert.All(SectionLink().Matches(File.ReadAllText(path)), link =>
        {
            var file = link.Groups["file"].Value;
            var target = file.Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path), file);
            Assert.Contains(link.Groups["section"].Value, AnchorsOf(target));
        });
    }

    /// <summary>The anchors that GitHub makes of a page's headings.</summary>
    private static IEnumerable<string> AnchorsOf(string path) => File.ReadLines(path)
        .Where(line => line.StartsWith('#'))
        .Select(heading => heading.TrimStart('#').Trim().ToLowerInvariant().Replace(' ', '-'))
        .Select(words => string.Concat(words.Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')));

    /// <summary>The current folder is the whole process's. The tests of this class take turns, and all others use full paths.</summary>
    private static ShellResult RunIn(Scratch folder, string[] words)
    {
        var earlier = Environment.CurrentDirectory;
        Environment.CurrentDirectory = folder.Folder;
        try
        {
            return Installation.RunTool(words);
        }
        finally
        {
            Environment.CurrentDirectory = earlier;
        }
    }

    private static MatchCollection Fences(string page) => Fence().Matches(File.ReadAllText(Checkout.PathOf(page)));

    private static IEnumerable<string> Blocks(string page, string language) =>
        Fences(page).Where(fence => fence.Groups["language"].Value == language).Select(fence => fence.Groups["body"].Value);

    private static void WriteFiles(string page, string folder)
    {
        foreach (var fence in Fences(page).Where(fence => fence.Groups["file"].Success))
        {
            File.WriteAllText(Path.Combine(folder, fence.Groups["file"].Value), fence.Groups["body"].Value);
        }

        if (File.ReadAllText(Checkout.PathOf(page)).Contains(SampleReports, StringComparison.Ordinal))
        {
            CopySampleReports(folder);
        }
    }

    private static void CopySampleReports(string folder)
    {
        foreach (var report in Directory.GetFiles(Checkout.PathOf(SampleReports), "Report.sso", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(folder, Path.GetRelativePath(Checkout.Root, report));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(report, copy);
        }
    }

    private static string Squeeze(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"^```(?<language>\w*)( file=(?<file>\S+))?\n(?<body>.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex("""("[^"]*"|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"^using [\w. ]+;", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)#(?<section>[^)]+)\)")]
    private static partial Regex SectionLink();
}
