using System.Collections.Concurrent;
using static Steepness.GrowthParameters;

namespace Steepness;

/// <summary>What kind of blanks a stock has.</summary>
internal enum Filling
{
    /// <summary>A stock file's, in which a max_age with no plus_group means that there is none, and ages start at 0.</summary>
    OfFile,

    /// <summary>A table row's, whose ages start at 1 and end in a plus group whatever else it gives.</summary>
    OfRow,

    /// <summary>As a file's, for an analysis that has no fishery.</summary>
    WithoutFishery,
}

/// <summary>Kell et al.'s life-history generator: a whole stock from its asymptotic length, by relationships across species.</summary>
public static class LifeHistoryRules
{
    private const double MaturityScale = 0.72, MaturityExponent = 0.93;

    /// <summary>A stock of which only the asymptotic length, in cm, is known.</summary>
    /// <exception cref="InputException">The length is out of range, or gives another value that is.</exception>
    public static Stock FromLinf(double linf) =>
        Stock.Create((Parameters.Name.Name, $"Generic stock of {Words.Number(linf)} cm"), (Linf.Name, linf)).WithBlanksFilled();

    /// <summary>
    /// A copy with everything that reference points need. Each value that is added is listed as derived or assumed. It needs
    /// <c>growth.linf</c> or <c>maturity.l50</c>. A length at maturity with no spread beside it becomes the age at that length.
    /// </summary>
    /// <exception cref="InputException">
    /// The stock lacks a value that the relationships start from, its growth curve never reaches the length at
    /// maturity, or a derived value is out of range.
    /// </exception>
    public static Stock WithBlanksFilled(this Stock stock) => Fill(stock, Filling.OfFile);

    internal static Stock Fill(Stock stock, Filling filling)
    {
        var blanks = new Blanks(stock);
        FillGrowth(blanks);
        FillMaturity(blanks);
        FillAgesAndMortality(blanks, isRow: filling == Filling.OfRow);
        if (filling != Filling.WithoutFishery)
        {
            FillFishery(blanks);
        }

        // A stock that describes its early life has a steepness of its own, which depends on the share of females.
        if (!stock.HasSection(EarlyLifeParameters.Survival.Section))
        {
            blanks.Assume(RecruitmentParameters.Steepness, 0.9);
            if (!stock.HasSection(MaleParameters.Linf.Section))
            {
                blanks.Assume(Parameters.MaleFraction, 0);
            }
        }

        blanks.Assume(RecruitmentParameters.B0, 1000);
        return blanks.Stock;
    }

    private static void FillGrowth(Blanks blanks)
    {
        if (blanks.Stock.OneOf(Linf, MaturityParameters.L50) != Linf)
        {
            blanks.Derive(Linf, () => Math.Pow(blanks[MaturityParameters.L50] / MaturityScale, 1 / MaturityExponent));
        }

        blanks.Derive(K, () => 3.15 * Math.Pow(blanks[Linf], -0.64));
        blanks.Assume(T0, -0.1);
        blanks.Assume(WeightA, 1e-6);
        blanks.Assume(WeightB, 3);
    }

    private static void FillMaturity(Blanks blanks)
    {
        var hasSpread = blanks.Stock.Has(MaturityParameters.Spread) || blanks.Stock.Has(MaturityParameters.To95);
        if (blanks.Stock.Has(MaturityParameters.L50) && !hasSpread)
        {
            blanks.Set(MaturityParameters.A50, AgeAtMaturity(blanks), Parameters.Derived);
        }

        blanks.Derive(MaturityParameters.A50, () => AgeAtMaturity(blanks));
        blanks.Assume(MaturityParameters.To95, 1);
    }

    private static void FillAgesAndMortality(Blanks blanks, bool isRow)
    {
        Parameter[] forms =
            [MortalityParameters.Constant, MortalityParameters.AtAge, MortalityParameters.Relation, .. MortalityParameters.BySizeAndAge];
        var lacksMortality = !forms.Any(blanks.Stock.Has);
        if (isRow || lacksMortality || !blanks.Stock.Has(Parameters.MaxAge))
        {
            // A recruit must have a length, and t0 is above zero in many published growth curves.
            blanks.Assume(Parameters.MinAge, Math.Max(1, Math.Floor(blanks[T0]) + 1));
        }

        if (blanks.Assume(Parameters.MaxAge, 40) || isRow)
        {
            blanks.Assume(Parameters.PlusGroup, true);
        }

        blanks.Assume(MortalityParameters.Relation, MortalityParameters.Kell);
        if (blanks.Stock.Text(MortalityParameters.Relation) == MortalityParameters.Kell)
        {
            blanks.Assume(Parameters.Temperature, 16.85);
        }
    }

    private static void FillFishery(Blanks blanks)
    {
        blanks.Derive(FisheryParameters.Peak, () => blanks.Stock.TryNumber(MaturityParameters.A50) ?? AgeAtMaturity(blanks));
        blanks.Assume(FisheryParameters.Left, 2);
        blanks.Assume(FisheryParameters.Right, 5000);
    }

    /// <summary>The age at which the growth curve reaches the given length at maturity, or else that of Kell et al.'s Eq. 10.</summary>
    private static double AgeAtMaturity(Blanks blanks)
    {
        var length = blanks.Stock.TryNumber(MaturityParameters.L50) ?? MaturityScale * Math.Pow(blanks[Linf], MaturityExponent);
        var age = blanks[T0] - (Math.Log(1 - (length / blanks[Linf])) / blanks[K]);
        return age > 0 && double.IsFinite(age) ? age : throw new InputException(
            $"The length at maturity is {Words.Number(length)} cm, which the growth curve " +
            $"(growth.linf {Words.Number(blanks[Linf])} cm, growth.t0 {Words.Number(blanks[T0])}) " +
            $"{(length >= blanks[Linf] ? "never reaches" : "passes before age 0")}. Give maturity.a50 in its place.");
    }

    /// <summary>A stock that gains values only where it has neither them nor another way to state the same thing.</summary>
    private sealed class Blanks(Stock stock)
    {
        // There are only a few assumed values, and the rows of a batch share them.
        private static readonly ConcurrentDictionary<(string Name, object Value), StockEntry> Assumptions = [];

        public Stock Stock { get; private set; } = stock;

        public double this[Parameter parameter] => Stock.Number(parameter);

        public bool Assume(Parameter parameter, object value) => IsBlank(parameter) && Set(parameter, value, Parameters.Assumed);

        public bool Derive(Parameter parameter, Func<double> value) => IsBlank(parameter) && Set(parameter, value(), Parameters.Derived);

        public bool Set(Parameter parameter, object value, Parameter list)
        {
            var entry = list == Parameters.Assumed
                ? Assumptions.GetOrAdd((parameter.Name, value), key => StockEntry.Read(key.Name, key.Value))
                : StockEntry.Read(parameter.Name, value);
            Stock = Stock.WithListed(entry, list);
            return true;
        }

        private bool IsBlank(Parameter parameter) => !Stock.Has(parameter) && Stock.FirstGiven(Alternatives.RivalsOf(parameter)) is null;
    }
}
