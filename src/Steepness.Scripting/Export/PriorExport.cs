namespace Steepness.Scripting;

/// <summary>The programs that a prior can be handed to.</summary>
public enum ExportTarget
{
    /// <summary>A Stock Synthesis 3.30 control line with a full beta prior, and the normal one as a comment.</summary>
    Ss3,

    /// <summary>The same line with a normal prior.</summary>
    Ss3Normal,

    /// <summary>Densities and samplers in R.</summary>
    R,

    /// <summary>Lines for a JAGS model.</summary>
    Jags,

    /// <summary>Blocks for a Stan model.</summary>
    Stan,

    /// <summary>Lines for a TMB template.</summary>
    Tmb,

    /// <summary>Five fixed values with weights, for an ensemble of assessments.</summary>
    Grid,
}

/// <summary>
/// A prior as lines to paste into another program. Its caveats travel with it as comments,
/// as do the quantiles that the program will really apply.
/// </summary>
public sealed class PriorExport : IResult, ISteepnessSource
{
    private const string CountedTwice =
        "This is a posterior, so it already holds the stock-recruit series. As the prior of an assessment that uses the same data, " +
        "or that produced the series, it would count them twice. Give that assessment the prior from before the update.";

    internal PriorExport(ISteepnessSource source, ExportTarget target)
    {
        if (!source.Distribution.HasValue)
        {
            throw new InputException($"There is no prior to export: {source.Distribution.Reason}.");
        }

        Exported = source.Distribution.Value;
        Origin = source is PriorExport export ? export.Origin : source as IResult ?? Exported;
        Target = target;
        var ours = new Percentiles(Exported);
        Lines = target switch
        {
            ExportTarget.Ss3 or ExportTarget.Ss3Normal => StockSynthesisLines.Of(ours, target),
            ExportTarget.R or ExportTarget.Jags or ExportTarget.Stan or ExportTarget.Tmb => ModelLines.Of(ours, target),
            ExportTarget.Grid => GridLines.Of(ours),
            _ => throw new InputException($"There is no export target {target}."),
        };

        // A life history's warning about its beta is replaced here by the distance of what is really exported.
        var inherited = Origin switch
        {
            PriorResult => Exported.Warnings,
            AppliedPrior applied => applied.PriorWarnings,
            _ => Origin.Warnings.Union(Exported.Warnings),
        };
        Warnings = [.. inherited.Union([.. OwnWarnings(), .. Lines.Warnings])];
        Text = Compose();
    }

    /// <summary>The life history's prior, where that is what was exported. <see cref="Exported"/> serves for any source.</summary>
    /// <exception cref="InputException">The prior came from elsewhere.</exception>
    public PriorResult Prior => Origin as PriorResult ?? throw new InputException(
        $"This export is of the prior from {Exported.Origin.Title}, and holds no simulated populations. Use {nameof(Exported)}.");

    /// <summary>The distribution that the lines stand for.</summary>
    public SteepnessPrior Exported { get; }

    /// <summary>The program that the lines are for.</summary>
    public ExportTarget Target { get; }

    /// <summary>The lines.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance => Origin.Provenance;

    Outcome<SteepnessPrior> ISteepnessSource.Distribution => Exported;

    /// <summary>The result that was exported.</summary>
    internal IResult Origin { get; }

    internal ExportLines Lines { get; }

    /// <summary>The lines.</summary>
    public override string ToString() => Text;

    private IEnumerable<string> OwnWarnings()
    {
        if (Exported.Source == PriorOrigin.Posterior)
        {
            yield return CountedTwice;
        }

        var nearest = Lines.Applied.Min(applied => applied.Distance);
        if (Target != ExportTarget.Grid && nearest > GridLines.Distance)
        {
            yield return $"No density here is near the prior: the nearest is up to {Words.Number(nearest, 2)} away in cumulative probability. " +
                "Prefer a few fixed values with weights, from --export grid.";
        }
    }

    private string Compose()
    {
        var subject = Provenance.Stock is { } stock ? $" for \"{stock.Name}\"" : "";
        var source = Origin is PriorResult ? "its life history" : Exported.Origin.Title;

        // Only a life history's numbers hang on the draws and the seed.
        var version = ProvenanceView.Line(Origin is AppliedPrior ? new Provenance(Provenance.Stock) : Provenance);
        var opening = $"Steepness prior{subject}, from {source}. {version}";
        string[] paragraphs = [opening, .. Exported.Notes, .. Warnings, .. Lines.Remarks];

        var mark = Target is ExportTarget.Stan or ExportTarget.Tmb ? "// " : "# ";
        var comments = string.Join('\n', [.. paragraphs.Select(TextReport.Wrap), TextReport.Of(ExportComparison.Table(this))]);

        // Editors of control files often assume a legacy code page.
        comments = comments.Replace("±", "+/-", StringComparison.Ordinal).Replace('−', '-');
        var lines = comments.Split('\n').Select(line => mark + line).Concat(Lines.Lines);
        return string.Concat(lines.Select(line => line + "\n"));
    }
}

/// <summary>Hands priors to other programs.</summary>
public static class PriorExports
{
    /// <summary>The prior as lines for Stock Synthesis, R, JAGS, Stan or TMB, or as a grid. For the draws, use <c>ToCsv</c> or <c>Save</c>.</summary>
    /// <exception cref="InputException">No draw is viable, or the target needs a Beverton-Holt density and the prior has none.</exception>
    public static PriorExport Export(this PriorResult prior, ExportTarget target = ExportTarget.Ss3) => new(prior, target);

    /// <summary>The same for any distribution of steepness: a built-in prior, a meta-analysis, a posterior or a stated one.</summary>
    /// <exception cref="InputException">It has no distribution, or the target needs a Beverton-Holt density and it has none.</exception>
    public static PriorExport Export(this ISteepnessSource source, ExportTarget target = ExportTarget.Ss3) => new(source, target);
}
