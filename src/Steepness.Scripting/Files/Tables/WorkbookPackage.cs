using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Steepness.Scripting;

/// <summary>What must be known of an xlsx file's zip, and ExcelDataReader does not tell.</summary>
internal static class WorkbookPackage
{
    // Worksheets are read a row at a time. The other parts, such as the shared text, are held whole.
    private const int MostMegabytesOfWorksheets = 2000, MostMegabytesOfOtherParts = 100;

    /// <summary>Its size once unpacked. .NET stops at an entry's declared length, so a false one gains nothing.</summary>
    /// <exception cref="InputException">It unpacks to too much.</exception>
    public static double UnpackedMegabytes(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var parts = zip.Entries.ToLookup(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase));
        var worksheets = parts[true].Sum(entry => (double)entry.Length) / InputFile.Megabyte;
        var others = parts[false].Sum(entry => (double)entry.Length) / InputFile.Megabyte;
        if (worksheets > MostMegabytesOfWorksheets || others > MostMegabytesOfOtherParts)
        {
            throw new InputException(
                $"it unpacks to more than the limit of {Words.Count(MostMegabytesOfWorksheets)} MB of worksheets or " +
                $"{MostMegabytesOfOtherParts} MB of other parts. Save the table alone as CSV.");
        }

        return worksheets + others;
    }

    /// <summary>A worksheet's formulas that were saved with no value, as R and Python save them, and so would pass for blanks.</summary>
    public static List<(int Row, int Column)> FormulasWithoutValues(byte[] bytes, string worksheet)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var links = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship");
        var targets = links.ToLookup(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        var paths = Elements(zip, "xl/workbook.xml", "sheet")
            .Where(sheet => Attribute(sheet, "name") == worksheet)
            .SelectMany(sheet => targets[Attribute(sheet, "id")])
            .Select(target => target.StartsWith('/') ? target[1..] : "xl/" + target);
        return
        [
            .. paths.Where(path => MayHaveFormulas(zip, path))
                .SelectMany(path => Elements(zip, path, "c"))
                .Where(cell => HasFormula(cell) && !HasValue(cell) && Attribute(cell, "r").Length > 0)
                .Select(cell => Place(Attribute(cell, "r"))),
        ];
    }

    /// <summary>Looks at the bytes alone, which spares a large worksheet of plain values from being parsed twice.</summary>
    private static bool MayHaveFormulas(ZipArchive zip, string path)
    {
        using var stream = zip.GetEntry(path)?.Open() ?? Stream.Null;
        var piece = new byte[1 << 16];
        for (var count = stream.Read(piece.AsSpan(2)); count > 0; count = stream.Read(piece.AsSpan(2)))
        {
            var seen = piece.AsSpan(0, count + 2);
            if (seen.IndexOf("<f"u8) >= 0 || seen.IndexOf(":f>"u8) >= 0 || seen.IndexOf(":f "u8) >= 0)
            {
                return true;
            }

            seen[^2..].CopyTo(piece);
        }

        return false;
    }

    private static (int Row, int Column) Place(string address)
    {
        var letters = address.TakeWhile(char.IsAsciiLetterUpper).ToArray();
        var row = XmlConvert.ToInt32(address[letters.Length..]);
        var columnFromOne = letters.Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1);
        return (row, columnFromOne - 1);
    }

    private static bool HasFormula(XElement cell) => cell.Elements().Any(part => part.Name.LocalName == "f");

    /// <summary>A formula may rightly give empty text.</summary>
    private static bool HasValue(XElement cell) =>
        cell.Elements().Any(part => part.Name.LocalName is "v" or "is" && (part.Value.Length > 0 || Attribute(cell, "t") == "str"));

    private static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    private static IEnumerable<XElement> Elements(ZipArchive zip, string path, string name)
    {
        if (zip.GetEntry(path) is not { } entry)
        {
            yield break;
        }

        using var stream = entry.Open();
        using var xml = XmlReader.Create(stream);
        while (!xml.EOF)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(xml);
            }
            else
            {
                xml.Read();
            }
        }
    }
}
