namespace Steepness.Scripting;

/// <summary>The options of every command that takes a prior or gives one.</summary>
internal static class PriorOptions
{
    public static readonly CommandOption From = new(
        "--from",
        "life-history|empirical|myers|rockfish|beta:MEAN:SD|RESULT.json",
        "Where the prior comes from; a notebook variable that holds a prior serves too. " +
        "Default, where a prior is asked for: life-history for a stock, and empirical for a report.");

    public static readonly CommandOption Export = new(
        "--export",
        "ss3|ss3-normal|r|jags|stan|tmb|grid",
        "Give lines to paste into Stock Synthesis 3.30, R, JAGS, Stan or TMB, or a grid of values with weights.");

    /// <summary>Whether <c>--from life-history</c> was given, in those words.</summary>
    public static bool AsksForLifeHistory(this CommandInput input) =>
        input.Text(From) is { } text && PriorOrigin.IsWord(text, PriorOrigin.LifeHistory);

    public static ExportTarget? ReadExport(this CommandInput input) => input.Choice<ExportTarget>(Export);
}
