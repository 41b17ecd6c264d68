namespace Steepness.Scripting;

/// <summary>Finds the columns of a life-history table, and reads each row's values.</summary>
internal sealed class LifeHistoryReader
{
    // The log of the longest fish's length in cm is about 7.5, and nearly every fished species is longer than this.
    private const double LargestLogLength = 8;

    private readonly Sheet sheet;
    private readonly List<Source> sources = [];
    private readonly SheetColumn? id;
    private readonly SheetColumn? yearsTo95;

    public LifeHistoryReader(Sheet sheet)
    {
        this.sheet = sheet;
        foreach (var (parameter, name, usual) in LifeHistoryColumns.OfParameters)
        {
            if (Find(parameter, name, usual) is { } column)
            {
                Add(new Source(parameter, column), parameter.Unit);
            }
            else if (LifeHistoryColumns.Logarithms.TryGetValue(parameter, out var logged) && sheet.Find(logged) is { } logs)
            {
                sources.Add(new Source(parameter, logs, Scale.Logarithm));
            }
        }

        if (sheet.Find(LifeHistoryColumns.GramsA) is { } coefficient)
        {
            // A heading such as "a (kg)" says that there is nothing to convert.
            var isInKg = Unit.Read(coefficient.Unit).Measures.Any(measure => measure.Name == "kg");
            var (scale, unit) = isInKg ? (Scale.AsGiven, "kg") : (Scale.Grams, "grams");
            Add(new Source(GrowthParameters.WeightA, coefficient, scale), unit);
        }

        yearsTo95 = sheet.Find(LifeHistoryColumns.YearsTo95);
        if (yearsTo95 is not null)
        {
            Add(new Source(MaturityParameters.To95, yearsTo95), "years");
        }

        id = sheet.Find(LifeHistoryColumns.Id) ?? NamedRows();
        RefuseUnmarkedLogarithms();
    }

    private enum Scale
    {
        AsGiven,
        Grams,
        Logarithm,
    }

    /// <summary>What was skipped, guessed or converted.</summary>
    public IEnumerable<string> Notes => sheet.Notes.Concat(Conversions().Select(note => $"{sheet.Name}: {note}"));

    /// <summary>A row's name and code, which can be read even where its values cannot.</summary>
    public (string? Name, string? Id) Labels(SheetRow row)
    {
        string? Text(Parameter parameter) => ColumnOf(parameter) is { } column ? row.Label(column) : null;
        var code = id is null ? null : row.Label(id);
        return (Text(Parameters.Name) ?? code ?? Text(Parameters.Species), code);
    }

    /// <summary>The values that a row gives, each checked.</summary>
    public RowValues Read(SheetRow row)
    {
        var values = new RowValues { IsTo95InYears = yearsTo95 is not null && row[yearsTo95].Text is not null };
        foreach (var source in sources)
        {
            var cell = row[source.Column];
            if (cell.Text is not null && !values.ByParameter.TryAdd(source.Parameter, Value(source, cell, values.Notes)))
            {
                throw cell.Refuse($"another column also gives {source.Parameter}, so leave one of them blank.");
            }
        }

        return values;
    }

    /// <summary>A warning for each column that is not used, and looks like a parameter that was filled in.</summary>
    public IEnumerable<string> Overlooked(Func<Parameter, bool> wasFilled)
    {
        bool ItOrRivalWasFilled(Parameter parameter) => Alternatives.RivalsOf(parameter).Prepend(parameter).Any(wasFilled);

        foreach (var column in sheet.Unused.Where(HoldsNumbers))
        {
            Parameter[] alike = [.. Lookalikes.Of(column.Heading).Where(ItOrRivalWasFilled)];
            if (alike.Length == 0)
            {
                continue;
            }

            var names = Words.List(alike.Select(parameter => parameter.Name), "or");
            var choices = Words.List(alike.Select(parameter => sheet.Choice(NameOf(parameter), column)), "or");
            yield return $"{sheet.Name}: Column {Words.Quote(column.Heading)} looks like {names}, but it was not used, " +
                $"and a default took its place. If that is what it holds, give {choices}.";
        }
    }

    private static ColumnName NameOf(Parameter parameter) => parameter == GrowthParameters.WeightA
        ? LifeHistoryColumns.GramsA
        : LifeHistoryColumns.OfParameters.First(known => known.Parameter == parameter).Name;

    private static object Value(Source source, SheetCell cell, List<string> notes)
    {
        var parameter = source.Parameter;
        if (parameter.Kind is not (ParameterKind.Number or ParameterKind.Integer))
        {
            return cell.Text!;
        }

        var number = source.Scale switch
        {
            Scale.Grams => cell.Number(parameter.Bounds, "grams") / 1000,
            Scale.Logarithm => Math.Exp(cell.Number()),
            _ => cell.Number(parameter.Bounds, parameter.Unit),
        };
        if (parameter.Kind == ParameterKind.Number || double.IsInteger(number))
        {
            return number;
        }

        if (parameter != Parameters.MaxAge)
        {
            throw cell.Refuse("it must be a whole number.");
        }

        // Longevity is often a model's prediction.
        notes.Add($"{parameter} was rounded to a whole year.");
        return Math.Round(number, MidpointRounding.AwayFromZero);
    }

    private SheetColumn? Find(Parameter parameter, ColumnName name, ColumnName usual)
    {
        var candidates = sheet.Candidates(name);
        SheetColumn[] usualOnes = [.. candidates.Where(column => usual.UnitIn(new Heading(column.Heading)) is not null)];
        if (usualOnes.Length == 0 && !sheet.IsChosen(name) && candidates.All(column => MeansSomethingElse(column, parameter)))
        {
            return null;
        }

        return candidates.Count > 1 && usualOnes is [var only] ? sheet.Use(name.Name, only) : sheet.Find(name);
    }

    /// <summary>A rarer heading may be an ordinary word: "to" beside "from", or "Temp" over "temperate".</summary>
    private bool MeansSomethingElse(SheetColumn column, Parameter parameter)
    {
        var endsRange = Heading.KeyOf(column.Heading) == "to"
            && sheet.Columns.Any(other => Heading.KeyOf(other.Heading) == "from");
        return endsRange || (parameter.Kind != ParameterKind.Text && !HoldsNumbers(column));
    }

    /// <summary>A spoilt number, such as "2.1-" or "3 to 4", counts too, so that no default quietly takes its place.</summary>
    private bool HoldsNumbers(SheetColumn column) => Texts(column).Any(text => text.Any(char.IsDigit));

    private void Add(Source source, string unit)
    {
        var column = source.Column;
        if (source.Parameter.Kind != ParameterKind.Text && !Unit.Read(column.Unit).Suits(unit))
        {
            throw sheet.Refuse(
                $"column {Words.Quote(column.Heading)} is in {Words.Quote(column.Unit)}, " +
                $"and {source.Parameter} must be {(unit.Length > 0 ? $"given as {unit}" : "a plain number")}. Convert it.");
        }

        sources.Add(source);
    }

    private SheetColumn? ColumnOf(Parameter parameter) => sources.Find(source => source.Parameter == parameter)?.Column;

    private SheetColumn? NamedRows() =>
        sheet.RowNames is { } names && Texts(names).Any(text => text.Any(char.IsLetter)) ? names : null;

    private IEnumerable<string> Texts(SheetColumn column) => sheet.Rows.Select(row => row.Label(column)).OfType<string>();

    /// <summary>FishLife's older tables hold logarithms under plain names. A fast-growing species has no negative value to give that away.</summary>
    private void RefuseUnmarkedLogarithms()
    {
        double[] Numbers(Parameter parameter) =>
        [
            .. sources.Where(source => source.Parameter == parameter && source.Scale == Scale.AsGiven)
                .SelectMany(source => Texts(source.Column))
                .Select(text => TypedQuantity.Read(text))
                .Where(number => number.HasValue)
                .Select(number => number.Value),
        ];

        var lengths = Numbers(GrowthParameters.Linf);
        if (lengths.Length == 0 || lengths.Max() > LargestLogLength)
        {
            return;
        }

        var isFishLife = sheet.Columns.Any(column => Heading.KeyOf(column.Heading) is "lnvar" or "lnmasps");
        if (isFishLife || Numbers(GrowthParameters.K).Concat(Numbers(MortalityParameters.Constant)).Any(rate => rate < 0))
        {
            var heading = ColumnOf(GrowthParameters.Linf)!.Heading;
            throw sheet.Refuse(
                $"no value of {Words.Quote(heading)} is above {Words.Number(lengths.Max())}, " +
                "and the table seems to hold logarithms, as FishLife's predictions of lengths, ages, K and M do. " +
                "Take exp() of those columns first.");
        }
    }

    private IEnumerable<string> Conversions()
    {
        if (sources.Find(source => source.Scale == Scale.Grams) is { } grams)
        {
            yield return $"Column {Words.Quote(grams.Column.Heading)} is FLife's coefficient in grams, " +
                "so it was converted to weight.a, in kg, by dividing by 1000. If it is in kg, name it weight.a.";
        }

        var logged = sources.Where(source => source.Scale == Scale.Logarithm);
        string[] logs = [.. logged.Select(source => Words.Quote(source.Column.Heading))];
        if (logs.Length > 0)
        {
            yield return $"These were read as FishLife's natural logarithms, whose exponentials are medians: {Words.List(logs)}.";
        }
    }

    private sealed record Source(Parameter Parameter, SheetColumn Column, Scale Scale = Scale.AsGiven);
}

/// <summary>What one row of a life-history table gives.</summary>
internal sealed class RowValues
{
    public Dictionary<Parameter, object> ByParameter { get; } = [];

    /// <summary>Whether its maturity.to95 is known to be in years.</summary>
    public bool IsTo95InYears { get; init; }

    public List<string> Notes { get; } = [];
}
