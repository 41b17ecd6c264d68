using System.Runtime.CompilerServices;
using static Steepness.MortalityParameters;

namespace Steepness;

/// <summary>McCoy and Gillooly's (2008) mortality of fish, 3.2 m^−0.27 a year at 20 °C for a dry mass m in grams.</summary>
internal static class MetabolicMortality
{
    public const double Slope = -0.27, DryFraction = 0.55, ZeroCelsius = 273.15;

    public static double PerYearAtOneGram(double celsius) => 3.2 * Math.Exp(-7540 * ((1 / (celsius + ZeroCelsius)) - (1 / 293.15)));
}

/// <summary>Natural mortality of females during each year of age.</summary>
internal sealed class Mortality<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly Func<int, T> rate;

    public Mortality(LifeHistory<T> life)
    {
        this.life = life;
        var stock = life.Stock;
        var form = stock.OneOf(Constant, AtAge, M0, Relation);
        life.Used.Add(form);
        rate = RateOf(form);
    }

    public T At(int age) => rate(age);

    private static Func<int, T> Listed(Stock stock)
    {
        double[] rates = [.. Enumerable.Range(0, Parameters.OldestAge + 1).Select(age => stock.AtAge(AtAge, age))];
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (age) => rates[Math.Min(age, rates.Length - 1)];
    }

    private Func<int, T> RateOf(Parameter form)
    {
        if (form == Constant)
        {
            return _ => life[Constant];
        }

        if (form == AtAge)
        {
            return Listed(life.Stock);
        }

        if (form == M0)
        {
            return SizeAndAge();
        }

        return life.Stock.Text(Relation) switch
        {
            McCoyGillooly => Metabolic(),
            Kell => KellRelation(),
            Gislason => Allometric(linfSlope: 1.44, kSlope: 1),
            _ => Allometric(linfSlope: 0, kSlope: 0),
        };
    }

    /// <summary>Mangel et al. (2010), Eq. 33.</summary>
    private Func<int, T> SizeAndAge()
    {
        life.Require(M1, M2);
        var length = life.Stock.Number(M1) > 0 ? LengthFor(0) : _ => 1;
        return age => life[M0] + (life[M1] / length(age)) + (life[M2] * age);
    }

    private Func<int, T> Metabolic()
    {
        RefuseUnused(Intercept, LengthSlope);
        life.Require(Parameters.Temperature);
        var length = LengthFor(life.Stock.Number(YearFraction));
        var level = MetabolicMortality.PerYearAtOneGram(life.Stock.Number(Parameters.Temperature));
        return age =>
        {
            var dryGrams = Growth<T>.Grams(life, length(age)) * MetabolicMortality.DryFraction;
            return level * T.Exp(MetabolicMortality.Slope * T.Log(dryGrams));
        };
    }

    /// <summary>Kell et al., Eq. 12, with the temperature term that its authors' scripts have.</summary>
    private Func<int, T> KellRelation()
    {
        life.Require(Parameters.Temperature);
        var kelvin = life.Stock.Number(Parameters.Temperature) + MetabolicMortality.ZeroCelsius;
        return Allometric(linfSlope: 1.51, kSlope: 0.97, warmth: 763.5 / kelvin);
    }

    /// <summary>A log of M that is linear in the logs of length, asymptotic length and k.</summary>
    private Func<int, T> Allometric(double linfSlope, double kSlope, double warmth = 0)
    {
        life.Require(Intercept, LengthSlope);
        var length = LengthFor(life.Stock.Number(YearFraction));
        return age => T.Exp(
            life[Intercept] + warmth + (life[LengthSlope] * T.Log(length(age)))
            + (linfSlope * T.Log(life[GrowthParameters.Linf])) + (kSlope * T.Log(life[GrowthParameters.K])));
    }

    private Func<int, T> LengthFor(double partOfYear)
    {
        var growth = new Growth<T>(life);
        var t0 = life.Stock.Number(GrowthParameters.T0);
        return age => age + partOfYear > t0 ? growth.Length(age + partOfYear) : throw new InputException(
            $"{life.Stock.Stated(GrowthParameters.T0)}, " +
            $"so a fish of age {age} has no length, and its mortality depends on length. " +
            $"It must be below {Words.Exact(age + partOfYear)} years, or else give mortality.m or mortality.at_age.");
    }

    private void RefuseUnused(params Parameter[] parameters)
    {
        if (parameters.FirstOrDefault(life.Stock.Has) is { } unused)
        {
            var given = life.Stock.Stated(unused);
            throw new InputException($"{given}, but the {life.Stock.Text(Relation)} relation has no such term. Remove it.");
        }
    }
}
