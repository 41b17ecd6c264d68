using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A table with one value a row and a column that names its quantity, as RAM Legacy, FLR and Stock SMART give.</summary>
internal sealed partial class LongTable
{
    private static readonly ColumnName Description = new("description");
    private static readonly ColumnName Units = new("units", "unit");

    private readonly Sheet sheet;
    private readonly SheetColumn names;

    private LongTable(Sheet sheet, IReadOnlyList<SheetRow> rows, SheetColumn names, SheetColumn values)
    {
        this.sheet = sheet;
        this.names = sheet.Use(Quantity.Name, names);
        sheet.Use(Value.Name, values);
        Details = [.. sheet.Candidates(Description), .. sheet.Candidates(Units)];
        SeriesTrack TrackOf(SheetRow first)
        {
            var texts = Details.Select(first.Label).Append(values.Unit).Where(text => !string.IsNullOrEmpty(text));
            return new SeriesTrack(first.Label(names)!, values, string.Join(", ", texts), names);
        }

        Tracks = [.. rows.Where(row => row.Label(names) is not null).DistinctBy(row => row.Label(names)).Select(TrackOf)];
    }

    public static ColumnName Quantity { get; } =
        new("quantity", YearsAcross.LabelsHeading, "tsid", "metric", "parameter", "variable", "qname", "slot", "series") { IsFallback = true };

    public static ColumnName Value { get; } = new("value", "tsvalue", "data", "estimate", "est", "val") { IsFallback = true };

    public IReadOnlyList<SeriesTrack> Tracks { get; }

    /// <summary>The columns that describe a quantity, and so differ between quantities of one stock.</summary>
    public IReadOnlyList<SheetColumn> Details { get; }

    /// <summary>A sentence that lists the quantities.</summary>
    public string Listing
    {
        get
        {
            var shown = Tracks.Take(15).Select(track => track.Described);
            var start = names.Heading == YearsAcross.LabelsHeading
                ? "Its years run across the columns, and its rows"
                : "Its quantities";
            return $"{start} are {Words.List(Tracks.Count > 15 ? shown.Append("others") : shown)}.";
        }
    }

    /// <summary>The sheet as a long table, or null where it has no columns of values and of their names.</summary>
    public static LongTable? Of(Sheet sheet, IReadOnlyList<SheetRow> rows, SeriesRequest request)
    {
        if (sheet.Candidates(Value).Count == 0 && !IsAskedFor(sheet))
        {
            return null;
        }

        int RolesNamed(SheetColumn column)
        {
            var labels = rows.Select(row => row.Label(column)).OfType<string>().Distinct().Take(Grid.MostColumns).ToList();
            bool IsNamed(SeriesRole role) => labels.Exists(label => role.IsWorded(label) || label == request.HeadingOf(role));
            return SeriesRequest.Roles.Count(IsNamed);
        }

        var named = sheet.Candidates(Quantity);
        var names = named is [var only]
            ? only
            : named.Concat(sheet.Unused).Where(column => RolesNamed(column) > 0).MaxBy(RolesNamed);
        if (names is null && IsAskedFor(sheet))
        {
            names = sheet.Require(Quantity);
        }

        return names is null ? null : new LongTable(sheet, rows, names, sheet.Require(Value));
    }

    /// <summary>Whether the user has named the column of values or of quantities.</summary>
    public static bool IsAskedFor(Sheet sheet) =>
        new[] { Value, Quantity }.Any(name => sheet.IsChosen(name) && sheet.Candidates(name).Count > 0);

    /// <summary>Stock SMART calls every measure of stock size "Abundance", and its description says whether it is of spawners.</summary>
    public static bool IsSpawningAbundance(SeriesTrack track) =>
        Heading.KeyOf(track.Name) is "abundance" or "biomass" && IsOfSpawners(track.Detail);

    public static bool IsOfSpawners(string description) => Spawning().IsMatch(description);

    /// <summary>The quantity that an option names.</summary>
    public SeriesTrack Locate(string typed, string option)
    {
        if (Tracks.FirstOrDefault(track => track.Name == typed.Trim()) is { } exact)
        {
            return exact;
        }

        var alike = Tracks.Where(track => Heading.KeyOf(track.Name) == Heading.KeyOf(typed)).ToList();
        if (alike is [var only])
        {
            return only;
        }

        var nearest = QuotedList.Nearest(typed, Tracks.Select(track => track.Name));
        throw sheet.Refuse($"{option} names nothing in column {Words.Quote(names.Heading)}.{nearest} {Listing}");
    }

    [GeneratedRegex(@"spawn|(?<!im)mature|ssb|egg|reproductive", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Spawning();
}
