namespace Steepness.Notebooks.Tests;

// Jupyter's interrupt button and Tab key.
public partial class KernelTests
{
    [Theory]
    [InlineData("csharp", "var kept = 40;", "Stocks.Load(\"striped-marlin\").Sensitivity(draws: 20_000_000)", "Console.Write(\"begun\");")]
    [InlineData("fsharp", "let kept = 40", "Stocks.Load(\"striped-marlin\").Sensitivity(draws = 20_000_000)", "printfn \"begun\"")]
    public async Task An_interrupt_stops_our_work_and_keeps_the_variables(string language, string declaration, string longWork, string announce)
    {
        await RunAsync(
            language,
            Shows(declaration),
            Fails("#!sensitivity striped-marlin --draws 20000000", "Interrupted, with") with { InterruptAt = "<progress" },
            Fails(longWork, "Interrupted, with") with { InterruptAt = "<progress" },
            Shows($"{announce}\nSystem.Threading.Thread.Sleep(1000);\nkept + 1", "41") with { InterruptAt = "begun" });

        // An interrupt between cells is not held against the next, which here runs on to its limit.
        await (await kernels.OfAsync(language)).InterruptAsync();
        await RunAsync(
            language,
            Shows("System.Threading.Thread.Sleep(500);\nkept + 2", "42"),
            Fails("#!sensitivity striped-marlin --draws 20000000 --threads 1 --time-limit 1.2", "time limit of 1.2 s"));
    }

    [Theory]
    [InlineData("#!prior str", "#!prior striped-marlin")]
    [InlineData("#!stock bige", "#!stock bigeye-tuna")]
    [InlineData("#!prior --draws 5 mang", "#!prior --draws 5 mangel-2013")]
    [InlineData("#!prior mangel-2013 --dr", "#!prior mangel-2013 --draws")]
    [InlineData("#!prior x --model ", "#!prior x --model age", "#!prior x --model production")]
    [InlineData("#!prior x --model=p", "#!prior x --model=production")]
    [InlineData("#!prior --from emp", "#!prior --from empirical")]
    [InlineData("#!prior x --export ss3-", "#!prior x --export ss3-normal")]
    [InlineData("#!prior x --draws ")]
    [InlineData("#!point x --set growth.k=1 --set growth.li", "#!point x --set growth.k=1 --set growth.linf=")]
    [InlineData("#!point x --set recruitment.curve=ri", "#!point x --set recruitment.curve=ricker")]
    [InlineData("#!stock x --set plus_group=t", "#!stock x --set plus_group=true")]
    [InlineData("#!sweep x --vary selectivity.a5", "#!sweep x --vary selectivity.a50=")]
    [InlineData("#!sweep --analysis allee --vary fert", "#!sweep --analysis allee --vary fertilization=")]
    [InlineData("#!sweep x --show fmsy,spr_m", "#!sweep x --show fmsy,spr_msy")]
    [InlineData("#!sensitivity x --parameters growth.k,growth.li", "#!sensitivity x --parameters growth.k,growth.linf")]
    [InlineData("#!refpts --at-age matu", "#!refpts --at-age maturity=")]
    [InlineData("#!fit x --errors a", "#!fit x --errors ar1")]
    [InlineData("#!point nowhere/a")]
    [InlineData("var one = 1;\n#!point str", "var one = 1;\n#!point striped-marlin")]
    public async Task Tab_completes_a_magics_words(string typed, params string[] offers) =>
        Assert.Equal(offers, await (await kernels.OfAsync("csharp")).CompleteAsync(typed));

    [Theory]
    [InlineData("csharp", "var tabNumber = 1;\nvar tabPrior = SteepnessPrior.Beta(0.7, 0.1);")]
    [InlineData("fsharp", "let tabNumber = 1\nlet tabPrior = SteepnessPrior.Beta(0.7, 0.1)")]
    public async Task Tab_offers_the_variables_and_files_that_suit(string language, string declarations)
    {
        await RunAsync(language, Shows("#!stock mangel-2013 --name tabStock"), Shows(declarations));
        var kernel = await kernels.OfAsync(language);
        Directory.CreateDirectory(kernel.Folder.PathOf("tab folder"));
        kernel.Folder.Write("tab.toml", "");
        kernel.Folder.Write("tab.csv", "");
        kernel.Folder.Write("tab folder/cod.toml", "");

        Assert.Equal(["#!point tabStock", "#!point \"tab folder/", "#!point tab.toml"], await kernel.CompleteAsync("#!point tab"));
        Assert.Equal(["#!point \"tab folder/cod.toml\""], await kernel.CompleteAsync("#!point \"tab folder/"));
        Assert.Equal(["#!fit tab.csv --lag 1\n1 + 1"], await kernel.CompleteAsync("#!fit tab.", " --lag 1\n1 + 1"));
        Assert.Equal(["#!prior --from tabPrior", "#!prior --from \"tab folder/"], await kernel.CompleteAsync("#!prior --from tab"));

        // The kernel's own completion goes on working.
        Assert.Contains("Stocks.BuiltIn", await kernel.CompleteAsync("Stocks.Bu"));
        Assert.Contains("#!refpts", await kernel.CompleteAsync("#!ref"));
    }
}
