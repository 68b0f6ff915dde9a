using System.IO.Compression;
using System.Security;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Writes the least that is a workbook.</summary>
internal static class Workbooks
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";
    private const int FirstOwnFormat = 164;

    /// <summary>
    /// Semicolons part a sheet's rows, and commas its cells. <c>7@0000</c> is a number with its format, <c>'7</c> is
    /// text, <c>#N/A</c> is an error, and <c>=0</c> is a formula with its stored value. Each <c>|A1:A2</c> after the
    /// rows merges cells.
    /// </summary>
    public static void Write(string path, params (string Name, string Rows)[] sheets)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        List<string> formats = ["General"];
        var names = sheets.Select((sheet, id) => $"<sheet name='{sheet.Name}' sheetId='{id + 1}' r:id='s{id}'/>");
        var parts = sheets.Select((_, id) =>
            $"<Relationship Id='s{id}' Type='{Relations}/worksheet' Target='{id}.xml'/>");
        Add(
            "workbook.xml",
            $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(names)}</sheets>"
            + "<calcPr fullCalcOnLoad='1'/></workbook>");
        Add(
            "_rels/workbook.xml.rels",
            $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{string.Concat(parts)}"
            + $"<Relationship Id='styles' Type='{Relations}/styles' Target='styles.xml'/></Relationships>");
        foreach (var (id, sheet) in sheets.Index())
        {
            Add($"{id}.xml", Sheet(sheet.Rows.Split('|'), formats));
        }

        Add("styles.xml", Styles(formats));

        void Add(string part, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry($"xl/{part}").Open());
            writer.Write(xml);
        }
    }

    private static string Sheet(string[] parts, List<string> formats)
    {
        var rows = parts[0].Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Select(row => $"<row>{string.Concat(row.Split(',').Select(cell => Cell(cell, formats)))}</row>");
        var merges = parts[1..].Select(range => $"<mergeCell ref='{range}'/>");
        return $"<worksheet {Main}><sheetData>{string.Concat(rows)}</sheetData>"
            + $"<mergeCells>{string.Concat(merges)}</mergeCells></worksheet>";
    }

    private static string Cell(string text, List<string> formats)
    {
        if (text.Split('@') is [var number, var format])
        {
            formats.Add(format);
            return $"<c s='{formats.Count - 1}'><v>{number}</v></c>";
        }

        return text switch
        {
            "" => "<c/>",
            ['#', ..] => $"<c t='e'><v>{text}</v></c>",
            "=''" => "<c t='str'><f>Z9</f><v/></c>",
            ['=', .. var stored] => $"<c><f>Z9</f><v>{stored}</v></c>",
            _ when text.All(char.IsDigit) => $"<c><v>{text}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{text.TrimStart('\'')}</t></is></c>",
        };
    }

    private static string Styles(List<string> formats)
    {
        var codes = formats.Select((code, id) =>
            $"<numFmt numFmtId='{FirstOwnFormat + id}' formatCode='{SecurityElement.Escape(code)}'/>");
        var styles = formats.Select((_, id) => $"<xf numFmtId='{FirstOwnFormat + id}' applyNumberFormat='1'/>");
        return $"<styleSheet {Main}><numFmts>{string.Concat(codes)}</numFmts>"
            + $"<cellXfs>{string.Concat(styles)}</cellXfs></styleSheet>";
    }
}
