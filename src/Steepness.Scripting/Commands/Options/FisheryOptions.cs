namespace Steepness.Scripting;

/// <summary>The options that the commands about reference points share.</summary>
internal static class FisheryOptions
{
    public static readonly CommandOption Steepness = new(
        "--steepness", "H", "Steepness. Default: the stock's recruitment.steepness, or else that of its life history.");

    public static readonly CommandOption Fill = new(
        "--fill", "", "Fill what the stock lacks from life-history relationships. It needs only growth.linf.");

    public static readonly CommandOption FAges =
        new("--f-ages", "2-6", "Give F as the mean fishing mortality over these ages. Default: F multiplies selectivity as given.");

    public static Stock ReadFilledStock(this CommandInput input) =>
        input.Flag(Fill) ? input.Stock().WithBlanksFilled() : input.Stock();
}
