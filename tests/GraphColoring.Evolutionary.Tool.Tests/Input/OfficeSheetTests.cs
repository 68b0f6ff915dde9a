namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class OfficeSheetTests : OfficeTest
{
    private static readonly (string, string) Enrolments = ("Data", "Student,Exam;7@0000,Art;7@0000,Law");
    private static readonly (string, string) Periods = ("Palette", "Name;Early;Late");
    private static readonly (string, string) Rules = ("Rules", "Law,before,Art");

    [Fact]
    public void Each_option_finds_its_sheet_wherever_it_stands()
    {
        Workbooks.Write(Folder.PathOf("w.xlsx"), Rules, Periods, Enrolments, ("June", "Room;Hall"));
        var answer = Run("color ~/w.xlsx --palette ~/w.xlsx --rules ~/w.xlsx --rooms ~/w.xlsx#june --quiet").Expect(0);
        Assert.Equal(["0 (Early) in Hall: Law", "1 (Late) in Hall: Art"], answer.Lines[..2]);
        Assert.Empty(answer.Messages);
        Assert.Equal("{0007:[Art,Law]}", Compact(Stated("~/w.xlsx#Data").GetProperty("groups")));
        Assert.Contains("a sheet named 'Rooms'", Run("color ~/w.xlsx --rooms ~/w.xlsx").Expect(2).Messages);
        Assert.Contains("an input", Run("color ~/e.csv --rooms ~/w.xlsx#June -o ~/w.xlsx").Expect(2).Messages);
    }

    [Fact]
    public void Other_workbooks_keep_their_meaning_but_unused_rules_are_a_doubt()
    {
        Workbooks.Write(Folder.PathOf("w.xlsx"), Enrolments, ("Rules", "Art,same,Law"));
        var answer = Run("color ~/w.xlsx --json").Expect(0);
        Assert.Equal(2, answer.Number("colorCount"));
        Assert.Contains("--rules w.xlsx#Rules", Assert.Single(answer.Strings("doubts")));
    }

    [Fact]
    public void A_total_is_no_room_and_a_likely_heading_is_a_doubt()
    {
        Write("r.csv", "Room,Seats\nHall,9\nLab,3\nTotal,12\n");
        Write("p.csv", "Exam period\nEarly\nLate\nNight\n");

        Assert.Equal(2, Stated(Session).GetProperty("rooms").GetArrayLength());
        Assert.Contains("'Exam period' was read as a name", Run($"color {Session} --json").Strings("doubts").Single());
    }

    [Fact]
    public void A_new_workbook_is_used_whole_and_never_replaced()
    {
        Run("new ~/w.xlsx").Expect(0);
        byte[] before = File.ReadAllBytes(Folder.PathOf("w.xlsx"));
        Assert.Contains("exists already", Run("new ~/w.xlsx").Expect(2).Messages);
        Assert.Equal(before, File.ReadAllBytes(Folder.PathOf("w.xlsx")));
        Run("new ~/w.csv").Expect(2);
        Assert.Equal(
            Compact(Stated("~/w.xlsx --palette ~/w.xlsx --rooms ~/w.xlsx --rules ~/w.xlsx")),
            Compact(Stated("~/w.xlsx")));
        Run("color ~/w.xlsx --balanced").Expect(2);

        Edit("w.xlsx", book =>
        {
            book.Worksheet("Rooms").Rows(2, 9).Clear();
            book.Worksheet("Rules").Rows(3, 9).Clear();
            book.AddWorksheet("More rules").Cell(1, 1).Value = "Art";
        });
        var answer = Run("color ~/w.xlsx --seed 1 --json").Expect(0);
        Assert.EndsWith("With 6 periods from sheet 'Periods' and 1 rule from sheet 'Rules'.", answer.Text("reading"));
        Assert.Contains("'More rules' was not used", answer.Strings("doubts")[^1]);
    }
}
