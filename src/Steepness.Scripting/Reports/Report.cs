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
        return tables.FirstOrDefault(table => table.Title.StartsWith(title ?? "", StringComparison.OrdinalIgnoreCase))?.WithReasons()
            ?? throw new InputException(tables.Length == 0
                ? "This result has no table."
                : $"This result has no table {Words.Quote(title!)}. It has {Words.List(tables.Select(table => Words.Quote(table.Title)))}.");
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

    public string ToString(ReportFormat format)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        Write(format, writer);
        return writer.ToString();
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
