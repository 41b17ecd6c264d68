using Deedle;

namespace Steepness.Scripting;

/// <summary>What the commands that read a table share.</summary>
internal static class TableOptions
{
    public static readonly CommandOption Worksheet = new(
        "--sheet", "NAME", "The worksheet to read, where an Excel file has several tables.");

    public static readonly CommandOption Where = new(
        RowFilter.Option, "COLUMN=VALUE", "Read only the rows that have this value in this column, such as stockid=A. Repeatable.")
    {
        IsRepeatable = true,
    };

    public static readonly CommandOption Column = new(
        ChosenColumns.Option, "NAME=HEADING", "The column that holds a quantity, where its heading is not a usual one. Repeatable.")
    {
        IsRepeatable = true,
    };

    /// <summary>Every command has this one, since it serves stock files too.</summary>
    public static readonly CommandOption Encoding = new(
        TextDecoder.Option, "NAME", "The encoding of a table or stock file that is not Unicode, such as shift-jis, gbk or windows-1251.");

    /// <summary>The options of every command that reads a table.</summary>
    public static CommandOption[] All => [Where, Column, Worksheet, Encoding];

    /// <summary>Loads the file or notebook variable that a command's argument names. The command lists <see cref="All"/> among its options.</summary>
    public static Sheet ReadSheet(this CommandInput input, IReadOnlyCollection<ColumnName> expected)
    {
        var file = input.TableFile(input.Argument);
        var reading = input.ReadingOf(file);
        return Sheet.Load(input.Reduced(file, reading.Sought(expected), reading), expected, reading);
    }

    /// <summary>The part of the main table that the options keep, where the file is large. The saved result then holds that part alone.</summary>
    public static InputFile Reduced(this CommandInput input, InputFile file, IReadOnlyCollection<ColumnName> sought, TableReading reading) =>
        input.Sources.Keep(input.Argument, GridExtract.Reduce(file, sought, reading));

    /// <summary>The bytes of a table that is a file or a notebook variable, kept for the saved result.</summary>
    public static InputFile TableFile(this CommandInput input, string name) => input.Sources.Bytes(name, Sheet.MostMegabytes, ToBytes);

    /// <summary>All the options, for the command's main table.</summary>
    public static TableReading ReadingOf(this CommandInput input, InputFile file)
    {
        var reading = new TableReading { Worksheet = input.Text(Worksheet), Encoding = input.EncodingOf(file) };
        return input.WithChoices(reading, Where, Column);
    }

    /// <summary>A reading with the rows and the columns that two options choose.</summary>
    public static TableReading WithChoices(this CommandInput input, TableReading reading, CommandOption rows, CommandOption columns)
    {
        foreach (var (column, value) in input.Pairs(rows, "stockid=A"))
        {
            reading = reading.Where(column, value);
        }

        foreach (var (name, heading) in input.Pairs(columns, "year=Jahr"))
        {
            reading = reading.Column(name, heading);
        }

        return reading;
    }

    /// <summary>The encoding that the user named, which a workbook has no use for. It serves a second table too.</summary>
    public static string? EncodingOf(this CommandInput input, InputFile file) => Workbook.Holds(file.Bytes) ? null : input.Text(Encoding);

    private static byte[]? ToBytes(object variable) => variable switch
    {
        IFrame frame => FrameText.Of(frame),
        StockRecruitSeries series => StockRecruitTables.ToBytes(series),
        _ => null,
    };
}
