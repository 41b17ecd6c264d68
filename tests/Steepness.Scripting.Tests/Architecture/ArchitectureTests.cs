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
        Assert.DoesNotContain(
            FolderTests.SourcesOf("src/Steepness"),
            file => Regex.IsMatch(file.Value, @"\b(File|Directory|Path)\.[A-Z]|\b(File)?Stream(Reader|Writer)?\("));
    }

    [Fact]
    public void Every_result_has_a_view() => Assert.All(
        Engine.GetTypes().Concat(Scripting.GetTypes()).Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IResult))),
        type => Assert.Contains(type, Discovery.All<IViewMaker>().Select(maker => maker.ResultType)));
}
