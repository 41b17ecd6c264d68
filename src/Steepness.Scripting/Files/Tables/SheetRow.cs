using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A row of data. One whose cells do not line up with the header is refused when it is read, so that the other rows can still be.</summary>
internal sealed class SheetRow(Sheet sheet, RawRow cells, string? misalignment)
{
    /// <summary>Its number as an editor or a spreadsheet shows it.</summary>
    public int Number => cells.Number;

    /// <summary>Its cells as the file has them, for judging what a column holds.</summary>
    public RawRow Cells => cells;

    public SheetCell this[SheetColumn column] =>
        misalignment is null ? new SheetCell(sheet, cells, column) : throw Refuse(misalignment);

    /// <summary>A cell's text for naming the row, even one that cannot be read.</summary>
    public string? Label(SheetColumn column) => cells[column.Index] is { IsMissing: false } cell ? cell.Text : null;

    public InputException Refuse(string cause) => sheet.Refuse($"row {Number}: {cause}");
}

/// <summary>A cell, read as what its column should hold. A refusal names the file, the row, the column and the cause.</summary>
internal readonly partial struct SheetCell(Sheet sheet, RawRow row, SheetColumn column)
{
    private readonly RawCell cell = row[column.Index];

    /// <summary>Its text, or null where it is blank or marked as missing.</summary>
    public string? Text => cell.IsMissing ? null : cell.Text;

    public double Number(Bounds? bounds = null, string unit = "") => OptionalNumber(bounds, unit) ?? throw Refuse("it must be a number.");

    /// <summary>Its number, or null where it is blank or marked as missing. "40%" is 0.4.</summary>
    public double? OptionalNumber(Bounds? bounds = null, string unit = "")
    {
        if (cell.IsMissing)
        {
            return null;
        }

        var value = Parse(cell.Text);
        return bounds is { } range && !range.Contains(value) ? throw Refuse(range.Rule(unit)) : value;
    }

    /// <summary>A whole age from 0, and whether it is written as a plus group: "10+", "+10", "10plus" or "≥10".</summary>
    public (int Age, bool IsPlusGroup) Age(int mostAge)
    {
        var plusGroup = PlusGroup().Match(cell.Text);
        var age = plusGroup.Success ? Parse(plusGroup.Groups["age"].Value) : Number();
        return double.IsInteger(age) && age >= 0 && age <= mostAge
            ? ((int)age, plusGroup.Success)
            : throw Refuse($"it must be a whole age from 0 to {mostAge}, or a last age such as 10+.");
    }

    /// <summary>A refusal that quotes the cell and goes on with the cause, such as "it must be above 0."</summary>
    public InputException Refuse(string cause)
    {
        var place = row.SourceColumn is { } source ? Words.Exact(source) : Words.Quote(column.Heading);
        var content = cell.Text.Length == 0 ? "blank" : Words.Quote(cell.Text);
        return sheet.Refuse($"row {row.Number}, column {place} is {content}; {cause}");
    }

    private double Parse(string text)
    {
        if (cell.Number is { } stored)
        {
            return stored;
        }

        if (cell.Fault is { } fault)
        {
            throw Refuse(fault + ".");
        }

        var number = TypedNumber.Read(text);
        if (!number.IsAmbiguous)
        {
            return number.WithPoint ?? number.WithComma ?? throw Refuse("it must be a number.");
        }

        return sheet.Numbers.Settle(text, column) ?? throw Refuse(
            $"it could be {Words.Exact(number.WithPoint!.Value)} or {Words.Exact(number.WithComma!.Value)}, " +
            "and the rest of the file does not settle which. " +
            "Remove any thousands separators, or write one such number with a fourth decimal.");
    }

    [GeneratedRegex(@"^((?<age>[0-9]+)\s*(\+|plus)(\s*(gp|group))?|(\+|≥|>=)\s*(?<age>[0-9]+))$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PlusGroup();
}
