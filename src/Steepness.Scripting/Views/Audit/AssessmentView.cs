using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>What an assessment assumes, and our reference points beside its own: the first two parts of an audit.</summary>
internal sealed class AssessmentView : ViewOf<Assessment>
{
    private const int ReportDigits = 6;

    private static readonly (Column Column, Func<AssessmentPoint, Outcome<double>> Value)[] Quantities =
    [
        (("f", "F"), point => point.F),
        (("dead_catch", "Dead catch"), point => point.DeadCatch),
        (("yield", "Landings"), point => point.Landings),
        (("ssb", "SSB"), point => point.Ssb),
        (("spr", "SPR"), point => point.Spr),
        (("depletion", "SSB/SSB0"), point => point.Depletion),
        (("recruits", "Recruits"), point => point.Recruits),
        (("biomass", "Biomass"), point => point.Biomass),
    ];

    private static readonly Column[] ComparedColumns =
    [
        ("point", "Point"),
        ("quantity", "Quantity"),
        new("ours", "Ours", ReportDigits),
        new("reported", "Report", ReportDigits),
    ];

    public static IEnumerable<Column> PointColumns => Quantities.Select(quantity => quantity.Column);

    public static IEnumerable<object?> PointCells(Outcome<AssessmentPoint> point) =>
        Quantities.Select(quantity => (object?)point.Then(quantity.Value));

    public static Table Points(IEnumerable<(string Name, Outcome<AssessmentPoint> Point)> points) => new(
        "Reference points",
        [("name", "Point"), .. PointColumns],
        [.. points.Select(named => (object?[])[named.Name, .. PointCells(named.Point)])]);

    /// <summary>Whether our points agree with the report's, and if not, why.</summary>
    public static string Verdict(Agreement agreement) => agreement.Agrees
        ? $"Our reference points agree with the report's, to {Size(agreement.LargestDifference)}."
        : "Our reference points do not agree with the report's, " +
            $"because {Words.List(agreement.Causes.Select(cause => cause.Brief))}.";

    /// <summary>"fixes steepness at 0.8".</summary>
    public static string Assumption(Assessment assessment)
    {
        var verb = assessment.SteepnessParameter switch
        {
            { MayBeEstimate: true } => "holds",
            { IsFixed: true } => "fixes",
            _ => "estimates",
        };
        var curve = assessment.Model.Curve.IsBevertonHolt ? "" : $" under the {assessment.Curve} curve";
        return $"{verb} steepness at {Words.Number(assessment.Steepness, 3)}{curve}";
    }

    public static IEnumerable<(string Key, object? Value)> Keys(Assessment assessment)
    {
        var agreement = assessment.Agreement;
        var causes = agreement.Causes.Select(cause => Json.Object(("kind", cause.Kind), ("explanation", cause.Explanation)));
        return
        [
            ("name", assessment.Name),
            ("version", assessment.Version),
            ("curve", assessment.Curve),
            ("steepness", assessment.Steepness),
            ("steepness_fixed", assessment.SteepnessParameter.IsFixed),
            ("parameters", Parameters(assessment)),
            ("m", assessment.M),
            ("spr0", assessment.Spr0),
            ("f_basis", assessment.FDefinition),
            ("agrees", agreement.Agrees),
            ("reproduces_model", agreement.ReproducesModel),
            ("causes", causes),
            ("reported", Reported(agreement)),
            ("points", Points(agreement.Points.Select(point => (point.Name, point.Ours)))),
            ("comparison", Comparison(agreement)),
            ("notes", assessment.Record.Notes),
        ];
    }

    public static Section Assumptions(Assessment assessment)
    {
        var fishery = assessment.Fishery;
        var layout = fishery.Layout;
        var parameter = assessment.SteepnessParameter;
        var isSteepness = parameter.Value == assessment.Steepness;
        var text = $"It {Assumption(assessment)}. M is {Words.Number(assessment.M, 3)} a year, " +
            "averaged over unfished spawners.";
        var meaning = $" Its parameter {parameter.Label} is {Words.Number(parameter.Value)}, and is not steepness. " +
            "Steepness here is recruitment at 20% of unfished spawning output, over unfished recruitment.";
        var model = Table.OfValues(
            "The model",
            ("Stock Synthesis", assessment.Version),
            ("Stock-recruit curve", assessment.Curve),
            ("Ages", $"0 to {layout.LastAge}+"),
            ("Groups of fish, seasons and areas", $"{fishery.Fish.Count}, {layout.Seasons.Count} and {layout.Areas}"),
            ("Fleets that catch fish", Words.Count(fishery.Fleets.Count)),
            ("Catch equation", $"{layout.CatchEquation}'s"),
            ("F", assessment.FDefinition));
        return new Section("1. What the assessment assumes", isSteepness ? text : text + meaning)
        {
            Tables = [model, ParametersToRead(assessment)],
        };
    }

    public static Section Agreement(Assessment assessment)
    {
        var agreement = assessment.Agreement;
        var text = $"{Verdict(agreement)} " +
            "Ours are computed from the report's mortality, growth, fecundity, selectivity and curve. " +
            "MSY is the greatest dead catch, discards included, and amounts are in the report's units.";
        return new Section("2. Our reference points beside the report's", text)
        {
            Tables = [ComparisonToRead(agreement)],
            Notes = assessment.Record.Notes,
        };
    }

    protected override View Show(Assessment result) =>
        new($"Assessment: {result.Name}", $"{Verdict(result.Agreement)} The assessment {Assumption(result)}.")
        {
            Sections = [Assumptions(result), Agreement(result)],
            Data = [Comparison(result.Agreement)],
            Json = Json.Object(Keys(result)),
        };

    /// <summary>Rounded up, so that it is a bound.</summary>
    private static string Size(double difference)
    {
        const double sixDigits = 1e-6;
        return Words.Number(100 * sixDigits * Math.Max(1, Math.Ceiling(difference / sixDigits)), 3) + "%";
    }

    private static IEnumerable<AssessedParameter> AllParameters(Assessment assessment) =>
        assessment.MortalityParameters.Prepend(assessment.SteepnessParameter);

    private static IEnumerable<JsonObject> Parameters(Assessment assessment) =>
        AllParameters(assessment).Select(parameter => Json.Object(
            ("label", parameter.Label),
            ("value", parameter.Value),
            ("fixed", parameter.IsFixed),
            ("se", parameter.StandardError),
            ("lower", parameter.Lower),
            ("upper", parameter.Upper),
            ("prior", parameter.Prior),
            ("prior_mean", parameter.PriorMean),
            ("prior_sd", parameter.PriorSd)));

    private static Table ParametersToRead(Assessment assessment)
    {
        static string Number(double? value) => Table.CellText(value);
        static string Status(AssessedParameter parameter) => parameter switch
        {
            { MayBeEstimate: true } => "held in this run",
            { IsFixed: true } => "fixed",
            { StandardError: { } error } => $"estimated (SE {Words.Number(error, 2)})",
            _ => "estimated",
        };
        static object?[] Row(AssessedParameter parameter) =>
        [
            parameter.Label,
            parameter.Value,
            Status(parameter),
            $"{Number(parameter.Lower)} to {Number(parameter.Upper)}",
            parameter.Prior is null
                ? "none"
                : $"{parameter.Prior} ({Number(parameter.PriorMean)}, {Number(parameter.PriorSd)})",
        ];

        var isByAge = assessment.MortalityParameters.Count == 0;
        return new Table(
            "Steepness and M",
            [("label", "Parameter"), ("value", "Value"), ("status", "Status"), ("bounds", "Bounds"), ("prior", "Prior")],
            AllParameters(assessment).Select(Row))
        {
            Note = isByAge ? "M is given by age, and has no parameter." : null,
        };
    }

    private static Table Reported(Agreement agreement) => new(
        "Reported points",
        [("name", "Point"), ("f", "F"), ("dead_catch", "Dead catch"), ("yield", "Landings"), ("ssb", "SSB"), ("spr", "SPR")],
        from point in agreement.Points
        let theirs = point.Theirs
        where theirs is not null
        select new object?[] { point.Name, theirs.F, theirs.DeadCatch, theirs.RetainedCatch, theirs.Ssb, theirs.Spr });

    private static Table Comparison(Agreement agreement) => new(
        "Comparison",
        [.. ComparedColumns, ("difference", "Difference"), ("agrees", "Agrees")],
        from value in agreement.Values
        select new object?[] { value.Point, value.Quantity, value.Ours, value.Reported, value.Difference, value.Agrees });

    private static string PointTitle(string name) => name switch
    {
        "unfished" => "Unfished",
        "msy" => "MSY",
        ['b', .. var percent] => $"SSB target ({percent}%)",
        _ => $"SPR target ({name["spr".Length..]}%)",
    };

    private static Table ComparisonToRead(Agreement agreement)
    {
        static object?[] Row(ComparedValue value)
        {
            var heading = Quantities.First(quantity => quantity.Column.Key == value.Quantity).Column.Heading;
            return [PointTitle(value.Point), heading, value.Ours, value.Reported, value.Agrees ? "yes" : "no" + Gap(value)];
        }

        return new Table("", [.. ComparedColumns, ("agrees", "Agrees")], agreement.Values.Select(Row));
    }

    private static string Gap(ComparedValue value)
    {
        if (!value.Ours.HasValue)
        {
            return "";
        }

        var sign = value.Difference.Value > 0 ? "+" : "";
        return $" ({sign}{Words.Number(100 * value.Difference.Value, 2)}%)";
    }
}
