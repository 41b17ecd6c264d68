namespace Steepness.Scripting.Tests;

public sealed class LowestoftTests : AtAgeFixture
{
    [Fact]
    public void A_file_replaces_a_column_and_says_so()
    {
        var table = Write("vpa.csv", "age,Fcurrent,waa,maa,M\n1,0.1,0.1,0,0.4\n2,0.6,0.4,0.5,0.3\n3,1,0.9,1,0.3\n4,1,1.5,1,0.3\n");
        var result = Points(table, "--at-age", "weight=" + Write("sw.dat", Lowestoft(4, "2020 2021", 1, "0.1 0.4 0.9 1.5\n0.1 0.5 0.9 1.6")));
        Assert.Equal(0.36017, F(result), 5);
        Holds(Line(result), "sw.dat (mean of 2020 to 2021)", "selectivity = \"Fcurrent\"");
        Holds(Warnings(result), "\"waa\"", "takes its place");
    }

    [Theory]
    [InlineData(1, "0.1 0.3 0.9 1.4\n0.1 0.5 0.9 1.6")]
    [InlineData(1, "0.1,0.3,0.9,1.4,\r\n0.1, 0.5, 0.9, 1.6,,,")]
    [InlineData(1, "\t.1\t.3\t.9\t1.4\t\t\n\n1.0D-1\t5e-1\t0.9\t1.6\n\u001A")]
    [InlineData(1, "0,1;0,3;0,9;1,4\n0,1;0,5;0,9;1,6")]
    [InlineData(1, "0.1 0.3 0.9\n1.4\n0.1 0.5 0.9\n1.6")]
    [InlineData(1, "0.1 0.3 0.9\n1.4 0.1 0.5\n0.9 1.6")]
    [InlineData(1, "0.1 0.3 0.9 1.4 0.1\n0.5 0.9 1.6")]
    [InlineData(1, "0.1 0.3 0.9 1.4 #2020\n# revised in 2022\n0.1 0.5 0.9 1.6 mean of 3 years\nSource: table 4")]
    [InlineData(1, "0.1 0.3 0.9 1.4 2020\n0.1 0.5 0.9 1.6 - revised")]
    [InlineData(1, "2020 0.1 0.3 0.9 1.4\n2021 0.1 0.5 0.9 1.6")]
    [InlineData(2, "0.1 0.4 0.9 1.5")]
    [InlineData(2, "0.1 0.4\n0.9 1.5 ! all years")]
    public void Every_way_to_write_the_rows_is_read(int format, string values)
    {
        var table = WithWeights(Lowestoft(4, "2020 2021", format, values));
        AreWeights([0.1, 0.4, 0.9, 1.5], table);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("\n1 4\n2020 2020\n1 4\n1\n")]
    [InlineData("2020 weights,,,\n1,4,,\n2020,2020,,\n1,4,,\n1,,,\n")]
    [InlineData("Cod\n# from table 3\n1 4 sexes and type\n2020 2020 years\n1 4 # ages\n1 format\n")]
    public void Every_way_to_write_the_header_is_read(string header) => AreWeights([0.1, 0.4, 0.9, 1.5], WithWeights(header + "0.1,0.4,0.9,1.5"));

    [Theory]
    [InlineData(3, "0.25")]
    [InlineData(3, "0,25")]
    [InlineData(2, "4*0.25")]
    [InlineData(5, "0.9\n0.2\n0.25\n0.3")]
    [InlineData(5, "0.9 0.2 0.25 0.3")]
    public void One_value_holds_at_every_age(int format, string values)
    {
        var table = AtAgeTables.Load(Write("a.csv", Plain), new AtAgeReading().With("m", Write("nm.dat", Lowestoft(5, "2018 2021", format, values))));
        Assert.All(table.Females, age => Assert.Equal(0.25, age.M, 12));
    }

    [Theory]
    [InlineData(1, "0.1 0.4 0.9 1.5", "only 1 row,", "2 rows of 4 values")]
    [InlineData(1, "0.1 0.4 0.9\n0.1 0.4 0.9 1.5 1.6", "line 6 has 3 values")]
    [InlineData(1, "0.1 0.4 0.9 1.5\n0.1 0.4 0.9", "line 7 has 3 values")]
    [InlineData(1, "0.1 0. 4 0.9 1.5\n0.1 0.4 0.9 1.5", "line 6 has 5 values")]
    [InlineData(1, "O.1 0.4 0.9 1.5\n0.1 0.4 0.9 1.5\n0.1 0.4 0.9 1.5", "line 6", "does not start with a number")]
    [InlineData(1, "1990 0.1 0.4 0.9 1.5\n1991 0.1 0.4 0.9 1.5", "looks like a year")]
    [InlineData(4, "0.1", "line 5", "format code is 4")]
    [InlineData(5, "1200\n1300", "must be by age")]
    public void Values_that_do_not_fit_the_header_are_refused(int format, string values, params string[] parts) =>
        Expect.Refusal(() => WithWeights(Lowestoft(4, "2020 2021", format, values)), ["weights.txt", .. parts]);

    [Theory]
    [InlineData(4, "0.1 0.4 0.9 1.5 2\n0.1 0.4 0.9 1.5 2", "Only the first 4 were read")]
    [InlineData(4, "0.1 0.4 0.9 1.5\n0.1 0.4 0.9 1.5\n9 9 9 9", "from line 8 on were left out")]
    [InlineData(6, "0.1 0.4 0.9 1.5\n0.1 0.4 0.9 1.5", "type code means maturity")]
    [InlineData(2, "0.1 0.4 0.9 1.5\n0.1 0.4 0.9 1.5", "numbers of fish")]
    public void What_the_header_does_not_cover_gets_a_warning(int type, string values, string warning)
    {
        var table = WithWeights(Lowestoft(type, "2020 2021", 1, values));
        AreWeights([0.1, 0.4, 0.9, 1.5], table);
        Holds(Assert.Single(table.Warnings), warning);
    }

    [Theory]
    [InlineData("sw.dat mo.dat nm.dat")]
    [InlineData("SW.DAT Mo.dat NM.dat")]
    [InlineData("COD_sw.dat COD_mo.dat COD_nm.dat")]
    [InlineData("Herrsw.dat Herrmo.dat Herrnm.dat")]
    [InlineData("west.txt matprop.txt natmor.txt")]
    public void A_folder_supplies_its_files_and_names_what_is_missing(string names)
    {
        var folder = Folder(names);
        Write("canum.txt", Lowestoft(2, "2018 2021", 3, "100"));
        Refused([folder], "no selectivity", "--at-age selectivity=FILE");
        var result = Points(folder, "--at-age", Selectivity());
        Assert.Equal(PlainFmsy, F(result), 5);
        Assert.Empty(Warnings(result));
    }

    [Fact]
    public void A_folders_catch_weights_and_shares_are_used_and_its_landed_share_is_offered()
    {
        var folder = Folder();
        Write("cw.dat", Lowestoft(3, "2018 2021", 2, "0.2 0.5 1 1.6"));
        Write("pf.dat", Lowestoft(7, "2018 2021", 3, "0.1"));
        Write("pm.dat", Lowestoft(8, "2018 2021", 3, "0.5"));
        Write("lw.dat", Lowestoft(3, "2018 2021", 2, "0.3 0.6 1 1.6"));
        var landed = Write("lf.dat", Lowestoft(1, "2018 2021", 2, "0 0.5 1 1"));
        var reading = new AtAgeReading().With("sel", Selectivity().Split('=')[1]);

        var whole = AtAgeTables.Load(folder, reading);
        Assert.Equal(new AgeClass(0.3, whole.Females[1].Weight, 0.5, whole.Females[1].Spawning, 0.6, 0) { FBeforeSpawning = 0.1, MBeforeSpawning = 0.5 }, whole.Females[1]);
        Holds(string.Concat(whole.Warnings), "lf.dat is not used", "landed=", "lw.dat is not used");

        var landings = AtAgeTables.Load(folder, reading.With("landed", landed)).Females[1];
        Assert.Equal((0.6, 0.3, 0.3), (landings.CatchWeight, landings.Selectivity, landings.DiscardSelectivity));
    }

    [Fact]
    public void A_folder_serves_a_fit_and_a_sweep()
    {
        var fishing = "f=" + Write("half.csv", "year,1,2,3,4\n2020,0.05,0.3,0.5,0.5\n");
        var series = Write("series.csv", "year,ssb,recruits\n" + string.Concat(Enumerable.Range(1, 12).Select(i => $"{2000 + i},{10 * i},{40 + i + (i % 3)}\n")));
        var fit = Terminal.Json("fit", series, "--stock", Folder(), "--at-age", fishing, "--stock-period", "2020");
        Expect.Relative((double)Points(Write("a.csv", Plain))["spr0"], (double)fit["spr0"], 1e-12);
        Holds(Warnings(fit), "multiple of that fishing");

        var sweep = Terminal.Json("sweep", Folder(), "--at-age", fishing, "--f-ages", "3-4", "--vary", "steepness=0.7,0.8");
        Assert.Equal(PlainFmsy, (double)sweep["rows"][0]["fmsy"], 5);
    }

    [Fact]
    public void A_folder_that_can_be_read_two_ways_is_refused()
    {
        var folder = Folder("cod_sw.dat cod_mo.dat cod_nm.dat");
        var other = Write("cod_west.txt", Lowestoft(4, "2018 2021", 3, "1"));
        Refused([folder, "--at-age", Selectivity()], "several files could be weight", "--at-age");
        Assert.Equal(1, AtAgeTables.Load(folder, new AtAgeReading().With("weight", other).With("sel", 1)).Females[0].Weight);
        Refused([Folder("hake_sw.dat hake_mo.dat hake_nm.dat")], "several stocks");
    }

    [Fact]
    public void An_index_file_finds_its_files_by_their_type_codes()
    {
        Folder("one.txt TWO.TXT three.txt");
        Write("four.txt", Lowestoft(12, "2018 2021", 2, "0.1 0.6 1 1"));
        Write("caught.txt", Lowestoft(2, "2018 2021", 3, "100"));
        var index = Write("index.low", "A made-up stock\n1\ncaught.txt\nONE.TXT\ntwo.txt\nC:\\vpa\\three.txt\nfour.txt  F at age\n******\n../away.txt\n");
        var result = Points(index);
        Assert.Equal(PlainFmsy, F(result), 5);
        Holds(Warnings(result), "not in or below its folder: \"../away.txt\"", "Files not used: \"caught.txt\"");
    }

    [Theory]
    [InlineData("folder")]
    [InlineData("index")]
    [InlineData("files")]
    public void A_saved_result_holds_every_file_and_none_is_overwritten(string source)
    {
        using var elsewhere = new Scratch();
        var folder = Folder();
        string[] words = source switch
        {
            "folder" => [folder],
            "index" => [Write("stock.idx", "Title\n1\nsw.dat\nmo.dat\nnm.dat\n")],
            _ => ["--at-age", $"weight={folder}/sw.dat", "--at-age", $"mat={folder}/mo.dat", "--at-age", $"M={folder}/nm.dat"],
        };
        words = [.. words, "--at-age", Selectivity(), "--period", "2019-2021"];
        Refused([.. words, "--out", Scratch.PathOf("mo.dat")], "an input of this command");
        Refused([.. words, "--out", Scratch.PathOf("pattern.csv")], "an input of this command");

        var saved = elsewhere.PathOf("saved.json");
        Terminal.Text(["refpts", .. words, "--steepness", "0.7", "--out", saved]);
        Assert.Equal(PlainFmsy, F(System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(saved))), 5);
        Array.ForEach(Directory.GetFiles(folder), File.Delete);
        Holds(Terminal.Text("rerun", saved), "agree");
    }
}
