using CsCheck;

namespace Steepness.Tests;

internal static class Expect
{
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"Expected {expected} to a relative {tolerance}, and got {actual}.");

    /// <summary>Checks a property on the same cases at every run. CsCheck's own seed fixes only the first case.</summary>
    public static void ForAll<T>(Gen<T> cases, Action<T> property, int count = 100)
    {
        var random = new PCG(1, 20_26);
        for (var i = 0; i < count; i++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} failed: {Check.Print(value)}", failure);
            }
        }
    }

    /// <summary>Asserts that input is refused with a message that holds each of the parts.</summary>
    public static void Refusal(Func<object> action, params string[] parts)
    {
        var error = Assert.ThrowsAny<Exception>(action);
        Assert.True(error.GetType().Name == "InputException", $"Expected a refusal, and got {error}");
        Assert.All(parts, part => Assert.Contains(part, error.Message, StringComparison.Ordinal));
    }
}
