using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Steepness.Notebooks;

internal sealed record ShellResult(int ExitCode, string Output, string Errors)
{
    public ShellResult OrThrow(string step) =>
        ExitCode == 0 ? this : throw new RunnerException($"{step} failed:\n{Output}\n{Errors}".TrimEnd());
}

/// <summary>Runs other programs. Arguments go as a list, never through a shell, so paths may hold spaces.</summary>
internal static class Shell
{
    private const int NotFound = 127;
    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(20);

    public static async Task<ShellResult> RunAsync(
        string folder, IEnumerable<string> command, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = StartInfo(folder, command);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;

        // These programs end within seconds, before the compiler's profiling has paid for itself.
        start.Environment["DOTNET_TieredPGO"] = "0";
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        try
        {
            using var process = Process.Start(start)!;
            process.StandardInput.Close();
            using var limit = new CancellationTokenSource(TimeLimit);
            await using var stop = limit.Token.Register(() => process.Kill(entireProcessTree: true));
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();
            return new(process.ExitCode, await output, await errors);
        }
        catch (Win32Exception error)
        {
            return new(NotFound, "", error.Message);
        }
    }

    /// <summary>Runs a program in this terminal until the user ends it.</summary>
    public static async Task<int> HandOverAsync(string folder, IEnumerable<string> command)
    {
        // Ctrl+C is for the program, which may ask before it stops.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        using var process = Process.Start(StartInfo(folder, command))!;
        await process.WaitForExitAsync();
        return process.ExitCode;
    }

    private static ProcessStartInfo StartInfo(string folder, IEnumerable<string> command)
    {
        var start = new ProcessStartInfo(command.First(), command.Skip(1)) { WorkingDirectory = folder };

        // A build server that outlives its build would hold our pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return start;
    }
}
