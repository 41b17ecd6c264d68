#:project ../src/Steepness.Scripting/Steepness.Scripting.csproj
#:property PublishAot=false

// The steps of notebooks/00-your-own-stock.ipynb, with no kernel:
//   dotnet run examples/your-own-stock.cs                  for the invented stock below
//   dotnet run examples/your-own-stock.cs -- mine.toml     for your own
using Steepness;
using Steepness.Scripting;

const string example = """
    name = "Example hake (invented values)"
    assumed = ["early_life.egg_grams", "early_life.days"]
    max_age = 20

    [growth]  # von Bertalanffy; cm, years
    linf = 100
    k = 0.2
    t0 = -0.5

    [weight]  # kg = a * cm^b
    a = 7e-6
    b = 3.02

    [maturity]  # logistic in length; cm
    l50 = 48
    spread = 4

    [mortality]  # per year
    m = 0.25

    [spawning]
    eggs_per_gram = 150  # in one batch
    interval_days = 10
    season_days = 90

    [early_life]  # from the egg to age 0 of the growth curve
    egg_grams = 5e-4
    days = 150

    [selectivity]  # logistic in age; years
    a50 = 2.5
    spread = 0.5

    [uncertainty]  # coefficients of variation
    cv = 0.05
    mortality = 0.2
    "weight.b" = 0.01
    """;

try
{
    var stock = args is [var path] ? Stocks.Load(path) : Stocks.Parse(example);

    // The prior from real stocks, cut at what this stock's fecundity allows.
    var prior = stock.PriorFrom(BuiltInPriors.Empirical);
    Show(prior);

    // The life history beside it, if the stock describes its eggs and their uncertainty.
    if (prior.Point.HasValue)
    {
        Show(stock.Has("uncertainty.cv") ? stock.Prior() : prior.Point.Value);
    }

    // This series is invented: it is simulated with a steepness of 0.7. StockRecruitTables.Load("series.csv") reads a real one.
    var spr0 = stock.ToAtAgeTable().ReferencePoints().Spr0;
    var truth = StockRecruitCurve.FromSteepness(Recruitment.BevertonHolt, 0.7, r0: 25_000, b0: 25_000 * spr0);
    var ssb = new double[24];
    for (var year = 0; year < ssb.Length; year++)
    {
        ssb[year] = 0.8 * 25_000 * spr0 * Math.Pow(0.88, year);
    }

    var series = new StockRecruitSeries(ssb, truth.SimulateRecruits(ssb, sigma: 0.45), name: "an invented series");
    var posterior = series.Fit(new FitOptions { Recruitment = Recruitment.BevertonHolt, Spr0 = spr0, Stock = stock, Prior = prior });
    Show(posterior);

    // FMSY before and after the update.
    Show(stock.ReferencePointPrior(prior));
    Show(stock.ReferencePointPrior(posterior));

    // The assessment gets the prior, since it fits the series itself.
    Show(prior.Export(ExportTarget.Ss3));
    return 0;
}
catch (InputException refusal)
{
    Console.Error.WriteLine(refusal.Message);
    return 2;
}

static void Show(IResult result) => Console.WriteLine(result.ToText());
