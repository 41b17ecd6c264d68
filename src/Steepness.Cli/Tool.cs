using System.CommandLine;
using System.CommandLine.Help;
using Steepness.Scripting;
using Command = Steepness.Scripting.Command;
using Verb = System.CommandLine.Command;

namespace Steepness.Cli;

/// <summary>The <c>steepness</c> tool. Results go to standard output; progress, warnings and errors go to standard error.</summary>
internal sealed class Tool(TextWriter output, TextWriter errors, bool showProgress = false)
{
    private const int Success = 0, Failure = 1, BadInput = 2;

    private int progressWidth;

    public int Run(string[] words)
    {
        try
        {
            var exitCode = Dispatch(words);
            output.Flush();
            return exitCode;
        }
        catch (Exception error)
        {
            ClearProgress();
            var message = error is OutOfMemoryException ? MemoryBudget.Exhausted : error.Message;
            errors.WriteLine(TextReport.Safe($"error: {message}"));
            return error is InputException ? BadInput : Failure;
        }
    }

    /// <summary>The help, from the same definitions as the commands.</summary>
    private static Verb Describe()
    {
        var about = "Choose a prior for stock-recruitment steepness (prior), see what it does to reference points (refpts), " +
            $"and what an assessment's own value costs (audit). Built-in stocks: {string.Join(", ", Stocks.BuiltIn)}.";
        var root = new Verb("steepness", about) { new HelpOption() };
        foreach (var command in Command.All)
        {
            var fewest = command.Argument.IsRequired ? 1 : 0;
            var arity = command.Argument.IsRepeatable ? ArgumentArity.OneOrMore : new ArgumentArity(fewest, 1);
            var argument = new Argument<string>(command.Argument.Name) { Description = command.Argument.Help, Arity = arity };
            var verb = new Verb(command.Name, command.Summary) { argument };
            foreach (var option in command.Options)
            {
                verb.Add(option.IsFlag
                    ? new Option<bool>(option.Name) { Description = option.Help }
                    : new Option<string>(option.Name) { Description = option.Help, HelpName = option.Value });
            }

            root.Add(verb);
        }

        return root;
    }

    private int Dispatch(string[] words)
    {
        string[] names = [.. Command.All.Select(c => c.Name)];
        if (words is [] or ["help", ..] || words.Any(word => word is "--help" or "-h" or "-?"))
        {
            string[] topic = [.. names.Intersect(words.Take(2)).Take(1), "--help"];
            return Describe().Parse(topic).Invoke(new InvocationConfiguration { Output = output, Error = errors });
        }

        if (words is ["--version"])
        {
            output.WriteLine(Provenance.Version);
            return Success;
        }

        if (Command.All.FirstOrDefault(c => c.Name == words[0]) is not { } command)
        {
            var suggestion = Words.Suggestion(words[0], names);
            throw new InputException(
                $"There is no command {Words.Quote(words[0])}.{suggestion} The commands are {Words.List(names)}.");
        }

        return Execute(CommandLine.Parse(command, words.Skip(1)));
    }

    private int Execute(CommandLine line)
    {
        using var work = Work.Watch(progress: showProgress ? ShowProgress : null);
        var run = CommandRun.Execute(line, new Sources());
        ClearProgress();
        if (run.OutPath is null)
        {
            run.Report.Write(run.Format ?? ReportFormat.Table, output, withWarnings: false);
            output.Flush();
        }

        foreach (var warning in run.Report.Result.Warnings)
        {
            errors.WriteLine(TextReport.Safe($"warning: {warning}"));
        }

        return run.Report.View.IsFailure ? Failure : Success;
    }

    private void ShowProgress(WorkProgress progress)
    {
        var text = $"{progress.Task}: {Math.Floor(100 * progress.Fraction)}%".PadRight(progressWidth);
        progressWidth = text.Length;
        errors.Write($"\r{text}");
    }

    private void ClearProgress()
    {
        errors.Write(progressWidth > 0 ? $"\r{new string(' ', progressWidth)}\r" : "");
        progressWidth = 0;
    }
}
