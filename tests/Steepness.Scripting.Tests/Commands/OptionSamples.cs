using System.Globalization;
using ClosedXML.Excel;

namespace Steepness.Scripting.Tests;

/// <summary>A few ways to call each command, a value for each option, and the invented files that they name after an @.</summary>
public sealed class OptionSamples : IDisposable
{
    private const string Marlin = "striped-marlin";

    private static readonly Dictionary<string, string[]> Calls = new()
    {
        ["stock"] = [Marlin, "@stock.toml"],
        ["point"] = [Marlin, $"{Marlin} --recruitment shepherd --shape 2", "@stock.toml"],
        ["prior"] =
        [
            $"{Marlin} --draws 300", "pacific-bluefin --draws 50 --model production", "@stock.toml --draws 300 --recruitment shepherd --shape 2",
            "--from empirical", $"{Marlin} --from myers",
        ],
        ["sensitivity"] =
        [
            "@stock.toml --draws 300 --parameters growth.k", $"{Marlin} --draws 300 --method sobol",
            $"{Marlin} --draws 300 --parameters growth.k --recruitment shepherd --shape 2",
        ],
        ["refpts"] =
        [
            "kell-generic", "@stock.toml", "kell-generic --recruitment shepherd --shape 0.8", "@ages.csv --steepness 0.7", "@ages.csv", "@book.xlsx",
            "@ages.csv --at-age weight=@sw.dat", "@ages.csv --alpha 2 --beta 0.1", "kell-generic --project 0.1", $"{Marlin} --prior --draws 50",
            "@ages.csv --prior --from myers --draws 50", "@Report.sso",
        ],
        ["elasticity"] = ["mangel-2013 --steepness 0.7", "@stock.toml --recruitment shepherd --shape 0.8"],
        ["check"] =
        [
            "--steepness 0.7 --m 0.2", "--fmsy 0.2 --m 0.2 --recruitment shepherd --shape 0.8", "@stock.toml --steepness 0.7 --draws 300",
            "kell-generic", "@Report.sso",
        ],
        ["audit"] = ["@Report.sso"],
        ["allee"] =
        [
            "", "--f 0.1", "--b0 1000", "--recruitment shepherd --shape 2", "@stock.toml", "--doubling-biomass 50",
            "--curve threshold-shepherd --alpha 2 --beta 100 --exponent 2 --critical-biomass 5 --m 0.2",
        ],
        ["fertilization"] = ["@eggs.csv", "@book.xlsx"],
        ["mating"] = ["@stock.toml --group-size 10 --coefficient 50 --cohort 500 --draws 10"],
        ["delta"] = ["--m-cv 0.2", "@stock.toml --m-cv 0.2", "--m-cv 0.2 --recruitment shepherd --shape 2"],
        ["extinction"] =
        [
            "--draws 10 --years 5 --b0 1000", "--draws 10 --years 5 --m-cv 0.3 --recruitment shepherd --shape 2",
            "@stock.toml --draws 10 --years 5 --set early_life.survival=0.001",
            "--draws 10 --years 5 --curve threshold-shepherd --alpha 2 --beta 100 --exponent 2 --critical-biomass 5 --m 0.2",
        ],
        ["fit"] =
        [
            "@series.csv --recruitment ricker", "@series.csv --recruitment beverton-holt --spr0 3 --m 0.2", "@book.xlsx --recruitment ricker",
            "@series.csv --recruitment shepherd --shape 2 --spr0 3", $"@series.csv --recruitment beverton-holt --spr0 3 --prior {Marlin} --draws 2000",
            "@series.csv --recruitment beverton-holt --stock @ages.csv --at-age weight=@sw.dat", "@Report.sso --recruitment beverton-holt",
            "@series.csv --recruitment beverton-holt --stock @ages.xlsx",
        ],
        ["meta"] = ["@collection.csv", "@book.xlsx", "@profiles.csv"],
        ["sweep"] =
        [
            "kell-generic --vary growth.linf=80,100,120 --vary selectivity.left=1,2,3 --vary growth.t0=-0.5,-0.2",
            "kell-generic --vary growth.linf=80,100,120", "kell-generic --vary growth.k=0.1:0.3:3 --show fmsy,f01",
            "@ages.csv --vary steepness=0.5:0.9:3 --at-age weight=@sw.dat --show msy", "@book.xlsx --vary steepness=0.5:0.9:3",
            "@stock.toml --analysis prior --draws 50 --vary growth.k=0.3:0.4:2 --recruitment shepherd --shape 2",
            "--analysis allee --vary fertilization=0.8:0.9:2", "--analysis allee --vary m=0.1:0.2:2 --b0 900",
        ],
        ["batch"] =
        [
            "@stocks.csv", "@book.xlsx", $"@stocks.csv --analysis prior --base {Marlin} --draws 50 --recruitment shepherd --shape 2",
        ],
        ["rerun"] = ["@saved.json"],
    };

    /// <summary>By option, or by command and option where the command needs a value of its own.</summary>
    private static readonly Dictionary<string, string> Values = new()
    {
        ["--set"] = "growth.k=0.29",
        ["--encoding"] = "windows-1251",
        ["--model"] = "production",
        ["--recruitment"] = "ricker",
        ["--shape"] = "1.3",
        ["--draws"] = "400",
        ["--seed"] = "5",
        ["--threads"] = "1",
        ["--from"] = "rockfish",
        ["--export"] = "r",
        ["--method"] = "sobol",
        ["--parameters"] = "growth.linf",
        ["--step"] = "0.05",
        ["--steepness"] = "0.65",
        ["--r0"] = "500",
        ["--alpha"] = "3",
        ["--beta"] = "0.2",
        ["--f-ages"] = "1-3",
        ["--spr"] = "0.35",
        ["--depletion"] = "0.35",
        ["--at-age"] = "m=0.33",
        ["--period"] = "2002-2012",
        ["--ages"] = "1-3",
        ["--spawn-fraction"] = "0.3",
        ["--where"] = "part=x",
        ["--sheet"] = "second",
        ["--project"] = "0.15",
        ["--years"] = "7",
        ["--start-f"] = "0.05",
        ["--f"] = "0.11",
        ["--chart"] = "yield",
        ["--m"] = "0.23",
        ["--fmsy"] = "0.3",
        ["--mean-age"] = "4",
        ["--fertilization"] = "0.95",
        ["--at"] = "equilibrium",
        ["--form"] = "exponential",
        ["--coefficient"] = "60",
        ["--replacement"] = "7",
        ["--b0"] = "700",
        ["--doubling-biomass"] = "40",
        ["--curve"] = "myers",
        ["--exponent"] = "1.5",
        ["--critical-biomass"] = "3",
        ["--catch"] = "10",
        ["--m-cv"] = "0.25",
        ["--level"] = "0.8",
        ["--group-size"] = "6",
        ["--mating"] = "size-assorted",
        ["--cohort"] = "400",
        ["--correlation"] = "0.5",
        ["--start"] = "300",
        ["--m-memory"] = "3",
        ["--fish-mass"] = "2",
        ["--errors"] = "ar1",
        ["--lag"] = "1",
        ["--spr0"] = "4",
        ["--stock"] = "kell-generic",
        ["fit --prior"] = Marlin,
        ["--spawners"] = "other",
        ["--recruits"] = "other",
        ["--stock-period"] = "2012",
        ["--vary"] = "growth.t0=-0.5,-0.2",
        ["--show"] = "spr_msy",
        ["--relative-to"] = "100",
        ["--scale"] = "log",
        ["--analysis"] = "point",
        ["--base"] = "mangel-2013",
        ["--hyperprior"] = "thorson-dorn",
        ["--weight"] = "A=0.5",
        ["--hold-out"] = "species",
        ["--profile"] = "deviance",
        ["refpts --column"] = "m=other",
        ["sweep --column"] = "m=other",
        ["fit --column"] = "ssb=other",
        ["meta --column"] = "species=none",
        ["batch --column"] = "k=other",
        ["fertilization --column"] = "fertilized=other",
        ["--stock-where"] = "part=x",
        ["--stock-column"] = "m=other",
        ["--stock-sheet"] = "second",
        ["refpts --period"] = "2012",
        ["sweep --period"] = "2012",
    };

    private readonly Scratch scratch = new();

    public OptionSamples()
    {
        var marlin = Stocks.Load(Marlin).ToToml().Replace("striped marlin", "\u00EC\u00E0\u00F0", StringComparison.Ordinal);
        scratch.Write("stock.toml", System.Text.Encoding.Latin1.GetBytes(marlin));
        scratch.Write("sw.dat", "Invented weights\n1 4\n2011 2013\n1 4\n1\n0.1 0.4 0.9 1.5\n0.1 0.5 0.9 1.6\n0.2 0.6 1.1 1.9\n");
        scratch.Write("Report.sso", new InventedStock().Report());
        scratch.Write("saved.json", Terminal.Text("point", Marlin, "--format", "json"));
        WriteTable("ages", "age,m,weight,maturity,selectivity", 4, row => [row + 1, 0.4, 0.4 * (row + 1), row / 3.0, (row + 1) / 4.0]);
        WriteTable("eggs", "male_biomass,fertilized", 8, row => [10 * (row + 1), (row + 1) / (row + 3.0 + (row % 2 * 0.2))]);
        WriteTable("series", "year,ssb,recruits", 14, row => Pair(row, 0));
        scratch.Write("profiles.csv", "stock,species,steepness,value\nA,P,0.3,5\nA,P,0.6,1\nA,P,0.9,2\nB,Q,0.3,7\nB,Q,0.6,2\nB,Q,0.9,3\n");
        WriteTable("stocks", "linf,l50", 4, row => [190 + (5 * row), 100]);
        WriteTable("collection", "stock,species,year,ssb,recruits,spr0", 56, row => ["ABCD"[row / 14], "PQ"[row / 28], .. Pair(row % 14, row / 14), 3]);
    }

    public static IEnumerable<string> Commands => Calls.Keys;

    public void Dispose() => scratch.Dispose();

    public IEnumerable<string[]> CallsOf(string command) => Calls[command].Select(call =>
        call.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => WithPaths(word, command)).ToArray());

    internal string[] WordsOf(Command command, CommandOption option) => option.IsFlag
        ? [option.Name]
        : [option.Name, WithPaths(Values.GetValueOrDefault($"{command.Name} {option.Name}") ?? Values[option.Name], command.Name)];

    private static object[] Pair(int row, int stock)
    {
        var spawners = 300.0 + (500 * (row * 5 % 14));
        return [2001 + row, spawners, Math.Round(4000 * spawners / (900 + (600 * stock) + spawners) * (1 + (0.2 * Math.Sin(row + stock))))];
    }

    private string WithPaths(string word, string command)
    {
        var table = command switch { "fit" => "series", "meta" => "collection", "batch" => "stocks", "fertilization" => "eggs", _ => "ages" };
        return word.Replace("book", table, StringComparison.Ordinal).Replace("@", scratch.Folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);
    }

    /// <summary>Writes a CSV with spare columns for --column and --where, and a workbook whose hidden second sheet lacks the last row.</summary>
    private void WriteTable(string name, string header, int count, Func<int, object[]> row)
    {
        string[][] rows =
        [
            [.. header.Split(','), "other", "part", "\u00EC\u00E0\u00F0"],
            .. Enumerable.Range(0, count).Select(index => (object[])[.. row(index), 0.3 + (0.07 * (index * 3 % 7)), index < count - 1 ? "x" : "", 1])
                .Select(cells => cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)).ToArray()),
        ];
        scratch.Write($"{name}.csv", System.Text.Encoding.Latin1.GetBytes(string.Concat(rows.Select(cells => string.Join(',', cells) + "\n"))));

        using var book = new XLWorkbook();
        book.AddWorksheet("first").FirstCell().InsertData(rows);
        book.AddWorksheet("second").Hide().FirstCell().InsertData(rows[..^1]);
        book.SaveAs(scratch.PathOf($"{name}.xlsx"));
    }
}
