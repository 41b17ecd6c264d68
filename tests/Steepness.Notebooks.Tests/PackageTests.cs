using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Steepness.Notebooks.Tests;

/// <summary>The packed packages, used outside the checkout.</summary>
public class PackageTests
{
    [Theory]
    [InlineData("Steepness")]
    [InlineData("Steepness.Scripting")]
    [InlineData("Steepness.Interactive")]
    [InlineData("Steepness.Cli")]
    public async Task A_package_has_its_readme_licence_docs_and_symbols(string name)
    {
        var folder = (await Installation.RepositoryAsync()).PackagesFolder;
        string[] Files(string ending)
        {
            using var package = ZipFile.OpenRead(Path.Combine(folder, $"{name}.{Repository.Version}.{ending}"));
            return [.. package.Entries.Select(entry => entry.Name)];
        }

        Assert.All(["README.md", "LICENSE", $"{name}.dll", $"{name}.xml"], file => Assert.Contains(file, Files("nupkg")));
        Assert.Contains($"{name}.pdb", Files("snupkg"));
    }

    [Fact]
    public async Task The_installed_tool_computes_the_marlin_prior()
    {
        using var folder = new Scratch();
        var tool = await Installation.ToolAsync();
        var prior = JsonNode.Parse(await Installation.RunAsync(folder.Folder, tool, "prior", "striped-marlin", "--format", "json"));
        Assert.Equal(0.912, (double)prior["median"], 0.005);
        Assert.Equal(2, (await Shell.RunAsync(folder.Folder, [tool, "prior", "nothing"])).ExitCode);
    }

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public async Task A_result_reruns_the_same_on_a_processor_with_fewer_instructions(string feature)
    {
        using var folder = new Scratch();
        string[] prior = [await Installation.ToolAsync(), "prior", "striped-marlin", "--draws", "3000", "--format", "json"];
        var widest = JsonNode.Parse(Installation.RunTool(prior[1..]).Output);
        var narrower = JsonNode.Parse((await Shell.RunAsync(folder.Folder, prior, new Dictionary<string, string> { [feature] = "0" })).Output);
        Assert.All(["median", "q10", "mean", "sd", "non_viable"], key => Assert.Equal((double)widest[key], (double)narrower[key], 1e-9));
    }

    [Fact]
    public async Task The_example_script_runs_in_an_empty_folder_on_the_packages()
    {
        using var folder = await Installation.OwnFolderAsync();
        var script = await File.ReadAllTextAsync(Checkout.PathOf("examples/your-own-stock.cs"), TestContext.Current.CancellationToken);
        folder.Write("app.cs", Regex.Replace(script, "^#:project .*", $"#:package Steepness.Scripting@{Repository.Version}", RegexOptions.Multiline));
        Assert.Contains("# SR_BH_steep", await Installation.RunAsync(folder.Folder, "dotnet", "run", "app.cs"), StringComparison.Ordinal);
    }
}
