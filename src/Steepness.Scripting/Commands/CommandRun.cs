namespace Steepness.Scripting;

/// <summary>A command that has run: its report, the format that was asked for, and the file it was written to, if any.</summary>
internal sealed record CommandRun(Report Report, ReportFormat? Format, string? OutPath)
{
    public static CommandRun Execute(CommandLine line, Sources sources)
    {
        var input = new CommandInput(line, sources);
        var (format, path) = (input.Choice<ReportFormat>(CommonOptions.Format), input.Text(CommonOptions.Out));
        if (path is not null)
        {
            OutputFile.Check(path);

            // Asked even when --format is given, because it refuses an ending such as .xlsx.
            var implied = Report.FormatFor(path);
            format ??= implied;
        }

        var request = line.Command.Parse(input);
        input.Validate();
        if (path is not null && sources.Paths.Any(source => RealPath.AreSame(source, path)))
        {
            throw new InputException($"--out is \"{path}\", which is an input of this command. Choose another name, so that it is not lost.");
        }

        var result = request.Run();
        CommandOption[] leaveNumbersAlone = [CommonOptions.Format, CommonOptions.Out, CommonOptions.Threads];
        var repeatable = line with { Options = [.. line.Options.Where(given => !leaveNumbersAlone.Contains(given.Option))] };
        var run = Json.Object([("command", line.Command.Name), ("arguments", repeatable.ToWords()), .. sources.ToJson()]);
        var report = new Report(result, run);
        if (path is not null)
        {
            OutputFile.Write(path, writer => report.Write(format!.Value, writer));
        }

        return new CommandRun(report, format, path);
    }
}
