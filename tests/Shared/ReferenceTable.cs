using System.Globalization;

namespace Steepness.Tests;

/// <summary>A plain CSV file of the reference data, read without the product's own table reader.</summary>
internal static class ReferenceTable
{
    public static List<Dictionary<string, string>> Rows(string file)
    {
        var lines = File.ReadLines(Checkout.Reference(file)).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
