using System.Globalization;
using System.Text;

namespace Steepness.Tests;

/// <summary>A life-history table of any length, with the gaps and slips of a real one.</summary>
internal static class InventedSpecies
{
    private static readonly string[] Slips = ["-1", "abc", "=1+1", "1e9"];

    public static string Table(int rows)
    {
        var random = new Random(1);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        string Cell(double chance, double value) => random.NextDouble() < chance ? value.ToString("G4", CultureInfo.InvariantCulture) : "";

        var text = new StringBuilder("name,linf,k,t0,a,b,l50,a50,m,tmax,h\n");
        for (var row = 0; row < rows; row++)
        {
            var linf = Math.Pow(10, Between(0.9, 2.5));
            var k = 3.15 * Math.Pow(linf, -0.64) * Math.Exp(Between(-0.7, 0.7));
            var hasWeight = random.NextDouble() < 0.7 ? 1 : 0;
            string[] cells =
            [
                FormattableString.Invariant($"Espèce {row}"),
                Cell(0.97, linf),
                Cell(0.8, k),
                Cell(0.5, Between(-1.5, 0.1)),
                Cell(hasWeight, Between(0.004, 0.02)),
                Cell(hasWeight, Between(2.8, 3.2)),
                Cell(0.6, linf * Between(0.4, 0.75)),
                Cell(0.2, Between(0.5, 8)),
                Cell(0.4, 1.5 * k),
                Cell(0.3, (3 / k) + 2),
                Cell(0.3, Between(0.3, 1)),
            ];
            if (random.NextDouble() < 0.02)
            {
                cells[random.Next(1, cells.Length)] = Slips[random.Next(Slips.Length)];
            }

            text.AppendJoin(',', cells).Append('\n');
        }

        return text.ToString();
    }
}
