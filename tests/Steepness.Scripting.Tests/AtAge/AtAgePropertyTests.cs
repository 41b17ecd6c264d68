using System.Text;
using CsCheck;

namespace Steepness.Scripting.Tests;

public sealed class AtAgePropertyTests : AtAgeFixture
{
    private static readonly string[] Samples =
    [
        Plain,
        ",age1,age2,age3,age4+\nM,0.4,0.3,0.3,0.3\nmat,0,0.5,1,1\nwaa,0.1,0.4,0.9,1.5\nF,0.1,0.6,1,1\npf,0,0,0.1,0.1\n",
        "Year;1;2;3;4\n2020;0,1;0,4;0,9;1,5\n2021;0,1;0,5;0,9;1,6\n",
        "age 2020 2021\n1 0.1 0.1\n2 0.4 0.5\n3 0.9 0.9\n4 1.5 1.6\n",
        "slot,age,year,data\nstock.wt,1,2020,0.1\nstock.wt,2,2020,0.4\nstock.wt,3,2020,0.9\nstock.wt,4,2020,1.5\nm,1,2020,0.4\n",
        Lowestoft(4, "2020 2021", 1, "0.1 0.4 0.9 1.5\n0.1 0.5 0.9 1.6"),
        Lowestoft(4, "2020 2021", 1, "0.1 0.4\n0.9 1.5\n0.1 0.5\n0.9 1.6"),
        "# M\n,2020,2021\n1,0.4,0.4\n2,0.3,0.3\n3,0.3,0.3\n# weight\n,2020,2021\n1,0.1,0.1\n2,0.4,0.5\n3,0.9,0.9\n",
        "Title\n1\nsw.dat\nmo.dat\nnm.dat\n",
    ];

    private static readonly string[] Scraps =
    [
        "", "\n", ",", ";", " ", "\t", "\"", "#", "+", "-", ".", "0", "1", "9", "999", "-1", "1e308", "1e-320", "NA", "%", "*", "/", "\\", "\0",
        "2020", "age", "year", "m", "male_m", "+gp", "3*", "\uD800", "５", "99999999999",
    ];

    [Fact]
    public void A_spoilt_file_gives_a_result_or_a_refusal()
    {
        Folder();
        var edit = Gen.Select(Gen.Double.Unit, Gen.Int[0, 6], AnyOf(Scraps));
        var results = 0;
        Expect.ForAll(
            Gen.Select(AnyOf(Samples), edit.Array[1, 3]),
            spoilt =>
            {
                var text = spoilt.Item1;
                foreach (var (place, length, scrap) in spoilt.Item2)
                {
                    var at = (int)(place * text.Length);
                    text = text[..at] + scrap + text[Math.Min(text.Length, at + length)..];
                }

                results += Results(Encoding.UTF8.GetBytes(text));
            },
            count: 1200);
        Assert.InRange(results, 50, 2000);
    }

    [Fact]
    public void Any_bytes_are_refused() => Expect.ForAll(Gen.Byte.Array[0, 300], bytes => Assert.Equal(0, Results(bytes)), count: 200);

    [Fact]
    public void Every_layout_of_a_matrix_gives_the_plain_mean()
    {
        var matrices = Gen.Int[2, 7].SelectMany(years => Gen.Int[10, 8000].Array[4].Array[years]);
        Expect.ForAll(
            Gen.Select(matrices, Gen.Int[1, 5], AnyOf(" ", ",", "\t")),
            sample =>
            {
                var (rows, perLine, gap) = sample;
                int[] years = [.. Enumerable.Range(2000, rows.Length)];
                int[] ages = [1, 2, 3, 4];
                string Join(IEnumerable<int> cells) => string.Join(gap, cells);
                string Lines(IEnumerable<IEnumerable<int>> lines) => string.Join('\n', lines.Select(Join));
                var span = $"2000{gap}{years[^1]}";
                string[] layouts =
                [
                    Lowestoft(4, span, 1, Lines(rows.SelectMany(row => row.Chunk(perLine)))),
                    Lowestoft(4, span, 1, Lines(rows.SelectMany(row => row).Chunk(perLine))),
                    $"year{gap}{Join(ages)}\n{Lines(rows.Select((row, i) => row.Prepend(years[i])))}",
                    $"age{gap}{Join(years)}\n{Lines(ages.Select(age => rows.Select(row => row[age - 1]).Prepend(age)))}",
                    $"year{gap}age{gap}data\n{Lines(rows.SelectMany((row, i) => ages.Select(age => new[] { years[i], age, row[age - 1] })))}",
                ];
                double[] means = [.. ages.Select(age => Math.Round(rows.TakeLast(3).Average(row => row[age - 1]), 10))];
                // Such wrapped rows have the very shape of a transposed matrix.
                bool LooksTransposed(string text)
                {
                    var body = text.TrimEnd().Split('\n')[5..];
                    return years.Length != 4 && body.Length == 4 && body.All(line => line.Split(gap).Length == years.Length);
                }

                var doubtful = layouts.Take(2).Where(LooksTransposed).ToArray();
                Assert.All(doubtful, text => Expect.Refusal(() => WithWeights(text), "a row for each age"));
                Assert.All(layouts.Except(doubtful), text => AreWeights(means, WithWeights(text)));
            },
            count: 60);
    }

    private static Gen<string> AnyOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    /// <summary>Reads the bytes as the table and as one quantity. Any failure but a refusal fails the test.</summary>
    private int Results(byte[] bytes)
    {
        var path = Scratch.Write("spoilt.txt", bytes);
        var rest = Write("rest.csv", Weightless);
        Func<AtAgeTable>[] readings =
        [
            () => AtAgeTables.Load(path),
            () => AtAgeTables.Load(rest, new AtAgeReading { Ages = (1, 3) }.With("weight", path)),
        ];
        var results = 0;
        foreach (var read in readings)
        {
            try
            {
                Assert.NotEmpty(read().ReferencePoints(0.7).ToText());
                results++;
            }
            catch (InputException refusal)
            {
                Assert.DoesNotContain('\n', refusal.Message);
            }
        }

        return results;
    }
}
