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

    public JsonObject ToJson()
    {
        var extras = Json.Object(("warnings", result.Warnings), ("format", FormatVersion), ("provenance", ProvenanceView.ToJson(result.Provenance)), ("run", run));
        return new JsonObject(View.Json.Concat(extras).Where(member => member is not { Key: "run", Value: null })
            .Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())));
    }

    /// <param name="format">The format.</param>
    /// <param name="writer">Where to write.</param>
    /// <param name="withWarnings">Whether plain text holds the warnings. A terminal shows them on standard error.</param>
    public void Write(ReportFormat format, TextWriter writer, bool withWarnings = true)
    {
        if (format == ReportFormat.Csv)
        {
            CsvWriter.Write(Data(), writer);
            return;
        }

        writer.Write(format switch
        {
            ReportFormat.Json => Json.Write(ToJson()),
            ReportFormat.Html => Html.Page(View.Title, HtmlReport.Content(this, standalone: true)),
            _ => TextReport.Of(this, withWarnings),
        });
    }

    public string ToString(ReportFormat format)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        Write(format, writer);
        return writer.ToString();
    }
}
