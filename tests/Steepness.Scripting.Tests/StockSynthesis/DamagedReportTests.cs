namespace Steepness.Scripting.Tests;

/// <summary>Seeded damage to a good report gives a refusal, a stated difference, or the right numbers.</summary>
public class DamagedReportTests
{
    private static readonly string[] Junk =
        ["", "0", "-1", "1", "2", "99", "1e308", "1e-320", "-nan", "1.#INF", "_", "2147483648", "0,5", "\0", "é", "Yr", "#", "AGE_SELEX", "\n"];

    [Theory]
    [InlineData(ReportLayout.V324, 1, 100)]
    [InlineData(ReportLayout.V33016, 2, 400)]
    [InlineData(ReportLayout.V33024, 3, 400)]
    public void Damage_never_crashes_or_passes_for_agreement(ReportLayout layout, int seed, int count)
    {
        var stock = new InventedStock { Layout = layout, Areas = layout == ReportLayout.V33024 ? 2 : 1, Bycatch = layout == ReportLayout.V33016 ? (true, true) : null };
        var good = stock.Report();
        var right = Assessments.Parse(good).Model;
        var random = new Random(seed);
        var outcomes = new List<string>();
        for (var trial = 0; trial < count; trial++)
        {
            var (damaged, what) = Damage(good, random);
            try
            {
                outcomes.Add(Judge(damaged, right, inFull: trial % 8 == 0));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Trial {trial}: {what}", failure);
            }
        }

        Assert.Equal(["agrees", "differs", "refused"], outcomes.Distinct().Order());
    }

    private static string Judge(string damaged, AssessmentModel right, bool inFull)
    {
        using var limit = Work.Watch(TimeSpan.FromMinutes(1));
        Assessment assessment;
        try
        {
            assessment = Assessments.Parse(damaged);
        }
        catch (InputException refusal)
        {
            Assert.StartsWith("Report.sso: ", refusal.Message, StringComparison.Ordinal);
            return "refused";
        }

        Assert.NotEmpty(inFull ? assessment.Audit().ToJson() : assessment.ToJson());
        if (!assessment.Agreement.Agrees)
        {
            Assert.NotEmpty(assessment.Agreement.Causes);
            return "differs";
        }

        // Agreement at the report's steepness must mean the right numbers at another too.
        var ours = assessment.Model.WithSteepness(0.5).Msy.Value;
        var truth = right.WithSteepness(0.5).Msy.Value;
        Expect.Relative(right.Steepness, assessment.Steepness, 1e-3);
        Expect.Relative(truth.DeadCatch, ours.DeadCatch, 1e-3);
        Expect.Relative(truth.Ssb, ours.Ssb, 1e-3);
        Expect.Relative(truth.F.Value, ours.F.Value, 1e-3);
        return "agrees";
    }

    private static (string Text, string What) Damage(string good, Random random)
    {
        var lines = good.Split('\n').ToList();
        var place = random.Next(lines.Count);
        var before = lines[place];
        var words = before.Split(' ');
        var word = random.Next(words.Length);
        var kind = random.Next(8);
        switch (kind)
        {
            case 0:
                lines.RemoveRange(place, Math.Min(random.Next(1, 4), lines.Count - place));
                break;
            case 1:
                lines.Insert(random.Next(lines.Count), before);
                break;
            case 2:
                lines[place] = before[..random.Next(before.Length + 1)];
                break;
            case 3:
                lines[place] = string.Concat(
                    before.Select(letter => random.Next(20) == 0 ? (char)random.Next(128) : letter));
                break;
            case 4:
                words[word] = Words.TryParse(words[word], out var number)
                    ? Words.Exact(number * Math.Pow(10, random.NextDouble() - 0.5))
                    : "x";
                lines[place] = string.Join(' ', words);
                break;
            default:
                words[word] = Junk[random.Next(Junk.Length)];
                lines[place] = string.Join(' ', words);
                break;
        }

        return (
            string.Join('\n', lines), $"damage {kind} to line {place + 1}: {before} -> {lines.ElementAtOrDefault(place)}");
    }
}
