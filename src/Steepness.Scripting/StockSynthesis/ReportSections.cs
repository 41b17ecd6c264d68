using System.Text;

namespace Steepness.Scripting;

/// <summary>What was kept of a report.</summary>
/// <param name="Version">The version that wrote it.</param>
/// <param name="Found">Its sections.</param>
/// <param name="Promised">The closing sections that its table of contents lists.</param>
/// <param name="LastLine">The number of its last line.</param>
/// <param name="EndsInsideLine">Whether it stops in the middle of that line.</param>
/// <param name="EndsWithNote">Whether that line is one with which a closing section ends.</param>
internal sealed record ReportSections(
    ReportVersion Version,
    IReadOnlyDictionary<SectionName, ReportSection> Found,
    IReadOnlySet<SectionName> Promised,
    long LastLine,
    bool EndsInsideLine,
    bool EndsWithNote)
{
    private readonly HashSet<SectionName> used = [.. SectionName.Closing];

    public ReportSection this[SectionName name] => Find(name) ?? throw Lacks([name]);

    public ReportSection? Find(SectionName name)
    {
        used.Add(name);
        return Found.GetValueOrDefault(name);
    }

    /// <summary>Refuses a report that is cut short or lacks a section, and names all that is missing at once.</summary>
    public void CheckWhole()
    {
        SectionName[] missing = [.. Needed().Where(name => !Found.ContainsKey(name))];
        SectionName[] unreached = [.. SectionName.Closing.Where(name => Promised.Contains(name) && !Found.ContainsKey(name))];

        // A run may leave out one of the closing sections, but then it finishes the other.
        var closes = unreached.Length == 0 || (EndsWithNote && SectionName.Closing.Any(Found.ContainsKey));
        if (EndsInsideLine || !closes)
        {
            throw CutShort([.. missing, .. unreached]);
        }

        if (missing.Length > 0)
        {
            throw Lacks(missing);
        }
    }

    /// <summary>The kept lines of the sections that have been asked for, as a report that reads back the same.</summary>
    public string Condense()
    {
        var text = new StringBuilder().Append("#V").Append(Version.Text).Append('\n');
        var needed = Found.Values.Where(section => used.Contains(section.Name));
        foreach (var section in needed.OrderBy(section => section.Title.Line))
        {
            text.Append('\n');
            foreach (var row in section.Rows.Prepend(section.Title))
            {
                text.Append(row.Text).Append('\n');
            }
        }

        return text.ToString();
    }

    private IEnumerable<SectionName> Needed() => Version.IsOld
        ? SectionName.Required.Except([SectionName.Settlement, SectionName.Mortality])
            .Concat([SectionName.Numbers, SectionName.Biology])
        : SectionName.Required;

    private InputException CutShort(SectionName[] missing)
    {
        var place = $"{(EndsInsideLine ? "in the middle of" : "at")} line {Words.Count(LastLine)}";
        var lacking = missing.Length > 0 ? $", without {Words.List(missing.Select(name => name.Title))}" : "";

        // Before 3.30.16 the table of contents lists every section, even when the detailed output is off.
        var ifFinished = EndsInsideLine ? "" : " If it did finish, set the detailed output to 1 in starter.ss.";
        return new InputException(
            $"The report is cut short: it ends {place}{lacking}. Copy it again, " +
            $"or run Stock Synthesis again and let it finish.{ifFinished}");
    }

    private InputException Lacks(SectionName[] missing)
    {
        var other = Found.ContainsKey(SectionName.Definitions)
            ? ""
            : " If this is another of Stock Synthesis's files, give Report.sso.";
        return new InputException(
            $"The report lacks {Words.List(missing.Select(name => name.Title))}. " +
            $"To have Stock Synthesis write {(missing.Length == 1 ? "it" : "them")}: " +
            $"{SectionName.HowToWrite(missing)}{other}");
    }
}
