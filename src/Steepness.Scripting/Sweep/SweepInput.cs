namespace Steepness.Scripting;

/// <summary>A number that a sweep can vary.</summary>
/// <param name="Name">Its name in options, CSV and JSON.</param>
/// <param name="Title">Its name on a chart.</param>
/// <param name="Unit">Its unit, or an empty string.</param>
/// <param name="Bounds">Its valid range.</param>
internal sealed record SweepInput(string Name, string Title, string Unit, Bounds Bounds)
{
    private const int LongestTitle = 40;

    // Their meanings make sense only beside their names.
    private static readonly Dictionary<Parameter, string> Titles = new()
    {
        [RecruitmentParameters.Steepness] = "Steepness",
        [FisheryParameters.Spread] = "Spread of selectivity",
        [MaturityParameters.Spread] = "Spread of maturity",
        [EarlyLifeParameters.Survival] = "Early survival",
    };

    /// <summary>The stock's parameter, if it is one.</summary>
    public Parameter? Parameter { get; private init; }

    public string AxisTitle => Unit.Length > 0 ? $"{Title} ({Unit})" : Title;

    /// <summary>The title as it reads within a sentence.</summary>
    public string Phrase => char.IsLower(Title[1]) ? char.ToLowerInvariant(Title[0]) + Title[1..] : Title;

    /// <summary>A stock's parameter, by its name. "steepness" is short for recruitment.steepness.</summary>
    public static SweepInput OfParameter(string name)
    {
        var parameter = IsSteepness(name) ? RecruitmentParameters.Steepness : Parameters.Find(name);
        if (parameter.Kind is not (ParameterKind.Number or ParameterKind.Integer) || parameter == Parameters.Format)
        {
            throw new InputException($"{parameter} cannot be varied, because it is not one number that describes the stock.");
        }

        return new(parameter.Name, TitleOf(parameter), parameter.Unit, parameter.Bounds) { Parameter = parameter };
    }

    public static bool IsSteepness(string name) =>
        Same(name, RecruitmentParameters.Steepness.Name) || Same(name, RecruitmentParameters.Steepness.Key);

    public bool IsCalled(string name) => Parameter == RecruitmentParameters.Steepness ? IsSteepness(name) : Same(name, Name);

    public void Check(double value)
    {
        Bounds.Check(Name, value, Unit);
        if (Parameter?.Kind == ParameterKind.Integer && !double.IsInteger(value))
        {
            throw new InputException($"{Name} would be {Words.Number(value)}; it must be a whole number. List its values, or change the count.");
        }
    }

    private static bool Same(string typed, string name) =>
        typed.Trim().Replace('-', '_').Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string TitleOf(Parameter parameter)
    {
        if (Titles.TryGetValue(parameter, out var title))
        {
            return title;
        }

        var clause = parameter.Meaning.Split(',', ';', '(')[0].Trim();
        return clause.Length <= LongestTitle ? char.ToUpperInvariant(clause[0]) + clause[1..] : parameter.Name;
    }
}
