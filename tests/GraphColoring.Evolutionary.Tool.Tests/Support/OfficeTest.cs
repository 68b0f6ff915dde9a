using System.Text.Json;
using ClosedXML.Excel;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>A small exam session in tables. Ada sits Art and Law, Ben Law and Maths, and Cy Art and Lab.</summary>
public abstract class OfficeTest : ToolTest
{
    protected const string Session = "~/e.csv --palette ~/p.csv --rooms ~/r.csv";

    protected OfficeTest()
    {
        Write("e.csv", "Student,Exam\nAda,Art\nAda,Law\nBen,Law\nBen,Maths\nCy,Art\nCy,Lab\n");
        Write("p.csv", "Name,Day,Seats\nMon am,Mon,9\nMon pm,Mon,9\nMon eve,Mon,9\nTue am,Tue,9\nTue pm,Tue,9\n");
        Write("r.csv", "Room,Seats\nHall,9\nLab,3\n");
        Write("a.csv", "node,color,room\nArt,Mon am,Hall\nLaw,Mon pm,Hall\nMaths,Tue am,Hall\nLab,Mon pm,Hall\n");
    }

    /// <summary>Opens a workbook as a spreadsheet would, and saves it again.</summary>
    protected void Edit(string name, Action<XLWorkbook> edit)
    {
        using var book = new XLWorkbook(Folder.PathOf(name));
        edit(book);
        book.Save();
    }

    /// <summary>A sheet's rows from its headings down, with commas between the cells.</summary>
    protected string[] Rows(string name, string sheet)
    {
        using var book = new XLWorkbook(Folder.PathOf(name));
        return [.. book.Worksheet(sheet).RowsUsed().Where(row => !row.FirstCell().IsMerged())
            .Select(row => string.Join(',', row.Cells(1, row.LastCellUsed()!.Address.ColumnNumber)
                .Select(cell => cell.GetString())))];
    }

    /// <summary>What the options state, as the problem file that they give.</summary>
    protected JsonElement Stated(string options)
    {
        var outcome = Run($"color {options} --generations 0 --seed 1 --quiet --save-problem ~/saved.json");
        Assert.True(outcome.Code != 2, outcome.Messages);
        return JsonElement.Parse(Read("saved.json"));
    }

    protected static string Compact(JsonElement json) => JsonSerializer.Serialize(json).Replace("\"", "");
}
