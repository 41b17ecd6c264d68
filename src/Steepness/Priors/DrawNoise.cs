using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>
/// Every random number of one pack of draws, each source on a stream of its own. Several populations can share it,
/// which gives a sensitivity analysis its common random numbers.
/// </summary>
internal sealed class DrawNoise<T>
    where T : unmanaged, ILanes<T>
{
    public const string MortalitySource = "mortality", DailySource = "daily noise", FishSource = "fish drawn";

    private readonly (ulong Key, Lognormal Distribution)[] sources;
    private readonly T[] factors = new T[Parameters.All.Length];
    private readonly ulong mortalityKey, dailyKey, fishKey;
    private MortalityNoise mortality;

    /// <summary>The noise that a population's stock asks for.</summary>
    public DrawNoise(Population<T> population, long seed)
    {
        var stock = population.Life.Stock;
        if (!stock.HasSection(UncertaintyParameters.Section))
        {
            _ = stock.Number(UncertaintyParameters.Cv);
        }

        double CvOf(Parameter parameter) => UncertaintyParameters.CvOf(parameter, stock);
        Varied = [.. Parameters.All.Where(parameter => population.Life.Used.Contains(parameter) && CvOf(parameter) > 0)];
        sources = [.. Varied.Select(parameter => (StreamKey.For(seed, parameter.Name), Lognormal.WithCv(CvOf(parameter))))];
        mortalityKey = StreamKey.For(seed, MortalitySource);
        dailyKey = StreamKey.For(seed, DailySource);
        fishKey = StreamKey.For(seed, FishSource);
        mortality = new MortalityNoise(stock.Number(UncertaintyParameters.Mortality));
        Daily = population.EarlyLife.HasDailyRates
            ? new(stock.Number(UncertaintyParameters.Daily), stock.Number(UncertaintyParameters.DailySigma))
            : new(0, 0);
        Fish = new SampledFish<T>(population.DrawsFish ? (int)stock.Number(UncertaintyParameters.Fish) : 0);
        (string Name, bool IsOn)[] others =
            [(MortalitySource, mortality.Cv > 0), (DailySource, !Daily.IsSilent), (FishSource, population.DrawsFish)];
        Sources =
        [
            .. Varied.Select(parameter => parameter.Name),
            .. others.Where(source => source.IsOn).Select(source => source.Name),
        ];
    }

    /// <summary>No noise at all.</summary>
    public DrawNoise()
    {
        Varied = [];
        sources = [];
        Sources = [];
        mortality = new(0);
        Daily = new(0, 0);
        Fish = new(0);
    }

    public Parameter[] Varied { get; }

    /// <summary>The names of the independent sources of noise: the varied parameters first.</summary>
    public string[] Sources { get; }

    public DailyNoise<T> Daily { get; private set; }

    public SampledFish<T> Fish { get; private set; }

    public T Factor(Parameter parameter) => factors[parameter.Index];

    /// <summary>Gamma factors of mean 1 on M, from age 0.</summary>
    public ReadOnlySpan<T> MortalityFactors(int ages) => mortality.Factors(ages);

    /// <summary>The factor that some draws put on one of <see cref="Varied"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T DrawFactor(int source, DrawNumbers<T> draws) =>
        sources[source].Distribution.Factor(new RandomStream<T>(sources[source].Key, draws).Normal());

    public void Restart(long firstDraw) => Restart(DrawNumbers<T>.From(firstDraw));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Restart(DrawNumbers<T> draws)
    {
        for (var i = 0; i < sources.Length; i++)
        {
            factors[Varied[i].Index] = DrawFactor(i, draws);
        }

        mortality.Restart(mortalityKey, draws);
        Daily.Restart(dailyKey, draws);
        Fish.Restart(fishKey, draws);
    }

    /// <summary>Trades one of <see cref="Sources"/> with another pack. Trading again undoes it.</summary>
    public void Exchange(int source, DrawNoise<T> other)
    {
        switch (Sources[source])
        {
            case MortalitySource:
                (mortality, other.mortality) = (other.mortality, mortality);
                break;
            case DailySource:
                (Daily, other.Daily) = (other.Daily, Daily);
                break;
            case FishSource:
                (Fish, other.Fish) = (other.Fish, Fish);
                break;
            default:
                var index = Varied[source].Index;
                (factors[index], other.factors[index]) = (other.factors[index], factors[index]);
                break;
        }
    }

    private sealed class MortalityNoise(double cv)
    {
        // Below this the gamma's shape is so large that its acceptance test drowns in rounding error.
        private const double NegligibleCv = 1e-7;

        private readonly T[] factors = new T[Parameters.OldestAge + 1];
        private (ulong Key, DrawNumbers<T> Draws) start;
        private int ready;

        public double Cv => cv;

        public void Restart(ulong key, DrawNumbers<T> draws) => (start, ready) = ((key, draws), 0);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public ReadOnlySpan<T> Factors(int ages)
        {
            for (; ready < ages; ready++)
            {
                var key = StreamKey.Mix(start.Key, (ulong)ready);
                factors[ready] = cv < NegligibleCv ? 1 : new RandomStream<T>(key, start.Draws).UnitGamma(1 / (cv * cv));
            }

            return factors.AsSpan(0, ages);
        }
    }
}
