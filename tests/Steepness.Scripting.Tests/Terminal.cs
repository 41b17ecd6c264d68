using System.Text.Json.Nodes;
using Steepness.Cli;

namespace Steepness.Scripting.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Terminal(int ExitCode, string Output, string Errors)
{
    public static Terminal Run(params string[] words)
    {
        using StringWriter output = new(), errors = new();
        return new Terminal(new Tool(output, errors).Run(words), output.ToString(), errors.ToString());
    }

    public static string Text(params string[] words)
    {
        var run = Run(words);
        Assert.True(run.ExitCode == 0, run.Errors);
        return run.Output;
    }

    public static JsonNode Json(params string[] words) => JsonNode.Parse(Text([.. words, "--format", "json"]));

    /// <summary>Asserts exit code 2, no output and a one-line message that holds each of the parts.</summary>
    public void IsRefused(params string[] parts)
    {
        Assert.True(ExitCode == 2, $"Exit code {ExitCode}: {Errors}");
        Assert.Empty(Output);
        Assert.Single(Errors.TrimEnd().Split('\n'));
        Assert.All(parts, part => Assert.Contains(part, Errors, StringComparison.Ordinal));
    }
}
