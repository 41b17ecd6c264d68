namespace Steepness.Scripting;

/// <summary>
/// Makes each cell's stock: the base, then the cell's values, then the derived values if they follow, and last the blanks.
/// Without <c>rederive</c> that is the stock that <c>--set</c> and <c>--fill</c> give any other command.
/// </summary>
internal sealed class StockVariants
{
    private readonly bool fill, rederive;

    /// <summary>The derived values that the life-history relationships are known to have given.</summary>
    private readonly string[] ofRelationships;

    /// <param name="stock">The stock as it was loaded.</param>
    /// <param name="changes">Values that hold in every cell.</param>
    /// <param name="fill">Whether to fill each cell's blanks.</param>
    /// <param name="rederive">Whether the stock's derived values follow the others.</param>
    public StockVariants(Stock stock, IReadOnlyList<(string Name, object Value)> changes, bool fill, bool rederive)
    {
        Base = stock.With(changes);
        this.fill = fill;
        this.rederive = rederive;
        ofRelationships = [.. Base.Derived.Where(name => RelationshipGives(stock, name))];
    }

    public Stock Base { get; }

    public IEnumerable<(string Name, object? Value)> Settings => [("fill", fill ? true : null), ("rederive", rederive ? true : null)];

    public Stock At(SweepPoint point)
    {
        var stock = Base.With(point.StockChanges);
        if (rederive)
        {
            stock = Rederived(stock);
        }

        return fill ? stock.WithBlanksFilled() : stock;
    }

    /// <summary>The values of a cell's stock that were derived for it.</summary>
    public IReadOnlyList<(string Name, double Value)> DerivedIn(Stock cell) =>
        fill || rederive ? [.. cell.Derived.Where(IsDerivedAfresh).Select(name => (name, cell[name]))] : [];

    public void Check(SweepGrid grid)
    {
        if (rederive && WouldFollow(grid).Length == 0)
        {
            throw new InputException(
                "Deriving values again would have no effect here, because the life-history relationships gave none of the stock's values " +
                "from one that is varied or set. Leave out --rederive.");
        }
    }

    public SweepStatements Describe(SweepGrid grid)
    {
        var warnings = new List<string>();
        var notes = new List<string>();
        var followers = WouldFollow(grid);
        string[] varied = [.. grid.Axes.Select(axis => axis.Name)];
        if (followers.Length > 0 && rederive)
        {
            notes.Add($"Derived again in each cell, by the life-history relationships: {Words.List(followers)}.");
        }
        else if (followers.Length > 0)
        {
            warnings.Add(
                $"The stock derives {Words.List(followers)} from values that change here, but every cell keeps what the stock gives. " +
                "Add --rederive to derive them again in each cell.");
        }

        string[] held = [.. Base.Derived.Except(ofRelationships).Except(varied)];
        if (held.Length > 0 && grid.Axes.Any(axis => axis.Input.Parameter is not null))
        {
            notes.Add($"Held fixed, as the stock does not say how it derived them: {Words.List(held)}.");
        }

        foreach (var parameter in grid.Axes.Select(axis => axis.Input.Parameter).OfType<Parameter>())
        {
            string[] displaced = [.. Alternatives.DisplacedBy(parameter, Base).Where(Base.Has).Select(rival => rival.Name).Except(varied)];
            if (displaced.Length > 0)
            {
                warnings.Add($"{parameter} takes the place of the stock's {Words.List(displaced)} in every cell.");
            }
        }

        if (fill)
        {
            notes.Add(FillNote(grid));
        }

        return new(warnings, notes);
    }

    /// <summary>The stock of the first cell that has one.</summary>
    public Stock? FirstStock(SweepGrid grid) =>
        Enumerable.Range(0, grid.Count).Select(cell => OrNull(() => At(grid.PointOf(cell)))).FirstOrDefault(stock => stock is not null);

    private static bool RelationshipGives(Stock stock, string name)
    {
        var parameter = Parameters.Find(name);
        var refilled = OrNull(() => stock.Without(name).WithBlanksFilled());
        return refilled is not null && refilled.Derived.Contains(name) && !Differ(refilled.TryNumber(parameter), stock.TryNumber(parameter));
    }

    // A stock file holds its derived values to a few digits.
    private static bool Differ(double? first, double? second) =>
        first is null || second is null || Math.Abs(first.Value - second.Value) > 1e-4 * Math.Abs(second.Value);

    private static Stock? OrNull(Func<Stock> make)
    {
        try
        {
            return make();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private bool IsDerivedAfresh(string name) => !Base.Has(name) || (rederive && ofRelationships.Contains(name));

    private Stock Rederived(Stock stock)
    {
        string[] names = [.. ofRelationships.Intersect(stock.Derived)];
        var blank = stock;
        foreach (var name in names)
        {
            blank = blank.Without(name);
        }

        var filled = blank.WithBlanksFilled();
        var changes = names.Where(filled.Has).Select(name => (name, (object)filled[name]));
        return stock.With([.. changes, (Parameters.Derived.Name, stock.Derived.ToArray())]);
    }

    /// <summary>The derived values that would be different at either end of the grid, were they derived again.</summary>
    private string[] WouldFollow(SweepGrid grid)
    {
        if (ofRelationships.Length == 0)
        {
            return [];
        }

        var moved = new HashSet<string>();
        foreach (var cell in new[] { 0, grid.Count / 2, grid.Count - 1 })
        {
            if (OrNull(() => Rederived(Base.With(grid.PointOf(cell).StockChanges))) is { } again)
            {
                moved.UnionWith(ofRelationships.Intersect(again.Derived).Where(name => Differ(again[name], Base[name])));
            }
        }

        return [.. ofRelationships.Where(moved.Contains)];
    }

    private string FillNote(SweepGrid grid)
    {
        var filled = FirstStock(grid) ?? Base;
        string[] derived = [.. filled.Derived.Where(name => !Base.Has(name))];
        string[] assumed = [.. filled.Assumed.Where(name => filled.Has(name) && !Base.Has(name))];
        if (derived.Length + assumed.Length == 0)
        {
            return "The stock has no blanks to fill.";
        }

        var note = "Blanks are filled in each cell, after the varied values are set.";
        if (derived.Length > 0)
        {
            note += $" Derived there, and given beside each row in CSV and JSON: {Words.List(derived)}.";
        }

        return assumed.Length > 0 ? $"{note} Assumed: {Words.List(assumed)}." : note;
    }
}
