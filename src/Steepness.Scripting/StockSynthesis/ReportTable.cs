namespace Steepness.Scripting;

/// <summary>The rows below a line of headings.</summary>
internal sealed class ReportTable(ReportSection section, ReportRow headings, IReadOnlyList<ReportRow> rows)
{
    public const int OldestAge = 400;

    public ReportSection Section => section;

    public IReadOnlyList<ReportRow> Rows => rows;

    /// <summary>The rows of data, without the notes among them.</summary>
    public IEnumerable<ReportRow> NumberRows => rows.Where(row => row.StartsWithNumber);

    /// <summary>The number of ages, in a table whose last headings are the ages from 0.</summary>
    public int AgeCount => headings.Integer(headings.Count - 1, "the last age", 1, OldestAge) + 1;

    /// <summary>The column with one of some headings, which differ among versions; -1 if there is none.</summary>
    public int FindColumn(params string[] names) => headings.IndexOf(names);

    public int Column(params string[] names)
    {
        var column = FindColumn(names);
        return column >= 0 ? column : throw section.Lacks($"column {names[0]}");
    }

    /// <summary>Finds rows by the whole numbers in some columns.</summary>
    public RowIndex Index(IEnumerable<ReportRow> chosen, string what, params (string Name, int Column)[] keys) =>
        new(section, chosen, what, keys);

    /// <summary>A row's values at age.</summary>
    public double[] Ages(ReportRow row, int ageCount, string name, Bounds bounds)
    {
        var first = FirstAgeColumn(row, ageCount);
        var values = new double[ageCount];
        for (var age = 0; age < ageCount; age++)
        {
            // The message is only built for a value that is refused.
            values[age] = row.Optional(first + age) is { } value && bounds.Contains(value)
                ? value
                : row.Number(first + age, $"{name} at age {Words.Exact(age)}", bounds);
        }

        return values;
    }

    /// <summary>The column of age 0, once the row and the headings are known to hold every age.</summary>
    public int FirstAgeColumn(ReportRow row, int ageCount)
    {
        var first = Column("0");
        if (headings.Count - first != ageCount)
        {
            throw headings.Fault($"{section.Name} has {headings.Count - first} ages, and the model has {ageCount}.");
        }

        // In 3.30.20 a benchmark row of Natural_Mortality names two eras.
        if (row.Count == headings.Count + 1 && row[first - 1] == "BENCH" && row[first] == "TIME")
        {
            return first + 1;
        }

        CheckLength(row);
        return first;
    }

    public void CheckLength(ReportRow row)
    {
        if (row.Count != headings.Count)
        {
            throw row.Fault(
                $"the row has {row.Count} values under the {headings.Count} headings of {section.Name}, " +
                "so the report is damaged.");
        }
    }
}

/// <summary>Rows by their fleet, season, morph or the like.</summary>
internal sealed class RowIndex
{
    private readonly Dictionary<string, ReportRow> rows = [];
    private readonly ReportSection section;
    private readonly string what;
    private readonly string[] names;

    public RowIndex(ReportSection section, IEnumerable<ReportRow> chosen, string what, (string Name, int Column)[] keys)
    {
        this.section = section;
        this.what = what;
        names = [.. keys.Select(key => key.Name)];
        foreach (var row in chosen)
        {
            var key = Key([.. keys.Select(key => row.Integer(key.Column, key.Name, 0, 100_000))]);
            if (!rows.TryAdd(key, row) && rows[key].Text != row.Text)
            {
                throw row.Fault(
                    $"a second, different {what} for {key}; the first is on line {Words.Count(rows[key].Line)}.");
            }
        }
    }

    public bool IsEmpty => rows.Count == 0;

    public ReportRow this[params int[] key] => Find(key) ?? throw section.Lacks($"{what} for {Key(key)}");

    public ReportRow? Find(params int[] key) => rows.GetValueOrDefault(Key(key));

    private string Key(int[] values) => string.Join(", ", names.Zip(values, (name, value) => $"{name} {value}"));
}
