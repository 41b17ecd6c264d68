namespace Steepness.Scripting;

/// <summary>How a command says that it takes a report of Stock Synthesis, and how the others refuse one.</summary>
internal static class ReportArgument
{
    /// <summary>The word by which a command's argument says that it takes one.</summary>
    public const string Word = "REPORT";

    public const string Help = "Or a Stock Synthesis Report.sso, plain or gzipped, or its folder.";

    /// <summary>Refuses a report where something else is needed.</summary>
    /// <param name="sources">What names mean.</param>
    /// <param name="name">What was given.</param>
    /// <param name="taker">The command or option that it was given to.</param>
    public static void RefuseMisplaced(Sources sources, string name, string taker)
    {
        // A folder of reports may be called "empirical" or "rockfish", which are also priors.
        var isPrior = BuiltInPriors.Names.Append(PriorOrigin.LifeHistory).Any(prior => PriorOrigin.IsWord(name, prior));
        if (!isPrior && sources.IsReport(name))
        {
            throw new InputException(
                $"\"{name}\" is a Stock Synthesis report, which {taker} does not take. Give it as the argument of audit, refpts, " +
                "fit, check or sweep. audit sets several side by side, and fit REPORT --from empirical --out posterior.json " +
                "saves a distribution that --from reads.");
        }
    }
}
