namespace Steepness.Tests;

public class TypedQuantityTests
{
    [Theory]
    [InlineData("0,34", "", 0.34)]
    [InlineData("1.234", "", 1.234)]
    [InlineData("1.234,5", "", 1234.5)]
    [InlineData("−2e-3", "", -0.002)]
    [InlineData("40 %", "", 0.4)]
    [InlineData("０．５", "", 0.5)]
    [InlineData("203,2 cm", "cm", 203.2)]
    [InlineData("0.2/yr", "per year", 0.2)]
    [InlineData("0.2 y-1", "per year", 0.2)]
    [InlineData("25 °C", "°C", 25)]
    public void A_number_is_read_with_its_mark_and_its_own_unit(string text, string unit, double expected) =>
        Assert.Equal(expected, TypedQuantity.Read(text, unit).Value);

    [Theory]
    [InlineData("1,234", "", "as 1234 or as 1.234")]
    [InlineData("2032 mm", "cm", "in cm")]
    [InlineData("20%", "per year", "per year")]
    [InlineData("0.2 per day", "per year", "per year")]
    [InlineData("5 years", "per year", "per year")]
    [InlineData("3 thousand cm", "cm", "in cm")]
    [InlineData("5 kg", "", "must be a number")]
    [InlineData("1.234.567", "", "must be a number")]
    [InlineData("", "", "must be a number")]
    public void Nothing_is_converted_or_guessed(string text, string unit, string reason) =>
        Assert.Contains(reason, TypedQuantity.Read(text, unit).Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData("4,6,9", new[] { 4.0, 6, 9 })]
    [InlineData("0,0,1,1", new[] { 0.0, 0, 1, 1 })]
    [InlineData("0.0,15", new[] { 0.0, 15 })]
    [InlineData("0,05", new[] { 0.05 })]
    [InlineData("30%,40%", new[] { 0.3, 0.4 })]
    [InlineData("[0,5; 0,4]", new[] { 0.5, 0.4 })]
    [InlineData("[0,49, 0,45]", new[] { 0.49, 0.45 })]
    public void A_list_with_one_reading_in_range_is_read(string text, double[] expected) =>
        Assert.Equal(expected, TypedList.Read(text, Bounds.Between(0, 20)).Value);

    [Theory]
    [InlineData("0,25", "as [0.25] or as [0, 25]")]
    [InlineData("[0,0, 1,1]", "as [0, 1.1] or as [0, 0, 1, 1]")]
    [InlineData("1,2,0,8", "as [1.2, 0.8] or as [1, 2, 0, 8]")]
    [InlineData("10,000, 20,000", "as [10, 20] or as [10000, 20000]")]
    [InlineData("1,0,8", "as [1, 0.8] or as [1, 0, 8]")]
    public void A_list_with_two_is_refused_with_both(string text, string readings) =>
        Assert.Contains(readings, TypedList.Read(text, Bounds.NonNegative).Reason, StringComparison.Ordinal);

    [Fact]
    public void Two_numbers_are_not_one_where_a_list_needs_two() =>
        Assert.Equal([4.0, 6], TypedList.Read("4,6", Bounds.NonNegative, fewest: 2).Value);

    [Theory]
    [InlineData("year", nameof(Meaning.Year))]
    [InlineData("CV", nameof(Meaning.Uncertainty))]
    [InlineData("low, t", nameof(Meaning.Bound))]
    [InlineData("log10", nameof(Meaning.Logarithm))]
    [InlineData("per spawner", nameof(Meaning.Ratio))]
    [InlineData("age", nameof(Meaning.Age))]
    [InlineData("age 1, thousands", nameof(Meaning.None))]
    [InlineData("millions per year", nameof(Meaning.None))]
    [InlineData("1 year olds", nameof(Meaning.None))]
    public void Words_that_change_a_columns_meaning_are_known(string text, string meaning) =>
        Assert.Equal(meaning, Unit.Read(text).Meaning.ToString());

    [Theory]
    [InlineData("g/cm3", "grams", true)]
    [InlineData("TL, cm", "cm", true)]
    [InlineData("in", "cm", false)]
    [InlineData("cm", "years", false)]
    [InlineData("per month", "per year", false)]
    [InlineData("se", "per year", false)]
    [InlineData("tonnes", "", true)]
    public void A_heading_suits_only_the_unit_that_is_needed(string text, string needed, bool suits) =>
        Assert.Equal(suits, Unit.Read(text).Suits(needed));
}
