namespace Steepness;

/// <summary>The stock-recruit curves that can be audited, by Stock Synthesis's numbers.</summary>
internal enum AssessedForm
{
    Ricker = 2,
    BevertonHolt = 3,
    FlatTopBevertonHolt = 6,
    Survival = 7,
    Shepherd = 8,
    RickerPower = 9,
}

/// <summary>
/// How versions of Stock Synthesis before 3.30.24.2 got the survival curve's equilibrium wrong, unless its shape was 1.
/// </summary>
internal enum SurvivalError
{
    None,
    PowerOnDenominator,
    ShapeIgnored,
}

/// <summary>An assessment's stock-recruit curve, in Stock Synthesis's terms.</summary>
/// <param name="Form">The kind of curve.</param>
/// <param name="Parameter">
/// Its second parameter, which is steepness itself only under Beverton-Holt and Ricker-power.
/// </param>
/// <param name="Shape">Its third parameter; 1 where it has none.</param>
/// <param name="Ssb0">The spawning output at which it is anchored.</param>
/// <param name="R0">Recruitment there.</param>
internal sealed record AssessedCurve(AssessedForm Form, double Parameter, double Shape, double Ssb0, double R0)
{
    private const double Low = Recruitment.Depletion, Span = 1 - Low;

    /// <summary>Set only to reproduce a report that has the error.</summary>
    public SurvivalError Error { get; init; }

    public bool IsBevertonHolt => Form is AssessedForm.BevertonHolt or AssessedForm.FlatTopBevertonHolt;

    public double Spr0 => Ssb0 / R0;

    public string Title => Form switch
    {
        AssessedForm.BevertonHolt => "Beverton-Holt",
        AssessedForm.FlatTopBevertonHolt => "flat-topped Beverton-Holt",
        AssessedForm.Ricker => "Ricker",
        AssessedForm.Survival => $"survival-based (beta = {Words.Number(Shape)})",
        AssessedForm.Shepherd => $"Shepherd (c = {Words.Number(Shape)})",
        _ => $"Ricker-power (gamma = {Words.Number(Shape)})",
    };

    /// <summary>The same curve among the library's own forms, where it is one.</summary>
    public Recruitment? StandardForm => Form switch
    {
        AssessedForm.BevertonHolt or AssessedForm.FlatTopBevertonHolt => Recruitment.BevertonHolt,
        AssessedForm.Ricker => Recruitment.Ricker,
        AssessedForm.Shepherd when RecruitmentParameters.Shape.Bounds.Contains(1 / Shape) =>
            Recruitment.Shepherd(1 / Shape),
        _ => null,
    };

    /// <summary>
    /// Steepness by its definition: recruitment at 20% of unfished spawning output, over unfished recruitment.
    /// </summary>
    public double Steepness => Form switch
    {
        AssessedForm.Ricker => Low * Math.Exp(Span * Parameter),
        AssessedForm.Survival => Low * Math.Pow(Spr0, Parameter * (1 - LowToShape)),
        AssessedForm.Shepherd => Low + ((Parameter - Low) / Span * ((Low / LowToShape) - Low)),
        _ => Parameter,
    };

    /// <summary>
    /// The spawners that a spawner leaves at low density; infinite at the top of Beverton-Holt's and Shepherd's ranges.
    /// </summary>
    public double Replacement => Form switch
    {
        AssessedForm.Ricker => Math.Exp(Parameter),
        AssessedForm.Survival => Math.Pow(Spr0, Parameter),
        AssessedForm.RickerPower => Math.Pow(Parameter / Low, Math.Pow(Span, -Shape)),
        AssessedForm.Shepherd => Steepness / Low * Span / (1 - Parameter),
        _ => Parameter / Low * Span / (1 - Parameter),
    };

    /// <summary>
    /// The steepness that the curve can have, at its shape. The survival curve ends where every pup lives.
    /// </summary>
    public Bounds SteepnessBounds
    {
        get
        {
            const double farBeyondAnyStock = 1000;
            var isOpen = Form is AssessedForm.Ricker or AssessedForm.RickerPower;
            return Bounds.Above(Low).AtMost(isOpen ? farBeyondAnyStock : (this with { Parameter = 1 }).Steepness);
        }
    }

    private double LowToShape => Math.Pow(Low, Shape);

    public static bool HasShape(AssessedForm form) =>
        form is AssessedForm.Survival or AssessedForm.Shepherd or AssessedForm.RickerPower;

    /// <summary>Returns the curve, or refuses one on which no stock could live.</summary>
    public AssessedCurve Check()
    {
        Bounds.Between(0.01, 100).Check("The stock-recruit curve's third parameter", Shape);
        Bounds.Between(1e-30, 1e30).Check("Unfished spawning output", Ssb0);
        Bounds.Between(1e-30, 1e30).Check("Unfished recruitment", R0);
        if (Form == AssessedForm.Survival)
        {
            Bounds.Above(1).Check("Under the survival curve, the number of young that an unfished recruit bears", Spr0);
        }

        CheckSteepness(Steepness);
        return this;
    }

    /// <summary>The curve through the same anchor, with the same shape, at another steepness.</summary>
    public AssessedCurve WithSteepness(double steepness)
    {
        if (CheckSteepness(steepness) == Steepness)
        {
            return this;
        }

        var parameter = Form switch
        {
            AssessedForm.Ricker => Math.Log(steepness / Low) / Span,
            AssessedForm.Survival => Math.Log(steepness / Low) / Math.Log(Spr0) / (1 - LowToShape),
            AssessedForm.Shepherd => Math.Min(1, Low + (Span * (steepness - Low) / ((Low / LowToShape) - Low))),
            _ => steepness,
        };
        return this with { Parameter = parameter };
    }

    /// <summary>A Beverton-Holt curve through the same anchor, whose steepness is yet to be set.</summary>
    public AssessedCurve AsBevertonHolt() => IsBevertonHolt ? this : new(AssessedForm.BevertonHolt, 1, 1, Ssb0, R0);

    /// <summary>Spawning output at equilibrium, at a spawning output per recruit; 0 where the stock has crashed.</summary>
    public double Ssb(double spawning)
    {
        var spr = Math.Max(spawning / Spr0, LaneMath.Tiny);
        return Ssb0 * Math.Max(0, Depletion(spr));
    }

    /// <summary>Recruits at that equilibrium.</summary>
    public double Recruits(double spawning)
    {
        // The old survival curve put its wrong spawning output through the right curve.
        var ssb = Ssb(spawning);
        return Error == SurvivalError.PowerOnDenominator
            ? RecruitsFrom(ssb)
            : ssb / Math.Max(spawning, Spr0 * LaneMath.Tiny);
    }

    /// <summary>The curve itself: the recruits of a spawning output above 0.</summary>
    public double RecruitsFrom(double ssb)
    {
        var depletion = ssb / Ssb0;
        if (depletion > 1 && Form is AssessedForm.FlatTopBevertonHolt or AssessedForm.RickerPower)
        {
            return R0;
        }

        var crowding = Math.Pow(depletion, Shape);
        var perSpawner = Form switch
        {
            AssessedForm.Ricker or AssessedForm.Survival => Math.Pow(Replacement, 1 - crowding),
            AssessedForm.RickerPower => Math.Pow(Replacement, Math.Pow(1 - depletion, Shape)),
            _ => 1 / (crowding + ((1 - crowding) / Replacement)),
        };
        return R0 * depletion * perSpawner;
    }

    private double CheckSteepness(double steepness) =>
        SteepnessBounds.Check("steepness", steepness, $"under the {Title} curve");

    private double Depletion(double spr)
    {
        var replacement = Replacement;
        if (Error == SurvivalError.PowerOnDenominator)
        {
            return 1 + (Math.Log(spr) / Math.Pow(Math.Log(replacement), 1 / Shape));
        }

        // Above their anchor these two hold recruitment at R0.
        if (spr > 1 && Form is AssessedForm.FlatTopBevertonHolt or AssessedForm.RickerPower)
        {
            return spr;
        }

        var isSaturating = IsBevertonHolt || Form == AssessedForm.Shepherd;
        var simple = Equilibrium.Depletion(isSaturating ? Recruitment.BevertonHolt : Recruitment.Ricker, replacement, spr);
        if (Form == AssessedForm.RickerPower)
        {
            return 1 - Math.Pow(Math.Max(0, 1 - simple), 1 / Shape);
        }

        return Error == SurvivalError.ShapeIgnored ? simple : Math.Pow(simple, 1 / Shape);
    }
}
