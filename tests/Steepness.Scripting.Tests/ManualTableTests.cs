namespace Steepness.Scripting.Tests;

/// <summary>The manual's tables say what the code declares.</summary>
public class ManualTableTests
{
    [Fact]
    public void The_stock_file_page_lists_every_parameter()
    {
        var stock = Stock.Create(("early_life.egg_grams", 1));
        var rows = Parameter.All.Where(p => !p.Name.StartsWith("uncertainty.", StringComparison.Ordinal) || UncertaintyParameters.All.Contains(p)).Select(p =>
        {
            var fallback = p == UncertaintyParameters.Mortality || p == UncertaintyParameters.Daily ? "`cv`" : Table.CellText(p.Default?.Invoke(stock));
            var varies = p.Variation switch { Variation.WithCommonCv => "cv", Variation.WithOwnCv => "own", _ => "" };
            return $"| `{p}` | {p.Meaning} | {p.Unit} | {p.ValidRange} | {fallback} | {varies} |\n";
        });
        var table = "| Name | Meaning | Unit | Valid | Default | Varies |\n|---|---|---|---|---|---|\n" + string.Concat(rows);
        Assert.True(File.ReadAllText(Checkout.PathOf("docs/stock-file.md")).EndsWith(table, StringComparison.Ordinal), $"End docs/stock-file.md with:\n{table}");
    }

    [Fact]
    public void The_manual_names_every_command_option_and_built_in_stock()
    {
        var manual = string.Concat(Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(File.ReadAllText));
        var names = Command.All.SelectMany(command => command.Options.Select(option => option.Name).Append($"`{command.Name} ")).Concat(Stocks.BuiltIn);
        Assert.DoesNotContain(names, name => !manual.Contains(name, StringComparison.Ordinal));
    }
}
