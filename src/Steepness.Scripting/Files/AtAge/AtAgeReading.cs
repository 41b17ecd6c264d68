using Deedle;

namespace Steepness.Scripting;

/// <summary>
/// How to put an at-age table together. These are the options of <c>refpts</c>, as in
/// <c>new AtAgeReading { Period = (2010, 2014) }.With("weight", "sw.dat").With("m", 0.2)</c>.
/// </summary>
public sealed class AtAgeReading
{
    internal const string FilesOption = "--at-age", AgesOption = "--ages";
    internal const string UsualPeriodOption = "--period", StockPeriodOption = "--stock-period";

    /// <summary>Averages the last three years, keeps every age, and makes the last a plus group.</summary>
    public AtAgeReading()
    {
    }

    private AtAgeReading(AtAgeReading other)
    {
        Period = other.Period;
        Ages = other.Ages;
        SpawnFraction = other.SpawnFraction;
        PlusGroup = other.PlusGroup;
        Table = other.Table;
        IsBesideSeries = other.IsBesideSeries;
        IsRerun = other.IsRerun;
    }

    /// <summary>The years to average; by default each quantity's last three.</summary>
    public (int From, int To)? Period { get; init; }

    /// <summary>The ages to keep; by default all, which must then be the same for every quantity.</summary>
    public (int From, int To)? Ages { get; init; }

    /// <summary>The share of a year's mortality that comes before spawning, in place of any pf and pm; by default those, or 0.</summary>
    public double? SpawnFraction { get; init; }

    /// <summary>Whether the last age holds all older fish.</summary>
    public bool PlusGroup { get; init; } = true;

    /// <summary>The worksheet, encoding, rows and columns. Each choice applies to every table that it can.</summary>
    public TableReading Table { get; init; } = new();

    internal IReadOnlyList<AtAgeExtra> Extras { get; private init; } = [];

    /// <summary>Whether the command has a table of its own, which takes <c>--period</c> and <c>--column</c>.</summary>
    internal bool IsBesideSeries { get; init; }

    /// <summary>What the command calls the period, for messages.</summary>
    internal string PeriodOption => IsBesideSeries ? StockPeriodOption : UsualPeriodOption;

    /// <summary>Whether this repeats a saved result, which must not be refused for what its release let pass.</summary>
    internal bool IsRerun { get; init; }

    /// <summary>Takes one quantity from a table in any layout, or from a Lowestoft file.</summary>
    /// <param name="name">The quantity, such as weight.</param>
    /// <param name="path">The file. <c>book.xlsx#Sheet</c> names a worksheet.</param>
    /// <exception cref="InputException">There is no such quantity, or it is given twice.</exception>
    public AtAgeReading With(string name, string path) => With(new AtAgeExtra(AtAgeQuantity.Named(name), path));

    /// <summary>Gives one quantity the same value at every age.</summary>
    /// <exception cref="InputException">There is no such quantity, or it is given twice.</exception>
    public AtAgeReading With(string name, double value) =>
        With(new AtAgeExtra(AtAgeQuantity.Named(name), Words.Exact(value)) { Value = value });

    /// <summary>Takes one quantity from a Deedle frame in any layout.</summary>
    /// <exception cref="InputException">There is no such quantity, or it is given twice.</exception>
    public AtAgeReading With(string name, IFrame frame)
    {
        var quantity = AtAgeQuantity.Named(name);
        var file = new InputFile($"the frame of {quantity.Name}", FrameText.Of(frame));
        return With(new AtAgeExtra(quantity, file.Name) { File = file });
    }

    private AtAgeReading With(AtAgeExtra extra) => Extras.Any(other => other.Quantity == extra.Quantity)
        ? throw new InputException($"{FilesOption} gives {extra.Quantity.Name} twice. Leave one out.")
        : new AtAgeReading(this) { Extras = [.. Extras, extra] };
}

/// <summary>A quantity that is given apart from the table: by a path, a frame or a number.</summary>
internal sealed record AtAgeExtra(AtAgeQuantity Quantity, string Text)
{
    public double? Value { get; init; }

    public InputFile? File { get; init; }

    public string Option => QuotedList.Option(AtAgeReading.FilesOption, Quantity.Name, Text);
}

/// <summary>Where files come from: the disk, or a command's sources, which keep a copy of each.</summary>
/// <param name="Read">Reads a file.</param>
/// <param name="In">The names of a folder's files; null where the path is no folder.</param>
internal sealed record AtAgeFiles(Func<string, InputFile> Read, Func<string, IReadOnlyList<string>?> In)
{
    public static AtAgeFiles Disk { get; } = new(path => InputFile.Read(path, Sheet.MostMegabytes), InputFile.NamesIn);
}
