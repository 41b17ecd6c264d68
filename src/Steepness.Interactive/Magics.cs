using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>A magic for each command, and <c>#!steepness</c>.</summary>
internal sealed class Magics(Kernel[] languages, CellWatch watch)
{
    private static readonly CommandOption KeepAs = new("--name", "VARIABLE", "Keep the result in a variable.");
    private static readonly CommandOption TimeLimit = new("--time-limit", "SECONDS", "Stop the work after this long.");
    private static readonly CommandOption ShowHelp = new("--help", "", "List the options.");
    private static readonly CommandOption[] HostOptions = [KeepAs, TimeLimit, ShowHelp];
    private static readonly Command Overview = new OverviewCommand();

    private KernelCommand? cellInHand;

    public void Attach(Kernel language)
    {
        foreach (var command in Command.All.Where(command => command is not StockCommand).Append(Overview))
        {
            var directive = new KernelActionDirective("#!" + command.Name) { Description = command.Summary };
            Declare(directive, command);
            language.AddDirective<MagicCommand>(directive, (magic, context) => RunAsync(MagicLine.Of(magic)!, language, context));
        }
    }

    /// <summary>Adds <c>#!stock</c>, which is a kernel so that it can have a body, and checks each cell's magics before any of it runs.</summary>
    public void AttachRoot(CompositeKernel root)
    {
        var stockCommand = Command.All.OfType<StockCommand>().Single();
        Kernel Language() => languages.FirstOrDefault(kernel => kernel.Name == root.DefaultKernelName) ?? languages[0];
        var stocks = new StockKernel(directive => Declare(directive, stockCommand), (line, text, context) => RunAsync(line, Language(), context, text));
        root.Add(stocks);
        root.AddMiddleware(async (command, context, next) =>
        {
            if (context.Command is SubmitCode cell && cellInHand != cell)
            {
                cellInHand = cell;
                if (!await StartCellAsync(cell, context))
                {
                    return;
                }
            }

            await (MagicLine.Of(command) is { } line && line.Name == stockCommand.Name ? stocks.StartAsync(line, context) : next(command, context));
        });
    }

    private static void Declare(KernelDirective directive, Command command)
    {
        directive.Parameters.Add(new("--input", command.Argument.Help) { AllowImplicitName = true });
        foreach (var option in command.Options.Union(HostOptions))
        {
            directive.Parameters.Add(new(option.Name, option.Help) { Flag = option.IsFlag, MaxOccurrences = option.IsRepeatable ? int.MaxValue : 1 });
        }
    }

    private static CommandLine? Parse(MagicLine line, Func<string, string> expand) =>
        Command.All.Append(Overview).FirstOrDefault(command => command.Name == line.Name) is { } command
            ? CommandLine.Parse(command, line.Words.Select(expand), HostOptions)
            : null;

    private static async Task<bool> TryAsync(KernelInvocationContext context, Func<Task> run)
    {
        try
        {
            await run();
            return true;
        }
        catch (SteepnessException refusal)
        {
            context.Fail(context.Command, message: refusal.Message);
            return false;
        }
    }

    private static Task<bool> StartCellAsync(SubmitCode cell, KernelInvocationContext context) => TryAsync(context, () =>
    {
        // The kernel would refuse a misspelt option too, but without naming the nearest.
        foreach (var line in MagicLine.In(cell.Code))
        {
            _ = Parse(line, word => word);
        }

        // Running that cell again replaces the output that carried plotly.js, and does not load the extension again.
        if (cell.Code.Split('\n').Any(line => line.StartsWith("#r", StringComparison.Ordinal) && line.Contains("Steepness.Interactive", StringComparison.OrdinalIgnoreCase)))
        {
            Welcome.Show(context);
        }

        return Task.CompletedTask;
    });

    private static object Output(CommandRun run) =>
        run.OutPath is not null ? Rendered.Of(string.Join('\n', run.Report.Result.Warnings.Select(warning => "Warning: " + warning).Prepend($"Wrote {run.OutPath}.")), "pre")
        : run.Format is ReportFormat.Json or ReportFormat.Csv ? Rendered.Of(run.Report.ToString(run.Format.Value), "pre")
        : run.Report.Result;

    private Task<bool> RunAsync(MagicLine typed, Kernel language, KernelInvocationContext context, string? stockText = null) => TryAsync(context, async () =>
    {
        var variables = new Variables(language);
        var line = Parse(typed, variables.Expand)!;
        var host = new CommandInput(line, new Sources());
        var name = host.Text(KeepAs);
        TimeSpan? limit = host.Number(TimeLimit) is { } seconds ? TimeSpan.FromSeconds(Bounds.Above(0).AtMost(1e6).Check(TimeLimit.Name, seconds, "in seconds")) : null;
        if (line.Command == Overview)
        {
            watch.TimeLimit = limit ?? watch.TimeLimit;
            Welcome.ShowCommands(context, watch.TimeLimit);
            return;
        }

        if (host.Flag(ShowHelp))
        {
            context.Display(Rendered.Of(Help.Of(line.Command, "#!", KeepAs, TimeLimit)));
            return;
        }

        Variables.CheckName(name ?? "_");
        line = line with { Options = [.. line.Options.Where(given => !HostOptions.Contains(given.Option))] };
        var sources = new Sources(variables.Find);
        if (stockText is not null)
        {
            var stock = line.Argument is null ? Stocks.Parse(stockText) : throw new InputException(
                $"#!stock has both {Words.Quote(line.Argument)} and a stock's text under it; give one. To name the text, write --name {line.Argument}.");
            (line, sources) = (line with { Argument = "cell" }, new Sources(_ => stock));
        }

        await watch.RunAsync(context, limit, async () =>
        {
            var run = CommandRun.Execute(line, sources);
            if (name is not null)
            {
                await variables.KeepAsync(name, run.Report.Result);
            }

            context.Display(stockText is not null && run is { OutPath: null, Format: null } ? Receipt((Stock)run.Report.Result, name) : Output(run));
        });
    });

    /// <summary>The text is in the cell above, so the output need not repeat it.</summary>
    private static Rendered Receipt(Stock stock, string? name)
    {
        var text = name is null ? $"{stock.Name} is valid. Add --name x to keep it in a variable." : $"{stock.Name} is now the variable {name}.";
        return new Rendered(
            Html.Fragment(Html.Element("p", text) + string.Concat(stock.Warnings.Select(warning => Html.Element("p", warning, "warning")))),
            string.Join('\n', stock.Warnings.Prepend(text)));
    }

    /// <summary>What the kernel sends for any of our magics. Its bound values are not used; see <see cref="MagicLine"/>.</summary>
    [JsonConverter(typeof(Unbound))]
    internal sealed class MagicCommand : KernelDirectiveCommand;

    private sealed class Unbound : JsonConverter<MagicCommand>
    {
        public override MagicCommand Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            reader.Skip();
            return new MagicCommand();
        }

        public override void Write(Utf8JsonWriter writer, MagicCommand value, JsonSerializerOptions options) => writer.WriteRawValue("{}");
    }

    private sealed class OverviewCommand : Command
    {
        public override string Name => "steepness";

        public override string Summary => "List the commands and the built-in stocks, set the time limit, and bring back cleared charts.";

        public override IResult Run(CommandInput input) => throw new NotSupportedException();
    }
}
