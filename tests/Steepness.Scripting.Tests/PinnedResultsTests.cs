using System.Globalization;

namespace Steepness.Scripting.Tests;

/// <summary>Numbers that release 0.1 gave. The same input and seed must go on giving them, however the engine computes.</summary>
public class PinnedResultsTests
{
    [Theory]
    [InlineData("prior striped-marlin --draws 20000", "median", 0.9111784205021977)]
    [InlineData("prior striped-marlin --draws 20000", "q10", 0.36457589320392436)]
    [InlineData("prior striped-marlin --draws 20000", "non_viable", 0.33165)]
    [InlineData("prior pacific-bluefin --draws 2000 --model production --seed 7", "median", 0.8874335620425684)]
    [InlineData("prior pacific-bluefin --draws 2000 --model production --seed 7", "sd", 0.09246092477727279)]
    [InlineData("point striped-marlin --model production", "replacement", 60.21308494074939)]
    [InlineData("point bigeye-tuna --set plus_group=true --model production", "replacement", 987.8412604202832)]
    [InlineData("refpts striped-marlin --prior --draws 4000", "fmsy.median", 1.9644746794876689)]
    [InlineData("refpts striped-marlin --prior --draws 4000", "bmsy_over_b0.q10", 0.0636448307737745)]
    [InlineData("refpts striped-marlin --prior --draws 4000", "spr_msy.mean", 0.28267294244798946)]
    [InlineData("refpts kell-generic", "points.1.f", 0.1999650729901654)]
    [InlineData("refpts kell-generic", "points.1.yield", 53.27871634001438)]
    [InlineData("refpts kell-generic", "points.2.f", 0.13864556870714345)]
    [InlineData("refpts kell-generic", "points.4.f", 0.7673478341733302)]
    [InlineData("refpts kell-generic", "points.7.f", 0.09597822630233867)]
    [InlineData("refpts bigeye-tuna --steepness 0.7 --recruitment ricker --spawn-fraction 0.4", "points.1.f", 0.1551693627232626)]
    [InlineData("refpts bigeye-tuna --steepness 0.7 --recruitment ricker --spawn-fraction 0.4", "points.1.ssb", 18.106154566738876)]
    [InlineData("refpts bigeye-tuna --steepness 0.7 --recruitment ricker --spawn-fraction 0.4", "points.3.f", 0.3236935957820522)]
    [InlineData("refpts mangel-2013 --steepness 0.5 --set selectivity.a50=9 --set selectivity.spread=0.5", "points.1.f", 17.12774484666206)]
    [InlineData("refpts kell-generic --project 0.1,0.4 --years 30 --start-f 0.2", "years.29.ssb", 62.84610128883692)]
    [InlineData("refpts kell-generic --project 0.1,0.4 --years 30 --start-f 0.2", "years.29.yield", 44.220417432116534)]
    [InlineData("check --steepness 0.8 --m 0.15", "fmsy", 0.4500000000000001)]
    [InlineData("check --steepness 1.4 --m 0.2 --recruitment ricker", "fmsy", 0.8193398318252245)]
    [InlineData("check --steepness 0.4 --m 0.2 --recruitment shepherd --shape 2", "fmsy", 0.14362327164151809)]
    [InlineData("allee", "collapse_catch", 36.98592454385914)]
    [InlineData("allee", "collapse_f", 0.1404505285758053)]
    [InlineData("allee --form exponential --recruitment ricker", "collapse_catch", 48.739759493947)]
    [InlineData("allee --doubling-biomass 100", "collapse_catch", 56.39320225002107)]
    [InlineData("allee bigeye-tuna --fertilization 0.9", "steepness", 0.7142514152377566)]
    [InlineData("allee bigeye-tuna --fertilization 0.9", "collapse_catch", 74.21939367439388)]
    [InlineData("allee bigeye-tuna --fertilization 0.9", "collapse_f", 1.2100106801240995)]
    [InlineData("allee bigeye-tuna --fertilization 0.9", "growth_at_20", 0.14018299592451536)]
    [InlineData("allee striped-marlin --fertilization 0.95 --set plus_group=true", "collapse_catch", 356.041023579597)]
    public void A_released_number_stays(string line, string path, double released)
    {
        var value = Terminal.Json(line.Split(' '));
        foreach (var key in path.Split('.'))
        {
            value = int.TryParse(key, CultureInfo.InvariantCulture, out var row) ? value[row] : value[key];
        }

        Expect.Relative(released, (double)value, 1e-9);
    }
}
