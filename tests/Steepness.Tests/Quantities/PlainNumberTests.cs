namespace Steepness.Tests;

public class PlainNumberTests
{
    [Fact]
    public void Plain_digits_read_as_their_full_width_forms_do_by_the_general_pattern()
    {
        var random = new Random(5);
        string[] odd = ["1.234", "-12.345.678", "0.123", "1.23.456"];
        var texts = Enumerable.Range(0, 20_000).Select(_ => random.GetString("00123456789..-", random.Next(1, 10)));
        foreach (var text in odd.Concat(texts))
        {
            var fullWidth = string.Concat(text.Select(letter => (char)(letter + 0xFEE0)));
            Assert.Equal(TypedNumber.Read(fullWidth), TypedNumber.Read(text));
        }
    }
}
