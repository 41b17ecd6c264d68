using Microsoft.DotNet.Interactive;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>Runs a magic: its command, and the options that only a notebook has.</summary>
internal sealed class MagicRunner(CellWatch watch)
{
    /// <summary>A cell's output is held as text and as HTML, and again in the kernel's message.</summary>
    private const int CopiesOfOutput = 8;

    public static readonly CommandOption TimeLimit = new("--time-limit", "SECONDS", "Stop the work after this long.");
    private static readonly CommandOption KeepAs = new("--name", "VARIABLE", "Keep the result in a variable.");
    private static readonly CommandOption ShowHelp = new("--help", "", "List the options.");

    public static CommandOption[] HostOptions => [KeepAs, TimeLimit, ShowHelp];

    public IReadOnlyList<Command> Commands { get; } = [.. Command.All, new OverviewCommand(watch)];

    /// <summary>Fails a cell, before any of it runs, for a misspelt option. The kernel would too, but without naming the nearest.</summary>
    public bool Check(string cell, KernelInvocationContext context)
    {
        try
        {
            MagicLine.In(cell).ToList().ForEach(line => Parse(line, word => word));
            return true;
        }
        catch (InputException refusal)
        {
            context.Fail(context.Command, message: refusal.Message);
            return false;
        }
    }

    /// <param name="typed">The magic's line.</param>
    /// <param name="language">The kernel whose variables it reads and writes.</param>
    /// <param name="context">The running cell.</param>
    /// <param name="stockText">The text under a <c>#!stock</c> line.</param>
    public async Task RunAsync(MagicLine typed, Kernel language, KernelInvocationContext context, string? stockText = null)
    {
        try
        {
            var variables = new Variables(language);
            var line = Parse(typed, variables.Expand)!;
            var host = new CommandInput(line, new Sources());
            if (host.Flag(ShowHelp) && line.Command is not OverviewCommand)
            {
                context.Display(Rendered.Of(Help.Of(line.Command, "#!", KeepAs, TimeLimit)));
                return;
            }

            var name = Variables.CheckName(host.Text(KeepAs));
            line = line with { Options = [.. line.Options.Where(given => line.Command.Options.Contains(given.Option))] };
            await watch.RunAsync(context, ReadTimeLimit(host), async () =>
            {
                var run = stockText is null ? CommandRun.Execute(line, new Sources(variables.Find)) : ExecuteOnText(line, stockText);
                if (name is not null)
                {
                    await variables.KeepAsync(name, run.Report.Result);
                }

                var onlyDeclaresStock = stockText is not null && run is { OutPath: null, Format: null };
                context.Display(onlyDeclaresStock ? Receipt((Stock)run.Report.Result, name) : Output(run));
            });
        }
        catch (SteepnessException refusal)
        {
            context.Fail(context.Command, message: refusal.Message);
        }
        catch (OutOfMemoryException)
        {
            context.Fail(context.Command, message: MemoryBudget.Exhausted);
        }
    }

    public static TimeSpan? ReadTimeLimit(CommandInput input)
    {
        if (input.Number(TimeLimit) is not { } seconds)
        {
            return null;
        }

        Bounds.Above(0).AtMost(1e6).Check(TimeLimit.Name, seconds, "in seconds");
        return TimeSpan.FromSeconds(seconds);
    }

    private static CommandRun ExecuteOnText(CommandLine line, string stockText)
    {
        var stock = line.Argument is null ? Stocks.Parse(stockText) : throw new InputException(
            $"#!stock has both {Words.Quote(line.Argument)} and text under it, which it reads as a stock file. " +
            "Put code in a cell of its own; to name the stock that the text describes, write #!stock --name x.");
        return CommandRun.Execute(line with { Argument = "cell" }, new Sources(_ => stock));
    }

    private static object Output(CommandRun run) => run switch
    {
        { OutPath: { } path } => WithWarnings($"Wrote {path}.", run.Report.Result),
        { Format: ReportFormat.Json or ReportFormat.Csv } => Rendered.Verbatim(run.Report.ToString(run.Format.Value, CopiesOfOutput)),
        _ => run.Report.Result,
    };

    /// <summary>The text is in the cell above, so the output need not repeat it.</summary>
    private static Rendered Receipt(Stock stock, string? name)
    {
        var text = name is null
            ? $"{stock.Name} is valid. Add --name x to keep it in a variable."
            : $"{stock.Name} is now the variable {name}.";
        return WithWarnings(text, stock);
    }

    private static Rendered WithWarnings(string text, IResult result)
    {
        var warnings = result.Warnings.Select(warning => Html.Element("p", warning, "warning"));
        var markup = Html.Fragment(Html.Element("p", text) + string.Concat(warnings));
        return new Rendered(markup, string.Join('\n', result.Warnings.Prepend(text)));
    }

    private CommandLine? Parse(MagicLine line, Func<string, string> expand)
    {
        var command = Commands.FirstOrDefault(known => known.Name == line.Name);
        return command is null ? null : CommandLine.Parse(command, line.Words.Select(expand), HostOptions);
    }
}
