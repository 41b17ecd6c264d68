namespace Steepness.Scripting;

/// <summary>A view as HTML, for a notebook's output or a page of its own.</summary>
internal static class HtmlReport
{
    public static string Content(Report report, bool standalone)
    {
        var view = report.View;
        var provenance = report.Result.Provenance;
        var inputs = string.Concat(ProvenanceView.Tables(provenance).Select(Html.Of));
        string[] parts =
        [
            Html.Element("h3", view.Title),
            view.Summary.Length > 0 ? Html.Element("p", view.Summary) : "",
            .. report.Result.Warnings.Select(warning => Html.Element("p", warning, "warning")),
            view.Listing is null ? "" : Html.Element("pre", view.Listing),
            .. view.Figures().Select(ChartHtml.Of),
            .. view.Tables.Select(Html.Of),
            .. view.Sections.SelectMany(Parts),
            .. view.Notes.Select(note => Html.Element("p", note, "note")),
            inputs.Length == 0 ? "" : Details(ProvenanceView.Line(provenance), inputs, isOpen: standalone),
        ];
        return string.Concat(parts);
    }

    private static string Details(string summary, string markup, bool isOpen) =>
        $"<details{(isOpen ? " open" : "")}>{Html.Element("summary", summary)}{markup}</details>";

    private static IEnumerable<string> Parts(Section section) =>
    [
        Html.Element("h4", section.Heading),
        Html.Element("p", section.Text),
        .. section.Figures().Select(ChartHtml.Of),
        .. section.Tables.Select(Html.Of),
        .. section.Notes.Select(note => Html.Element("p", note, "note")),
    ];
}
