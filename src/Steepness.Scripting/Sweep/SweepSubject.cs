namespace Steepness.Scripting;

/// <summary>What a sweep varies and analyses: a stock, a table, a report or a production model.</summary>
internal abstract class SweepSubject
{
    public abstract string Name { get; }

    public abstract SweepAnalysis Analysis { get; }

    public abstract IReadOnlyList<BatchQuantity> Quantities { get; }

    /// <summary>The stock before anything is varied, if there is one.</summary>
    public virtual Stock? Stock => null;

    /// <summary>The inputs that hold in every cell.</summary>
    public abstract IEnumerable<(string Name, object? Value)> Settings { get; }

    /// <summary>The draws that each cell simulates; 0 if it simulates nothing.</summary>
    public virtual int DrawsPerCell => 0;

    /// <summary>Finds what can be varied by its name, or refuses the name.</summary>
    public abstract SweepInput Find(string name);

    /// <summary>Refuses, before any work, an axis that could have no effect.</summary>
    public virtual void Check(SweepGrid grid)
    {
    }

    /// <summary>The form of recruitment, where steepness comes from a life history alone and every cell has the same form.</summary>
    public virtual Recruitment? LifeHistoryForm(SweepGrid grid) => null;

    /// <summary>Analyses one cell. It is called from several threads at once.</summary>
    public abstract SweepCell Compute(SweepPoint point);

    /// <summary>What to know of how the other inputs answer to the varied ones.</summary>
    public virtual SweepStatements Describe(SweepGrid grid) => new([], []);
}

/// <summary>What a subject has to say about a whole sweep.</summary>
internal sealed record SweepStatements(IReadOnlyList<string> Warnings, IReadOnlyList<string> Notes);

/// <summary>What a sweep keeps of one analysis.</summary>
/// <param name="Values">A value for each of the subject's quantities.</param>
/// <param name="Warnings">The analysis's warnings.</param>
internal sealed record SweepCell(Outcome<double>[] Values, IReadOnlyList<string> Warnings)
{
    /// <summary>Why the analysis refused this cell, or null.</summary>
    public string? Error { get; init; }

    /// <summary>The stock's values that were computed afresh for this cell.</summary>
    public IReadOnlyList<(string Name, double Value)> Derived { get; init; } = [];

    /// <summary>The F above which nearly every selected fish is caught in a year; null where the analysis has none.</summary>
    public double? ImplausibleF { get; init; }

    /// <summary>Whether a quantity, which is an F, is too high to mean anything.</summary>
    public bool IsImplausible(int index) => Values[index].HasValue && Values[index].Value > ImplausibleF;

    public static SweepCell Of<TResult>(TResult result, BatchQuantity<TResult>[] quantities)
        where TResult : IResult => new([.. quantities.Select(quantity => quantity.Of(result))], result.Warnings);

    /// <summary>The warnings about single points are left out. <see cref="SweepRemarks.HeavyFishing"/> gives those of the points shown.</summary>
    public static SweepCell Of(ReferencePointsResult result)
    {
        Outcome<double>[] values = [.. BatchQuantities.OfRefpts.Select(quantity => quantity.Of(result))];
        return new(values, [.. result.TableWarnings, .. result.Productivity.Warnings])
        {
            ImplausibleF = result.Equilibrium.Cohort.ImplausibleF,
        };
    }

    public static SweepCell Refused(string message, int quantities)
    {
        var gap = Outcome.None<double>(message.TrimEnd('.'));
        return new([.. Enumerable.Repeat(gap, quantities)], []) { Error = message };
    }
}
