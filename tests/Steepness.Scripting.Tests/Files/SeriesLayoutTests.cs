using System.Text;
using ClosedXML.Excel;
using CsCheck;

namespace Steepness.Scripting.Tests;

/// <summary>One series, in the layouts of the tools and databases that people get theirs from.</summary>
public sealed class SeriesLayoutTests : IDisposable
{
    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["ICES download"] = "FishStock,AssessmentYear,Year,Low_Recruitment,Recruitment,High_Recruitment,RecruitmentAge,Low_StockSize,StockSize," +
            "High_StockSize,StockSizeDescription,TBiomass\n" + Hake.Lines("hke.27,2015,{y},{x},{r},9{x},1,{x},{s},99{x},SSB,88{x}"),
        ["icesSAG"] = "Year,recruitment,high_recruitment,low_recruitment,low_SSB,SSB,high_SSB,fishstock,recruitment_age,units\n" +
            Hake.Lines("{y},{r},9{x},{x},{x},{s},99{x},hke.27,1,tonnes"),
        ["SAM, saved"] = "\"\",\"R(age 1)\",\"Low\",\"High\",\"SSB\",\"Low\",\"High\"\n" + Hake.Lines("\"{y}\",{r},{x},9{x},{s},{x},99{x}"),
        ["SAM, printed"] = "     R(age 1)  Low  High  SSB  Low  High\n" + Hake.Lines("{y}  {r} {x} 9{x} {s} {x} 99{x}"),
        ["SAM, as a data frame"] = "X,R.age.1.,Low,High,SSB,Low.1,High.1\n" + Hake.Lines("{y},{r},{x},9{x},{s},{x},99{x}"),
        ["ASAP"] = "Year,SSB,SSB_5,SSB_95,Recr,Recr_5,Recr_95,Freport\n" + Hake.Lines("{y},{s},{x},99{x},{r},{x},9{x},0.{x}"),
        ["frasyr"] = "\"\",\"year\",\"SSB\",\"R\",\"weight\"\n" + Hake.Lines("\"{i}\",{y},{s},{r},1"),
        ["Japanese"] = "年,親魚量(トン),加入尾数(千尾)\n" + Hake.Lines("{y},{s},{r}").Replace("\n", "\r\n", StringComparison.Ordinal),
        ["FLR, wide"] = "age,year,unit,season,area,iter,rec,ssb\n" + Hake.Lines("1,{y},unique,1,unique,1,{r},{s}"),
        ["FLR, long"] = "age,year,unit,season,area,iter,data,qname\n" + Hake.Lines("all,{y},unique,all,unique,1,{s},ssb") +
            Hake.Lines("1,{y},unique,all,unique,1,{r},rec") + Hake.Lines("all,{y},unique,all,unique,1,{x},catch"),
        ["r4ss timeseries"] = "Area,Yr,Era,Seas,Bio_all,SpawnBio,Recruit_0,SpawnBio_GP:1\n1,2000,VIRG,1,9,9,9,9\n" +
            Hake.Lines("1,{y},TIME,1,88{x},{s},{r},{s}") + "1,2015,FORE,1,9,9,9,9\n",
        ["r4ss recruit"] = "Yr,SpawnBio,exp_recr,with_regime,pred_recr,dev,era,mature_bio\n2000,9,9,9,9,0,Init_age,0\n" +
            Hake.Lines("{y},{s},{x},{x},{r},-0.{x},Main,{x}") + "2015,9,9,9,9,0,Forecast,0\n",
        ["RAM Legacy, wide"] = "stockid,stocklong,year,TBbest,SSB,TN,R,SSBdivSSBmsy\n" + Hake.Lines("HAKE,Hake,{y},88{x},{s},NA,{r},0.{x}"),
        ["RAM Legacy, long"] = "assessid,stockid,stocklong,tsid,tsyear,tsvalue\n" + Hake.Lines("W-1,HAKE,Hake,R-E00,{y},{r}") +
            Hake.Lines("W-1,HAKE,Hake,SSBdivSSBmsy-dimensionless,{y},0.{x}") + Hake.Lines("W-1,HAKE,Hake,SSB-MT,{y},{s}"),
        ["stocksmart"] = "StockName,Year,Value,Metric,Description,Units\n" + Hake.Lines("Hake,{y},{s},Abundance,Female Mature Biomass,Metric Tons") +
            Hake.Lines("Hake,{y},{r},Recruitment,Abundance - Age 1,Thousand Recruits"),
        ["years across"] = "# totals\n" + Hake.Across(",{y}") + "Spawning biomass" + Hake.Across(",{s}") + "Total biomass" + Hake.Across(",88{x}") +
            "Recruitment" + Hake.Across(",{r}"),
        ["years across, with units"] = "Quantity;Unit" + Hake.Across(";X{y}") + "SSB;t" + Hake.Across(";{s},0") + "R;thousands" + Hake.Across(";{r}"),
        ["years across, labels last"] = string.Concat(new[] { "{y},", "{s},", "{r}," }.Zip(
            ["quantity", "SSB", "R"], (pattern, label) => Hake.Across(pattern).TrimEnd() + label + "\n")),
        ["years across, lined up"] = "Year" + Hake.Across("  {y}") + "Spawning biomass" + Hake.Across("  {s}") + "Recruits" + Hake.Across("  {r}"),
    };

    private static readonly string StockSmartText =
        "Stock Name,,Cod - Gulf,Cod - Gulf,Hake - Coast,Hake - Coast,Hake - Coast\nStock ID,,10,10,11,11,11\n" +
        "Assessment Year,,2019,2019,2021,2021,2021\nParameter,Year,Abundance,Recruitment,Catch,Recruitment,Abundance\n" +
        "Description,,Total Biomass,Age 0,Total Catch,Abundance - Age 1,Spawning Stock Biomass\n" +
        "Unit,,Metric Tons,Thousand Recruits,Metric Tons,Thousand Recruits,Metric Tons\n,2000,5,6,7,,\n" + Hake.Lines(",{y},{x},{s},{x},{r},{s}");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Names => [.. Layouts.Keys];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_layout_gives_the_true_pairs(string name) =>
        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(scratch.Write("series.csv", Layouts[name])).Pair(1).Pairs);

    [Fact]
    public void One_stock_is_picked_from_a_Stock_SMART_workbook_and_total_biomass_is_not_spawners()
    {
        var path = Workbook(("Notes", "Downloaded today"), ("Data", StockSmartText));
        Terminal.Run("fit", path).IsRefused("\"Stock Name\"", "--where \"Stock Name=Cod - Gulf\"");
        Terminal.Run("fit", path, "--where", "Stock ID=10").IsRefused("no spawners", "Total Biomass", "--spawners Abundance");
        var hake = StockRecruitTables.Load(path, new TableReading().Where("Stock Name", "Hake - Coast"));
        Assert.Equal(Hake.Pairs, hake.Pair(1).Pairs);
        Assert.Contains("--lag 1", Assert.Single(hake.WarningsAt(0)), StringComparison.Ordinal);
        Assert.Contains("Spawning Stock Biomass", hake.ColumnsRead, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_table_gives_each_reading_with_the_option_that_chooses_it()
    {
        var path = scratch.Write("long.csv", Layouts["RAM Legacy, long"] + Hake.Lines("W-1,HAKE,Hake,SSB-E00eggs,{y},{x}"));
        Terminal.Run("fit", path).IsRefused("--spawners SSB-MT or --spawners SSB-E00eggs");
        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(path, new TableReading().Column("ssb", "SSB-MT")).Pair(1).Pairs);

        var assessments = scratch.Write("long.csv", Layouts["RAM Legacy, long"] + Hake.Lines("W-2,HAKE,Hake,SSB-MT,{y},{x}"));
        Terminal.Run("fit", assessments).IsRefused("--where assessid=W-1");
    }

    [Fact]
    public void Prose_and_a_row_of_data_are_not_called_the_header()
    {
        var prose = "Model report\n#C file written by R function\n" + string.Concat(Enumerable.Repeat("filler\n", 210));
        Terminal.Run("fit", scratch.Write("prose.txt", prose)).IsRefused("no row names the columns");
        Terminal.Run("fit", scratch.Write("prose.txt", prose + "Yr SpawnBio Recruit_0\n2001 900 400\n")).IsRefused("Row 213", "a file of their own");

        var across = scratch.Write("across.csv", Layouts["years across"].Replace("Recruitment", "Age 1", StringComparison.Ordinal));
        Terminal.Run("fit", across).IsRefused("years run across the columns", "--recruits \"Age 1\"");
        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(across, recruits: "Age 1").Pair(1).Pairs);
        Terminal.Run("fit", scratch.Write("across.csv", Layouts["years across"].Replace("3460", "many", StringComparison.Ordinal)))
            .IsRefused("row 5, column 3 is \"many\"");
    }

    [Fact]
    public void A_worksheet_of_parameters_is_no_rival_to_the_series() => Assert.Equal(
        Hake.Pairs, StockRecruitTables.Load(Workbook(("Settings", "Parameter,Value\nM,0.2"), ("Data", Layouts["ASAP"]))).Pair(1).Pairs);

    [Fact]
    public void A_label_that_is_merged_over_rows_holds_for_each()
    {
        var path = Workbook(("Data", "stock,year,ssb,rec\n" + Hake.Lines("A,{y},{s},{r}") + Hake.Lines("B,{y},{x},{r}")));
        using (var book = new XLWorkbook(path))
        {
            book.Worksheet(1).Range("A2:A15").Merge();
            book.Save();
        }

        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(path, new TableReading().Where("stock", "A")).Pair(1).Pairs);
    }

    [Fact]
    public void What_a_table_says_against_its_own_columns_is_passed_on()
    {
        string Warnings(string text) => string.Join(' ', StockRecruitTables.Load(scratch.Write("series.csv", text)).Notes);
        Assert.Contains("\"B/Bmsy\"", Warnings(Layouts["ICES download"].Replace(",SSB,", ",B/Bmsy,", StringComparison.Ordinal)), StringComparison.Ordinal);
        Assert.Contains("--where weight=1", Warnings(Layouts["frasyr"] + "\"15\",2015,9,9,0\n"), StringComparison.Ordinal);
        Assert.Contains("--where era=Main", Warnings(Layouts["r4ss recruit"] + "2016,9,9,9,9,0,Late,0\n"), StringComparison.Ordinal);
    }

    [Fact]
    public void One_stock_of_hundreds_is_read_from_a_large_table_and_only_its_rows_are_saved()
    {
        var text = new StringBuilder("stockid,tsid,tsyear,tsvalue\n");
        var other = Hake.Lines("?,SSB-MT,{y},{x}") + Hake.Lines("?,R-E00,{y},{s}");
        for (var stock = 0; stock < 3600; stock++)
        {
            text.Append(other.Replace("?", $"STOCK{stock}", StringComparison.Ordinal));
        }

        var path = scratch.Write("all.csv", text + Hake.Lines("HAKENS,SSB-MT,{y},{s}") + Hake.Lines("HAKENS,R-E00,{y},{r}"));
        Terminal.Run("fit", path).IsRefused("100,000 rows", "\"stockid\"", "--where stockid=STOCK0");
        Terminal.Run("fit", path, "--where", "stockid=HAKESS").IsRefused("Did you mean \"HAKENS\"?");

        var saved = scratch.PathOf("saved.json");
        Terminal.Text("fit", path, "--where", "stockid=HAKENS", "--lag", "1", "--spr0", "3", "--out", saved);
        Assert.Equal(Hake.Steepness, (double)System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(saved))["steepness"], 3);
        Assert.InRange(new FileInfo(saved).Length, 1, 50_000);
        File.Delete(path);
        Assert.Equal(0, Terminal.Run("rerun", saved).ExitCode);
    }

    [Fact]
    public void Any_damage_to_any_layout_gives_a_series_or_a_refusal()
    {
        string[] texts = [.. Layouts.Values, StockSmartText, "{\"table_extract\":1,\"rows\":[{\"row\":1,\"cells\":[{\"text\":\"ssb\"},{\"text\":\"r\"}]},{\"row\":2}]}"];
        var piece = Gen.OneOf(
            "", ",", ";", " ", "\t", "\n", "\"", "#", "-999", "1e999", "1e300", "NA", "2001", "FORE", "ssb", "rec", "value", "year", "(", "%", "null", "\uFFFE", "😀");
        var damage = Gen.Select(Gen.Double[0, 1], Gen.OneOf(0, 1, 3, 20, 400), piece);
        var readings = Gen.OneOf<TableReading>(
            new TableReading(), new TableReading(), new TableReading().Where("#1", "1"), new TableReading().Where("Stock ID", "11"),
            new TableReading().Column("ssb", "#2"), new TableReading().Column("year", "none"), new TableReading { Encoding = "shift-jis" });
        var read = 0;
        Expect.ForAll(Gen.Select(Gen.OneOf<string>(texts), damage.Array[0, 4], readings), drawn =>
        {
            var text = drawn.Item1;
            foreach (var (where, length, inserted) in drawn.Item2)
            {
                var at = (int)(where * where * text.Length);
                text = text[..at] + inserted + text[Math.Min(text.Length, at + length)..];
            }

            var file = new InputFile("t.csv", Encoding.UTF8.GetBytes(text));
            var error = Record.Exception(() => new SeriesReader(new(), drawn.Item3).Read(file).Pair(1));
            Assert.True(error is null or InputException, $"{error}\n{text}");
            read += error is null ? 1 : 0;
        }, 2000);
        Assert.InRange(read, 200, 1800);
    }

    private string Workbook(params (string Name, string Text)[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, text) in sheets)
        {
            var rows = text.Split('\n').Select(line => line.Split(',').Select(cell => Words.TryParse(cell, out var number) ? number : (object)cell).ToArray());
            book.AddWorksheet(name).Cell("A1").InsertData(rows);
        }

        book.SaveAs(scratch.PathOf("book.xlsx"));
        return scratch.PathOf("book.xlsx");
    }
}
