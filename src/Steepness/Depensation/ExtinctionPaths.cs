namespace Steepness;

/// <summary>One year of a simulated path.</summary>
/// <param name="Biomass">Biomass; 0 once the stock is extinct.</param>
/// <param name="M">Natural mortality, per year.</param>
public readonly record struct PathYear(double Biomass, double M);

internal sealed record ExtinctionSettings(int Years, double F, double? Start, double MCv, double MMemory, double FishMass)
{
    public const int DefaultMemory = 5, DefaultDraws = 2000;

    public static readonly Bounds Memories = Bounds.Between(0.01, 1e6);
    public static readonly Bounds FishMasses = Bounds.Between(0, AlleeBaseline.Biomasses.Upper);

    public int Years { get; } = HarvestResult.CheckYears(Years);

    public double F { get; } = HarvestResult.CheckF(F);

    public double? Start { get; } = Start is { } given ? AlleeBaseline.Biomasses.Check("start", given) : null;

    public double MCv { get; } = Bounds.Share.Check("mCv", MCv);

    public double MMemory { get; } = Memories.Check("mMemory", MMemory, "in years");

    public double FishMass { get; } = FishMasses.Check("fishMass", FishMass);

    /// <summary>σ of Eq. A1. With λ = 1/memory + σ²/2 and μ = 1/(memory × mean M), M has the mean and the CV that were asked for.</summary>
    public double Sigma => MCv * Math.Sqrt(2 / MMemory);
}

/// <summary>
/// Eqs. A1 and A4 in short steps. 1/M follows a linear equation, whose drift and noise each have an exact step, so M stays positive.
/// Biomass takes Euler-Maruyama steps, and stays at 0 once it gets there.
/// </summary>
internal sealed class ExtinctionPaths
{
    private const int FewestStepsPerYear = 20;

    private readonly AlleeProductionDynamics model;
    private readonly ExtinctionSettings settings;
    private readonly double start;
    private readonly ulong key;

    public ExtinctionPaths(AlleeProductionDynamics model, ExtinctionSettings settings, double start, long seed)
    {
        this.model = model;
        this.settings = settings;
        this.start = start;
        key = StreamKey.For(seed, "extinction");
        var fastestBirths = LogSearch.Peak(model.Productivity, model.Typical).Height;
        var fastestDeaths = (model.M * (1 + (3 * settings.MCv))) + settings.F;
        double[] rates = [fastestBirths, fastestDeaths, 1 / settings.MMemory];
        StepsPerYear = Math.Max(FewestStepsPerYear, AlleeProductionDynamics.StepsPerYear(rates.Max()));
    }

    public int StepsPerYear { get; }

    /// <summary>Every year of one path, from 0.</summary>
    public PathYear[] Draw(int draw)
    {
        var path = new PathYear[settings.Years + 1];
        var stream = new RandomStream<Scalar>(key, draw);
        var onM = new Scalar[StepsPerYear];
        var onBiomass = new Scalar[StepsPerYear];
        var dt = 1.0 / StepsPerYear;
        var kept = Math.Exp(-dt / 2 / settings.MMemory);
        var spread = settings.Sigma * Math.Sqrt(dt);
        double Relaxed(double value) => 1 + ((value - 1) * kept);

        double biomass = start, meanOverM = 1;
        path[0] = new(biomass, model.M);
        for (var year = 1; year < path.Length; year++)
        {
            stream.FillNormals(onM, onBiomass);
            for (var step = 0; step < StepsPerYear; step++)
            {
                if (biomass > 0)
                {
                    var births = biomass * model.Productivity(biomass);
                    var deaths = model.Deaths(biomass, model.M / meanOverM) + (settings.F * biomass);
                    var drift = (births - deaths) * dt;
                    var noise = Math.Sqrt((births + deaths) * settings.FishMass * dt) * onBiomass[step].Value;
                    biomass = Math.Max(0, biomass + drift + noise);
                }

                meanOverM = Relaxed(Relaxed(meanOverM) * Math.Exp(-spread * onM[step].Value));
            }

            path[year] = new(biomass, model.M / meanOverM);
        }

        return path;
    }
}
