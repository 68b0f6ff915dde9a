using System.IO.Compression;
using System.Xml;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Finds the formulas of an .xlsx sheet that have no stored value, as a program that cannot calculate writes them.
/// ExcelDataReader gives such a cell as a blank one, so this reads the sheet's XML.
/// </summary>
internal static class UnsavedFormulas
{
    /// <summary>Their rows and columns, from 0. Other kinds of workbook have none.</summary>
    public static HashSet<(int Row, int Column)> Find(ZipArchive zip, string sheetName)
    {
        string? id = Attribute(Part(zip, "workbook.xml"), "sheet", "id", ("name", sheetName));
        string? target = Attribute(Part(zip, "_rels/workbook.xml.rels"), "Relationship", "Target", ("Id", id));
        if (id is null || target is null || Part(zip, target) is not { } sheet)
        {
            return [];
        }

        // XlsxWriter stores 0 for every formula, and asks for the workbook to be calculated when it is opened.
        bool areZerosStandIns = Attribute(Part(zip, "workbook.xml"), "calcPr", "fullCalcOnLoad") is "1" or "true";
        HashSet<(int Row, int Column)> unsaved = [];
        List<(int Row, int Column)> zeros = [];
        foreach (var (cell, value) in Formulas(sheet))
        {
            areZerosStandIns &= value is null or "0";
            if (value is null)
            {
                unsaved.Add(cell);
            }
            else if (areZerosStandIns)
            {
                zeros.Add(cell);
            }
        }

        unsaved.UnionWith(areZerosStandIns ? zeros : []);
        return unsaved;
    }

    /// <summary>Each formula's cell and stored value. Only a value that is a text may be empty.</summary>
    private static IEnumerable<((int Row, int Column) Cell, string? Value)> Formulas(ZipArchiveEntry sheet)
    {
        using var xml = Open(sheet);
        var (row, column) = (-1, -1);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (int.TryParse(xml.GetAttribute("r"), out int number) ? number - 1 : row + 1, -1);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                bool isText = xml.GetAttribute("t") is "str" or "inlineStr";
                if (ReadCell(xml) is (HasFormula: true, var value))
                {
                    yield return ((row, column), value == "" && !isText ? null : value);
                }
            }
        }
    }

    private static (bool HasFormula, string? Value) ReadCell(XmlReader xml)
    {
        (bool HasFormula, string? Value) cell = default;
        bool isInValue = false;
        for (int depth = xml.IsEmptyElement ? -1 : xml.Depth; depth >= 0 && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
            {
                isInValue = xml.LocalName is "v" or "is";
                cell = (cell.HasFormula || xml.LocalName == "f", isInValue ? "" : cell.Value);
            }
            else if (xml.NodeType == XmlNodeType.Text && isInValue && cell.HasFormula)
            {
                cell.Value = xml.Value;
            }
        }

        return cell;
    }

    private static int ColumnOf(string address) => address.TakeWhile(char.IsAsciiLetter)
        .Aggregate(0, (column, letter) => (26 * column) + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    /// <summary>A part by its path, which counts from the workbook's folder unless it begins with a slash.</summary>
    private static ZipArchiveEntry? Part(ZipArchive zip, string path) => zip.Entries.FirstOrDefault(entry =>
        entry.FullName.Replace('\\', '/').TrimStart('/')
            .Equals(path is ['/', .. var whole] ? whole : $"xl/{path}", StringComparison.OrdinalIgnoreCase));

    /// <summary>An attribute of the first such element. Namespaces are ignored, as strict files have others.</summary>
    private static string? Attribute(
        ZipArchiveEntry? part, string element, string attribute, (string Name, string? Value)? having = null)
    {
        using var xml = part is null ? null : Open(part);
        while (xml?.Read() == true)
        {
            bool isMeant = xml.NodeType == XmlNodeType.Element && xml.LocalName == element
                && (having is not var (name, value) || xml.GetAttribute(name) == value);
            while (isMeant && xml.MoveToNextAttribute())
            {
                if (xml.LocalName == attribute)
                {
                    return xml.Value;
                }
            }
        }

        return null;
    }

    private static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true, CheckCharacters = false });
}
