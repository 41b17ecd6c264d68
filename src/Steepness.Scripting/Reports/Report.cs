using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal enum ReportFormat
{
    Table,
    Json,
    Csv,
    Html,
}

/// <summary>A result with its view, ready to be written in any format.</summary>
/// <param name="result">The result.</param>
/// <param name="run">The command and the inputs that made it, if a command did.</param>
internal sealed class Report(IResult result, JsonObject? run = null)
{
    /// <summary>The version of the saved JSON's layout.</summary>
    public const int FormatVersion = 1;

    public const string RowsKey = "rows";

    public IResult Result => result;

    public View View { get; } = Views.Of(result);

    public static ReportFormat FormatFor(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".json" => ReportFormat.Json,
        ".csv" => ReportFormat.Csv,
        ".html" or ".htm" => ReportFormat.Html,
        ".xlsx" or ".xls" or ".ods" or ".docx" or ".pdf" or ".png" or ".svg" or ".rds" or ".rdata" =>
            throw new InputException($"Cannot write \"{path}\" in the form that its ending names. Use .csv, .json, .html or .txt."),
        _ => ReportFormat.Table,
    };

    /// <summary>One of the view's tables, by the start of its title; by default the main one.</summary>
    public Table Data(string? title = null)
    {
        Table[] tables = [.. View.Data, .. View.Tables, .. View.Sections.SelectMany(section => section.Tables)];
        var found = tables.FirstOrDefault(table => table.Title.StartsWith(title ?? "", StringComparison.OrdinalIgnoreCase));
        var titles = tables.Select(table => Words.Quote(table.Title));
        return found?.WithReasons() ?? throw new InputException(tables.Length == 0
            ? "This result has no table."
            : $"This result has no table {Words.Quote(title!)}. It has {Words.List(titles)}.");
    }

    public JsonObject ToJson() => Json.Object(Members().Members);

    /// <param name="format">The format.</param>
    /// <param name="writer">Where to write.</param>
    /// <param name="withWarnings">Whether plain text holds the warnings. A terminal shows them on standard error.</param>
    public void Write(ReportFormat format, TextWriter writer, bool withWarnings = true)
    {
        switch (format)
        {
            case ReportFormat.Csv:
                CsvWriter.Write(Data(), writer);
                break;
            case ReportFormat.Json:
                JsonStream.Write(Members(), writer);
                break;
            case ReportFormat.Html:
                writer.Write(Html.Page(View.Title, HtmlReport.Content(this, standalone: true)));
                break;
            default:
                writer.Write(TextReport.Of(this, withWarnings));
                break;
        }
    }

    /// <param name="format">The format.</param>
    /// <param name="copies">How many copies of the text will be held at once. Building it takes two.</param>
    /// <exception cref="InputException">They would not fit in memory.</exception>
    public string ToString(ReportFormat format, int copies = 2)
    {
        MemoryBudget.Require(
            LengthOfRows(format) * sizeof(char) * copies,
            "Holding this result as text",
            "Write it to a file, with --out or Save, which needs far less.");
        using var writer = new StringWriter { NewLine = "\n" };
        Write(format, writer);
        return writer.ToString();
    }

    /// <summary>About how many characters the rows take, in a format that holds them all.</summary>
    private long LengthOfRows(ReportFormat format)
    {
        const int Sampled = 20;
        if (View.Data is not [{ Length: > Sampled and var count } table, ..])
        {
            return 0;
        }

        using var sample = new StringWriter();
        if (format == ReportFormat.Csv)
        {
            CsvWriter.Write(table with { Rows = table.Rows.Take(Sampled) }, sample);
        }
        else if (format == ReportFormat.Json && View.JsonRows is { } rows)
        {
            JsonStream.Write(new JsonMembers((RowsKey, rows.Take(Sampled))), sample);
        }

        return (long)sample.GetStringBuilder().Length * count / Sampled;
    }

    private JsonMembers Members()
    {
        List<(string Key, object? Value)> members = [.. View.Json.Select(member => (member.Key, (object?)member.Value))];
        if (View.JsonRows is { } rows)
        {
            members.Add((RowsKey, rows));
        }

        members.Add(("warnings", result.Warnings));
        members.Add(("format", FormatVersion));
        members.Add(("provenance", ProvenanceView.ToJson(result.Provenance)));
        if (run is not null)
        {
            members.Add(("run", run));
        }

        return new JsonMembers([.. members]);
    }
}
