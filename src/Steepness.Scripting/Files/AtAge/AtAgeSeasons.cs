using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Keeps one season's mortality from passing for a year's. Some models give each season its share, and others a yearly rate.</summary>
internal static partial class AtAgeSeasons
{
    public const string Rule = "M and F must be for a whole year: where each season has its own share, add the seasons up first.";

    private static readonly ColumnName Season =
        new("season", "seas", "step", "time step", "quarter", "qtr", "half", "half year", "semester", "month");

    public static bool IsSeason(string heading) => Season.IsIn(new Heading(heading));

    /// <summary>The season that a table's conditions keep, where it has others too; or null.</summary>
    public static string? Chosen(Grid grid, RawRow header, TableReading reading)
    {
        foreach (var (column, value) in reading.Conditions.Where(condition => IsSeason(condition.Column)))
        {
            var place = Array.FindIndex(header.Cells, cell => Heading.KeyOf(cell.Text) == Heading.KeyOf(column));
            var seasons = grid.Rows.Where(row => place >= 0 && row.Number > header.Number).Select(row => row[place].Text);

            // A large file has lost its other seasons by now, so any season but the first shows that there were some.
            var isOneOfSeveral = seasons.Distinct().Count() > 1 || (Words.TryParse(value, out var number) && number > 1);
            if (value != RowFilter.Any && isOneOfSeveral)
            {
                return $"the rows where {column} is {Words.Quote(value)}";
            }
        }

        return null;
    }

    /// <summary>A warning for each mortality that is of one season, by its rows or by its label.</summary>
    public static IEnumerable<string> Warnings(IEnumerable<AtAgeMean> used, IReadOnlyDictionary<string, string> seasonsByFile)
    {
        foreach (var mean in used.Where(mean => mean.Quantity.Kind == AtAgeKind.Mortality || mean.Quantity == AtAgeQuantity.F))
        {
            var series = mean.Series;
            var isLabelled = series.Label is not null && PartOfYear().IsMatch(HeadingWords.Spaced(series.Label));
            var source = isLabelled ? Words.Quote(series.Label!) : seasonsByFile.GetValueOrDefault(series.File);
            if (source is not null)
            {
                yield return $"{series.File}: {mean.Quantity.Name} is from one season alone ({source}), " +
                    $"and was read as a rate per year. If it is only that season's share, every result is wrong. {Rule}";
            }
        }
    }

    [GeneratedRegex(@"(?<!\p{L})(half|quarter|season|semester|q[1-4])(?!\p{L})")]
    private static partial Regex PartOfYear();
}
