using System.IO.Compression;
using ClosedXML.Excel;
using CsCheck;

namespace Steepness.Scripting.Tests;

public class WorkbookTests
{
    private static readonly ColumnName Age = new("age"), Weight = new("weight");

    private static byte[] Save(Action<IXLWorksheet> change, bool evaluate = true)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Hake");
        sheet.Cell("B2").Value = "Weight at age";
        sheet.Cell("B4").InsertData(new object[][] { ["Age", "Weight (kg)"], [1, 0.125], [2, 1.234], ["3+", 2.5] });
        change(sheet);
        using var bytes = new MemoryStream();
        book.SaveAs(bytes, validate: false, evaluateFormulae: evaluate);
        return bytes.ToArray();
    }

    private static Sheet Load(byte[] bytes, string worksheet = null) => Sheet.Load(new InputFile("t.xlsx", bytes), [Age, Weight], worksheet);

    private static double?[] Weights(byte[] bytes, string worksheet = null)
    {
        var sheet = Load(bytes, worksheet);
        return [.. sheet.Rows.Select(row => row[sheet.Require(Weight)].OptionalNumber())];
    }

    [Fact]
    public void Stored_numbers_are_exact_and_never_ambiguous() => Assert.Equal([0.125, 1.234, 2.5], Weights(Save(_ => { })));

    [Fact]
    public void Formulas_text_and_merged_cells_give_their_values()
    {
        Assert.Equal([0.125, 0.25, 2.5], Weights(Save(sheet => sheet.Cell("C6").FormulaA1 = "2*C5")));
        Assert.Equal([0.125, null, 2.5], Weights(Save(sheet => sheet.Cell("C6").FormulaA1 = "NA()")));
        Assert.Equal([0.125, 1.5, 2.5], Weights(Save(sheet => sheet.Cell("C6").Value = " 1,5 ")));
        Assert.Equal([0.125, 0.125, 2.5], Weights(Save(sheet => sheet.Range("C5:C6").Merge())));
    }

    [Theory]
    [InlineData("0.00%", 0.125)]
    [InlineData("0.0 %;[Red]-0.0 %", 0.125)]
    [InlineData("0.0\"%\"", 12.5)]
    [InlineData("0.0\\%", 12.5)]
    public void A_cell_that_shows_a_percentage_is_read_as_it_is_shown(string format, double stored)
    {
        var sheet = Load(Save(sheet => sheet.Cell("C5").SetValue(stored).Style.NumberFormat.Format = format));
        var cell = sheet.Rows[0][sheet.Require(Weight)];
        Assert.Equal(("12.5%", 0.125), (cell.Text, cell.Number()));
    }

    [Theory]
    [InlineData("percent.xlsx")]
    [InlineData("percent.xls")]
    public void Percentages_under_a_heading_in_percent_are_divided_once(string name)
    {
        double Fmsy(string file) =>
            AtAgeTables.Load(Checkout.PathOf($"tests/Steepness.Scripting.Tests/Fixtures/tables/{file}")).ReferencePoints(0.8).Msy.Value.F;
        Assert.Equal(0.2719, Fmsy(name), 4);
        Expect.Relative(Fmsy("percent.csv"), Fmsy(name), 1e-6);
    }

    [Fact]
    public void Errors_dates_and_formulas_with_no_value_are_refused_by_cell()
    {
        const string Place = "t.xlsx: row 6, column \"Weight (kg)\"";
        Expect.Refusal(() => Weights(Save(sheet => sheet.Cell("C6").FormulaA1 = "1/0")), Place, "#DIV0");
        Expect.Refusal(() => Weights(Save(sheet => sheet.Cell("C6").Value = new DateTime(2024, 5, 1))), Place, "date");
        Expect.Refusal(() => Weights(Save(sheet => sheet.Cell("C6").FormulaA1 = "2*C5", evaluate: false)), Place, "saved with no value");
        Expect.Refusal(() => Weights(Save(sheet => sheet.Cell("C6").Value = "1,234")), Place, "1234 or 1.234");
    }

    [Fact]
    public void The_one_worksheet_with_a_table_is_read_and_two_need_a_name()
    {
        var withCover = Save(sheet => sheet.Workbook.AddWorksheet("Read me", 1).Cell("A1").Value = "Survey of 2024");
        Assert.Contains(Load(withCover).Notes, note => note.Contains("only \"Hake\" was read", StringComparison.Ordinal));

        var twoTables = Save(sheet => sheet.CopyTo("Cod").Cell("C5").Value = 9);
        Expect.Refusal(() => Load(twoTables), "\"Hake\" and \"Cod\"", "--sheet");
        Assert.Equal(9, Weights(twoTables, "cod")[0]);
        Expect.Refusal(() => Load(twoTables, "Ling"), "no worksheet \"Ling\"");
    }

    [Fact]
    public void A_workbook_that_inflates_or_sprawls_is_refused()
    {
        using var bytes = new MemoryStream();
        bytes.Write(Save(_ => { }));
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var entry = zip.CreateEntry("xl/padding.xml", CompressionLevel.Fastest).Open();
            entry.Write(new byte[101 * InputFile.Megabyte]);
        }

        Expect.Refusal(() => Load(bytes.ToArray()), "unpacks to more than");
        Expect.Refusal(() => Load(Save(sheet => sheet.Cell("XFD1048576").Value = 1)), "past the limit");
    }

    [Fact]
    public void A_damaged_workbook_gives_its_table_or_a_refusal()
    {
        var sound = Save(_ => { });
        var refused = 0;
        Expect.ForAll(Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte, Gen.Bool), damage =>
        {
            var bytes = damage.Item3 ? sound[..damage.Item1] : [.. sound[..damage.Item1], damage.Item2, .. sound[(damage.Item1 + 1)..]];
            var error = Record.Exception(() => Weights(bytes));
            Assert.True(error is null or InputException, error?.ToString());
            refused += error is null ? 0 : 1;
        }, 300);
        Assert.InRange(refused, 100, 299);
    }
}
