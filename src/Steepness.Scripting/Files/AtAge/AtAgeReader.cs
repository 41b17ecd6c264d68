namespace Steepness.Scripting;

/// <summary>Puts the user's at-age data together as one table.</summary>
internal sealed class AtAgeReader
{
    private readonly AtAgeReading reading;
    private readonly AtAgeOffers offers;
    private readonly AtAgeRoles roles;
    private readonly AtAgeSpan span;

    private AtAgeReader(string? path, AtAgeReading reading, AtAgeFiles files)
    {
        this.reading = reading;
        offers = new AtAgeOffers(path, reading, files);
        roles = new AtAgeRoles(offers, reading);
        offers.Sheets.RefuseUnusedChoices();
        span = new AtAgeSpan(roles.Used, reading);
    }

    /// <summary>Gives a quantity's value at an age, and is told whether that value has any effect.</summary>
    private delegate double Lookup(AtAgeMean quantity, int age, bool isNeeded = true);

    /// <param name="path">A table, a Lowestoft index file or a folder; null if the reading names every file.</param>
    /// <param name="reading">The user's choices.</param>
    /// <param name="files">Where files come from.</param>
    public static AtAgeTable Read(string? path, AtAgeReading reading, AtAgeFiles files)
    {
        AtAgeTable.CheckSpawnFraction(reading.SpawnFraction ?? 0);
        if (reading.Period is var (from, to) && (from > to || from < 0 || to > 9999))
        {
            throw new InputException($"{reading.PeriodOption} is {from}-{to}; the years must run upwards, as in 2010-2014.");
        }

        return new AtAgeReader(path, reading, files).Table();
    }

    private AtAgeTable Table()
    {
        if (reading.Period is not null && roles.Used.All(mean => mean.Years.Length == 0))
        {
            throw new InputException(
                $"{reading.PeriodOption} would have no effect here, because no quantity is given by year. Leave it out.");
        }

        RefuseMixedUnits();
        var ages = span.Kept;
        var cohort = CohortOf(ages, (quantity, age, isNeeded) => quantity.At(age, ages, isNeeded));
        RefuseImmortals(roles.Females, cohort.Females);
        RefuseImmortals(roles.Males, cohort.Males);

        // The values have all been read by here, so the files know what they skipped.
        List<string> warnings =
        [
            .. AtAgeSeasons.Warnings(roles.Used, offers.Sheets.Seasons),
            .. offers.Warnings,
            .. roles.Warnings,
            .. span.Warnings,
            .. roles.Used.SelectMany(mean => mean.Warnings),
            .. AtAgeWarnings.Of(roles, cohort, ages).Select(warning => $"{offers.Name}: {warning}"),
        ];
        var selectivity = roles.Females.Selectivity;
        var named = selectivity.Series.Quantity ?? AtAgeFolder.QuantityOf(selectivity.Series.File);
        var isF = selectivity.Quantity == AtAgeQuantity.F || named == AtAgeQuantity.F;
        if (isF && reading.IsBesideSeries && !AtAgeTable.PeaksAtOne(cohort))
        {
            warnings.Add(
                $"{offers.Name}: Selectivity is F at age, which peaks at {Words.Number(cohort.PeakSelectivity)}, " +
                "so every F from this table is a multiple of that fishing.");
        }

        try
        {
            return new AtAgeTable(offers.Name, ages.From, cohort, roles.SpawnerWeight is null, warnings)
            {
                Origin = roles.Line,
                SelectivityIsF = isF,
                Uncut = span.Whole.To > ages.To && reading.PlusGroup ? Uncut() : null,
            };
        }
        catch (InputException refusal)
        {
            throw new InputException($"{offers.Name}: {refusal.Message}", refusal);
        }
    }

    /// <summary>The table with the old ages that were cut. A quantity keeps its last value where it has none.</summary>
    private AtAgeTable? Uncut()
    {
        var last = new Dictionary<AtAgeMean, double>();
        double Carried(AtAgeMean quantity, int age, bool isNeeded) =>
            last[quantity] = quantity.TryAt(age) ?? (age > span.Kept.To ? last.GetValueOrDefault(quantity) : 0);
        try
        {
            var cohort = CohortOf(span.Kept with { To = span.Whole.To }, Carried);
            return new AtAgeTable(offers.Name, span.Kept.From, cohort, roles.SpawnerWeight is null, []);
        }
        catch (InputException)
        {
            // The ages may have been cut because their values are unusable, and then there is nothing to compare.
            return null;
        }
    }

    private Cohort CohortOf(Stretch ages, Lookup value)
    {
        AgeClass[] females = [.. ages.Each.Select(age => Female(age, value))];
        AgeClass[] males = roles.Males is { } own ? [.. ages.Each.Select(age => Class(own, age, value))] : [];
        return new Cohort(females, males, males.Length == 0 ? 1 : 0.5, reading.SpawnFraction ?? 0, reading.PlusGroup);
    }

    private AgeClass Female(int age, Lookup value)
    {
        var fish = Class(roles.Females, age, value);
        var output = value(roles.Spawning, age);
        var spawning = roles.SpawnerWeight is { } weight ? value(weight, age, isNeeded: output > 0) * output : output;
        return fish with
        {
            Spawning = spawning,
            FBeforeSpawning = roles.EarlyF is { } earlyF ? value(earlyF, age, isNeeded: spawning > 0) : null,
            MBeforeSpawning = roles.EarlyM is { } earlyM ? value(earlyM, age, isNeeded: spawning > 0) : null,
        };
    }

    private AgeClass Class(SexRoles sex, int age, Lookup value)
    {
        var m = value(sex.M, age);
        var weight = sex.Weight is null ? 1 : value(sex.Weight, age);
        var caught = value(sex.Selectivity, age);
        var landed = roles.LandedShare is null ? caught : caught * value(roles.LandedShare, age, isNeeded: caught > 0);
        var discarded = sex.Discards is null ? caught - landed : value(sex.Discards, age);
        var catchWeight = sex.CatchWeight is null ? 1 : value(sex.CatchWeight, age, isNeeded: landed > 0);
        return new AgeClass(m, weight, catchWeight, 0, landed, discarded);
    }

    private void RefuseImmortals(SexRoles? sex, AgeClass[] ages)
    {
        if (reading.PlusGroup && sex is not null && ages[^1].M == 0)
        {
            throw sex.M.Refuse(
                span.Kept.To,
                "it must be above 0 in the plus group, or those fish would never die. " +
                "If the last age is not a plus group, say so with --no-plus-group.");
        }
    }

    private void RefuseMixedUnits()
    {
        static string? MassIn(AtAgeSeries series) =>
            Unit.Read(series.Unit).Measures.FirstOrDefault(measure => measure.Dimension == Dimension.Mass).Name;
        var weights = roles.Used.Where(mean => mean.Quantity.Kind == AtAgeKind.Mass).Select(mean => mean.Series);
        if (weights.Where(series => MassIn(series) is not null).DistinctBy(MassIn).ToArray() is [var first, var second, ..])
        {
            throw new InputException(
                $"{first.Description} is in {first.Unit} and {second.Description} is in {second.Unit}. " +
                "Give every weight in one unit.");
        }

        if (roles.Females.Weight is null && roles.Males?.CatchWeight is not null)
        {
            throw new InputException($"{offers.Name}: it has weights for males and none for females.");
        }
    }
}
