using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>How one result is shown. The notebook, the HTML report, the terminal, CSV and JSON all render this.</summary>
/// <param name="Title">What was computed, and for which stock.</param>
/// <param name="Summary">The answer, in a sentence or two.</param>
internal sealed record View(string Title, string Summary)
{
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>A function, so that text and JSON never pay for charts.</summary>
    public Func<IEnumerable<Figure>> Figures { get; init; } = () => [];

    /// <summary>The parts of a long result, after its tables. Each keeps its words, charts and tables together.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>Text to copy as it is, such as a stock file. The terminal prints it and nothing else.</summary>
    public string? Listing { get; init; }

    /// <summary>Remarks under the tables. Warnings come from the result itself.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The result's own JSON keys; warnings and provenance are added to them.</summary>
    public JsonObject Json { get; init; } = [];

    /// <summary>The JSON's "rows", where they may be too many to hold. They follow its other keys, and are made as they are written.</summary>
    public JsonRows? JsonRows { get; init; }

    /// <summary>Tables too long to show. The first of these, or else of <see cref="Tables"/>, is the result's CSV and frame.</summary>
    public IReadOnlyList<Table> Data { get; init; } = [];

    /// <summary>Whether the result is a check that failed, for which the tool exits with 1.</summary>
    public bool IsFailure { get; init; }
}

/// <summary>One part of a long result.</summary>
/// <param name="Heading">Its heading.</param>
/// <param name="Text">What it shows, in a paragraph.</param>
internal sealed record Section(string Heading, string Text)
{
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>A function, so that text and JSON never pay for charts.</summary>
    public Func<IEnumerable<Figure>> Figures { get; init; } = () => [];

    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>Shows one type of result. <see cref="Views"/> finds every such class in this assembly.</summary>
internal abstract class ViewOf<TResult> : IViewMaker
    where TResult : IResult
{
    public Type ResultType => typeof(TResult);

    public View Make(IResult result) => Show((TResult)result);

    protected abstract View Show(TResult result);
}

internal interface IViewMaker
{
    Type ResultType { get; }

    View Make(IResult result);
}

internal static class Views
{
    private static readonly Dictionary<Type, IViewMaker> Makers = Discovery.All<IViewMaker>().ToDictionary(maker => maker.ResultType);

    public static View Of(IResult result) => Makers.TryGetValue(result.GetType(), out var maker)
        ? maker.Make(result)
        : throw new InputException($"There is no view of a {result.GetType().Name}.");
}
