using Microsoft.DotNet.Interactive;

namespace Steepness.Interactive;

/// <summary>The kernels of C# and F#.</summary>
internal static class Languages
{
    /// <summary>The one with this name or alias, if any.</summary>
    public static Kernel? Named(this Kernel[] languages, string? name) =>
        name is null ? null : languages.FirstOrDefault(kernel => kernel.KernelInfo.Aliases.Append(kernel.Name).Contains(name));
}
