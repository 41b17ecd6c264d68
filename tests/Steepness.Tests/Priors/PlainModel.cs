namespace Steepness.Tests;

/// <summary>
/// The model of the prior, one population at a time, as plainly as it can be written. It shares nothing with the tuned
/// path but the stock's values and the random streams, so the two can be compared draw by draw.
/// </summary>
internal sealed class PlainModel
{
    private readonly Stock stock;
    private readonly PopulationModel model;
    private readonly long seed;
    private readonly Dictionary<string, (double Mean, double Cv, ulong Key)> parameters;
    private readonly double[] meanMortality;

    public PlainModel(Stock stock, PopulationModel model, long seed)
    {
        (this.stock, this.model, this.seed) = (stock, model, seed);
        parameters = Parameters.All.Where(p => stock.TryNumber(p) is not null).ToDictionary(
            p => p.Name, p => (stock.Number(p), p.Variation == Variation.Never ? 0 : stock[$"uncertainty.{p}"], StreamKey.For(seed, p.Name)));
        meanMortality = [.. Enumerable.Range(0, stock.MaxAge + 1).Select(age =>
            model == PopulationModel.Production ? stock[stock.Has("mortality.m") ? "mortality.m" : "mortality.production_m"] : stock.MortalityAt(age))];
    }

    public double LogReplacement(int draw)
    {
        // 1. Each parameter has its own lognormal factor of mean 1, and M a gamma factor at each age.
        double Drawn(string name) => !parameters.TryGetValue(name, out var p) ? double.NaN
            : p.Cv == 0 ? p.Mean : p.Mean * Lognormal(p.Cv, new RandomStream<Scalar>(p.Key, draw).Normal().Value);
        double linf = Drawn("growth.linf"), k = Drawn("growth.k"), t0 = Drawn("growth.t0"), a = Drawn("weight.a"), b = Drawn("weight.b");
        double a50 = Drawn("maturity.a50"), l50 = Drawn("maturity.l50"), spread = Drawn("maturity.spread");
        double perGram = Drawn("spawning.eggs_per_gram"), perCm = Drawn("spawning.eggs_per_cm"), intercept = Drawn("spawning.eggs_intercept");
        double eggsA = Drawn("spawning.eggs_a"), eggsB = Drawn("spawning.eggs_b");
        var mortality = meanMortality.Select((mean, age) => mean * GammaFactor(draw, model == PopulationModel.Age ? age : 0)).ToArray();

        double Length(double age) => Math.Max(0, linf * (1 - Math.Exp(-k * (age - t0))));
        double Grams(double length) => 1000 * a * Math.Pow(length, b);
        double Mature(double age, double length) => 1 / (1 + Math.Exp((double.IsNaN(a50) ? l50 - length : a50 - age) / spread));
        double Eggs(double length, double grams) =>
            !double.IsNaN(perGram) ? perGram * grams : !double.IsNaN(perCm) ? Math.Max(0, intercept + (perCm * length)) : eggsA * Math.Pow(length, eggsB);

        // 2. Early life.
        var recruitGrams = parameters.ContainsKey("early_life.end_grams") ? Drawn("early_life.end_grams") : Grams(Length(0));
        var logSurvival = parameters.ContainsKey("early_life.survival")
            ? Math.Log(Math.Min(1, Drawn("early_life.survival")))
            : -EarlyMortality(draw, Drawn, recruitGrams);

        // 3. The eggs of a sample of fish, for each gram of the mature ones or of all.
        double eggs = 0, mass = 0;
        var fish = new RandomStream<Scalar>(StreamKey.For(seed, "fish drawn"), draw);
        for (var i = 0; i < Drawn("uncertainty.fish") && (model == PopulationModel.Production || double.IsNaN(perGram)); i++)
        {
            var age = AgeAtDeath(mortality, -Math.Log(fish.Uniform().Value));
            double length = Length(age), grams = Grams(length), mature = Mature(age, length);
            eggs += mature * Eggs(length, grams);
            mass += (model == PopulationModel.Age ? mature : 1) * grams;
        }

        var eggsPerGramYear = (mass > 0 ? eggs / mass : perGram) * Drawn("spawning.season_days") / Drawn("spawning.interval_days");

        // 4. The mass that a recruit stands for. A plus group is followed until its fish are gone.
        double gramsPerRecruit = 0, alive = 1;
        for (var age = 1; age < mortality.Length || (stock.PlusGroup && alive > 1e-18); age++)
        {
            var held = Math.Min(age, mortality.Length - 1);
            alive *= Math.Exp(-mortality[Math.Min(age - 1, held)]);
            gramsPerRecruit += alive * Math.Exp(-mortality[held] * Drawn("spawning.year_fraction")) * Grams(Length(held)) * Mature(held, Length(held));
        }

        return logSurvival + Math.Log((1 - Drawn("male_fraction")) * eggsPerGramYear * (model == PopulationModel.Age ? gramsPerRecruit : recruitGrams / mortality[0]));
    }

    private static double LogSd(double cv) => Math.Sqrt(Math.Log(1 + (cv * cv)));

    private static double Lognormal(double cv, double normal) => Math.Exp((LogSd(cv) * normal) - (LogSd(cv) * LogSd(cv) / 2));

    private static double AgeAtDeath(double[] mortality, double hazard)
    {
        for (var age = 0; age < mortality.Length - 1; hazard -= mortality[age++])
        {
            if (hazard < mortality[age])
            {
                return age + (hazard / mortality[age]);
            }
        }

        return mortality.Length - 1;
    }

    private double GammaFactor(int draw, int age) => parameters["uncertainty.mortality"].Mean is var cv && cv == 0
        ? 1
        : new RandomStream<Scalar>(StreamKey.Mix(StreamKey.For(seed, "mortality"), (ulong)age), draw).UnitGamma(1 / (cv * cv)).Value;

    private double EarlyMortality(int draw, Func<string, double> drawn, double recruitGrams)
    {
        double egg = drawn("early_life.egg_grams"), days = drawn("early_life.days"), juvenileGrams = drawn("early_life.juvenile_grams");
        var larva = (Dry: drawn("early_life.dry_fraction"), Intercept: drawn("early_life.larval_intercept"), Slope: drawn("early_life.larval_slope"));
        var juvenile = (Dry: drawn("early_life.juvenile_dry_fraction"), Intercept: drawn("early_life.juvenile_intercept"), Slope: drawn("early_life.juvenile_slope"));
        double logSd = LogSd(drawn("uncertainty.daily")), sigma = drawn("uncertainty.daily_sigma"), growthRate = Math.Log(recruitGrams / egg) / days, total = 0;

        var stream = new RandomStream<Scalar>(StreamKey.For(seed, "daily noise"), draw);
        Span<Scalar> normals = [0, 0];
        for (var day = 0; day < days; day++)
        {
            if (logSd + sigma > 0)
            {
                stream.FillNormals(normals[..1], normals[1..]);
            }

            var wet = egg * Math.Exp(growthRate * day);
            var stage = wet < juvenileGrams ? larva : juvenile;
            var intercept = stage.Intercept * Math.Exp((Math.Sqrt((logSd * logSd) + (sigma * sigma)) * normals[0].Value) - (logSd * logSd / 2));
            var slope = stage.Slope * Math.Exp((logSd * normals[1].Value) - (logSd * logSd / 2));
            total += intercept * Math.Pow(stage.Dry * wet, slope) * Math.Min(1, days - day);
        }

        return total;
    }
}
