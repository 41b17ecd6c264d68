using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>What the commands that read at-age data share.</summary>
internal static partial class AtAgeOptions
{
    public static readonly CommandOption Files = new(
        AtAgeReading.FilesOption,
        "NAME=FILE",
        "One quantity from a year-by-age matrix, a table or a Lowestoft file, such as weight=sw.dat; or one number, " +
        "as m=0.2. Repeatable.")
    {
        IsRepeatable = true,
    };

    public static readonly CommandOption Period = new(
        AtAgeReading.UsualPeriodOption, "2010-2014", "The years to average at-age data over. Default: each quantity's last three.");

    public static readonly CommandOption StockPeriod = Period with { Name = AtAgeReading.StockPeriodOption };

    public static readonly CommandOption StockWhere = new(
        "--stock-where", "COLUMN=VALUE", "As --where, for the at-age data. Repeatable.")
    {
        IsRepeatable = true,
    };

    public static readonly CommandOption StockColumn = new(
        "--stock-column", "NAME=HEADING", "As --column, for the at-age data. Repeatable.")
    {
        IsRepeatable = true,
    };

    public static readonly CommandOption StockWorksheet = new("--stock-sheet", "NAME", "As --sheet, for the at-age data.");

    public static readonly CommandOption Ages = new(
        AtAgeReading.AgesOption, "1-6", "The ages to keep of at-age data; the last becomes the plus group. Default: all.");

    public static readonly CommandOption SpawnFraction = new(
        "--spawn-fraction", "T", "The share of a year's mortality that comes before spawning. Default: the stock's, a table's pf and pm, or 0.");

    public static readonly CommandOption NoPlusGroup = new(
        "--no-plus-group", "", "Fish die after the last age. Default: a table's last age is a plus group; a stock says.");

    /// <summary>The options of a command whose argument may be at-age data.</summary>
    public static CommandOption[] All => [Files, Period, Ages, SpawnFraction, NoPlusGroup, .. TableOptions.All];

    /// <summary>The options of a command that has at-age data beside a table of its own.</summary>
    public static CommandOption[] OfStock =>
        [Files, StockPeriod, StockWhere, StockColumn, StockWorksheet, Ages, SpawnFraction, NoPlusGroup];

    /// <summary>Whether the argument, or else <c>--at-age</c> alone, gives at-age data and not a stock.</summary>
    public static bool IsAtAgeData(this CommandInput input)
    {
        if (input.OptionalArgument is null && input.Has(Files))
        {
            return true;
        }

        if (!input.Sources.IsStock(input.Argument))
        {
            return true;
        }

        foreach (var option in new[] { Files, Period, Ages })
        {
            input.HasNoEffect(option, $"it is for at-age data, and {Words.Quote(input.Argument)} is a stock, whose values --set changes");
        }

        return false;
    }

    /// <summary>Reads the table, folder or index file that the argument names, if any, with <see cref="All"/>.</summary>
    public static AtAgeTable ReadAtAgeTable(this CommandInput input)
    {
        var hasText = false;
        InputFile Read(string name)
        {
            var file = input.TableFile(name);
            hasText |= !Workbook.Holds(file.Bytes);
            return file;
        }

        var reading = ReadingOf(input, Period, input.ReadingOf(new InputFile("", [])));
        var table = AtAgeReader.Read(input.OptionalArgument, reading, new AtAgeFiles(Read, input.Sources.FilesIn));
        if (!hasText)
        {
            input.HasNoEffect(TableOptions.Encoding, "a workbook states its own");
        }

        return table;
    }

    /// <summary>Reads the table, folder or index file that an option names, with <see cref="OfStock"/>.</summary>
    public static AtAgeTable ReadAtAgeStock(this CommandInput input, string name)
    {
        var table = new TableReading { Worksheet = input.Text(StockWorksheet), Encoding = input.Text(TableOptions.Encoding) };
        var reading = ReadingOf(input, StockPeriod, input.WithChoices(table, StockWhere, StockColumn));
        try
        {
            return AtAgeReader.Read(name, reading, new AtAgeFiles(input.TableFile, input.Sources.FilesIn));
        }
        catch (InputException refusal)
        {
            // The readers advise the usual options, which here belong to the command's own table.
            throw new InputException(TableOption().Replace(refusal.Message, "--stock-$1"), refusal);
        }
    }

    private static AtAgeReading ReadingOf(CommandInput input, CommandOption period, TableReading table)
    {
        var reading = new AtAgeReading
        {
            Period = input.Range(period, "year"),
            IsBesideSeries = period == StockPeriod,
            Ages = input.Range(Ages, "age"),
            SpawnFraction = input.Number(SpawnFraction),
            PlusGroup = !input.Flag(NoPlusGroup),
            Table = table,
            IsRerun = input.IsRerun,
        };
        foreach (var (name, text) in input.Pairs(Files, "weight=sw.dat"))
        {
            var number = TypedQuantity.Read(text);
            reading = number.HasValue ? reading.With(name, number.Value) : reading.With(name, text);
        }

        return reading;
    }

    [GeneratedRegex(@"(?<!\S)--(where|column|sheet)\b")]
    private static partial Regex TableOption();
}
