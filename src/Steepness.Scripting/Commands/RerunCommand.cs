namespace Steepness.Scripting;

internal sealed class RerunCommand : Command
{
    public override string Name => "rerun";

    public override string Summary => "Run a saved JSON result again, and say whether the numbers agree.";

    public override CommandArgument Argument { get; } = new("FILE", "A result that a command, Save or ToJson wrote as JSON.");

    protected override bool ReadsStock => false;

    public override IRequest Parse(CommandInput input) =>
        new Request(SavedResult.Read(input.Sources.Bytes(input.Argument, SavedResult.MostMegabytes)));

    private sealed record Request(SavedResult Saved) : IRequest
    {
        public IResult Run() => Saved.Rerun();
    }
}
