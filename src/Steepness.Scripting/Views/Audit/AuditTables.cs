using System.Text.Json.Nodes;
using CostOf = System.Func<Steepness.SteepnessCase, Steepness.Outcome<Steepness.FishingCost>>;

namespace Steepness.Scripting;

/// <summary>An audit's numbers across steepness and under its prior.</summary>
internal static class AuditTables
{
    /// <summary>The quantities at MSY that steepness decides.</summary>
    public static readonly Quantity[] AtMsy =
    [
        new("fmsy", "FMSY", trial => trial.Msy.Then(msy => msy.F)),
        new("msy", "MSY", trial => trial.Msy.Select(msy => msy.CountedCatch)),
        new("bmsy_over_b0", "BMSY/B0", trial => trial.Msy.Select(msy => msy.Depletion)),
        new("spr_msy", "SPR at MSY", trial => trial.Msy.Select(msy => msy.Spr)),
    ];

    /// <summary>The two ways of fishing whose cost is counted.</summary>
    public static readonly (string Key, string Name, string ShortName, CostOf Cost)[] Ways =
    [
        ("assumed_fmsy", "the assumed FMSY", "FMSY", trial => trial.AtAssumedFmsy),
        ("spr_target", "the SPR target", "target", trial => trial.AtSprTarget),
    ];

    // More rows than this are thinned for reading. The CSV and JSON hold them all.
    private const int MostRowsToRead = 12;

    private static readonly Column SteepnessColumn = ("steepness", "Steepness");

    private static readonly Quantity[] Costs =
    [
        .. Ways.SelectMany(way => new Quantity[]
        {
            new(
                $"yield_lost_at_{way.Key}",
                $"Yield lost at {way.ShortName}",
                trial => way.Cost(trial).Then(cost => cost.YieldLost)),
            new(
                $"depletion_at_{way.Key}",
                $"SSB/SSB0 at {way.ShortName}",
                trial => way.Cost(trial).Select(cost => cost.Point.Depletion)),
        }),
    ];

    /// <summary>Each steepness with its point at MSY, under the keys of any point, and the costs.</summary>
    public static Table BySteepness(AuditResult result)
    {
        Quantity[] quantities = [.. AtMsy, .. Costs];
        object?[] Row(SteepnessCase trial) =>
            [trial.Steepness, .. AssessmentView.PointCells(trial.Msy), .. Cells(quantities, trial)];

        Column[] columns = [SteepnessColumn, .. AssessmentView.PointColumns, .. Columns(quantities)];
        return new Table("By steepness", columns, result.BySteepness.Select(Row));
    }

    public static Table ByFleet(AuditResult result) => new(
        "By fleet",
        [SteepnessColumn, ("fleet", "Fleet"), ("dead_catch", "Dead catch"), ("yield", "Landings")],
        from trial in result.BySteepness
        from fleet in trial.Msy.HasValue ? trial.Msy.Value.Fleets : []
        select new object?[] { trial.Steepness, fleet.Fleet, fleet.DeadCatch, fleet.Landings });

    public static JsonArray ToJson(AuditResult result)
    {
        static JsonObject Fleet(FleetCatch fleet) =>
            Json.Object(("fleet", fleet.Fleet), ("dead_catch", fleet.DeadCatch), ("yield", fleet.Landings));
        var table = BySteepness(result);
        var keys = table.Columns.Select(column => column.Key);
        var rows = table.Rows.Zip(result.BySteepness, (row, trial) =>
            Json.Object([.. keys.Zip(row), ("fleets", trial.Msy.Select(msy => msy.Fleets.Select(Fleet)))]));
        return new JsonArray([.. rows]);
    }

    public static Table MsyToRead(AuditResult result)
    {
        object?[] Row(SteepnessCase trial) => [trial.Steepness, .. Cells(AtMsy, trial), Mark(result, trial)];
        return new Table("At MSY", [SteepnessColumn, .. Columns(AtMsy), ("assumed", "")], RowsToRead(result).Select(Row));
    }

    /// <summary>A row for each fleet, at the assessment's steepness and a few of the others.</summary>
    public static Table FleetsToRead(AuditResult result)
    {
        const int mostColumns = 5;
        var rows = RowsToRead(result).Where(trial => trial.Msy.HasValue).ToList();
        var every = rows.Count > mostColumns ? 2 : 1;
        var others = rows.Where(trial => !IsOwn(result, trial)).Where((_, index) => index % every == 0).ToHashSet();
        SteepnessCase[] shown = [.. rows.Where(trial => IsOwn(result, trial) || others.Contains(trial))];
        var columns = shown.Select((trial, index) =>
            new Column($"case_{index + 1}", $"h = {Words.Number(trial.Steepness, 3)}"));
        object?[] Row(Fleet fleet, int index) =>
            [fleet.Name, .. shown.Select(trial => trial.Msy.Value.Fleets[index].DeadCatch)];
        var fleets = result.Assessment.Fishery.Fleets.Select(Row);
        return new Table("Dead catch by fleet at MSY", [("fleet", "Fleet"), .. columns], fleets);
    }

    public static Table CostToRead(AuditResult result)
    {
        var known = Costs.Where(cost => result.BySteepness.Any(trial => cost.Of(trial).HasValue));
        Quantity[] shown = [.. known.Select(InPercent)];
        object?[] Row(SteepnessCase trial) => [trial.Steepness, .. Cells(shown, trial)];
        var rows = RowsToRead(result).Select(Row);
        return new Table("Cost by true steepness, in percent", [SteepnessColumn, .. Columns(shown)], rows);
    }

    public static Table MsyUnderPrior(AuditPrior prior) =>
        Spreads(
            "At MSY under the prior",
            prior,
            [new("steepness", "Steepness", trial => trial.Steepness), .. AtMsy, .. FleetCatches(prior)]);

    public static Table CostUnderPrior(AuditPrior prior) =>
        Spreads("Cost under the prior, in percent", prior, Costs.Select(InPercent));

    public static JsonObject MsyUnderPriorJson(AuditPrior prior)
    {
        var fleets = FleetCatches(prior).Select(fleet => Json.Object([("fleet", fleet.Key), .. SpreadKeys(prior, fleet)]));
        return Json.Object([.. AtMsy.Select(quantity => Keyed(prior, quantity)), ("fleets", fleets)]);
    }

    public static JsonObject CostUnderPriorJson(AuditPrior prior) => Json.Object(
    [
        .. Costs.Select(quantity => Keyed(prior, quantity)),
        .. Ways.Select(way => ($"collapse_at_{way.Key}", (object?)CollapseShare(prior, way.Cost))),
    ]);

    public static Outcome<double> CollapseShare(AuditPrior prior, CostOf cost) =>
        cost(prior.Cases[0]).Select(_ => prior.Share(trial => cost(trial).Value.Point.Ssb == 0));

    private static IEnumerable<Column> Columns(Quantity[] quantities) => quantities.Select(quantity => quantity.Column);

    private static IEnumerable<object?> Cells(Quantity[] quantities, SteepnessCase trial) =>
        quantities.Select(quantity => (object?)quantity.Of(trial));

    private static Quantity InPercent(Quantity share) =>
        share with { Of = trial => share.Of(trial).Select(value => Math.Round(100 * value)) };

    private static bool IsOwn(AuditResult result, SteepnessCase trial) => trial.Steepness == result.Assessment.Steepness;

    private static string Mark(AuditResult result, SteepnessCase trial) => IsOwn(result, trial) ? "the assessment's" : "";

    private static IEnumerable<SteepnessCase> RowsToRead(AuditResult result)
    {
        var every = (int)Math.Ceiling((double)result.Tried.Count / MostRowsToRead);
        var kept = result.Tried.Order().Where((_, index) => (index + 1) % every == 0).ToHashSet();
        return result.BySteepness.Where(trial => IsOwn(result, trial) || kept.Contains(trial.Steepness));
    }

    private static IEnumerable<Quantity> FleetCatches(AuditPrior prior)
    {
        var fleets = prior.Cases.FirstOrDefault(trial => trial.Msy.HasValue)?.Msy.Value.Fleets ?? [];
        return fleets.Count < 2 ? [] : fleets.Select((fleet, index) =>
            new Quantity(
                fleet.Fleet,
                $"Dead catch of {fleet.Fleet}",
                trial => trial.Msy.Select(msy => msy.Fleets[index].DeadCatch)));
    }

    private static (string Key, object? Value) Keyed(AuditPrior prior, Quantity quantity) =>
        (quantity.Key, Json.Object(SpreadKeys(prior, quantity)));

    private static (string Key, object? Value)[] SpreadKeys(AuditPrior prior, Quantity quantity)
    {
        var spread = prior.Spread(quantity.Of);
        return
        [
            ("q10", spread.Select(found => found.Q10)),
            ("median", spread.Select(found => found.Median)),
            ("q90", spread.Select(found => found.Q90)),
            ("share_without", spread.HasValue ? spread.Value.ShareWithout : 1),
        ];
    }

    private static Table Spreads(string title, AuditPrior prior, IEnumerable<Quantity> quantities)
    {
        object?[] Row(Quantity quantity) => [quantity.Heading, .. SpreadKeys(prior, quantity)[..3].Select(key => key.Value)];
        var without = prior.Share(trial => !trial.Msy.HasValue);
        return new Table(
            title + (prior.SwapsCurve ? ", with Beverton-Holt recruitment" : ""),
            [("quantity", "Quantity"), ("q10", "10%"), ("median", "Median"), ("q90", "90%")],
            [.. quantities.Select(Row)])
        {
            Note = without > 0
                ? $"In {Words.Percent(without)} of the prior there is no MSY. What needs one leaves that part out."
                : null,
        };
    }

    /// <summary>A number that each steepness gives.</summary>
    internal sealed record Quantity(string Key, string Heading, Func<SteepnessCase, Outcome<double>> Of)
    {
        public Column Column => new(Key, Heading);
    }
}
