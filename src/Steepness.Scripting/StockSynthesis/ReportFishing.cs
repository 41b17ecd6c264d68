namespace Steepness.Scripting;

/// <summary>What a fleet takes from one morph in one season at F = 1, by age.</summary>
/// <param name="Dead">Selectivity in numbers killed, dead discards included.</param>
/// <param name="DeadWeight">Selectivity times weight, of the fish killed.</param>
/// <param name="RetainedWeight">Selectivity times weight, of the fish kept.</param>
internal sealed record CatchAtAge(double[] Dead, double[] DeadWeight, double[] RetainedWeight);

/// <summary>A fleet in the benchmark years.</summary>
/// <param name="Fleet">The fleet.</param>
/// <param name="Catch">By morph, in the order read, and season.</param>
internal sealed record FleetFishing(ReportFleet Fleet, CatchAtAge[][] Catch);

/// <summary>Reads selectivity, catch weight, discarding and F from AGE_SELEX.</summary>
internal sealed class ReportFishing
{
    private const double Negligible = 1e-12;

    private readonly ModelLayout layout;
    private readonly IReadOnlyList<Morph> morphs;
    private readonly ReportTable table;
    private readonly Dictionary<string, RowIndex> factors = [];

    public ReportFishing(ReportSections report, ModelLayout layout, IReadOnlyList<Morph> morphs)
    {
        this.layout = layout;
        this.morphs = morphs;
        table = report[SectionName.AgeSelectivity].Table("Factor");
        Fleets = [.. layout.Fleets.Select(ReadFleet)];
        BenchmarkF = ReadBenchmarkF();
        var fate = table.Rows.FirstOrDefault(row => row[table.Column("Factor")] == "dead_nums");
        FateYear = (int?)fate?.Optional(table.Column("Yr", "Year"));
    }

    public IReadOnlyList<FleetFishing> Fleets { get; }

    /// <summary>
    /// The F of each fleet and season at the report's last benchmark, which is its MSY; null where it is not printed.
    /// </summary>
    public double[][]? BenchmarkF { get; }

    /// <summary>The year for which the shares that die and are kept are printed; null if they are not.</summary>
    public int? FateYear { get; }

    /// <summary>Whether any fleet throws fish back.</summary>
    public bool HasDiscards { get; private set; }

    private RowIndex Rows(string factor)
    {
        if (!factors.TryGetValue(factor, out var rows))
        {
            var column = table.Column("Factor");
            var isFate = factor is not ("Asel2" or "bodywt" or "F");
            rows = table.Index(
                table.Rows.Where(row => row[column] == factor),
                isFate ? $"{factor} row" : $"{factor} row of {layout.BenchmarkYear}",
                ("fleet", table.Column("Fleet")),
                ("season", table.Column("Seas")),
                ("morph", table.Column("Morph")));
            factors.Add(factor, rows);
        }

        return rows;
    }

    private double[] Ages(string factor, int[] key) =>
        table.Ages(Rows(factor)[key], layout.Ages, factor, Bounds.NonNegative);

    private FleetFishing ReadFleet(ReportFleet fleet)
    {
        CatchAtAge[] BySeason(Morph morph) =>
            [.. Enumerable.Range(1, layout.Seasons).Select(season => ReadCatch([fleet.Number, season, morph.Number]))];
        return new FleetFishing(fleet, [.. morphs.Select(BySeason)]);
    }

    private CatchAtAge ReadCatch(int[] key)
    {
        var selectivity = Ages("Asel2", key);
        var weights = Rows("bodywt")[key];
        var firstAge = table.FirstAgeColumn(weights, layout.Ages);
        var deadShare = Shares("dead_nums", "sel_nums", key);
        var deadWeightShare = Shares("dead*wt", "sel*wt", key);
        var retainedShare = Shares("sel*ret*wt", "sel*wt", key);
        var taken = new CatchAtAge(new double[layout.Ages], new double[layout.Ages], new double[layout.Ages]);
        for (var age = 0; age < layout.Ages; age++)
        {
            // The mean weight of no fish is printed as nan.
            if (selectivity[age] < Negligible && weights.Optional(firstAge + age) is not >= 0)
            {
                continue;
            }

            var weight = selectivity[age] * weights.Number(firstAge + age, "bodywt", Bounds.NonNegative);
            taken.Dead[age] = selectivity[age] * deadShare[age];
            taken.DeadWeight[age] = weight * deadWeightShare[age];
            taken.RetainedWeight[age] = weight * retainedShare[age];
            HasDiscards |= selectivity[age] >= Negligible && retainedShare[age] < 0.9999;
        }

        return taken;
    }

    /// <summary>
    /// One factor over another, by age; 1 where nothing is selected, or the report has no such rows at all.
    /// </summary>
    private double[] Shares(string part, string whole, int[] key)
    {
        if (Rows(part).IsEmpty && Rows(whole).IsEmpty)
        {
            return [.. Enumerable.Repeat(1.0, layout.Ages)];
        }

        return [.. Ages(part, key).Zip(Ages(whole, key), (some, all) => all > 1 / ReportRow.Largest ? some / all : 1)];
    }

    private double[][]? ReadBenchmarkF()
    {
        if (Rows("F").IsEmpty)
        {
            return null;
        }

        double[] BySeason(ReportFleet fleet) =>
            [.. Enumerable.Range(1, layout.Seasons).Select(season => ApicalF(fleet, season))];
        double[][] f = [.. layout.Fleets.Select(BySeason)];
        return f.Any(fleet => fleet.Sum() > 0) ? f : null;
    }

    /// <summary>F at age over selectivity. Summing over ages and morphs averages away the rounding of both.</summary>
    private double ApicalF(ReportFleet fleet, int season)
    {
        double Total(string factor) => morphs.Sum(morph => Ages(factor, [fleet.Number, season, morph.Number]).Sum());
        var selected = Total("Asel2");
        return selected > 1 / ReportRow.Largest ? Total("F") / selected : 0;
    }
}
