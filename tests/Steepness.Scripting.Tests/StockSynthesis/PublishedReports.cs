using System.Collections.Concurrent;
using System.Globalization;

namespace Steepness.Scripting.Tests;

/// <summary>Other people's reports, and the answers that they print, from the reference data.</summary>
internal static class PublishedReports
{
    public static readonly string[] Names =
    [
        "simple-3.24", "io-albacore", "shortfin-mako", "vendace", "sablefish", "pacific-hake", "petrale", "growth-timevary",
        "two-morph-areas", "vermilion-snapper", "simple-shepherd",
    ];

    private static readonly ConcurrentDictionary<string, StockSynthesisReport> Cache = [];

    public static string Folder(string model) => Checkout.Reference($"stock-synthesis/{model}");

    public static StockSynthesisReport Read(string model) => Cache.GetOrAdd(Folder(model), StockSynthesisReport.Read);

    public static string Text(string model, string column)
    {
        var lines = File.ReadAllLines(Checkout.Reference("stock-synthesis/published.csv")).Select(line => line.Split(','))
            .ToArray();
        return lines.Single(cells => cells[0] == model)[Array.IndexOf(lines[0], column)];
    }

    public static double Number(string model, string column) =>
        double.Parse(Text(model, column), CultureInfo.InvariantCulture);
}
