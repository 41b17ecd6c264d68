namespace Steepness.Scripting;

/// <summary>What the user has said about a series, beyond how to read its table.</summary>
/// <param name="Spawners">The heading of the spawners, or in a long table their quantity.</param>
/// <param name="Recruits">The same for the recruits.</param>
internal sealed record SeriesRequest(string? Spawners = null, string? Recruits = null)
{
    /// <summary>Whether a doubt is a warning and no refusal, as it is in a rerun and for a series that was built in code.</summary>
    public bool IsTrusted { get; init; }

    /// <summary>Whether the table must be read by the headings that release 0.1 knew, for a result that it saved.</summary>
    public bool IsFirstRelease { get; init; }

    /// <summary>Whether the command has <c>--spawners</c> and <c>--recruits</c>, and not only <c>--column</c>.</summary>
    public bool HasOwnOptions { get; init; } = true;

    public static SeriesRole[] Roles => [SeriesRole.Spawners, SeriesRole.Recruits];

    public string? HeadingOf(SeriesRole role) => role == SeriesRole.Spawners ? Spawners : Recruits;

    /// <summary>The option that gives a role to a heading.</summary>
    public string Choice(SeriesRole role, string heading) => HasOwnOptions
        ? QuotedList.Option(role.Option, heading)
        : QuotedList.Option(ChosenColumns.Option, role.Name.Name, heading);

    /// <summary>Takes over <c>--column ssb=…</c> and <c>--column recruits=…</c>, which may name a row's quantity and not a column.</summary>
    public (SeriesRequest Request, TableReading Reading) Absorb(TableReading reading)
    {
        var request = this;
        var others = new List<(string Name, string Heading)>();
        foreach (var (name, heading) in reading.Columns)
        {
            var meant = ChosenColumns.Meant(name, SeriesColumns.Expected);
            if (Roles.FirstOrDefault(role => role.Name == meant) is not { } role)
            {
                others.Add((name, heading));
                continue;
            }

            if (request.HeadingOf(role) is not null)
            {
                throw new InputException($"The column of {role.Noun} is named twice. Leave one out.");
            }

            request = role == SeriesRole.Spawners ? request with { Spawners = heading } : request with { Recruits = heading };
        }

        return (request, reading.WithColumns(others));
    }
}
