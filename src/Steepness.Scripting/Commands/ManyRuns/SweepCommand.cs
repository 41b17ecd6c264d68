namespace Steepness.Scripting;

internal sealed class SweepCommand : Command
{
    private static readonly CommandOption Vary = new(
        "--vary",
        "NAME=FROM:TO:COUNT",
        "What to vary, over a range (end it with :log for equal ratios) or a list, NAME=A,B,C. The first is the x axis, " +
        $"the second gives the lines and the third is a slider. At most {Words.Count(SweepPlan.MostCells)} cells.")
    {
        IsRepeatable = true,
    };

    private static readonly CommandOption Show =
        new("--show", "KEY,KEY", "The quantities to draw, such as fmsy,spr_msy. Default: fmsy, median or steepness, by the analysis.");
    private static readonly CommandOption RelativeTo = new("--relative-to", "X", "Draw each line over its own value at this x.");
    private static readonly CommandOption Scale =
        new("--scale", "auto|linear|log", "The y axis. Default: auto, which is logarithmic where a few huge values would flatten the rest.");
    private static readonly CommandOption Panels = new("--panels", "", "Draw the third --vary as panels side by side, in place of a slider.");
    private static readonly CommandOption Overlay =
        new("--overlay", "", "Draw the quantities of --show as the lines of one panel. A second --vary is then the slider.");

    public override string Name => "sweep";

    public override string Summary => "One analysis over a range of up to three values, as a figure: FMSY against steepness, say.";

    public override CommandArgument Argument { get; } = new(
        "STOCK|TABLE|REPORT",
        "A stock; or an at-age table or a Stock Synthesis report, in which only steepness can vary. The analysis allee can do without.",
        IsRequired: false);

    protected override IEnumerable<CommandOption> OwnOptions => [Vary, Show, RelativeTo, Scale, Panels, Overlay, .. SweepSubjectOptions.All];

    public override IRequest Parse(CommandInput input)
    {
        var varied = input.Pairs(Vary, "recruitment.steepness=0.3:0.95:30");
        var subject = input.ReadSweepSubject([.. varied.Select(pair => pair.Name)]);
        var plan = new SweepPlan(subject, input.Integer(CommonOptions.Threads));
        foreach (var (name, text) in varied)
        {
            plan = AddAxis(plan, name, text);
        }

        var keys = plan.Validate(input.Names(Show) ?? []);
        if (subject is StockSubject ofStock)
        {
            input.CheckUse(ofStock, plan.Grid);
        }

        var relativeTo = input.Number(RelativeTo);
        if (relativeTo is not null)
        {
            plan.Grid.Axes[0].IndexOf(relativeTo.Value);
        }

        var hasPanels = input.Flag(Panels);
        if (hasPanels)
        {
            SweepDisplay.CheckPanels(plan.Grid);
        }

        var isOverlay = input.Flag(Overlay);
        if (isOverlay)
        {
            SweepDisplay.CheckOverlay(plan.Grid, keys, subject.Quantities);
        }

        var scale = input.Choice<SweepScale>(Scale) ?? SweepScale.Auto;
        return new Request(plan, new SweepDisplay(keys) { Scale = scale, HasPanels = hasPanels, IsOverlay = isOverlay }, relativeTo);
    }

    private static SweepPlan AddAxis(SweepPlan plan, string name, string text)
    {
        var varied = plan.Subject.Find(name);
        InputException Refusal(string cause) => new($"{Vary.Name} {varied.Name} is {Words.Quote(text)}; {cause}.");
        if (!text.Contains(':'))
        {
            var list = TypedList.Read(text, varied.Bounds, varied.Unit, fewest: 2);
            return list.HasValue ? plan.Vary(name, list.Value) : throw Refusal($"{list.Reason}, or FROM:TO:COUNT");
        }

        var parts = text.Split(':', StringSplitOptions.TrimEntries);
        var isLog = parts.Length == 4 && parts[3].Equals("log", StringComparison.OrdinalIgnoreCase);
        if (parts.Length != 3 && !isLog)
        {
            throw Refusal("a range must be FROM:TO:COUNT, such as 0.3:0.95:30, or FROM:TO:COUNT:log");
        }

        double End(string end)
        {
            var number = TypedQuantity.Read(end, varied.Unit);
            return number.HasValue ? number.Value : throw Refusal($"as to {Words.Quote(end)}, {number.Reason}");
        }

        if (!Words.TryParse(parts[2], out var count) || !double.IsInteger(count) || count < 2 || count > SweepPlan.MostCells)
        {
            throw Refusal(
                "its last number is the count of values, not a step, " +
                $"and must be a whole number from 2 to the limit of {Words.Count(SweepPlan.MostCells)}");
        }

        return plan.Vary(name, End(parts[0]), End(parts[1]), (int)count, isLog);
    }

    private sealed record Request(SweepPlan Plan, SweepDisplay Display, double? RelativeTo) : IRequest
    {
        public IResult Run()
        {
            var result = new SweepResult(Plan.Show([.. Display.Keys]).Data, Display);
            return RelativeTo is { } x ? result.RelativeTo(x) : result;
        }
    }
}
