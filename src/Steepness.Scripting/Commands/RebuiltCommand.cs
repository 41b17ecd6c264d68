using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>The command behind a result that <c>Save</c> or <c>ToJson</c> wrote, which has its provenance but no "run".</summary>
internal sealed class RebuiltCommand
{
    private const string StockWord = "STOCK";
    private const string NoRun = "It has no \"run\"";

    /// <summary>The settings that name an input of which the provenance holds no copy.</summary>
    private static readonly string[] InputSettings = ["series", "reports", "report", "table"];

    private readonly JsonObject saved;
    private readonly JsonObject settings;
    private readonly JsonObject stock;
    private readonly ResultKind kind;
    private readonly Command command;
    private readonly List<string> words = [];
    private readonly List<string> lacking = [];
    private bool hasUnusedSetting;

    private RebuiltCommand(JsonObject saved, JsonObject settings, JsonObject stock, ResultKind kind)
    {
        this.saved = saved;
        this.settings = settings;
        this.stock = stock;
        this.kind = kind;
        command = Command.All.First(candidate => candidate.Name == kind.Command);

        AddInputs();
        words.AddRange(kind.Words);
        foreach (var (name, value) in settings)
        {
            AddSetting(name, value);
        }

        AddWhatTheResultShows();
    }

    /// <summary>Whether this is surely the command, so that a difference in the numbers is a real one.</summary>
    public bool IsCertain => kind.IsWhollyRecorded && !hasUnusedSetting && !settings.ContainsKey("source");

    /// <exception cref="InputException">The provenance is not enough. The message says what to do.</exception>
    public static RebuiltCommand Of(JsonObject saved)
    {
        var provenance = saved["provenance"] as JsonObject;
        if (provenance?["settings"] is not JsonObject settings)
        {
            throw new InputException(
                $"{NoRun} and no \"provenance\", so it is not a saved result. " +
                "Save one with --out FILE.json, in a terminal or on a magic.");
        }

        var kind = ResultKind.Of(saved, settings);
        if (kind is null || settings.ContainsKey("fishery") || Text(settings["recruitment"]) == "custom")
        {
            throw new InputException($"{NoRun}, and no command gives a result like it. To check it, run the code that made it again.");
        }

        var rebuilt = new RebuiltCommand(saved, settings, provenance["stock"] as JsonObject ?? [], kind);
        return rebuilt.lacking.Count == 0 ? rebuilt : throw rebuilt.Refuse($"its provenance lacks {Words.List(rebuilt.lacking)}");
    }

    /// <summary>The "run" that the command would have saved.</summary>
    public JsonObject ToRun()
    {
        var copies = stock.Count > 0 ? Json.Object((StockWord, StockText())) : [];
        return Json.Object(("command", command.Name), ("arguments", words), ("stocks", copies));
    }

    /// <summary>Says why the result cannot be run again, and which command saves one that can.</summary>
    public InputException Refuse(string cause)
    {
        var line = string.Join(' ', words.Select(ForShell).Prepend(command.Name));
        var stockNote = words.Any(word => word.EndsWith(StockWord, StringComparison.Ordinal))
            ? $" {StockWord} is the stock's name, file or variable."
            : "";
        return new InputException(
            $"{NoRun}, as Save and ToJson write none, and {cause}. To save a result that can be run again, use " +
            $"`steepness {line} --out FILE.json`, or the magic #!{command.Name} with the same words. " +
            $"Add any other option that your code used.{stockNote}");
    }

    private static string ForShell(string word) => word.Any(letter => letter is ' ' or ';' or '(' or '&' or '\'') ? $"\"{word}\"" : word;

    private static string Text(JsonNode? value) => value switch
    {
        null => "",
        JsonArray items => List(items.Select(Text)),
        _ => value.ToString(),
    };

    /// <summary>A pair such as 0,4 could be read as one number with a decimal comma.</summary>
    private static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        var isPairOfWholes = all.Length == 2 && all.All(item => item.All(char.IsAsciiDigit));
        return string.Join(isPairOfWholes ? ';' : ',', all);
    }

    private static object StockValue(JsonNode? value) => value?.GetValueKind() switch
    {
        JsonValueKind.Number => (double)value,
        JsonValueKind.True or JsonValueKind.False => (bool)value,
        JsonValueKind.Array => value.AsArray().Select(StockValue).ToArray(),
        _ => Text(value),
    };

    private string StockText()
    {
        var lines = new List<string>();
        var sections = stock.GroupBy(entry => Parameters.Find(entry.Key).Section);
        foreach (var section in sections.OrderBy(section => section.Key.Length > 0))
        {
            lines.Add(section.Key.Length > 0 ? $"[{section.Key}]" : "");
            foreach (var (name, value) in section)
            {
                lines.Add($"{StockWriter.Value(Parameters.Find(name).Key)} = {StockWriter.Value(StockValue(value))}");
            }
        }

        return string.Join('\n', lines);
    }

    private void AddInputs()
    {
        var input = InputSettings.Select(name => settings[name]).FirstOrDefault(value => value is not null);
        if (input is null && command.Name != "fertilization")
        {
            words.AddRange(stock.Count > 0 ? [StockWord] : []);
            return;
        }

        string[] names = input is JsonArray several ? [.. several.Select(Text)] : [input?.ToString() ?? command.Argument.Name];
        words.AddRange(names);
        lacking.Add($"a copy of {Words.List(names.Select(Words.Quote))}");
        if (stock.Count > 0 && command.Name is "batch" or "fit")
        {
            var roleInFit = saved["posterior"] is null ? "--stock" : "--prior";
            Add(command.Name == "batch" ? "--base" : roleInFit, StockWord);
        }
    }

    private void AddSetting(string name, JsonNode? value)
    {
        var text = Text(value);
        if (InputSettings.Contains(name) || GoesWithoutSaying(name, value))
        {
            return;
        }

        switch (name)
        {
            case "source":
                AddSource(text);
                break;
            case "plus_group":
                Add("--no-plus-group", "true");
                break;
            case "fertilization_at":
                Add("--at", text);
                break;
            case "f" when command.Name == "refpts":
                Add("--project", text);
                break;
            case "fertilization" when command.Name == "mating":
                // Such as "algebraic fertilization with B_c = 50".
                Add("--form", text.Split(' ')[0]);
                Add("--coefficient", text.Split(' ')[^1]);
                break;
            case var _ when text == "varied":
                Add("--vary", $"{name}={List(Column("rows", name))}");
                break;
            default:
                Add("--" + name.Replace('_', '-'), text);
                break;
        }
    }

    /// <summary>Whether the command arrives at a setting by itself, where giving it could change the result or be refused.</summary>
    private bool GoesWithoutSaying(string name, JsonNode? value)
    {
        var isTheStocks = JsonNode.DeepEquals(stock[$"recruitment.{name}"], value);
        var followsFromCurve = settings.ContainsKey("alpha");
        return name switch
        {
            "recruitment" => Text(value) == Recruitment.BevertonHoltName && !stock.ContainsKey(RecruitmentParameters.Curve.Name),
            "steepness" when command.Name != "check" => isTheStocks || followsFromCurve || saved.ContainsKey("early_survival"),
            "r0" => isTheStocks || followsFromCurve,
            "m" => stock.Count > 0 && command.Name is "allee" or "extinction",
            "plus_group" => stock.Count > 0 || Text(value) == "true",
            "spawn_fraction" => stock.Count > 0 || Text(value) == "0",
            "prior" or "stock" or "columns" => true,
            _ => false,
        };
    }

    private void AddSource(string source)
    {
        if (BuiltInPriors.Names.Contains(source))
        {
            Add(PriorOptions.From.Name, source);
        }
        else if (source != PriorOrigin.LifeHistory)
        {
            Add(PriorOptions.From.Name, "PRIOR");
            lacking.Add($"the prior itself ({source})");
        }
    }

    /// <summary>The options that the provenance leaves out, but that the rows of the result give away.</summary>
    private void AddWhatTheResultShows()
    {
        if (kind.Key == "steps")
        {
            Add("--parameters", List(Column("steps", "name").Union(Column("parameters", "name"))));
        }

        if (command.Name == "refpts")
        {
            AddTargets("--spr", "spr", usual: "0.3,0.4");
            AddTargets("--depletion", "b", usual: "0.4");
        }

        if (saved.ContainsKey("applied"))
        {
            Add(PriorOptions.Export.Name, "TARGET");
            lacking.Add("the target of the export");
        }
    }

    /// <summary>A target is named by its percentage, as in spr35.5.</summary>
    private void AddTargets(string option, string prefix, string usual)
    {
        var shares = new List<string>();
        foreach (var name in Column("points", "name").Where(name => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            if (Words.TryParse(name[prefix.Length..], out var percent))
            {
                shares.Add(Words.Exact(Math.Round(percent / 100, 12)));
            }
        }

        if (shares.Count > 0 && List(shares) != usual)
        {
            Add(option, List(shares));
        }
    }

    private IEnumerable<string> Column(string table, string key) =>
        (saved[table] as JsonArray ?? []).OfType<JsonObject>().Select(row => Text(row[key])).Distinct();

    private void Add(string name, string value)
    {
        var option = command.Options.FirstOrDefault(candidate => candidate.Name == name);
        if (option is null)
        {
            hasUnusedSetting = true;
        }
        else if (!option.IsFlag)
        {
            words.Add($"{name}={value}");
        }
        else if (value == "true")
        {
            words.Add(name);
        }
    }
}
