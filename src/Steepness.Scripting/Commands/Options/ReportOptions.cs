namespace Steepness.Scripting;

/// <summary>What refpts, fit and check share when they are given a report of Stock Synthesis.</summary>
internal static class ReportOptions
{
    /// <summary>Whether the argument means a report. A damaged one counts, so that its own reader says what is wrong.</summary>
    public static bool IsReport(this CommandInput input)
    {
        if (input.OptionalArgument is not { } name)
        {
            return false;
        }

        var isNamedSo = Path.GetFileName(name).ToUpperInvariant() is "REPORT.SSO" or "REPORT.SSO.GZ";
        return input.Sources.IsReport(name) || (isNamedSo && !input.IsRerun);
    }

    /// <summary>Reads the report. Call it last: a report can be large, so the options are judged first.</summary>
    public static Assessment ReadReport(this CommandInput input)
    {
        input.NotForReports("a report is not a stock", CommonOptions.Set);
        input.NotForReports("a report is not read as a table", TableOptions.All);
        if (!input.IsRerun)
        {
            input.Validate();
        }

        return input.Sources.Assessment(input.Argument);
    }

    /// <summary>Marks those of the options that were given as having no effect.</summary>
    public static void NotForReports(this CommandInput input, string because, params CommandOption[] options)
    {
        foreach (var option in options)
        {
            input.HasNoEffect(option, because);
        }
    }

    /// <summary>The prior that <c>--from</c> names, if any.</summary>
    public static PriorSource? ReadFromForReport(this CommandInput input, CommandOption? from = null)
    {
        if (input.Text(from ?? PriorOptions.From) is not { } text)
        {
            return null;
        }

        if (PriorOrigin.IsWord(text, PriorOrigin.LifeHistory))
        {
            throw new InputException(
                "--from is life-history, but a report does not describe early life. Save the prior of a stock file with " +
                "prior STOCK --out prior.json, and give --from prior.json.");
        }

        return PriorSource.Read(text, input.Sources);
    }
}
