using System.Text.RegularExpressions;

namespace Steepness.Notebooks.Tests;

/// <summary>The magics and formatters in the real kernel, through Jupyter, from a folder outside the checkout.</summary>
/// <remarks>The tests take turns in one kernel for each language, so each declares every variable that it reads.</remarks>
public partial class KernelTests(LiveKernels kernels) : IClassFixture<LiveKernels>
{
    private const string Hake = """
        name = "</script><b id='injected'>"
        max_age = 15
        [growth]
        linf = 100
        k = 0.2
        t0 = -0.5
        [weight]
        a = 1e-5
        b = 3
        [maturity]
        a50 = 3
        spread = 0.5
        [mortality]
        m = 0.3
        [spawning]
        eggs_per_gram = 100
        interval_days = 10
        season_days = 100
        [early_life]
        survival = 1e-5
        [uncertainty]
        cv = 0.1
        """;

    [Fact]
    public async Task Magics_work_from_csharp_and_a_failed_cell_loses_nothing() => await RunAsync(
        "csharp",
        Shows("#!steepness", "#!prior [STOCK]", "striped-marlin"),
        Shows("#!prior --help", "--draws N"),
        Shows($"#!stock --name hake\n{Hake}", "is now the variable hake"),
        Shows("#!point hake --set growth.k=0.3 --set mortality.at_age=[0.5, 0.4] --name point\n(point.Stock[\"growth.k\"] * point.Stock.MortalityAt(0)).ToString()", "0.15"),
        Shows("var draws = 1234;"),
        Shows("#!prior --mean-m hake --model production --draws @csharp:draws --name prior", "draws 1234"),
        Shows("#!prior hake --draws 500 --out \"my prior.json\"\n#!rerun \"my prior.json\"", "The numbers agree"),
        Fails("#!prior hake --drws 5", "Did you mean --draws?"),
        Fails("#!stock --name hake\n\n[growth]\nk = -0.34", "growth.k is -0.34 (line 4); it must be above 0, per year."),
        Fails("#!prior nothing --name prior", "no variable, built-in stock or file"),
        Shows("#!refpts hake --steepness 1 --name points\npoints.Crash", "none: at a steepness of 1"),
        Shows("#!elasticity kell-generic --name a\n#!check --steepness 0.8 --m 0.15 --name b\n#!allee --fertilization 0.5 --name c\nc.Steepness", "FMSY at 0.45", "none: the stock cannot persist"),
        Shows("var table = Frames.Of(Enumerable.Range(1, 9).Select(i => new { ssb = 10.0 * i, recruits = 50.0 + i % 3, linf = 20.0 * i }));"),
        Shows("#!fit table --name fit\n#!batch table --name batch\n$\"{fit.Pairs.Count} and {batch.Rows.Count}\"", "9 and 9"),
        Shows("var byAge = Frames.Of(Enumerable.Range(1, 4).Select(age => new { age, weight = 0.5 * age, maturity = age / 4.0 }));"),
        Shows("#!refpts byAge --at-age m=0.2 --at-age selectivity=1 --ages 1-3 --name cut\ncut.Table.ToString()", "byAge, ages 1 to 3+"),
        Shows("points.Msy", "Yield"),
        Shows("points.Points", "f0.1"),
        Shows("fit.Main", "Beverton-Holt"),
        Shows("#!elasticity kell-as-plotted --f-ages 1-40", "mean fishing mortality over ages 1 to 40"),
        Shows("#!sensitivity striped-marlin --draws 500 --parameters growth.k --step 1%", "steps of 1% each way"),
        Fails("#!point draws", "not a stock"),
        Fails("var prior = hake.With(\"growth.k\", -1).Prior();", "growth.k is -1"),
        Shows("$\"{prior.DrawCount} {hake[\"growth.k\"]}\"", "1234 0.2"),
        Shows("prior.ToFrame()", "1,234 rows", "early_survival"),
        Shows("prior.ToFrame().GetColumn<double>(\"replacement\")", "1,234 values"),
        Shows("prior.ToChart()", "Chart with 3 traces"),
        Shows("#!prior hake --from empirical --name real\n#!refpts hake --prior --from real --draws 200 --out under.json\n#!rerun under.json", "The numbers agree"),
        Shows("#!check --steepness 0.8 --m 0.2 --from prior\n#!prior --from real --export tmb", "Against the prior from the life history", "PARAMETER(h_logit);"),
        Fails("#!prior --from hake", "not a prior"),
        Shows("Recruitment.Ricker.SteepnessAt(0.5)", "none: the stock cannot replace itself"),
        Fails("#!sensitivity striped-marlin --draws 20000000 --threads 1 --time-limit 2", "time limit of 2 s"),
        Shows("#!steepness --time-limit 5.5", "after 5.5 s"),
        Fails("Stocks.Load(\"striped-marlin\").Sensitivity(draws: 20_000_000, threads: 1)", "time limit of 5.5 s") with { Progress = true },
        Shows("#!steepness --time-limit 100\n#!fsharp\n#!point striped-marlin --name inFSharp\nsprintf \"%.6f\" inFSharp.Steepness.Value", "0.981954"));

    [Fact]
    public async Task Sweeps_and_the_allee_papers_magics_work() => await RunAsync(
        "csharp",
        Shows("#!sweep mangel-2013 --vary recruitment.steepness=0.25:0.99:60 --vary selectivity.a50=4,6,9 --name s\ns.Rows.Count", "180 cells"),
        Shows("s.Where(\"selectivity.a50\", 4).Show(\"spr_msy\")", "selectivity.a50 = 4", "SPR at MSY"),
        Fails("#!sweep mangel-2013 --vary steepness=0.3:0.9:1000 --vary growth.k=0.1:1:1000", "the limit is 100,000"),
        new Step(
            "#!sweep striped-marlin --analysis prior --vary growth.k=0.2:0.3:2000 --threads 1 --time-limit 5",
            ["<div class=\"steepness-progress\"></div>", "of the sweep done"],
            IsFailure: true,
            Progress: true),
        Shows("var eggs = Frames.Of([new { b = 25, p = 0.2 }, new { b = 100, p = 0.5 }, new { b = 300, p = 0.75 }]);"),
        Shows("#!fertilization eggs", "B_c is 100"),
        Shows("#!mating bigeye-tuna --group-size 4 --coefficient 50 --draws 20", "In random groups of 4"),
        Shows("#!delta striped-marlin --m-cv 0.2", "By the delta method"),
        Shows("#!extinction --f 0.2 --draws 50 --name risk\nnew KeyResult($\"The risk is {risk.Probability}.\")", "The risk is "));

    [Fact]
    public async Task An_audit_takes_paths_and_variables_and_several_of_them()
    {
        var path = Checkout.PathOf("tests/Steepness.Notebooks.Tests/invented-report.sso");
        await RunAsync(
            "csharp",
            Shows($"#!audit \"{path}\" --from rockfish --name audit", "agree with the report", "5. The evidence"),
            Shows($"var loaded = Assessments.Load(@\"{path}\");\nloaded", "1. What the assessment assumes"),
            Shows("loaded.Model.WithSteepness(0.5).Msy.Value.DeadCatch < loaded.Model.Msy.Value.DeadCatch ? \"less\" : \"more\"", "less"),
            Shows("loaded.Model.Msy", "SSB"),
            Shows($"#!audit loaded audit \"{path}\"", "Audit of 3 assessments"),
            Shows("#!audit loaded --out audit.json\n#!rerun audit.json", "The numbers agree"),
            Fails("#!audit nothing", "no such file or folder"));
    }

    [Fact]
    public async Task A_meta_analysis_of_a_frame_is_a_prior_for_other_magics() => await RunAsync(
        "csharp",
        Shows("var profiles = Frames.Of([new { h = 0.3, A = 9.0, B = 7.0 }, new { h = 0.6, A = 5.0, B = 4.0 }, new { h = 1.0, A = 6.0, B = 8.0 }]);"),
        Shows("#!meta profiles --weight A=0.5 --weight B=0.25 --name pooled", "From 2 stocks"),
        Shows("$\"{pooled.Stocks[0].Weight + pooled.Stocks[1].Weight}\"", "0.75"),
        Shows("#!prior --from pooled", "2 stocks of profiles"),
        Fails("#!meta profiles --weight C=0.5", "no stock of that name"));

    [Fact]
    public async Task Magics_work_from_fsharp() => await RunAsync(
        "fsharp",
        Shows($"#!stock --name hake\n{Hake}", "is now the variable hake"),
        Shows("let faster = hake.With(\"growth.k\", 0.3)\n#!prior faster --draws 777 --name prior", "Median steepness"),
        Fails("let prior = hake.With(\"growth.k\", -1).Prior()", "growth.k is -1"),
        Shows("sprintf \"%d %g\" prior.DrawCount prior.Point.Stock[\"growth.k\"]", "777 0.3"),
        Shows("prior.ToFrame()", "777 rows"));

    [Fact]
    public async Task A_fit_takes_rows_of_a_frame_correlated_errors_and_a_prior_in_a_variable() => await RunAsync(
        "csharp",
        Shows("""
            var twoStocks = Frames.Of(Enumerable.Range(0, 44).Select(i => new
            {
                stock = i < 20 ? "north" : "south", year = 1980 + i, ssb = 20.0 + 7 * (i % 20), recruits = 60.0 + i % 20 + 9 * Math.Sin(i),
            }));
            var belief = SteepnessPrior.Beta(0.7, 0.1);
            """),
        Fails("#!fit twoStocks --spr0 4", "--where"),
        Shows("#!fit twoStocks --where stock=north --errors ar1 --spr0 4 --from belief --name north --out north.json", "Wrote north.json"),
        Shows("north", "From 20 pairs", "rho", "osterior"),
        Shows("#!rerun north.json", "The numbers agree"),
        Shows("Stocks.Load(\"striped-marlin\").Prior(draws: 500).Save(\"bySave.json\");"),
        Shows("#!rerun bySave.json", "The numbers agree"));

    [Fact]
    public async Task A_name_stays_text_and_charts_say_how_to_bring_back_a_cleared_library()
    {
        var browser = new Browser();
        var kernel = await kernels.OfAsync("csharp");
        string[] sources =
        [
            $"#!stock --name hake\n{Hake}", "#!prior hake --draws 500", "new Plot(hake.Name, hake.Name, \"\").Line(hake.Name, [1, 2], [1, 2])",
            "Plotly.NET.CSharp.Chart.Point<int, int, string>([1], [2], Name: hake.Name)", "Frames.Of([new { hake.Name }])", "#!steepness",
        ];
        List<Cell> cells = [kernel.FirstCell];
        foreach (var source in sources)
        {
            cells.Add(await kernel.ExecuteAsync(source));
        }

        string PageOf(string name, Range kept) => kernel.Folder.Write(name, Pages.Of(new Notebook("csharp", [.. cells.Take(kept)])));
        var whole = PageOf("whole.html", ..);
        var cleared = PageOf("cleared.html", 1..^1);
        var restored = PageOf("restored.html", 1..);

        // Jupyter runs no script of a notebook that is not trusted.
        var withoutScripts = Regex.Replace(File.ReadAllText(whole), "<script.*?</script>", "", RegexOptions.Singleline);
        var untrusted = kernel.Folder.Write("untrusted.html", withoutScripts);
        var opened = await browser.OpenAllAsync(whole, cleared, restored, untrusted);

        Assert.Empty(new Notebook("csharp", cells).Faults);
        Assert.DoesNotContain("<b id=", opened[whole], StringComparison.Ordinal);
        Assert.DoesNotContain("Trust Notebook", opened[whole], StringComparison.Ordinal);
        Assert.Contains("Trust Notebook", opened[untrusted], StringComparison.Ordinal);
        Assert.Contains("run a cell with #!steepness to bring it back", opened[cleared], StringComparison.Ordinal);
        Browser.AssertEveryChartIsDrawn(restored, opened);
    }

    private static Step Shows(string cell, params string[] parts) => new(cell, parts, IsFailure: false);

    private static Step Fails(string cell, string message) => new(cell, [message], IsFailure: true);

    private async Task RunAsync(string language, params Step[] steps)
    {
        var kernel = await kernels.OfAsync(language);
        var surprises = new List<string>();
        foreach (var step in steps)
        {
            var outputs = (await kernel.ExecuteAsync(step.Cell, step.InterruptAt)).Outputs;
            var text = string.Join('\n', outputs.Select(output => output.Text.Length > 0 ? output.Text : output.Html));
            var showsProgress = outputs.Any(output => output.Html?.Contains("<progress", StringComparison.Ordinal) is true);
            var asExpected = step.IsFailure == outputs.Any(output => output.IsFault)
                && step.Parts.All(text.Contains)
                && !text.Contains("   at ", StringComparison.Ordinal)
                && (showsProgress || !step.Progress);
            if (!asExpected)
            {
                surprises.Add($"The cell\n{step.Cell}\ngave\n{text}");
            }
        }

        Assert.True(surprises.Count == 0, string.Join("\n\n", surprises));
    }

    /// <param name="Cell">The code.</param>
    /// <param name="Parts">What its output must hold.</param>
    /// <param name="IsFailure">Whether it must fail.</param>
    /// <param name="Progress">Whether it must show a progress bar.</param>
    /// <param name="InterruptAt">Jupyter interrupts the cell once an output holds this text.</param>
    private sealed record Step(string Cell, string[] Parts, bool IsFailure, bool Progress = false, string InterruptAt = null);
}
