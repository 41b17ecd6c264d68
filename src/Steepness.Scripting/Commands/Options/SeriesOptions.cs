namespace Steepness.Scripting;

/// <summary>The options that say how to read a stock-recruit series.</summary>
internal static class SeriesOptions
{
    public static readonly CommandOption Spawners = new(
        "--spawners", "HEADING", "The column of spawners, where its heading is not a usual one.");

    public static readonly CommandOption Recruits = new(
        "--recruits", "HEADING", "The column of recruits, where its heading is not a usual one.");

    public static readonly CommandOption Period = new("--period", "1980-2010", "The years of spawning to fit. Default: all.");

    public static CommandOption[] All => [Spawners, Recruits, Period, .. TableOptions.All];

    /// <summary>Reads the series that a command's argument names. The command lists <see cref="All"/> among its options.</summary>
    public static StockRecruitSeries ReadSeries(this CommandInput input)
    {
        var request = new SeriesRequest(input.Text(Spawners), input.Text(Recruits))
        {
            IsTrusted = input.IsRerun || input.Sources.Holds<StockRecruitSeries>(input.Argument),
            IsFirstRelease = input.Sources.IsFirstRelease,
        };
        var period = input.Range(Period, "year");
        var file = input.TableFile(input.Argument);
        var reading = input.ReadingOf(file);
        var reader = new SeriesReader(request, reading);
        var series = reader.Read(input.Reduced(file, reader.Sought, reading));
        return period is { } years ? series.During(years.From, years.To) : series;
    }
}
