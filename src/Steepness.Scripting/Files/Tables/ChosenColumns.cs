namespace Steepness.Scripting;

/// <summary>The columns that <c>--column</c> gives to quantities. Such a column is no other quantity, whatever its heading.</summary>
internal sealed class ChosenColumns
{
    public const string Option = "--column", None = "none";

    private readonly Dictionary<string, int?> places = [];

    public ChosenColumns(Header header, IEnumerable<(string Name, string Heading)> choices, IReadOnlyCollection<ColumnName> expected)
    {
        foreach (var (typed, heading) in choices)
        {
            var option = QuotedList.Option(Option, typed, heading);
            var name = Quantity(typed, option, expected);
            var isNone = heading.Trim() == None && header.Headings.All(known => known.Text != None);
            if (!places.TryAdd(name.Name, isNone ? null : header.Locate(heading, option)))
            {
                throw new InputException($"the column of {name.Name} is named twice. Leave one out.");
            }
        }
    }

    /// <summary>Whether the user has spoken for a quantity; <paramref name="place"/> is null if they said that no column holds it.</summary>
    public bool TryGet(ColumnName name, out int? place) => places.TryGetValue(name.Name, out place);

    public bool Holds(int column) => places.ContainsValue(column);

    /// <summary>The quantity that a user's word means, by its name or else by a synonym; null if there is none.</summary>
    public static ColumnName? Meant(string typed, IReadOnlyCollection<ColumnName> expected)
    {
        var key = Heading.KeyOf(typed);
        return expected.FirstOrDefault(name => Heading.KeyOf(name.Name) == key)
            ?? expected.FirstOrDefault(name => name.Synonyms.Any(synonym => Heading.KeyOf(synonym) == key));
    }

    private static ColumnName Quantity(string typed, string option, IReadOnlyCollection<ColumnName> expected)
    {
        string[] names = [.. expected.Select(name => name.Name).Distinct()];
        return Meant(typed, expected) ?? throw new InputException(
            $"in {option}, {Words.Quote(typed)} is no quantity of this kind of table.{QuotedList.Nearest(typed, names)} " +
            $"The quantity comes first and the file's heading second; the quantities are {QuotedList.Of(names, 15)}.");
    }
}
