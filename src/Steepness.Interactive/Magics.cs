using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>Tells the kernel about our magics, and follows each cell so as to know which language a magic belongs to.</summary>
internal sealed class Magics(CompositeKernel root, Kernel[] languages, MagicRunner runner)
{
    private SubmitCode? cell;
    private Kernel language = languages[0];

    public void Register()
    {
        foreach (var command in runner.Commands)
        {
            if (command is StockCommand)
            {
                root.Add(new StockKernel(directive => Declare(directive, command)));
                continue;
            }

            foreach (var kernel in languages)
            {
                var directive = new KernelActionDirective("#!" + command.Name) { Description = command.Summary };
                Declare(directive, command);
                kernel.AddDirective<MagicCommand>(
                    directive, (magic, context) => runner.RunAsync(MagicLine.Of(magic)!, language, context));
            }
        }

        root.AddMiddleware(FollowAsync);
    }

    private static void Declare(KernelDirective directive, Command command)
    {
        var mostArguments = command.Argument.IsRepeatable ? int.MaxValue : 1;
        directive.Parameters.Add(new("--input", command.Argument.Help) { AllowImplicitName = true, MaxOccurrences = mostArguments });
        foreach (var option in command.Options.Union(MagicRunner.HostOptions))
        {
            var mostUses = option.IsRepeatable ? int.MaxValue : 1;
            directive.Parameters.Add(new(option.Name, option.Help) { Flag = option.IsFlag, MaxOccurrences = mostUses });
        }
    }

    private static bool LoadsThisPackage(string line) =>
        line.StartsWith("#r", StringComparison.Ordinal) && line.Contains("Steepness.Interactive", StringComparison.OrdinalIgnoreCase);

    private async Task FollowAsync(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        if (context.Command is SubmitCode submitted && cell != submitted)
        {
            cell = submitted;
            language = languages.Named(submitted.TargetKernelName) ?? languages.Named(root.DefaultKernelName) ?? language;
            if (!runner.Check(submitted.Code, context))
            {
                return;
            }

            // Running that cell again replaces the output that carried plotly.js, and does not load the extension again.
            if (submitted.Code.Split('\n').Any(LoadsThisPackage))
            {
                Welcome.Show(context);
            }
        }

        var line = MagicLine.Of(command);
        language = languages.Named(line?.Name) ?? language;

        // A #!stock line with nothing under it never reaches its kernel, so the work is done here.
        if (line?.Name == StockKernel.KernelName)
        {
            await runner.RunAsync(line, language, context, line.BodyIn(cell!.Code));
        }
        else
        {
            await next(command, context);
        }
    }

    /// <summary>What the kernel sends for any of our magics. It binds no values; see <see cref="MagicLine"/>.</summary>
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
}
