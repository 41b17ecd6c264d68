using System.Diagnostics;
using System.Globalization;

namespace Steepness.Benchmarks;

/// <summary>prior.c, the striped marlin prior in plain C on one thread, compiled for this machine.</summary>
internal static class Baseline
{
    private static readonly Lazy<string> Program = new(() =>
    {
        var program = Path.Combine(AppContext.BaseDirectory, "prior-baseline");
        Execute("cc", "-O3", "-march=native", Path.Combine(AppContext.BaseDirectory, "prior.c"), "-lm", "-o", program);
        return program;
    });

    /// <summary>Runs it, and returns its median steepness. Starting the process takes about a thousandth of the time.</summary>
    public static double Run(int draws) =>
        double.Parse(Execute(Program.Value, draws.ToString(CultureInfo.InvariantCulture)).Split(' ')[0], CultureInfo.InvariantCulture);

    private static string Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed with exit code {process.ExitCode}.");
    }
}
