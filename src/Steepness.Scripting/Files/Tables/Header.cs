using System.Globalization;

namespace Steepness.Scripting;

/// <summary>A table's headings, among which the user's options name columns.</summary>
internal sealed class Header(RawRow row, int width)
{
    private const int MostListed = 20;

    /// <summary>The number of its row.</summary>
    public int Number => row.Number;

    public IReadOnlyList<Heading> Headings { get; } = [.. Enumerable.Range(0, width).Select(column => new Heading(row[column].Text))];

    /// <summary>A sentence that lists the headings.</summary>
    public string Listing => $"The header, in row {Number}, has {QuotedList.Of(row.Filled.Select(cell => cell.Text), MostListed)}.";

    /// <summary>The place of the column that an option names: by its exact heading, by a looser spelling, or as "#3".</summary>
    /// <param name="typed">The heading as the user typed it.</param>
    /// <param name="option">The option with its value, for the message.</param>
    /// <exception cref="InputException">No column, or more than one, has that heading.</exception>
    public int Locate(string typed, string option)
    {
        var found = Matching(typed.Trim());
        if (found.Length > 1)
        {
            var meanings = Words.List(found.Take(5).Select(Describe), "or");
            throw new InputException($"{option} could mean {meanings}. Name it by its place, as \"#{found[0] + 1}\".");
        }

        var nearest = QuotedList.Nearest(typed.Trim(), row.Filled.Select(cell => cell.Text));
        return found.Length == 1
            ? found[0]
            : throw new InputException($"there is no column {Words.Quote(typed)}, which {option} names.{nearest} {Listing}");
    }

    /// <summary>The place of the one column that has a heading, or null.</summary>
    public int? TryLocate(string typed) => Matching(typed.Trim()) is [var only] ? only : null;

    /// <summary>"column 3 ("SSB")".</summary>
    public string Describe(int column) => $"column {column + 1} ({Words.Quote(Headings[column].Text)})";

    /// <summary>What to type in an option to name a column.</summary>
    public string Typed(int column)
    {
        var text = Headings[column].Text;
        var isUsable = text.Length > 0 && !text.Contains('=') && Headings.Count(heading => heading.Text == text) == 1;
        return isUsable ? text : $"#{column + 1}";
    }

    private int[] Matching(string wanted)
    {
        if (PlaceOf(wanted) is { } place)
        {
            return [place];
        }

        var name = new ColumnName(wanted);
        var key = Heading.KeyOf(wanted);
        Func<Heading, bool>[] tests =
        [
            heading => heading.Text == wanted,
            heading => heading.Text.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            heading => key.Length > 0 && Heading.KeyOf(heading.Text) == key,
            heading => key.Length > 0 && name.IsIn(heading),
        ];
        int[] Passing(Func<Heading, bool> test) =>
            [.. Enumerable.Range(0, width).Where(column => Headings[column].Text.Length > 0 && test(Headings[column]))];
        return tests.Select(Passing).FirstOrDefault(found => found.Length > 0) ?? [];
    }

    private int? PlaceOf(string typed)
    {
        if (!typed.StartsWith('#') || !int.TryParse(typed.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var place))
        {
            return null;
        }

        return place >= 1 && place <= width ? place - 1 : null;
    }
}
