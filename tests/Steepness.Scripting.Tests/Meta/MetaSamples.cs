namespace Steepness.Scripting.Tests;

/// <summary>Two small collections that are made up.</summary>
internal static class MetaSamples
{
    public const string Series = """
        stock,species,year,ssb,recruits,spr0
        North,cod,2001,980,410,3
        North,cod,2002,690,520,3
        North,cod,2003,390,270,3
        North,cod,2004,170,290,3
        North,cod,2005,80,150,3
        North,cod,2006,220,210,3
        South,cod,2001,50,31,2.5
        South,cod,2002,41,18,2.5
        South,cod,2003,22,27,2.5
        South,cod,2004,12,16,2.5
        South,cod,2005,7,21,2.5
        South,cod,2006,15,24,2.5
        Bay,sole,2001,300,900,0.4
        Bay,sole,2002,240,1100,0.4
        Bay,sole,2003,150,560,0.4
        Bay,sole,2004,90,520,0.4
        Bay,sole,2005,40,210,0.4
        Bay,sole,2006,60,390,0.4

        """;

    public static readonly double[] Steepness = [0.25, 0.4, 0.6, 0.8, 1];

    public static readonly Dictionary<string, double[]> Nll = new()
    {
        ["North"] = [112.5, 104, 101, 100.5, 101.5],
        ["South"] = [58, 51, 50, 52, 55],
        ["Bay"] = [236, 232, 230.5, 230.25, 230],
    };

    /// <summary>A column for each stock, with its values turned to another scale.</summary>
    public static string WideProfiles(Func<double, double> scale) => string.Join(
        '\n',
        Steepness.Select((h, i) => Line(Words.Exact(h), Nll.Values.Select(values => scale(values[i])))).Prepend(
            "steepness,North,South,Bay"));

    /// <summary>A row for each stock and steepness.</summary>
    public static string LongProfiles(string heading, Func<double, double> scale) => string.Join(
        '\n',
        Nll.SelectMany(stock => Steepness.Select((h, i) => Line(stock.Key, [h, scale(stock.Value[i])]))).Prepend(
            $"stock,h,{heading}"));

    public static string Line(string first, IEnumerable<double> values) =>
        string.Join(',', values.Select(Words.Exact).Prepend(first));
}
