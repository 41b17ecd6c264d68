namespace Steepness;

/// <summary>The fish of one age and group, in one season and area. All but the age count from 0.</summary>
/// <param name="Age">Their age.</param>
/// <param name="Season">The season.</param>
/// <param name="Area">The area.</param>
/// <param name="Group">The place of their group in the fishery's list.</param>
public readonly record struct FishCell(int Age, int Season, int Area, int Group);

/// <summary>A value that may differ by age, season, area or group. A number, or an array by age from the first, is one too.</summary>
public sealed class Schedule
{
    private readonly Func<FishCell, FisheryLayout, int, double> value;

    private Schedule(Func<FishCell, FisheryLayout, int, double> value) => this.value = value;

    /// <summary>The same value for all fish.</summary>
    public static implicit operator Schedule(double value) => new((_, _, _) => value);

    /// <summary>One value for each age, from the first.</summary>
    public static implicit operator Schedule(double[] byAge) => ByAge(byAge);

    /// <summary>One value for each age, from the first.</summary>
    public static Schedule ByAge(params IEnumerable<double> values)
    {
        double[] all = [.. values];
        return new((cell, layout, _) => Pick(all, cell.Age - layout.FirstAge, layout.Ages, "ages"));
    }

    /// <summary>A function of age.</summary>
    public static Schedule OfAge(Func<int, double> function) => new((cell, _, _) => function(cell.Age));

    /// <summary>A function of age, season, area and group.</summary>
    public static Schedule Of(Func<FishCell, double> function) => new((cell, _, _) => function(cell));

    /// <summary>One schedule for each season.</summary>
    public static Schedule BySeason(params Schedule[] seasons) =>
        new((cell, layout, groups) => Pick(seasons, cell.Season, layout.Seasons.Count, "seasons").At(cell, layout, groups));

    /// <summary>One schedule for each area.</summary>
    public static Schedule ByArea(params Schedule[] areas) =>
        new((cell, layout, groups) => Pick(areas, cell.Area, layout.Areas, "areas").At(cell, layout, groups));

    /// <summary>One schedule for each group of fish, in the fishery's order.</summary>
    public static Schedule ByGroup(params Schedule[] fish) =>
        new((cell, layout, groups) => Pick(fish, cell.Group, groups, "groups of fish").At(cell, layout, groups));

    internal double At(FishCell cell, FisheryLayout layout, int groups) => value(cell, layout, groups);

    /// <summary>A list that is one short is more likely shifted by an age than meant to repeat, so the count must be exact.</summary>
    private static T Pick<T>(T[] values, int index, int count, string what) => values.Length == count
        ? values[index]
        : throw new InputException($"it has values for {values.Length} {what}, and the fishery has {count}.");
}

/// <summary>Reads the schedules of one group of fish, and names the one whose value is out of range.</summary>
internal sealed class ScheduleReader(FisheryLayout layout, int group, int groups)
{
    public static readonly Bounds Amounts = Bounds.NonNegative.Below(1e100);

    public FishCell Cell(int step, int area) => new(layout.AgeAt(step), layout.SeasonAt(step), area, group);

    public double Read(Schedule schedule, string quantity, string owner, FishCell cell, Bounds? bounds = null)
    {
        double value;
        try
        {
            value = schedule.At(cell, layout, groups);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{quantity} of {Words.Quote(owner)}: {refusal.Message}", refusal);
        }

        var range = bounds ?? Amounts;
        return range.Contains(value) ? value : range.Check($"{quantity} of {Words.Quote(owner)} at age {cell.Age}", value);
    }
}
