using static Steepness.Scripting.AtAgeQuantity;

namespace Steepness.Scripting;

/// <summary>The quantities of one sex.</summary>
internal sealed record SexRoles(
    AtAgeMean M, AtAgeMean? Weight, AtAgeMean? CatchWeight, AtAgeMean Selectivity, AtAgeMean? Discards);

/// <summary>Decides which of the quantities on offer serves as what, and accounts for the rest.</summary>
internal sealed class AtAgeRoles
{
    private readonly AtAgeOffers offers;
    private readonly AtAgeReading reading;
    private readonly Dictionary<AtAgeQuantity, AtAgeMean> taken = [];
    private readonly List<string> line = [];
    private readonly List<string> warnings = [];

    public AtAgeRoles(AtAgeOffers offers, AtAgeReading reading)
    {
        this.offers = offers;
        this.reading = reading;
        RefuseMissing();
        RefuseRivals();

        var m = Take(M)!;
        var weight = Has(Fecundity) ? Take(Weight, SpawningWeight, CatchWeight, LandingsWeight) : Take(Weight, SpawningWeight);
        SpawnerWeight = Has(Maturity) ? Take(SpawningWeight) ?? weight : null;
        Spawning = Take(Maturity) ?? Take(Fecundity)!;
        var selectivity = Take(Selectivity, F)!;
        LandedShare = Take(Landed);
        Females = new SexRoles(m, weight, TakeCatchWeight(weight), selectivity, Take(Discards));
        Males = TakeMales();
        if (reading.SpawnFraction is null)
        {
            EarlyF = Take(FBeforeSpawning, SpawnFraction);
            EarlyM = Take(MBeforeSpawning, SpawnFraction);
            WarnOfOneShare();
            WarnOfSexRatio();
        }

        AccountForUnused();
    }

    public SexRoles Females { get; }

    /// <summary>Null without male quantities.</summary>
    public SexRoles? Males { get; }

    /// <summary>Maturity, or else fecundity.</summary>
    public AtAgeMean Spawning { get; }

    /// <summary>What maturity multiplies; null where there is fecundity.</summary>
    public AtAgeMean? SpawnerWeight { get; }

    public AtAgeMean? LandedShare { get; }

    public AtAgeMean? EarlyF { get; }

    public AtAgeMean? EarlyM { get; }

    public IReadOnlyList<AtAgeMean> Used => [.. taken.Values];

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Which column or file served as what, and which years were averaged.</summary>
    public string Line => string.Join(", ", (offers.Main?.Axes ?? []).Concat(line)) + offers.Sheets.Rows;

    private bool Has(params AtAgeQuantity[] quantities) => quantities.Any(offers.All.ContainsKey);

    /// <summary>The first of some quantities that is on offer, in the role of the first.</summary>
    private AtAgeMean? Take(params AtAgeQuantity[] quantities) => TakeAs(quantities[0], quantities);

    private AtAgeMean? TakeAs(AtAgeQuantity role, params AtAgeQuantity[] quantities)
    {
        if (quantities.FirstOrDefault(offers.All.ContainsKey) is not { } quantity)
        {
            return null;
        }

        if (!taken.TryGetValue(quantity, out var mean))
        {
            mean = taken[quantity] = new AtAgeMean(offers.All[quantity].Load(), quantity, reading);
        }

        var series = mean.Series;
        var isInMain = series.Label is not null && offers.Main?.Series.Contains(series) == true;
        line.Add($"{role.Name} = {(isInMain ? Words.Quote(series.Label!) : series.Description)}{mean.YearsRead}");
        return mean;
    }

    /// <summary>Yield is landings, which weigh more than the whole catch does where some of it is discarded.</summary>
    private AtAgeMean? TakeCatchWeight(AtAgeMean? weight)
    {
        AtAgeQuantity[] preferred = Has(Landed, Discards) ? [LandingsWeight, CatchWeight] : [CatchWeight, LandingsWeight];
        var own = TakeAs(CatchWeight, preferred);
        if (own is null && weight is not null)
        {
            line.Add($"{CatchWeight.Name} = {Weight.Name}");
        }

        return own ?? weight;
    }

    /// <summary>Males share any quantity that they lack, and their catch weighs what they do.</summary>
    private SexRoles? TakeMales()
    {
        var m = Take(M.Male!);
        var weight = Take(Weight.Male!);
        var catchWeight = Take(CatchWeight.Male!);
        var selectivity = Take(Selectivity.Male!);
        var discards = Take(Discards.Male!);
        if ((m ?? weight ?? catchWeight ?? selectivity ?? discards) is null)
        {
            return null;
        }

        if (weight is not null && catchWeight is null && Females.CatchWeight != Females.Weight)
        {
            warnings.Add(
                $"{offers.Name}: There is a catch_weight but no male_catch_weight, " +
                "so males in the catch weigh their male_weight.");
        }

        return new SexRoles(
            m ?? Females.M,
            weight ?? Females.Weight,
            catchWeight ?? weight ?? Females.CatchWeight,
            selectivity ?? Females.Selectivity,
            discards ?? Females.Discards);
    }

    private void RefuseMissing()
    {
        (string Words, AtAgeQuantity Quantity, bool IsThere)[] needs =
        [
            (M.Name, M, Has(M)),
            (Weight.Name, Weight, Has(Weight, SpawningWeight, Fecundity)),
            ("maturity or fecundity", Maturity, Has(Maturity, Fecundity)),
            (Selectivity.Name, Selectivity, Has(Selectivity, F)),
        ];
        var missing = needs.Where(need => !need.IsThere).ToArray();
        if (missing.Length == 0)
        {
            return;
        }

        var lack = Words.List(missing.Select(need => $"no {(offers.Main is null ? "" : "column ")}{need.Words}"));
        var options = Words.List(missing.Select(need => $"{AtAgeReading.FilesOption} {need.Quantity.Name}=FILE"));
        var advice = $"Give {options}.";
        if (!Has(Selectivity, F))
        {
            advice += " F at age will do as selectivity.";
        }

        if (offers.Main?.Unrecognised.Take(10).ToArray() is [_, ..] others)
        {
            var remedy = $"{ChosenColumns.Option} {missing[0].Quantity.Name}=HEADING chooses one";
            advice += $" Not recognised: {Words.List(others)}; {remedy}.";
        }

        var maturity = offers.All.GetValueOrDefault(Maturity)?.Description ?? "";
        if (!Has(M) && maturity.Contains("maa", StringComparison.OrdinalIgnoreCase))
        {
            advice += " MAA was read as maturity, as in frasyr, and not as M, as in WHAM.";
        }

        // A file that an index lists may be the one that is missing.
        var context = offers.Main is null ? string.Concat(offers.Warnings.Select(warning => $" {warning}")) : "";
        throw new InputException($"{offers.Name}: there is {lack}. {advice}{context}");
    }

    private void RefuseRivals()
    {
        if (Has(Maturity) && Has(Fecundity))
        {
            throw new InputException(
                $"{offers.Name}: it has both maturity and fecundity, " +
                "and it is not clear whether the fecundity already counts maturity. " +
                $"For spawning biomass, leave fecundity out, as with {ChosenColumns.Option} fecundity=none. " +
                $"If fecundity is multiplied by maturity, leave that out, as with {ChosenColumns.Option} maturity=none.");
        }

        if (Has(Landed) && Has(Discards, Discards.Male!))
        {
            throw new InputException(
                $"{offers.Name}: it has both landed and discard_selectivity, and each says what is discarded. Leave one out.");
        }
    }

    private void WarnOfOneShare()
    {
        if (EarlyF is null != EarlyM is null)
        {
            var (absent, letter) = EarlyF is null ? (FBeforeSpawning, "F") : (MBeforeSpawning, "M");
            warnings.Add(
                $"{offers.Name}: There is no {absent.Name}, so none of {letter} comes before spawning. " +
                $"Give it with {AtAgeReading.FilesOption} {absent.Name}=FILE, or as one number.");
        }
    }

    /// <summary>SAM calls the shares before spawning propF and propM, and biologists give those names to the sexes.</summary>
    private void WarnOfSexRatio()
    {
        if (EarlyF is not { Series.Label: { } f, Ages: { } ages } || EarlyM?.Series.Label is not { } m)
        {
            return;
        }

        var addsToOne = ages.Each.All(age => EarlyF.TryAt(age) + EarlyM.TryAt(age) is > 0.999 and < 1.001);
        if (addsToOne && Heading.KeyOf(f) == "propf" && Heading.KeyOf(m) == "propm")
        {
            warnings.Add(
                $"{offers.Name}: {Words.Quote(f)} and {Words.Quote(m)} were read as the shares of F and M before spawning, but they add up to 1. " +
                $"If they are the shares of females and males, give {ChosenColumns.Option} pf=none {ChosenColumns.Option} pm=none.");
        }
    }

    private void AccountForUnused()
    {
        foreach (var (quantity, offer) in offers.All.Where(entry => !taken.ContainsKey(entry.Key)))
        {
            var because = WhyUnused(quantity);
            if (offer.Option is { } option)
            {
                throw new InputException($"{option} would have no effect here, because {because}. Leave one out.");
            }

            warnings.Add($"{offer.Description} is not used, because {because}.");
        }
    }

    private string WhyUnused(AtAgeQuantity quantity)
    {
        if (quantity.Kind == AtAgeKind.Share)
        {
            return reading.SpawnFraction is { } share
                ? $"--spawn-fraction puts {Words.Percent(share)} of both F and M before spawning"
                : "there are both pf and pm";
        }

        if (quantity == SpawningWeight)
        {
            return "fecundity gives the spawning output";
        }

        return quantity == F
            ? $"{Females.Selectivity.Series.Description} is the selectivity"
            : $"{Females.CatchWeight!.Series.Description} is the weight of the yield";
    }
}
