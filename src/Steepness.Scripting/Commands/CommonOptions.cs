namespace Steepness.Scripting;

/// <summary>The options that several commands share, and how to read them.</summary>
internal static class CommonOptions
{
    public static readonly CommandArgument Stock = new("STOCK", "A built-in stock, the path of a stock file, or a notebook variable.");

    public static readonly CommandOption Set = new(
        "--set", "name=value", "Change one value of the stock, such as growth.k=0.3. Repeatable.")
    {
        IsRepeatable = true,
    };

    public static readonly CommandOption Format = new(
        "--format", "table|json|csv|html", "The form of the output. Default: by the ending of --out, or table.");

    public static readonly CommandOption Out = new("--out", "FILE", "Write the output to a file.");
    public static readonly CommandOption Model = new("--model", "age|production", "The population model. Default: age.");

    public static readonly CommandOption Curve = new(
        "--recruitment", "beverton-holt|ricker|shepherd", "The form of density dependence. Default: the stock's, or beverton-holt.");

    public static readonly CommandOption Shape = new("--shape", "N", "Shepherd's n; 1 is Beverton-Holt.");

    public static readonly CommandOption Draws = new(
        "--draws", "N", $"The number of simulated populations. Default: {DrawPlan.DefaultDraws}.");

    public static readonly CommandOption Seed = new("--seed", "N", "The seed of the random numbers. Default: 1.");

    public static readonly CommandOption Threads = new(
        "--threads", "N", "The number of threads; it does not change the numbers. Default: one a core.");

    public static CommandOption[] OfModel => [Model, Curve, Shape];

    public static CommandOption[] OfSimulation => [Draws, Seed, Threads];

    public static PopulationModel ReadModel(this CommandInput input) =>
        input.Choice<PopulationModel>(Model) ?? PopulationModel.Age;

    /// <summary>The form that the options name, or else the stock's, or else Beverton-Holt.</summary>
    public static Recruitment ReadRecruitment(this CommandInput input, Stock? stock = null)
    {
        double ReadShape() => input.Number(Shape)
            ?? stock?.TryNumber(RecruitmentParameters.Shape)
            ?? throw new InputException($"Shepherd's curve needs {Shape.Name}, its n.");

        var name = input.Text(Curve) ?? stock?.Text(RecruitmentParameters.Curve) ?? Recruitment.BevertonHoltName;
        return Recruitment.Named(name, ReadShape);
    }

    /// <summary>The draws, the seed and the threads.</summary>
    public static DrawPlan ReadPlan(this CommandInput input, int fewestDraws = DrawPlan.FewestDraws)
    {
        var draws = input.Integer(Draws) ?? DrawPlan.DefaultDraws;
        var seed = input.Integer(Seed) ?? 1;
        return new DrawPlan(draws, seed, input.Integer(Threads), fewestDraws);
    }
}
