namespace Steepness;

/// <summary>One run of a sensitivity analysis: the stock with one thing scaled.</summary>
/// <param name="Stock">The changed stock.</param>
/// <param name="Change">The relative change; for a whole number, after rounding.</param>
/// <param name="MortalityScale">A factor on M at every age.</param>
/// <param name="ChangesEarlyLife">Whether early mortality must be summed again.</param>
internal sealed record Scenario(Stock Stock, double Change = 0, double MortalityScale = 1, bool ChangesEarlyLife = true)
{
    private const string AllMortality = "mortality";

    /// <summary>The names to scale: those asked for, checked, or else the stock's counterparts of the paper's.</summary>
    public static string[] Names(PointResult point, IEnumerable<string>? asked)
    {
        var used = new Population<Scalar>(point.Stock, point.Model).Life.Used;
        if (asked is not null)
        {
            string[] names = [.. asked.Select(name => Checked(name, used)).Distinct()];
            return names.Length > 0 ? names : throw new InputException("The list of parameters is empty.");
        }

        Parameter[] shapes = [MaturityParameters.Spread, MaturityParameters.To95];
        Parameter[] slopes = [EarlyLifeParameters.LarvalSlope, EarlyLifeParameters.JuvenileSlope];
        Parameter[] mortalities = [MortalityParameters.Production, MortalityParameters.Constant, MortalityParameters.AtAge];
        var mortality = mortalities.FirstOrDefault(used.Contains);
        var others = Parameters.All
            .Where(used.Contains)
            .Except(shapes)
            .Where(p => p.Variation == Variation.WithCommonCv || slopes.Contains(p));
        return [.. others.Select(p => p.Name), mortality?.Name ?? AllMortality];
    }

    /// <summary>The run for one step; none where the step leaves the valid range.</summary>
    public static Outcome<Scenario> For(PointResult point, string name, double change)
    {
        var stock = point.Stock;
        if (name == AllMortality)
        {
            return new Scenario(stock, change, 1 + change, ChangesEarlyLife: false);
        }

        var parameter = Parameters.Find(name);
        return stock.Scaled(parameter, 1 + change).Then<Scenario>(scaled =>
        {
            try
            {
                new Population<Scalar>(scaled, point.Model).Vary(new DrawNoise<Scalar>());
            }
            catch (InputException refusal)
            {
                return Outcome.None<Scenario>(refusal.Message.TrimEnd('.'));
            }

            var actual = parameter.Kind == ParameterKind.Integer ? (scaled.Number(parameter) / stock.Number(parameter)) - 1 : change;
            return new Scenario(scaled, actual, ChangesEarlyLife: EarlyLifeParameters.DependsOn(parameter));
        });
    }

    private static string Checked(string name, HashSet<Parameter> used)
    {
        if (name.Equals(AllMortality, StringComparison.OrdinalIgnoreCase))
        {
            return AllMortality;
        }

        var scalable = Parameters.All.Where(p => used.Contains(p) && p.Kind != ParameterKind.Text);
        string[] usable = [.. scalable.Select(p => p.Name), AllMortality];
        var parameter = Parameters.Find(name);
        return usable.Contains(parameter.Name)
            ? parameter.Name
            : throw new InputException(
                $"{parameter} does not enter this stock's steepness, so it cannot be scaled. " +
                $"Choose from {Words.List(usable, "or")}.");
    }
}
