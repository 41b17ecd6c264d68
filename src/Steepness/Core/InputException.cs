namespace Steepness;

/// <summary>A failure whose message tells the user all there is to know.</summary>
public abstract class SteepnessException : Exception
{
    private protected SteepnessException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Set by a notebook kernel, which prints the stack of whatever a cell throws.</summary>
    internal static bool HideStackTraces { get; set; }

    /// <inheritdoc/>
    public override string? StackTrace => HideStackTraces ? "" : base.StackTrace;

    /// <inheritdoc/>
    public override string ToString() => HideStackTraces ? Message : base.ToString();
}

/// <summary>Bad input. The message names the cause and, where there is one, the valid range.</summary>
public sealed class InputException : SteepnessException
{
    internal InputException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}

/// <summary>Work that was stopped because it reached its time limit.</summary>
public sealed class TimeLimitException : SteepnessException
{
    internal TimeLimitException(string message)
        : base(message)
    {
    }
}
