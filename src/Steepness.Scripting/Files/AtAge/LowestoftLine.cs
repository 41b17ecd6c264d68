using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A line of a Lowestoft file: the values that it starts with. Whatever follows them is a remark.</summary>
/// <param name="Number">Its number in the file.</param>
/// <param name="Text">Its text, without a comment.</param>
/// <param name="Values">Numbers with decimal points, and marks for missing ones.</param>
internal sealed partial record LowestoftLine(int Number, string Text, string[] Values)
{
    private const int MostRepeats = 500;

    /// <summary>Its values if they are all whole numbers, as those of the header are; otherwise none.</summary>
    public int[] Integers
    {
        get
        {
            double?[] numbers = [.. Values.Select(NumberIn).TakeWhile(number => number is not null)];
            var areWhole = numbers.All(number => double.IsInteger(number!.Value) && Math.Abs(number.Value) < 1e6);
            return areWhole ? [.. numbers.Select(number => (int)number!.Value)] : [];
        }
    }

    /// <summary>How many numbers stand anywhere in it.</summary>
    public int NumbersAnywhere => Token().Matches(Text).Count(token => NumberIn(token.Value) is not null);

    public static IEnumerable<LowestoftLine> Split(string text)
    {
        var number = 0;
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            number++;
            var bare = line.Split('#', '!')[0];
            if (Token().IsMatch(bare))
            {
                yield return Read(number, bare);
            }
        }
    }

    /// <summary>The number in a value, or null where it is marked as missing. Fortran writes exponents with a D too.</summary>
    public static double? NumberIn(string value) => TypedNumber.Read(value.Replace('D', 'e').Replace('d', 'e')).WithPoint;

    /// <summary>The line as it reads if a comma between digits is a decimal mark.</summary>
    public LowestoftLine WithDecimalCommas() => Read(Number, CommaInNumber().Replace(Text, "."));

    private static LowestoftLine Read(int number, string text)
    {
        var values = new List<string>();
        for (var token = Token().Match(text); token.Success && values.Count <= Grid.MostColumns; token = token.NextMatch())
        {
            // Fortran's 3*0.2 is three values.
            var repeat = Repeat().Match(token.Value);
            var count = repeat.Success ? (int)NumberIn(repeat.Groups["count"].Value)!.Value : 1;
            var value = repeat.Success ? repeat.Groups["value"].Value : token.Value;
            if (count > MostRepeats || (NumberIn(value) is null && !new RawCell(value).IsMissing))
            {
                break;
            }

            values.AddRange(Enumerable.Repeat(value, count));
        }

        return new LowestoftLine(number, text, [.. values]);
    }

    [GeneratedRegex("[^\\s,;|\"\uFEFF\u200B]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"^(?<count>[1-9][0-9]{0,2})\*(?<value>.+)$")]
    private static partial Regex Repeat();

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex CommaInNumber();
}
