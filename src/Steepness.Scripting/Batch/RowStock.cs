using System.Diagnostics.CodeAnalysis;

namespace Steepness.Scripting;

/// <summary>A value that a row did not give.</summary>
/// <param name="Name">The parameter.</param>
/// <param name="Value">The value that was used.</param>
/// <param name="Source">base, set, derived (from a life-history relationship), assumed, or life history (steepness from early survival).</param>
public sealed record FilledValue(string Name, object Value, string Source);

/// <summary>The stock of one row: the base, then the row, then <c>--set</c>, and last the life-history relationships for what is still blank.</summary>
internal sealed class RowStock
{
    public const string FromBase = "base", FromSet = "set", FromLifeHistory = "life history";
    public const string Derived = "derived", Assumed = "assumed";

    private static readonly Parameter[] Labels = [Parameters.Name, Parameters.Species, Parameters.Source];
    private static readonly Parameter[] OfFishery = [FisheryParameters.Peak, FisheryParameters.Left, FisheryParameters.Right];
    private static readonly Parameter[] OfScale = [RecruitmentParameters.B0, Parameters.MaleFraction];

    // The defaults that describe the stock. The others, such as McGurk's rates, are constants of the method.
    private static readonly Parameter[] WithDefaults =
    [
        Parameters.MinAge,
        Parameters.MaleFraction,
        MaturityParameters.Asymptote,
        SpawningParameters.YearFraction,
        EarlyLifeParameters.DryFraction,
        FisheryParameters.CatchTiming,
    ];

    private readonly List<string> warnings = [];

    public RowStock(RowValues row, string? name, BatchSettings settings)
    {
        var values = row.ByParameter;
        warnings.AddRange(row.Notes);
        var start = Blank(settings.Base);
        if (values.Keys.All(Labels.Contains) && settings.Base is null && settings.Changes.Count == 0)
        {
            throw new InputException("It gives no values, and there is no base stock to take them from.");
        }

        if (values.ContainsKey(GrowthParameters.WeightA) != values.ContainsKey(GrowthParameters.WeightB))
        {
            warnings.Add("Only one of the weight curve's a and b is given. They are estimated together, so the filled one may not suit it.");
        }

        var derivedLinf = ChooseMaturity(values, start);
        var to95 = row.IsTo95InYears ? TakeTo95WithoutA50(values) : null;
        var given = to95 is null ? start : Without(start, [MaturityParameters.Spread, MaturityParameters.To95]);
        given = given.With([.. values.Select(value => (value.Key.Name, value.Value)), .. derivedLinf]);
        given = given.With(settings.Changes);
        if (derivedLinf.Length > 0)
        {
            given = given.With(Parameters.Derived.Name, given.Derived.Append(GrowthParameters.Linf.Name).ToArray());
        }

        var unwanted = Unwanted(given, settings).Where(parameter => !given.Has(parameter));
        var filled = Without(LifeHistoryRules.Fill(given, FillingFor(settings)), unwanted);

        // Only now is maturity sure to go by age.
        if (to95 is not null && !given.Has(MaturityParameters.To95) && !given.Has(MaturityParameters.Spread))
        {
            values[MaturityParameters.To95] = to95;
            filled = filled.With(MaturityParameters.To95.Name, to95);
        }

        filled = given.Has(Parameters.MinAge) ? filled : RecruitedBeforeMaturity(filled);
        Stock = name is null ? filled : filled.With(Parameters.Name.Name, name);
        var set = settings.Changes.Select(change => Parameters.Find(change.Name)).ToHashSet();
        string? Source(Parameter parameter) => parameter switch
        {
            _ when set.Contains(parameter) => FromSet,
            _ when values.ContainsKey(parameter) => null,
            _ when Stock.Derived.Contains(parameter.Name) => Derived,
            _ when start.Has(parameter) && given.Has(parameter) => FromBase,
            _ => Assumed,
        };

        List<FilledValue> filledValues = [];
        foreach (var entry in Stock.Entries)
        {
            if (IsValue(entry.Parameter) && Source(entry.Parameter) is { } source)
            {
                filledValues.Add(new FilledValue(entry.Parameter.Name, entry.Value, source));
            }
        }

        filledValues.AddRange(Defaults(settings));
        FilledValue Shared(FilledValue value) => value.Source == Assumed ? settings.Assumptions.GetOrAdd(value, value) : value;
        Filled = filledValues.Select(Shared).ToArray();
    }

    public Stock Stock { get; }

    public IReadOnlyList<FilledValue> Filled { get; }

    public IReadOnlyList<string> Warnings => warnings;

    public static bool IsValue(Parameter parameter) =>
        parameter.Kind != ParameterKind.Names && parameter != Parameters.Format && !Labels.Contains(parameter);

    /// <summary>The base without its name, and without what was derived from its own length, which each row derives again.</summary>
    private static Stock Blank(Stock? baseStock)
    {
        if (baseStock is null)
        {
            return Stock.Create();
        }

        var dropped = Labels.Select(label => label.Name).Concat(baseStock.Derived);
        return dropped.Aggregate(baseStock, (stock, name) => stock.Without(name));
    }

    private static Stock Without(Stock stock, IEnumerable<Parameter> parameters) =>
        parameters.Aggregate(stock, (rest, parameter) => rest.Without(parameter.Name));

    private static object? TakeTo95WithoutA50(Dictionary<Parameter, object> values)
    {
        if (values.ContainsKey(MaturityParameters.A50))
        {
            return null;
        }

        values.Remove(MaturityParameters.To95, out var years);
        return years;
    }

    private static bool IsWhole([NotNullWhen(true)] Stock? stock) => stock is not null
        && stock.HasSection(GrowthParameters.Linf.Section)
        && stock.HasSection(MortalityParameters.Constant.Section);

    private static Filling FillingFor(BatchSettings settings)
    {
        if (settings.Analysis != BatchAnalysis.Refpts)
        {
            return Filling.WithoutFishery;
        }

        return IsWhole(settings.Base) ? Filling.OfFile : Filling.OfRow;
    }

    /// <summary>What the relationships must not add: what the analysis ignores, and what would make a row differ from the whole stock that is its base.</summary>
    private static Parameter[] Unwanted(Stock given, BatchSettings settings)
    {
        if (settings.Analysis != BatchAnalysis.Refpts)
        {
            return [.. OfFishery, .. OfScale, RecruitmentParameters.Steepness, Parameters.MinAge];
        }

        if (!IsWhole(settings.Base))
        {
            return [];
        }

        var fishery = FisheryParameters.Peak.Section;
        var hasFishery = given.HasSection(fishery) || settings.Base.HasSection(fishery);
        return hasFishery ? OfScale : [.. OfFishery, .. OfScale];
    }

    /// <summary>The values that hold because the stock does not state them, where the analysis uses them.</summary>
    private IEnumerable<FilledValue> Defaults(BatchSettings settings)
    {
        if (!Stock.Has(Parameters.PlusGroup))
        {
            yield return new FilledValue(Parameters.PlusGroup.Name, false, Assumed);
        }

        var use = settings.Analysis == BatchAnalysis.Refpts
            ? StockUses.OfReferencePoints(Stock)
            : StockUses.OfPoint(settings.Model);
        foreach (var parameter in WithDefaults.Where(parameter => !Stock.Has(parameter)))
        {
            if (Stock.TryNumber(parameter) is { } value && StockUses.WhyIdle(parameter, Stock, use) is null)
            {
                yield return new FilledValue(parameter.Name, value, Assumed);
            }
        }
    }

    /// <summary>A stock that matured before it recruited would spawn before any fishing, and so have no MSY for that reason alone.</summary>
    private Stock RecruitedBeforeMaturity(Stock stock)
    {
        var maturesBeforeOne = stock.TryNumber(MaturityParameters.A50) < 1;
        if (!maturesBeforeOne || stock.Number(Parameters.MinAge) != 1 || stock.Number(GrowthParameters.T0) > 0)
        {
            return stock;
        }

        warnings.Add(
            "Most fish mature before age 1, so they are assumed to recruit, and to be fished, from age 0. " +
            "Every F depends on that; min_age changes it.");
        return stock.With((Parameters.MinAge.Name, 0), (Parameters.Assumed.Name, stock.Assumed.ToArray()));
    }

    /// <summary>As in FLife, an age at maturity wins over a length, which then serves only to derive a missing linf.</summary>
    private (string Name, object Value)[] ChooseMaturity(Dictionary<Parameter, object> values, Stock start)
    {
        if (!values.ContainsKey(MaturityParameters.A50) || !values.Remove(MaturityParameters.L50, out var length))
        {
            return [];
        }

        warnings.Add("Both a50 and l50 are given; maturity goes by a50.");
        var linf = GrowthParameters.Linf;
        if (values.ContainsKey(linf) || start.Has(linf))
        {
            return [];
        }

        var fromL50 = Stock.Create((MaturityParameters.L50.Name, length)).WithBlanksFilled();
        return [(linf.Name, fromL50.Number(linf))];
    }
}
