using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>A prior that <c>--from</c> names. Its input has been read, but any work waits until it is resolved.</summary>
internal sealed class PriorSource(Func<SteepnessPrior> resolve)
{
    private const string BetaWord = "beta";
    private static readonly string[] CommandsWithPriors = ["prior", "fit", "meta"];

    /// <summary>Reads a built-in name, a stated beta, a saved result or a notebook variable.</summary>
    public static PriorSource Read(string text, Sources sources)
    {
        if (BuiltInPriors.Names.Any(name => PriorOrigin.IsWord(text, name)) && !sources.Holds<ISteepnessSource>(text))
        {
            return new PriorSource(() => BuiltInPriors.Named(text));
        }

        var isHeld = sources.Holds<object>(text);
        if (!isHeld && PriorOrigin.IsWord(text.Split(':')[0], BetaWord))
        {
            var beta = ReadBeta(text);
            return new PriorSource(() => beta);
        }

        if (!isHeld && !Path.Exists(text) && !Path.HasExtension(text))
        {
            string[] words = [PriorOrigin.LifeHistory, .. BuiltInPriors.Names];
            var suggestion = Words.Suggestion(text, words);
            throw Refuse(text, $"it must be {string.Join(", ", words)}, beta:MEAN:SD, a saved result or a variable.{suggestion}");
        }

        return ReadSaved(sources.Bytes(text, SavedResult.MostMegabytes, variable => Save(text, variable)));
    }

    /// <summary>The prior as it stands.</summary>
    public SteepnessPrior Resolve() => resolve();

    /// <inheritdoc cref="AppliedPrior.Require"/>
    public SteepnessPrior Resolve(Recruitment form, Stock? stock) => AppliedPrior.Require(resolve(), form, stock);

    private static SteepnessPrior ReadBeta(string text)
    {
        Outcome<double>[] numbers = [.. text.Split(':').Skip(1).Select(part => TypedQuantity.Read(part))];
        if (numbers is not [{ HasValue: true } mean, { HasValue: true } sd])
        {
            throw Refuse(text, "a beta is written beta:MEAN:SD, with the mean and standard deviation of steepness, such as beta:0.72:0.16.");
        }

        return SteepnessPrior.Beta(mean.Value, sd.Value);
    }

    /// <summary>A variable is kept as a small saved result, so that a rerun has its copy and gives the same numbers.</summary>
    private static byte[] Save(string name, object variable)
    {
        if (variable is not ISteepnessSource source)
        {
            throw new InputException($"The variable {name} is of type {variable.GetType().Name}, not a prior, a meta-analysis or a posterior.");
        }

        var saved = Json.Object((DistributionJson.Key, source.Distribution.Select(DistributionJson.Write)));
        return Encoding.UTF8.GetBytes(Json.Write(saved));
    }

    private static PriorSource ReadSaved(InputFile file)
    {
        var saved = file.Naming(() => ParseObject(file));
        if (saved[DistributionJson.Key] is { } distribution)
        {
            var prior = file.Naming(() => DistributionJson.Read(distribution));
            return new PriorSource(() => prior);
        }

        if (saved.ContainsKey(DistributionJson.Key))
        {
            throw HasNone(file, saved["reason"]?.ToString() ?? "none was computed");
        }

        // Release 0.1 saved no distribution, but it saved all that is needed to make one.
        var result = SavedResult.Read(file);
        if (!CommandsWithPriors.Contains(result.Line.Command.Name))
        {
            throw HasNone(file, $"it is a result of {result.Line.Command.Name}, not of {Words.List(CommandsWithPriors, "or")}");
        }

        return new PriorSource(() => RunAgain(result));
    }

    private static SteepnessPrior RunAgain(SavedResult saved)
    {
        var rerun = saved.Rerun();
        var distribution = (rerun.Result as ISteepnessSource)?.Distribution ?? Outcome.None<SteepnessPrior>("it has no posterior");
        if (!distribution.HasValue)
        {
            throw HasNone(saved.File, distribution.Reason!);
        }

        var prior = distribution.Value;
        if (rerun.Agrees)
        {
            return prior;
        }

        var warning = $"{saved.File.Name} holds no distribution, so its command was run again, and some numbers differ from the saved ones. " +
            "rerun lists them.";
        return prior.With(prior.Origin with { Warnings = [.. prior.Warnings, warning] });
    }

    private static JsonObject ParseObject(InputFile file)
    {
        try
        {
            var root = Json.Parse(file.Bytes);
            return root.ValueKind == JsonValueKind.Object
                ? JsonObject.Create(root)!
                : throw new InputException("It is not a saved JSON result.");
        }
        catch (JsonException error)
        {
            throw new InputException("It is not a saved JSON result. Save a prior, a meta-analysis or a fit with --out FILE.json.", error);
        }
    }

    private static InputException HasNone(InputFile file, string reason) => new($"{file.Name} holds no distribution of steepness: {reason}.");

    private static InputException Refuse(string text, string cause) => new($"{PriorOptions.From.Name} is {Words.Quote(text)}; {cause}");
}

internal static class PriorSources
{
    /// <summary>The prior that <c>--from</c> names; null if it is absent or names the life history.</summary>
    public static PriorSource? ReadFrom(this CommandInput input)
    {
        var text = input.Text(PriorOptions.From);
        return text is null || input.AsksForLifeHistory() ? null : PriorSource.Read(text, input.Sources);
    }
}
