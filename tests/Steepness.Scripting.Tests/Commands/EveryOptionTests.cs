using System.Text.RegularExpressions;

namespace Steepness.Scripting.Tests;

/// <summary>Adds every option of every command to each of that command's sample calls.</summary>
public class EveryOptionTests(OptionSamples samples) : IClassFixture<OptionSamples>
{
    private static readonly string[] Extremes = ["1e-305", "1e305", "0.20000000000000004", "0.9999999999999999", "0", "-1"];

    // These are meant to leave the result alone.
    private static readonly CommandOption[] OfOutput = [CommonOptions.Format, CommonOptions.Out, CommonOptions.Threads];

    public static TheoryData<string> Names => [.. Command.All.Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_option_changes_the_result_or_is_refused_before_any_work(string name)
    {
        var command = Command.All.First(known => known.Name == name);
        var faults = new List<string>();
        var served = new HashSet<string>();
        foreach (var call in samples.CallsOf(name))
        {
            var plain = Shown(Request(command, call).Run());
            served.UnionWith(call);
            foreach (var option in command.Options.Except(OfOutput).Where(option => !call.Contains(option.Name)))
            {
                string[] outcomes = [.. Trials(command, option).Select(given => Try(command, [.. call, .. given]))];
                var isIdle = outcomes.All(outcome => outcome == plain) && !MayAskForWhatHolds(option);
                if (isIdle || outcomes.Any(outcome => outcome?.Contains("no effect", StringComparison.Ordinal) is true))
                {
                    faults.Add($"{string.Join(' ', call.Select(Path.GetFileName))} {option.Name}");
                }

                served.UnionWith(outcomes.Any(outcome => outcome is not null && outcome != plain) ? [option.Name] : []);
            }
        }

        // fit lists --steepness only to say that it estimates it. The tests of files try other encodings.
        var never = command.Options.Except(OfOutput).Select(option => option.Name).Except([.. served, "--encoding"]);
        never = never.Where(option => (name, option) != ("fit", "--steepness"));
        faults.AddRange(never.Select(option => $"no sample call can use {option}"));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_extreme_number_gives_a_result_or_a_refusal(string name)
    {
        var command = Command.All.First(known => known.Name == name);
        var faults = new List<string>();
        foreach (var option in command.Options.Except(OfOutput))
        {
            var given = samples.WordsOf(command, option);
            var call = samples.CallsOf(name).FirstOrDefault(call => call.Contains(option.Name) || IsAccepted(command, [.. call, .. given]));
            if (call is null || !Words.TryParse(given[^1], out _))
            {
                continue;
            }

            var place = Array.IndexOf(call, option.Name);
            string[] others = place < 0 ? call : [.. call[..place], .. call[(place + 2)..]];
            foreach (var extreme in Extremes)
            {
                var run = Terminal.Run([name, .. others, $"{option.Name}={extreme}", "--format", "json"]);
                faults.AddRange(run.ExitCode == 1 ? [$"{string.Join(' ', others.Select(Path.GetFileName))} {option.Name}={extreme}: {run.Errors}"] : []);
            }
        }

        Assert.True(faults.Count == 0, string.Concat(faults));
    }

    [Theory]
    [InlineData("refpts kell-generic --set recruitment.shape=0.5", "only Shepherd's curve has a shape")]
    [InlineData("refpts kell-generic --steepness 0.7 --set recruitment.steepness=0.8", "--set recruitment.steepness")]
    [InlineData("point striped-marlin --set uncertainty.cv=0.2", "--set uncertainty.cv")]
    [InlineData("prior striped-marlin --set selectivity.a50=3", "--set selectivity.a50")]
    [InlineData("prior striped-marlin --set temperature=20", "mortality depends on it")]
    [InlineData("sensitivity striped-marlin --method sobol --recruitment ricker", "any density dependence")]
    [InlineData("sensitivity striped-marlin --set recruitment.r0=5", "--set recruitment.r0")]
    [InlineData("elasticity kell-generic --set early_life.days=30", "--set early_life.days")]
    [InlineData("check kell-generic --set selectivity.left=1", "--set selectivity.left")]
    [InlineData("allee bigeye-tuna --set uncertainty.cv=0.1", "--set uncertainty.cv")]
    [InlineData("refpts kell-generic --steepness 1 --depletion 1e-305", "depletion is 1e-305")]
    [InlineData("check --steepness 0.20000000000000004 --m 0.2 --spr 0.4 --depletion 0.4", "too close to 0.2")]
    public void A_value_that_cannot_serve_is_refused_with_the_cause(string line, string cause) => Terminal.Run(line.Split(' ')).IsRefused(cause);

    /// <summary>A stock with no blanks has all that --fill asks for, and plain letters are the same in any --encoding.</summary>
    private static bool MayAskForWhatHolds(CommandOption option) => option.Name is "--fill" or "--encoding";

    private static IRequest Request(Command command, string[] words)
    {
        var input = new CommandInput(CommandLine.Parse(command, words), new Sources());
        var request = command.Parse(input);
        input.Validate();
        return request;
    }

    private static bool IsAccepted(Command command, string[] words)
    {
        try
        {
            return Request(command, words) is not null;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>What the words show, or null if they are refused. A refusal for having no effect that comes only with the work is shown.</summary>
    private static string Try(Command command, string[] words)
    {
        try
        {
            return IsAccepted(command, words) ? Shown(Request(command, words).Run()) : null;
        }
        catch (InputException refusal)
        {
            return refusal.Message.Contains("no effect", StringComparison.Ordinal) ? refusal.Message : null;
        }
    }

    /// <summary>The numbers, warnings, first draws and charts, without the record of the inputs, which any option changes.</summary>
    private static string Shown(IResult result)
    {
        var report = new Report(result);
        var json = System.Text.Json.Nodes.JsonNode.Parse(report.ToString(ReportFormat.Json)).AsObject();
        json.Remove("provenance");
        var rows = report.View.Data.Take(1).SelectMany(table => table.Rows.Take(500)).SelectMany(row => row.Select(cell => Table.CellText(cell, 15)));
        var charts = string.Concat(report.View.Figures().Select(ChartHtml.Of));
        return json.ToJsonString() + string.Join(',', rows) + Regex.Replace(charts, "chart-[0-9a-f]{32}", "");
    }

    /// <summary>The option with its sample value, and with both its choices where it has two.</summary>
    private IEnumerable<string[]> Trials(Command command, CommandOption option) =>
        option.Value.Split('|') is [_, _] choices && char.IsLower(option.Value[0])
            ? choices.Select(choice => new[] { option.Name, choice })
            : [samples.WordsOf(command, option)];
}
