using System.Globalization;
using System.Text.RegularExpressions;

namespace Steepness.Tests;

/// <summary>Source files that hold results which the product computed from the reference data.</summary>
internal static partial class StoredResults
{
    /// <summary>A number as such a file holds it, to six digits.</summary>
    public static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    /// <summary>
    /// Asserts that a file holds the text, but for the last digit of its numbers, which may differ between processors.
    /// With STEEPNESS_REGENERATE set, it writes the file first.
    /// </summary>
    public static void AssertCurrent(string relativePath, string text)
    {
        var path = Checkout.PathOf(relativePath);
        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable("STEEPNESS_REGENERATE")))
        {
            File.WriteAllText(path, text);
        }

        var stored = File.ReadAllText(path);
        Assert.Equal(Numeral().Replace(text, "#"), Numeral().Replace(stored, "#"));
        Assert.All(Numbers(text).Zip(Numbers(stored)), both => Expect.Relative(both.First, both.Second, 2e-5));
    }

    private static IEnumerable<double> Numbers(string text) =>
        Numeral().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?(E[-+][0-9]+)?")]
    private static partial Regex Numeral();
}
