using System.Text;

namespace Steepness.Scripting;

/// <summary>Chooses the few lines of each section that are read. The others never become strings.</summary>
internal sealed class LineFilter
{
    /// <summary>Stock Synthesis files its benchmark averages under the start year less this.</summary>
    public const int BenchmarkOffset = 3;

    private const int VirginOffset = 2;

    // The columns that are read in these wide tables all come before those of the fleets.
    private const int TimeSeriesWords = 6;
    private const int BiologyWords = 18;

    private static readonly string[] ParameterPrefixes = ["Label", "SR_", "NatM", "FracFemale", "Herm", "MoveParm", "M2_"];

    private int? startYear;
    private int yearColumn = -1;
    private int eraColumn = -1;

    public void StartSection()
    {
        yearColumn = -1;
        eraColumn = -1;
    }

    /// <summary>What to keep of a line; empty for nothing.</summary>
    public ReadOnlySpan<byte> Keep(SectionName section, ReadOnlySpan<byte> line)
    {
        if (ReferenceEquals(section, SectionName.TimeSeries))
        {
            return IsModelledYear(line) ? ByteWords.First(line, Math.Max(TimeSeriesWords, eraColumn + 1)) : default;
        }

        if (ReferenceEquals(section, SectionName.Biology))
        {
            return ByteWords.First(line, BiologyWords);
        }

        return IsWanted(section, line) ? line : default;
    }

    private static bool IsWantedParameter(ReadOnlySpan<byte> line)
    {
        var label = ByteWords.At(line, 1);
        foreach (var prefix in ParameterPrefixes)
        {
            if (label.Length >= prefix.Length && Ascii.EqualsIgnoreCase(label[..prefix.Length], prefix))
            {
                return true;
            }
        }

        return line.StartsWith("Active_count"u8);
    }

    /// <summary>Labels such as SSB_1971 end in a year, age or length.</summary>
    private static bool IsOfSeries(ReadOnlySpan<byte> label) =>
        char.IsAsciiDigit((char)label[^1]) && !label.EndsWith("F01"u8);

    /// <summary>
    /// The rows that split selection into dead and retained are printed for one year, which need not be the
    /// benchmark's.
    /// </summary>
    private static bool IsFate(ReadOnlySpan<byte> line) => line.StartsWith("sel"u8) || line.StartsWith("dead"u8);

    private bool IsWanted(SectionName section, ReadOnlySpan<byte> line)
    {
        if (ReferenceEquals(section, SectionName.AgeSelectivity))
        {
            return IsFate(line) || IsOfYear(line, startYear - BenchmarkOffset);
        }

        if (ReferenceEquals(section, SectionName.Mortality) || ReferenceEquals(section, SectionName.Weight))
        {
            return IsOfYear(line, startYear - BenchmarkOffset);
        }

        if (ReferenceEquals(section, SectionName.Numbers))
        {
            return IsOfYear(line, startYear - VirginOffset);
        }

        if (ReferenceEquals(section, SectionName.Parameters))
        {
            return IsWantedParameter(line);
        }

        if (ReferenceEquals(section, SectionName.DerivedQuantities))
        {
            return !IsOfSeries(ByteWords.At(line, 0));
        }

        if (ReferenceEquals(section, SectionName.Kobe))
        {
            return line.StartsWith("MSY_basis"u8);
        }

        return !ReferenceEquals(section, SectionName.Profile) && !ReferenceEquals(section, SectionName.DynamicBzero);
    }

    /// <summary>True for the headings, and for the rows of one year below them.</summary>
    private bool IsOfYear(ReadOnlySpan<byte> line, int? year)
    {
        if (yearColumn < 0)
        {
            return FindYearColumn(line);
        }

        return year is not null && ByteWords.Integer(ByteWords.At(line, yearColumn)) == year;
    }

    private bool IsModelledYear(ReadOnlySpan<byte> line)
    {
        if (yearColumn < 0 || eraColumn < 0)
        {
            eraColumn = ByteWords.IndexOf(line, "Era");
            return FindYearColumn(line);
        }

        if (!ByteWords.At(line, eraColumn).SequenceEqual("TIME"u8))
        {
            return false;
        }

        startYear ??= ByteWords.Integer(ByteWords.At(line, yearColumn));
        return true;
    }

    private bool FindYearColumn(ReadOnlySpan<byte> line)
    {
        yearColumn = Math.Max(ByteWords.IndexOf(line, "Yr"), ByteWords.IndexOf(line, "Year"));
        return yearColumn >= 0;
    }
}
