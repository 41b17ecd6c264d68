namespace Steepness.Scripting;

/// <summary>Chooses the spawners and the recruits among a table's columns, or among a long table's quantities.</summary>
internal sealed class TrackChooser(
    Sheet sheet, IReadOnlyList<SheetRow> rows, SeriesRequest request, LongTable? longTable, List<string> notes)
{
    private static readonly HashSet<string> OtherQuantities = HeadingWords.Set("total catch catches harvest landings discards f fbar fmort");

    /// <summary>The track that the user named for a role, or null.</summary>
    public SeriesTrack? Named(SeriesRole role)
    {
        if (request.HeadingOf(role) is { } heading)
        {
            var option = $"{role.Option} {Words.Quote(heading)}";
            return longTable?.Locate(heading, option) ?? WholeColumn(sheet.Locate(heading, option));
        }

        if (!sheet.IsChosen(role.Name))
        {
            return null;
        }

        return sheet.Candidates(role.Name) is [var chosen]
            ? WholeColumn(chosen)
            : throw sheet.Refuse($"a series needs its {role.Noun}.");
    }

    /// <summary>Accepts the user's choice unless it is surely wrong, and warns if it looks so.</summary>
    public SeriesTrack Confirm(SeriesRole role, SeriesTrack track)
    {
        if (DoubtOf(track) is not { } doubt)
        {
            return track;
        }

        if (doubt.IsCertain)
        {
            throw sheet.Refuse(
                $"{track.Label} holds {doubt.Holds}, and not {role.Noun}. " +
                "Give the amounts themselves, under a heading that says so.");
        }

        notes.Add($"The {role.Noun} are {track.Label}, which seems to hold {doubt.Holds}.");
        return track;
    }

    /// <summary>The one track whose heading and values suit a role.</summary>
    /// <param name="role">The role.</param>
    /// <param name="taken">The track that has the other role, if it is known.</param>
    public SeriesTrack Find(SeriesRole role, SeriesTrack? taken)
    {
        var usual = Usual(role);
        if (usual.Count > 1)
        {
            usual.RemoveAll(track => IsSame(track, taken));
        }

        var sound = usual.FindAll(track => HasNumbers(track) && DoubtOf(track) is null);
        if (sound.Count == 1 && usual.FindAll(IsRival) is { Count: > 1 } rivals)
        {
            throw RefuseRivals(role, rivals);
        }

        if (sound.Count == 0 && !request.IsFirstRelease)
        {
            sound = [.. Free(taken).Where(track => IsWorded(role, track) && HasNumbers(track) && DoubtOf(track) is null)];
        }

        if (sound.Count > 0)
        {
            return sound.Count == 1 ? sound[0] : throw RefuseRivals(role, sound);
        }

        // A column with no number at all is read, so that the refusal names its first bad cell.
        var isPlainlyText = usual is [var text] && !HasNumbers(text) && Heading.KeyOf(text.Name) != "stock";
        var isLetPass = usual.Count == 1 && HasNumbers(usual[0]) && request.IsTrusted;
        return isPlainlyText || isLetPass ? Confirm(role, usual[0]) : throw RefuseMissing(role, usual, taken);
    }

    private static bool IsSame(SeriesTrack track, SeriesTrack? other) => track.Name == other?.Name && track.Column.Index == other.Column.Index;

    private static SeriesTrack WholeColumn(SheetColumn column) => new(column.Heading, column, column.Unit);

    private static bool IsWorded(SeriesRole role, SeriesTrack track) =>
        role.IsWorded(track.Name) || (role == SeriesRole.Spawners && LongTable.IsSpawningAbundance(track));

    private List<SeriesTrack> Usual(SeriesRole role) => longTable is null
        ? [.. sheet.Candidates(role.Name).Where(column => !sheet.IsUsed(column)).Select(WholeColumn)]
        : [.. longTable.Tracks.Where(track => role.Name.IsIn(new Heading(track.Name)) || IsWorded(role, track))];

    private IEnumerable<SeriesTrack> Free(SeriesTrack? taken) =>
        (longTable?.Tracks ?? sheet.Unused.Select(WholeColumn)).Where(track => !IsSame(track, taken));

    private bool HasNumbers(SeriesTrack track) => track.RowsAmong(rows).Exists(row => row.Cells[track.Column.Index].LooksNumeric);

    private AmountDoubt? DoubtOf(SeriesTrack track)
    {
        if (!HasNumbers(track))
        {
            return null;
        }

        return IsRecreational(track) ? new AmountDoubt("recreational catch") : AmountDoubt.Of(track, track.Glance(rows));
    }

    /// <summary>Whether "rec" has a twin that says "comm" in its place, as catches by sector do.</summary>
    private bool IsRecreational(SeriesTrack track)
    {
        var words = HeadingWords.Of(track.Name);
        if (!words.Contains("rec"))
        {
            return false;
        }

        var names = longTable?.Tracks.Select(other => other.Name) ?? sheet.Columns.Select(column => column.Heading);
        static string AsRec(string word) => word is "com" or "comm" or "commercial" ? "rec" : word;
        return names.Select(HeadingWords.Of).Any(other => !other.Contains("rec") && other.Select(AsRec).SequenceEqual(words));
    }

    /// <summary>A column that is doubted for its values alone may yet be the right one, unless they are a few codes.</summary>
    private bool IsRival(SeriesTrack track)
    {
        var values = track.Glance(rows);
        var isDoubtedByHeading = AmountDoubt.FromHeading(track, values) is not null;
        var areMostlyDistinct = 2 * values.Distinct().Count() > values.Length;
        return values.Length > 0 && (DoubtOf(track) is null || (!isDoubtedByHeading && areMostlyDistinct));
    }

    private string Choice(SeriesRole role, SeriesTrack track) =>
        request.Choice(role, track.NameColumn is null ? sheet.Header.Typed(track.Column.Index) : track.Name);

    private InputException RefuseRivals(SeriesRole role, List<SeriesTrack> rivals)
    {
        var shown = rivals.Take(5).ToList();
        var labels = shown.Select(track => track.NameColumn is null ? sheet.Header.Describe(track.Column.Index) : track.Label);
        return sheet.Refuse($"row {sheet.Header.Number}: {Words.List(labels)} could each be {role.Name.Name}. " +
            $"Choose with {Words.List(shown.Select(track => Choice(role, track)), "or")}.");
    }

    private InputException RefuseMissing(SeriesRole role, List<SeriesTrack> usual, SeriesTrack? taken)
    {
        var other = role == SeriesRole.Spawners ? SeriesRole.Recruits : SeriesRole.Spawners;
        var free = Free(taken).Where(HasNumbers).ToList();
        var doubted = usual.Concat(free.Where(track => role.IsMentioned(track.Name)))
            .Select(track => (Track: track, Doubt: DoubtOf(track)))
            .FirstOrDefault(found => found.Doubt is not null);
        var cause = doubted.Doubt is { } doubt ? $": {doubted.Track.Label} holds {doubt.Holds}" : "";
        var synonyms = Words.List(role.Name.Synonyms.Take(4), "or");
        var missing = longTable is null
            ? $"there is no column {role.Name.Name} (or {synonyms}){cause}. {sheet.Header.Listing}"
            : $"there are no {role.Noun}{cause}. {longTable.Listing}";

        var likely = free
            .Where(track => DoubtOf(track) is null)
            .Where(track => !other.IsMentioned(track.Name) && !other.Name.IsIn(new Heading(track.Name)))
            .Where(track => !HeadingWords.Of(track.Name).Any(OtherQuantities.Contains))
            .OrderByDescending(track => role.IsMentioned(track.Name))
            .Take(3)
            .Select(track => Choice(role, track))
            .ToList();
        var examples = likely.Count > 0 ? $", as in {Words.List(likely, "or")}" : "";
        var advice = $"{request.Choice(role, "HEADING")} chooses the {role.Noun}{examples}.";
        var insisting = doubted.Doubt is { IsCertain: false } ? $" {Choice(role, doubted.Track)} takes that one all the same." : "";
        return sheet.Refuse($"{missing} {advice}{insisting}");
    }
}
