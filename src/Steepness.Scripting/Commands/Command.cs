namespace Steepness.Scripting;

/// <summary>An option of a command.</summary>
/// <param name="Name">Its name, with the dashes.</param>
/// <param name="Value">What its value is called in help, or an empty string for a flag.</param>
/// <param name="Help">One sentence, with the default if there is one.</param>
internal sealed record CommandOption(string Name, string Value, string Help)
{
    public bool IsFlag => Value.Length == 0;

    public bool IsRepeatable { get; init; }

    /// <summary>The unit of its number, which may be typed after it. Without one the number may be a percentage.</summary>
    public string Unit { get; init; } = "";
}

/// <summary>The word after a command, such as STOCK.</summary>
internal sealed record CommandArgument(string Name, string Help, bool IsRequired = true)
{
    /// <summary>Whether the command takes several.</summary>
    public bool IsRepeatable { get; init; }
}

/// <summary>The one definition of a command. The tool's verb and the notebook's magic both come from it.</summary>
internal abstract class Command
{
    private static readonly string[] Order =
    [
        "stock", "point", "prior", "sensitivity", "refpts", "elasticity", "check", "audit",
        "allee", "fertilization", "mating", "delta", "extinction", "fit", "meta", "sweep", "batch", "rerun",
    ];

    /// <summary>Every command in this assembly, in the order of a user's work.</summary>
    public static IReadOnlyList<Command> All { get; } =
        [.. Discovery.All<Command>().OrderBy(command => (uint)Array.IndexOf(Order, command.Name))];

    public abstract string Name { get; }

    public abstract string Summary { get; }

    public virtual CommandArgument Argument => CommonOptions.Stock;

    public IReadOnlyList<CommandOption> Options =>
        [.. OwnOptions.Union(ReadsStock ? [TableOptions.Encoding, CommonOptions.Set] : []), CommonOptions.Format, CommonOptions.Out];

    public string Usage
    {
        get
        {
            var argument = Argument.IsRequired ? Argument.Name : $"[{Argument.Name}]";
            var more = Argument.IsRepeatable ? "..." : "";
            return $"{Name} {argument}{more}";
        }
    }

    protected virtual IEnumerable<CommandOption> OwnOptions => [];

    protected virtual bool ReadsStock => true;

    /// <summary>Finds an option, or refuses it and suggests the nearest.</summary>
    public CommandOption FindOption(string name, params IEnumerable<CommandOption> hostOptions)
    {
        CommandOption[] options = [.. Options.Union(hostOptions)];
        var names = options.Select(option => option.Name);
        return options.FirstOrDefault(option => option.Name == name) ?? throw new InputException(
            $"{Name} has no option {Words.Quote(name)}.{Words.Suggestion(name, names)} It takes {Words.List(names)}.");
    }

    /// <summary>
    /// Turns the options into a request, and does none of the work. It takes an option from <paramref name="input"/> only where
    /// the request will use it, so that the others are refused. All files are read through it, which records them for a rerun.
    /// </summary>
    public abstract IRequest Parse(CommandInput input);
}
