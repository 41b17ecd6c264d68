using Deedle;

namespace Steepness.Scripting;

/// <summary>A table with one row a stock, and columns named as our parameters or as FLife names them.</summary>
public sealed class LifeHistoryTable
{
    private const int MostRows = 20_000;

    private readonly Sheet sheet;
    private readonly List<(Parameter Parameter, SheetColumn Column)> columns = [];
    private readonly SheetColumn? id, gramsA, yearsTo95;

    internal LifeHistoryTable(Sheet sheet)
    {
        this.sheet = sheet.Rows.Count <= MostRows ? sheet : throw sheet.Refuse($"it has more than the limit of {Words.Count(MostRows)} stocks. Split it.");
        foreach (var (parameter, name) in LifeHistoryColumns.OfParameters)
        {
            Add(parameter, sheet.Find(name), parameter.Unit);
        }

        // A heading such as "a (kg)" says that there is nothing to convert.
        var coefficient = sheet.Find(LifeHistoryColumns.GramsA);
        gramsA = coefficient?.Unit.Contains("kg", StringComparison.Ordinal) is false ? coefficient : null;
        Add(GrowthParameters.WeightA, coefficient, gramsA is null ? "kg" : "grams");
        Add(MaturityParameters.To95, yearsTo95 = sheet.Find(LifeHistoryColumns.YearsTo95), "years");
        id = sheet.Find(LifeHistoryColumns.Id) ?? sheet.RowNames switch
        {
            { } names when sheet.Rows.Any(row => row.Label(names)?.Any(char.IsLetter) is true) => names,
            _ => null,
        };
    }

    /// <summary>What results call the table.</summary>
    public string Name => sheet.Name;

    internal IReadOnlyList<SheetRow> Rows => sheet.Rows;

    /// <summary>What the reader skipped, guessed or converted.</summary>
    internal IEnumerable<string> Notes => gramsA is null ? sheet.Notes :
    [
        .. sheet.Notes,
        $"{Name}: Column {Words.Quote(gramsA.Heading)} is FLife's coefficient in grams, so it was converted to weight.a, in kg, by dividing by 1000. " +
        "If it is in kg, name it weight.a.",
    ];

    /// <summary>Loads a CSV, text or Excel file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="worksheet">The worksheet, where an Excel file has several tables.</param>
    public static LifeHistoryTable Load(string path, string? worksheet = null) => new(Sheet.Load(path, LifeHistoryColumns.All, worksheet));

    /// <summary>Reads a frame.</summary>
    public static LifeHistoryTable From(IFrame frame) => new(Sheet.Load(frame, LifeHistoryColumns.All));

    /// <summary>Runs one analysis on every row. A row that cannot be computed gets its own error, and no row depends on another.</summary>
    /// <param name="analysis">The analysis.</param>
    /// <param name="baseStock">The stock that fills a row's blanks. What it lacks comes from life-history relationships.</param>
    /// <param name="recruitment">The density dependence; by default each stock's, or Beverton-Holt.</param>
    /// <param name="model">The population model of a point or a prior.</param>
    /// <param name="draws">The number of populations in each prior.</param>
    /// <param name="seed">The seed of each prior.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    public BatchResult Batch(
        BatchAnalysis analysis = BatchAnalysis.Refpts,
        Stock? baseStock = null,
        Recruitment? recruitment = null,
        PopulationModel model = PopulationModel.Age,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        int? threads = null) => new(this, new BatchSettings(analysis, baseStock, [], recruitment, model, new DrawPlan(draws, seed, threads)));

    /// <summary>The name and the number of rows.</summary>
    public override string ToString() => $"{Name}: {Words.Count(Rows.Count)} stocks";

    /// <summary>A row's name and code, which can be read even where its values cannot.</summary>
    internal (string? Name, string? Id) Labels(SheetRow row)
    {
        string? Text(Parameter parameter) => columns.Where(column => column.Parameter == parameter).Select(column => row.Label(column.Column)).FirstOrDefault();
        var code = id is null ? null : row.Label(id);
        return (Text(Parameters.Name) ?? code ?? Text(Parameters.Species), code);
    }

    /// <summary>The values that a row gives, each checked, and whether its maturity.to95 is known to be in years.</summary>
    internal (Dictionary<Parameter, object> Values, bool IsTo95InYears) Read(SheetRow row)
    {
        var values = new Dictionary<Parameter, object>();
        foreach (var (parameter, column) in columns.Where(column => row[column.Column].Text is not null))
        {
            if (!values.TryAdd(parameter, Value(parameter, row[column], column == gramsA)))
            {
                throw row[column].Refuse($"another column also gives {parameter}, so leave one of them blank.");
            }
        }

        return (values, yearsTo95 is not null && row[yearsTo95].Text is not null);
    }

    private static object Value(Parameter parameter, SheetCell cell, bool isInGrams)
    {
        if (parameter.Kind is ParameterKind.Number or ParameterKind.Integer)
        {
            var number = cell.Number(parameter.Bounds, isInGrams ? "grams" : parameter.Unit);
            return parameter.Kind == ParameterKind.Integer && !double.IsInteger(number) ? throw cell.Refuse("it must be a whole number.")
                : isInGrams ? number / 1000
                : number;
        }

        return cell.Text!;
    }

    private void Add(Parameter parameter, SheetColumn? column, string unit)
    {
        if (column is not null)
        {
            columns.Add(!Unit.Read(column.Unit).Suits(unit)
                ? throw sheet.Refuse($"column {Words.Quote(column.Heading)} is in {Words.Quote(column.Unit)}, " +
                    $"and {parameter} must be {(unit.Length > 0 ? $"given as {unit}" : "a plain number")}. Convert it.")
                : (parameter, column));
        }
    }
}
