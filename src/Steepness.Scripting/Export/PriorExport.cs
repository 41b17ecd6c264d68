namespace Steepness.Scripting;

/// <summary>The programs that a prior can be handed to.</summary>
public enum ExportTarget
{
    /// <summary>A Stock Synthesis 3.30 control line with a full beta prior, and the normal one as a comment.</summary>
    Ss3,

    /// <summary>The same line with a normal prior.</summary>
    Ss3Normal,

    /// <summary>A density and a sampler in R.</summary>
    R,

    /// <summary>Lines for a JAGS model.</summary>
    Jags,

    /// <summary>Blocks for a Stan model.</summary>
    Stan,
}

/// <summary>A prior as lines to paste into another program. Its caveats travel with it as comments.</summary>
public sealed class PriorExport : IResult
{
    internal PriorExport(PriorResult prior, ExportTarget target)
    {
        var name = prior.Point.Stock.Name;
        if (!prior.Steepness.HasValue)
        {
            throw new InputException($"There is no prior to export: {prior.Steepness.Reason}.");
        }

        (Prior, Target) = (prior, target);
        var (lines, warnings) = target is ExportTarget.Ss3 or ExportTarget.Ss3Normal ? StockSynthesisLines.Of(prior, target) : ModelLines.Of(prior, target);
        Warnings = [.. prior.Warnings.Except(target == ExportTarget.Ss3Normal ? prior.BetaWarnings() : []), .. warnings];
        string[] comments = [$"Steepness prior for \"{name}\", from its life history. {ProvenanceView.Line(prior.Provenance)}", .. Warnings];
        var mark = target == ExportTarget.Stan ? "// " : "# ";
        Text = string.Concat(comments.SelectMany(comment => TextReport.Wrap(comment).Split('\n')).Select(line => mark + line).Concat(lines).Select(line => line + "\n"));
    }

    /// <summary>The prior.</summary>
    public PriorResult Prior { get; }

    /// <summary>The program that the lines are for.</summary>
    public ExportTarget Target { get; }

    /// <summary>The lines.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance => Prior.Provenance;

    /// <summary>The lines.</summary>
    public override string ToString() => Text;
}

/// <summary>Hands priors to other programs.</summary>
public static class PriorExports
{
    /// <summary>The prior as lines for Stock Synthesis, R, JAGS or Stan. For the draws, use <c>ToCsv</c> or <c>Save</c>.</summary>
    public static PriorExport Export(this PriorResult prior, ExportTarget target = ExportTarget.Ss3) => new(prior, target);
}
