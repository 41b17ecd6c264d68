using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Notebooks.Tests;

/// <summary>A running kernel with the package loaded, which Jupyter started from our registration, in a folder outside the checkout.</summary>
internal sealed class LiveKernel : IAsyncDisposable
{
    private readonly Process client;
    private readonly Task<string> errors;

    private LiveKernel(Scratch folder, ProcessStartInfo start)
    {
        Folder = folder;
        client = Process.Start(start);
        errors = client.StandardError.ReadToEndAsync();
    }

    public Scratch Folder { get; }

    /// <summary>The cell that loaded the package.</summary>
    public Cell FirstCell { get; private set; }

    public static async Task<LiveKernel> StartAsync(string language)
    {
        var python = await FindPythonAsync();
        var folder = await Installation.OwnFolderAsync();
        var registry = folder.PathOf(".jupyter");
        Jupyter.Register(await Installation.RepositoryAsync(), registry);

        using var script = new StreamReader(typeof(LiveKernel).Assembly.GetManifestResourceStream("kernel_client.py"));
        var start = new ProcessStartInfo(python, [folder.Write("kernel_client.py", await script.ReadToEndAsync()), $".net-{language}"])
        {
            WorkingDirectory = folder.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["JUPYTER_PATH"] = registry, ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_TieredPGO"] = "0" },
        };
        var kernel = new LiveKernel(folder, start);
        kernel.FirstCell = await kernel.ExecuteAsync(NotebookFile.FirstCell);
        return kernel;
    }

    /// <param name="code">The cell.</param>
    /// <param name="interruptAt">Jupyter interrupts the cell once an output holds this text.</param>
    public async Task<Cell> ExecuteAsync(string code, string interruptAt = null)
    {
        var outputs = await AskAsync("execute", code, interruptAt);
        return new Cell(IsCode: true, code, [.. outputs.AsArray().Select(Notebook.ReadOutput)]);
    }

    public Task InterruptAsync() => AskAsync("interrupt");

    /// <summary>The cell as each offer of the Tab key would leave it.</summary>
    /// <param name="before">The text before the cursor.</param>
    /// <param name="after">The text after it.</param>
    public async Task<string[]> CompleteAsync(string before, string after = "")
    {
        var code = before + after;
        var reply = await AskAsync("complete", code, before.Length);
        var start = code[..(int)reply["cursor_start"]];
        var end = code[(int)reply["cursor_end"]..];
        return [.. reply["matches"].AsArray().Select(match => start + (string)match + end)];
    }

    public async ValueTask DisposeAsync()
    {
        client.StandardInput.Close();
        await client.WaitForExitAsync();
        client.Dispose();
        Folder.Dispose();
    }

    /// <summary>The Python that has Jupyter's client: the one that nbconvert's first line names, or else the one on the PATH.</summary>
    private static async Task<string> FindPythonAsync()
    {
        var nbconvert = Installation.Find("STEEPNESS_NBCONVERT", "jupyter-nbconvert");
        var firstLine = File.ReadLines(nbconvert).First();
        string[] named = firstLine.StartsWith("#!", StringComparison.Ordinal) ? [firstLine[2..].Trim()] : [];
        foreach (var python in named.Concat(["python3", "python"]))
        {
            if ((await Shell.RunAsync(Checkout.Root, [python, "-c", "import jupyter_client"])).ExitCode == 0)
            {
                return python;
            }
        }

        Assert.Skip("No Python on the PATH has jupyter_client.");
        return null;
    }

    private async Task<JsonNode> AskAsync(params object[] request)
    {
        await client.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
        await client.StandardInput.FlushAsync();
        var answer = await client.StandardOutput.ReadLineAsync();
        return JsonNode.Parse(answer ?? throw new InvalidOperationException($"Jupyter's client ended:\n{await errors}"));
    }
}

/// <summary>One kernel for each language, started when a test first asks for it.</summary>
public sealed class LiveKernels : IAsyncDisposable
{
    private readonly Dictionary<string, LiveKernel> started = [];

    public async ValueTask DisposeAsync()
    {
        foreach (var kernel in started.Values)
        {
            await kernel.DisposeAsync();
        }
    }

    internal async Task<LiveKernel> OfAsync(string language)
    {
        if (!started.TryGetValue(language, out var kernel))
        {
            kernel = await LiveKernel.StartAsync(language);
            started[language] = kernel;
        }

        Assert.DoesNotContain(kernel.FirstCell.Outputs, output => output.IsFault);
        return kernel;
    }
}
