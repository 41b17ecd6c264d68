using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Steepness.Scripting;

/// <summary>What must be known of an xlsx file's zip, and ExcelDataReader does not tell.</summary>
internal static class WorkbookPackage
{
    private const int MostUnpackedMegabytes = 100;

    /// <summary>
    /// The formulas that were saved with no value, as R and Python save them, and so would pass for blanks.
    /// A file that unpacks to too much is refused first; .NET stops at an entry's declared length, so a false one gains nothing.
    /// </summary>
    public static List<(string Worksheet, int Row, int Column)> FormulasWithoutValues(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > (double)MostUnpackedMegabytes * InputFile.Megabyte)
        {
            throw new InputException($"it unpacks to more than the limit of {MostUnpackedMegabytes} MB. Save the table alone as CSV.");
        }

        var targets = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship").ToLookup(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        return
        [
            .. from sheet in Elements(zip, "xl/workbook.xml", "sheet")
               from target in targets[Attribute(sheet, "id")]
               from cell in Elements(zip, target.StartsWith('/') ? target[1..] : "xl/" + target, "c")
               where cell.Elements().Any(part => part.Name.LocalName == "f") && !HasValue(cell) && Attribute(cell, "r").Length > 0
               let address = Attribute(cell, "r")
               let letters = address.TakeWhile(char.IsAsciiLetterUpper).ToArray()
               select (Attribute(sheet, "name"), XmlConvert.ToInt32(address[letters.Length..]),
                   letters.Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1) - 1),
        ];
    }

    /// <summary>A formula may rightly give empty text.</summary>
    private static bool HasValue(XElement cell) =>
        cell.Elements().Any(part => part.Name.LocalName is "v" or "is" && (part.Value.Length > 0 || Attribute(cell, "t") == "str"));

    private static string Attribute(XElement element, string name) => element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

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
