namespace Steepness.Tests;

/// <summary>Invented life histories at the two ends of fecundity.</summary>
internal static class InventedStocks
{
    /// <summary>Millions of large pelagic eggs, which McGurk's rates turn into a steepness of nearly 1.</summary>
    public const string CodText = """
        name = "Cod-like"
        max_age = 20
        growth = { linf = 130, k = 0.15, t0 = -0.3 }
        weight = { a = 1e-5, b = 3 }
        maturity = { a50 = 4, spread = 0.6 }
        mortality = { m = 0.2 }
        spawning = { eggs_per_gram = 50, interval_days = 4, season_days = 50 }
        early_life = { egg_grams = 1.5e-3, days = 150 }
        uncertainty = { cv = 0.05 }
        """;

    /// <summary>Four pups a year from age 10.</summary>
    public const string SharkText = """
        name = "Shark-like"
        max_age = 40
        growth = { linf = 250, k = 0.1, t0 = -3 }
        weight = { a = 5e-6, b = 3.1 }
        maturity = { a50 = 10, spread = 0.5 }
        mortality = { m = 0.15 }
        spawning = { eggs_a = 4, eggs_b = 0, interval_days = 365, season_days = 365 }
        """;

    public static Stock Cod { get; } = Scripting.Stocks.Parse(CodText);

    public static Stock Shark { get; } = Scripting.Stocks.Parse(SharkText);
}
