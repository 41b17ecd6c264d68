namespace Steepness.Scripting;

internal sealed class SensitivityCommand : Command
{
    private static readonly CommandOption Method = new("--method", "steps|sobol", "Scale one parameter at a time, or share out the variance. Default: steps.");
    private static readonly CommandOption Names = new("--parameters", "a,b", "With steps, the parameters to scale; mortality is M at all ages. Default: the life history.");

    private enum Methods
    {
        Steps,
        Sobol,
    }

    public override string Name => "sensitivity";

    public override string Summary => "What drives the prior, and which measurement would narrow it most.";

    protected override IEnumerable<CommandOption> OwnOptions => [Method, Names, .. CommonOptions.OfModel, .. CommonOptions.OfSimulation];

    public override IResult Run(CommandInput input)
    {
        var stock = input.Stock();

        // Replacement, and so every Sobol' index, is the same under any density dependence.
        var recruitment = input.ReadRecruitment(stock);
        return input.Choice<Methods>(Method) == Methods.Sobol
            ? stock.Sobol(input.ReadDraws(), input.ReadSeed(), input.ReadModel(), input.ReadThreads())
            : stock.Sensitivity(input.ReadDraws(), input.ReadSeed(), input.ReadModel(), recruitment, input.Names(Names), input.ReadThreads());
    }
}
