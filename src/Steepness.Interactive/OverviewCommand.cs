using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary><c>#!steepness</c>. Its output carries plotly.js, which brings back charts after the first output was cleared.</summary>
internal sealed class OverviewCommand(CellWatch watch) : Command
{
    public override string Name => "steepness";

    public override string Summary => "List the commands and the built-in stocks, set the time limit, and bring back cleared charts.";

    protected override IEnumerable<CommandOption> OwnOptions => [MagicRunner.TimeLimit];

    public override IRequest Parse(CommandInput input) => new Request(watch, MagicRunner.ReadTimeLimit(input));

    private sealed record Request(CellWatch Watch, TimeSpan? TimeLimit) : IRequest
    {
        public IResult Run()
        {
            Watch.TimeLimit = TimeLimit ?? Watch.TimeLimit;
            return new Overview(
                "#!",
                "Add --help to a command for its options, and --name x to keep its result in a variable. " +
                "A cell that starts with #!stock --name x may hold a stock file's text. " +
                $"A cell's work stops after {Words.Number(Watch.TimeLimit.TotalSeconds)} s; #!steepness --time-limit SECONDS changes that.");
        }
    }
}
