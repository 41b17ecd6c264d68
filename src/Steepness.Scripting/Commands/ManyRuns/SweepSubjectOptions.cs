namespace Steepness.Scripting;

/// <summary>The options that say what a sweep analyses, and how.</summary>
internal static class SweepSubjectOptions
{
    private static readonly CommandOption Analysis =
        new("--analysis", "refpts|point|prior|allee", "What to compute in each cell. Default: refpts.");
    private static readonly CommandOption Fill =
        FisheryOptions.Fill with { Help = "Fill what the stock lacks from life-history relationships, afresh in each cell." };
    private static readonly CommandOption Rederive =
        new("--rederive", "", "Let the values that the stock derived by those relationships follow the varied ones. Default: they stay.");
    private static readonly CommandOption R0 = new("--r0", "N", "A table's unfished recruitment. Default: 1.");

    public static CommandOption[] All =>
    [
        Analysis, FisheryOptions.Steepness, Fill, Rederive, FisheryOptions.FAges, .. CommonOptions.OfModel, .. CommonOptions.OfSimulation,
        R0, .. AtAgeOptions.All, .. AlleeOptions.OfFertilization, AlleeOptions.Coefficient, .. AlleeOptions.OfProduction,
    ];

    /// <summary>Reads the argument and the options of its analysis.</summary>
    /// <param name="input">The command's input.</param>
    /// <param name="varied">The names after <c>--vary</c>, as they were typed.</param>
    public static SweepSubject ReadSweepSubject(this CommandInput input, string[] varied)
    {
        var analysis = input.Choice<SweepAnalysis>(Analysis) ?? SweepAnalysis.Refpts;
        var subject = Read(input, analysis, varied);
        foreach (var found in varied.Select(subject.Find))
        {
            foreach (var option in All.Where(option => found.IsCalled(option.Name[2..])))
            {
                input.HasNoEffect(option, $"{found.Name} is varied");
            }

            if (found.Parameter is not null && subject.Stock is not null && input.Changes.Any(change => found.IsCalled(change.Name)))
            {
                input.HasNoEffect($"--set {found.Name}", "it is varied");
            }
        }

        return subject;
    }

    private static SweepSubject Read(CommandInput input, SweepAnalysis analysis, string[] varied)
    {
        if (analysis == SweepAnalysis.Allee && input.OptionalArgument is null)
        {
            return new BiomassModelSubject(input.ReadBiomassModel(), ReadAllee(input, FertilizationAt.B0, varied));
        }

        var isReport = input.OptionalArgument is { } name && input.Sources.IsReport(name);
        if (!isReport && !input.IsAtAgeData())
        {
            return OfStock(input, analysis, varied);
        }

        if (analysis != SweepAnalysis.Refpts)
        {
            throw new InputException($"{Analysis.Name} {Table.CellText(analysis)} needs a stock with a life history, and a table or a report has none.");
        }

        input.HasNoEffect(CommonOptions.Set, "it changes a stock, and this is a table or a report");
        return isReport
            ? new ReportSubject(input.Sources.Assessment(input.Argument))
            : new TableSubject(input.ReadAtAgeTable(), input.Number(R0), input.ReadRecruitment(), input.Range(FisheryOptions.FAges, "age"));
    }

    private static StockSubject OfStock(CommandInput input, SweepAnalysis analysis, string[] varied)
    {
        List<(string Name, object Value)> changes = [.. input.Changes];
        var settings = new SweepSettings(analysis);
        if (analysis == SweepAnalysis.Refpts)
        {
            settings = settings with { FAges = input.Range(FisheryOptions.FAges, "age") };
            AddSteepness(input, changes);
        }

        settings = settings with { Model = input.ReadModel() };
        if (analysis == SweepAnalysis.Prior)
        {
            settings = settings with { Plan = input.ReadPlan() };
        }

        if (analysis == SweepAnalysis.Allee)
        {
            settings = settings with { Allee = ReadAllee(input, FertilizationAt.Equilibrium, varied), B0 = input.Number(AlleeOptions.B0) };
        }

        var stock = input.Sources.Stock(input.Argument);
        if (!varied.Any(SweepInput.OfParameter(RecruitmentParameters.Shape.Name).IsCalled))
        {
            settings = settings with { Recruitment = input.ReadRecruitment(stock.With(changes)) };
        }
        else if (input.Text(CommonOptions.Curve) is { } curve)
        {
            changes.Add((RecruitmentParameters.Curve.Name, curve));
        }

        return new StockSubject(new StockVariants(stock, changes, input.Flag(Fill), input.Flag(Rederive)), settings);
    }

    private static void AddSteepness(CommandInput input, List<(string Name, object Value)> changes)
    {
        if (input.Number(FisheryOptions.Steepness) is { } steepness)
        {
            changes.Add((RecruitmentParameters.Steepness.Name, steepness));
        }
    }

    private static AlleeSweep ReadAllee(CommandInput input, FertilizationAt byDefault, string[] varied)
    {
        if (input.Has(AlleeOptions.Doubling) || varied.Any(AlleeSweep.Doubling.IsCalled))
        {
            return new AlleeSweep(null, FertilizationForm.Algebraic, byDefault) { DoublingBiomass = input.Number(AlleeOptions.Doubling) };
        }

        if (input.Has(AlleeOptions.Coefficient) || varied.Any(AlleeSweep.Coefficient.IsCalled))
        {
            input.RefuseShare("the coefficient gives the curve");
            return new AlleeSweep(null, input.ReadForm(), byDefault) { KnownCoefficient = ReadCoefficient(input) };
        }

        var at = input.Choice<FertilizationAt>(AlleeOptions.At) ?? byDefault;
        return new AlleeSweep(input.Number(AlleeOptions.Share), input.ReadForm(), at);
    }

    private static double? ReadCoefficient(CommandInput input)
    {
        var option = AlleeOptions.Coefficient;
        return input.Number(option) is { } coefficient ? Fertilization.Coefficients.Check(option.Name, coefficient) : null;
    }
}
