using System.Globalization;
using System.Text;

namespace Steepness.Scripting.Tests;

/// <summary>Writes an invented stock's report in the layout of one version.</summary>
internal sealed class InventedReport(InventedStock stock, InventedAnswers answers)
{
    private const int Benchmark = InventedStock.StartYear - 3;

    private static readonly string[] Versions =
        ["3.24U", "3.30.01.12", "3.30.12.00", "3.30.16.00", "3.30.20.00", "3.30.22.1", "3.30.24.2"];
    private static readonly int[] Ages = [.. Enumerable.Range(0, InventedStock.Oldest + 1)];
    private static readonly int[] Years =
        [.. Enumerable.Range(InventedStock.StartYear, InventedStock.EndYear - InventedStock.StartYear + 1)];

    private readonly StringBuilder text = new();
    private readonly int[] seasons = [.. Enumerable.Range(1, stock.Seasons.Length)];
    private readonly int[] areas = [.. Enumerable.Range(1, stock.Areas)];
    private readonly int[] fleets = [.. Enumerable.Range(1, stock.FleetNames.Length)];

    private bool IsOld => stock.Layout == ReportLayout.V324;

    public string Text()
    {
        Line("#V" + Versions[(int)stock.Layout]);
        Line("#C An invented stock. Stock Synthesis did not write this report.");
        Line(From(ReportLayout.V33016) ? "Y Dynamic_Bzero report:59" : "X Dynamic_Bzero");
        Definitions();
        Title("LIKELIHOOD", 2, "12.5");
        Line("Catch 1e-011");
        Parameters();
        DerivedQuantities();
        Title("MGparm_By_Year_after_adjustments", 7);
        Morphs();
        Movement();
        History();
        SpawnRecruit();
        Title("INDEX_2", 22);
        Selectivity();
        VirginNumbers();
        Mortality();
        Title(IsOld ? "MEAN_BODY_WT(begin)" : "MEAN_BODY_WT(Begin)", 48);
        Line("Morph Yr Seas", Ages);
        foreach (var morph in stock.Morphs)
        {
            Line(morph.Number, Benchmark, 1, Ages.Select(age => InventedStock.Weight(morph.Number, age)));
            Line(morph.Number, InventedStock.StartYear, 1, Ages.Select(_ => 9));
        }

        Title("Dynamic_Bzero", 59);
        Line(" Note:  Z for the last age is approximate");
        return text.ToString();
    }

    private static string Cell(object value) => value switch
    {
        string word => word,
        double number => number.ToString("g6", CultureInfo.InvariantCulture),
        System.Collections.IEnumerable values => string.Join(' ', values.Cast<object>().Select(Cell)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private bool From(ReportLayout layout) => stock.Layout >= layout;

    private void Line(params object[] cells) => text.Append(Cell(cells)).Append('\n');

    private void Title(string name, int table, string rest = "") =>
        Line($"\n{name}{(From(ReportLayout.V33016) ? $" report:{table}" : "")} {rest}");

    private int TypeOf(int fleet) => stock.Bycatch is not null && fleet == fleets[^1] ? 2 : 1;

    private void Definitions()
    {
        Title("DEFINITIONS", 1);
        Line(From(ReportLayout.V33012) ? "N_seasons:" : "N_seasons", seasons.Length);
        Line(From(ReportLayout.V33012) ? "Season_Durations:" : "Season_Durations", stock.Seasons);
        if (IsOld)
        {
            Line("fleet_names:", stock.FleetNames, "Survey");
            Line("fleet_area:", fleets.Select(stock.AreaOf), 1);
            Line("Catch_units(1=bio;2=num):", fleets.Select(_ => 1));
        }
        else if (stock.Layout == ReportLayout.V33001)
        {
            Array.ForEach(
                fleets,
                fleet =>
                    Line(
                        "",
                        TypeOf(fleet),
                        0.5,
                        stock.AreaOf(fleet),
                        $"1 0 1 0 # Fleet:_{fleet}_",
                        stock.FleetNames[fleet - 1]));
            Line(" 3 0.5 1 2 0 1 0 # Fleet:_9_ Survey");
        }
        else
        {
            Line(
                From(ReportLayout.V33024) ? "spawntiming as frac. of year:" : "Spawn_timing_in_season:",
                stock.Spawning.Time);
            Line("Fleet_type:", fleets.Select(TypeOf), 3);
            Line("Fleet fleet_type timing area catch_units catch_mult survey_units survey_error Fleet_name");
            Array.ForEach(
                fleets,
                fleet => Line(fleet, TypeOf(fleet), -1, stock.AreaOf(fleet), "1 0 1 0", stock.FleetNames[fleet - 1]));
            Line(fleets.Length + 1, "3 1 1 2 0 1 0 Survey");
        }
    }

    private void Parameters()
    {
        Title("PARAMETERS", 5);
        Line("Num Label Value Active_Cnt Phase Min Max Init Status Parm_StDev Pr_type Prior Pr_SD");
        Line("1 NatM_p_1_Fem_GP_1 0.2 1 3 0.05 0.5 0.2 OK 0.02 Log_Norm -1.6 0.3");
        Line("2 FracFemale_GP_1", stock.FemaleShare, "_ -99 1e-006 0.999999 0.5 NA _ No_prior");
        Line("3 SR_LN(R0)", Math.Log(InventedStock.R0), "2 1 3 31 9 OK 0.1 No_prior");
        Line(
            stock.Curve.Number == 3 ? "4 SR_BH_steep" : "4 SR_second",
            stock.Curve.Parameter,
            "_ -4 0.2 1 0.7 NA _ Full_Beta 0.72 0.16");
        if (stock.Curve.Number is 7 or 8 or 9)
        {
            Line("5 SR_third", stock.Curve.Shape, "_ -4 0.2 5 1 NA _ No_prior");
        }

        Line("6 SR_sigmaR 0.5 _ -4 0 2 0.5 NA _ No_prior");
        foreach (var label in stock.OtherParameters.Concat(stock.Areas > 1 ? ["MoveParm_A_seas_1_GP_1from_1to_2"] : []))
        {
            Line(7, label, "0.1 _ -4 0 2 0.1 NA _ No_prior");
        }

        Line("Active_count: 2");
    }

    private void DerivedQuantities()
    {
        var (f, dead, kept, spr) = From(ReportLayout.V33012)
            ? ("annF", "Dead_Catch", "Ret_Catch", "SPR")
            : ("Fstd", "TotYield", "RetYield", "SPRtgt");
        Title("DERIVED_QUANTITIES", 6);
        Line(From(ReportLayout.V33024) ? "F_std_report_basis:" : "F_report_basis:", "_abs_F;_with_F=" + stock.FBasis);
        Line("Label Value StdDev");
        Line(IsOld ? "SPB_Virgin" : "SSB_Virgin", answers.UnfishedSsb, 0);
        Line("SSB_1990 17 0");
        Line(IsOld ? "SSB_Unfished" : "SSB_unfished", answers.UnfishedSsb, 0);
        Line("Recr_unfished", InventedStock.R0, 0);
        var points = new[] { ("Btgt", answers.BiomassTarget), (spr, answers.SprTarget), ("MSY", answers.Msy) };
        foreach (var (name, point) in points)
        {
            Line($"SSB_{name}", point.Ssb, 0);
            Line($"{f}_{name}", point.F, 0);
            Line($"{dead}_{name}", name == "MSY" ? point.Yield : point.DeadCatch, 0);
        }

        Line("SPR_Btgt", answers.BiomassTarget.Spr, 0);
        Line("SPR_MSY", answers.Msy.Spr, 0);
        Line($"{kept}_MSY", answers.Msy.RetainedCatch, 0);
    }

    private void Morphs()
    {
        if (!IsOld)
        {
            var (season, age, delay) = stock.Settlement;
            Title("RECRUITMENT_DIST", 10);
            Line("#\nRECRUITMENT_DIST_Bmark");
            Line(
                "Settle# settle_timing# G_pattern Area Settle_Month Seas Age Time_w/in_seas",
                From(ReportLayout.V33024) ? "recr_dist_F recr_dist_M" : "Frac/sex");
            foreach (var area in areas)
            {
                object males = stock.Sexes == 2 ? stock.AreaShare(area) * stock.SexShare(2) : "NA";
                Line(
                    area,
                    1,
                    1,
                    area,
                    1,
                    season,
                    age,
                    delay,
                    stock.AreaShare(area) * stock.SexShare(1),
                    From(ReportLayout.V33024) ? males : "");
            }

            Line("#\nRECRUITMENT_DIST_endyr\n1 1 1 1 1 1 0 0 9");
        }

        Title("MORPH_INDEXING", 11);
        Line(IsOld
            ? "Index Gpattern Gender Bseas Sub_Morph Sub_Morph_Dist Gpattern_Gender Gpattern_Gender_Bseas"
            : "Index GP Sex BirthSeas Platoon Platoon_Dist Sex*GP Sex*GP*Settle");
        foreach (var (number, sex, platoon) in stock.Morphs)
        {
            Line(number, 1, sex, stock.Settlement.Season, platoon, stock.Platoons[platoon - 1], sex, sex);
        }
    }

    private void Movement()
    {
        if (stock.Areas == 1)
        {
            return;
        }

        Title("MOVEMENT", 13);
        Line("Seas", IsOld ? "Gpattern" : "GP", "Source_area Dest_area minage maxage", Ages);
        foreach (var source in areas)
        {
            Line(1, 1, source, 3 - source, 0, 4, Ages.Select(age => InventedStock.Moving(source, age)));
            Line(1, 1, source, source, 0, 4, Ages.Select(age => 1 - InventedStock.Moving(source, age)));
        }
    }

    private void History()
    {
        var times = Years.SelectMany(year => seasons.Select(season => (Year: year, Season: season))).ToList();
        Title("EXPLOITATION", 14);
        Line("Yr Seas F_std", stock.FleetNames);
        times.ForEach(
            time =>
                Line(time.Year, time.Season, "_", fleets.Select(fleet => InventedStock.F(fleet, time.Season, time.Year))));
        Title("CATCH", 15);
        Title("TIME_SERIES", 16, "BioSmry_age:_2 " + (stock.IsPope ? "Pope's_approx" : "Continuous_F"));
        Line("Area Yr Era Seas Bio_all");
        foreach (var area in areas)
        {
            Line(area, InventedStock.StartYear - 2, "VIRG 1 100");
            times.ForEach(time => Line(area, time.Year, "TIME", time.Season, 100));
            Line(area, InventedStock.EndYear + 1, "FORE 1 100");
        }

        Title("Kobe_Plot", 18);
        Line("MSY_basis:_calculate_FMSY");
    }

    private void SpawnRecruit()
    {
        Title(
            "SPAWN_RECRUIT",
            19,
            From(ReportLayout.V33024) ? $"\n{stock.Curve.Number} # SR_Function" : $"Function: {stock.Curve.Number}");
        Line(IsOld ? "year spawn_bio" : "Yr SpawnBio", "exp_recr pred_recr dev era");
        foreach (var (index, year) in Years.Index())
        {
            var depletion = 0.1 + (0.9 * Math.Exp(-index / 8.0));
            var expected = InventedStock.R0 * 2.8 * depletion / (0.3 + (2.5 * depletion));
            var deviation = 0.3 * Math.Sin(2.4 * index);
            Line(
                year,
                depletion * answers.UnfishedSsb,
                expected,
                expected * Math.Exp(deviation),
                deviation,
                index < 2 ? "Early" : "Main");
        }
    }

    private void Selectivity()
    {
        Title("AGE_SELEX", 32);
        Line("Asel_is_age_selectivity_alone");
        Line(IsOld ? "factor fleet year seas gender morph label" : "Factor Fleet Yr Seas Sex Morph Label", Ages);
        foreach (var morph in stock.Morphs)
        {
            var scale = stock.ScalesByFemaleShare ? 1 / stock.FemaleShare : 1;
            if (morph.Sex == 1)
            {
                var fecundity = Ages.Select(age => scale * InventedStock.Fecundity(morph.Number, age));
                Line("Fecund NA", Benchmark, stock.Spawning.Season, 1, morph.Number, "_", fecundity);
            }

            foreach (var (fleet, season) in fleets.SelectMany(fleet => seasons.Select(season => (fleet, season))))
            {
                FleetRows(fleet, season, morph.Sex, morph.Number);
            }
        }
    }

    private void FleetRows(int fleet, int season, int sex, int morph)
    {
        void Row(string factor, int year, Func<int, double> value) =>
            Line(factor, fleet, year, season, sex, morph, "_", Ages.Select(value));
        double Selected(int age) => InventedStock.Selectivity(fleet, age);
        double Weight(int age) => InventedStock.Weight(morph, age + (0.3 * season));
        double Kept(int age) => InventedStock.Retention(fleet, age);

        // Fish that are thrown back are lighter than those of their age that are kept.
        double KeptWeight(int age) => Math.Pow(Kept(age), 0.8);

        var multiplier = TypeOf(fleet) == 2 && stock.Bycatch.Value.IsFixed ? 1 : answers.Msy.Multiplier;
        Row("Asel2", Benchmark, Selected);
        Row("Asel2", InventedStock.StartYear, _ => 1);
        if (From(ReportLayout.V33012))
        {
            Row("F", Benchmark, age => multiplier * stock.MeanF(fleet, season) * Selected(age));
        }

        const int forecast = InventedStock.EndYear + 1;
        Row("bodywt", Benchmark, Weight);
        Row("sel*wt", forecast, age => Selected(age) * Weight(age));
        Row("sel*ret*wt", forecast, age => Selected(age) * Weight(age) * KeptWeight(age));
        Row("sel_nums", forecast, Selected);
        Row("dead_nums", forecast, age => Selected(age) * (1 + Kept(age)) / 2);
        Row("dead*wt", forecast, age => Selected(age) * Weight(age) * (1 + KeptWeight(age)) / 2);
    }

    private void VirginNumbers()
    {
        Title("NUMBERS_AT_AGE", 35);
        Line("Area Morph Yr Seas Beg/Mid Era", Ages);
        foreach (var (area, morph) in areas.SelectMany(area => stock.Morphs.Select(morph => (area, morph))))
        {
            var recruits =
                InventedStock.R0 * stock.AreaShare(area) * stock.SexShare(morph.Sex) * stock.Platoons[morph.Platoon - 1];
            Line(
                area,
                morph.Number,
                InventedStock.StartYear - 2,
                stock.Settlement.Season,
                "B VIRG",
                Ages.Select(age => recruits / (1 + age)));
            Line(area, morph.Number, InventedStock.StartYear - 2, stock.Settlement.Season, "M VIRG", Ages.Select(_ => 0));
        }
    }

    private void Mortality()
    {
        var rows = stock.Morphs.SelectMany(morph => seasons.Select(season => (Morph: morph.Number, morph.Sex, Season: season))).ToList();
        IEnumerable<double> M(int sex) => Ages.Select(age => InventedStock.M(sex, age));
        Title("Natural_Mortality", 43);
        if (From(ReportLayout.V33020))
        {
            var era = From(ReportLayout.V33022) ? "BENCH" : "BENCH TIME";
            var middlePlatoons = rows.FindAll(row => (row.Morph - 1) % stock.Platoons.Length == stock.Platoons.Length / 2);
            Line("Area Morph Yr Seas Era", Ages);
            Array.ForEach(
                areas,
                area => middlePlatoons.ForEach(row => Line(area, row.Morph, Benchmark, row.Season, era, M(row.Sex))));
            Line(1, 1, InventedStock.StartYear, 1, "TIME", Ages.Select(_ => 9));
        }
        else if (!IsOld)
        {
            // The oldest tables print 0 for the last age.
            Line("#\nNatural_Mortality_Bmark\nBio_Pattern Sex Settlement Seas", Ages);
            rows.ForEach(
                row =>
                    Line(
                        1,
                        row.Sex,
                        1,
                        row.Season,
                        From(ReportLayout.V33012) ? M(row.Sex) : M(row.Sex).SkipLast(1).Append(0)));
            Line("#\nNatural_Mortality_endyr\n1 1 1 1", Ages.Select(_ => 9));
        }

        Title(From(ReportLayout.V33016) ? "Biology_at_age_in_endyr" : "Biology_at_age_in_endyr_with_CV=f(LAA)", 47);
        Line("Seas Morph", IsOld ? "Age" : "int_Age", "M");
        rows.ForEach(row => Array.ForEach(Ages, age => Line(row.Season, row.Morph, age, InventedStock.M(row.Sex, age))));
    }
}
