namespace Steepness.Scripting;

/// <summary>Panels side by side, with one caption.</summary>
/// <param name="caption">The text under the panels, or an empty string.</param>
/// <param name="panels">The panels, in reading order.</param>
public sealed class Figure(string caption, params IEnumerable<Plot> panels)
{
    /// <summary>The text under the panels.</summary>
    public string Caption { get; } = caption;

    /// <summary>The panels, in reading order.</summary>
    public IReadOnlyList<Plot> Panels { get; } = [.. panels];

    /// <summary>The caption and the panels' titles.</summary>
    public override string ToString() => string.Join('\n', Panels.Select(panel => panel.ToString()).Append(Caption)).TrimEnd();
}
