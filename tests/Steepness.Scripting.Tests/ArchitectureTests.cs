using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Steepness.Scripting.Tests;

public class ArchitectureTests
{
    private static readonly Assembly Engine = typeof(Stock).Assembly, Scripting = typeof(Stocks).Assembly;

    [Theory]
    [InlineData("Steepness", "")]
    [InlineData("Steepness.Scripting", "Steepness")]
    [InlineData("Steepness.Interactive", "Steepness.Scripting")]
    [InlineData("Steepness.Cli", "Steepness.Scripting")]
    public void References_point_one_way_and_one_project_touches_the_kernel(string project, string referenced)
    {
        var file = XDocument.Load(Checkout.PathOf($"src/{project}/{project}.csproj"));
        string[] Includes(string element) => [.. file.Descendants(element).Select(reference => (string)reference.Attribute("Include"))];
        Assert.Equal(referenced, string.Join(' ', Includes("ProjectReference").Select(Path.GetFileNameWithoutExtension)));
        Assert.Equal(project == "Steepness.Interactive", Includes("PackageReference").Any(name => name.StartsWith("Microsoft.DotNet.Interactive", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_engine_does_no_input_or_output()
    {
        string[] libraries = [.. Engine.GetReferencedAssemblies().Select(name => name.Name)];
        Assert.Equal(["Fastenshtein", "MathNet.Numerics"], libraries.Where(name => !name.StartsWith("System.", StringComparison.Ordinal)).Order());
        Assert.DoesNotContain(libraries, name => Regex.IsMatch(name, @"^System\.(Console|Net|Diagnostics\.Process)"));
        Assert.DoesNotContain(Sources("Steepness"), path => Regex.IsMatch(File.ReadAllText(path), @"\b(File|Directory|Path)\.[A-Z]|\b(File)?Stream(Reader|Writer)?\("));
    }

    /// <summary>A folder of the engine may use the types of those before it, and of none after.</summary>
    [Fact]
    public void The_engines_analyses_build_on_one_another_in_one_direction()
    {
        string[][] layers =
        [
            ["Core", "Quantities", "Numerics", "Biology", "Recruitment"],
            ["Cohorts", "Distributions"],
            ["RealStocks"],
            ["Priors"],
            ["Sensitivity", "ReferencePoints"],
            ["Depensation", "Fitting"],
            ["Meta"],
            ["Audit"],
        ];
        Assert.Equal(layers.SelectMany(layer => layer).Order(), Sources("Steepness").Select(path => Path.GetFileName(Path.GetDirectoryName(path))).Distinct().Order());
        string Code(IEnumerable<string> folders) =>
            Regex.Replace(string.Concat(folders.SelectMany(folder => Sources($"Steepness/{folder}")).Select(File.ReadAllText)), @"//.*|(?<!\$)""[^""\n]*""", "");
        for (var layer = 0; layer < layers.Length - 1; layer++)
        {
            var later = Regex.Matches(Code(layers[(layer + 1)..].SelectMany(folders => folders)), @"(?m)^\w[\w ]* (class|struct|record|interface|enum) (\w+)")
                .Select(match => match.Groups[2].Value);
            var code = Code(layers[layer]);
            Assert.DoesNotContain(later, type => Regex.IsMatch(code, $@"new {type}\b|(?<![\w.]){type}[.<]"));
        }
    }

    [Fact]
    public void Every_result_has_a_view() => Assert.All(
        Engine.GetTypes().Concat(Scripting.GetTypes()).Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IResult))),
        type => Assert.Contains(type, Discovery.All<IViewMaker>().Select(maker => maker.ResultType)));

    private static IEnumerable<string> Sources(string folder) => Directory.GetFiles(Checkout.PathOf($"src/{folder}"), "*.cs", SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Checkout.Root, path).Split(Path.DirectorySeparatorChar).Contains("obj"));
}
