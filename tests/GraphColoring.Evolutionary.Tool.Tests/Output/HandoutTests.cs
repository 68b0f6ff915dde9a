using ClosedXML.Excel;

namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class HandoutTests : OfficeTest
{
    private const string Priced = $"{Session} --rules ~/rules.csv";

    public HandoutTests() => Write("rules.csv", "every exam,only in,Hall\nevery student,at most 1 a day,,5\n");

    [Fact]
    public void It_shows_the_timetable_by_period_and_by_student_with_its_costs()
    {
        WriteHandout("--report ~/t.html");
        Assert.Equal(
            ["Exam,Period,Room", "Art,Mon am,Hall", "Law,Mon pm,Hall", "Lab,Mon pm,Hall", "Maths,Tue am,Hall"],
            Rows("t.xlsx", "Timetable"));
        Assert.Equal("Mon,Mon pm,Law\nLab", Rows("t.xlsx", "Grid")[2].ReplaceLineEndings("\n"));
        Assert.Equal("Mon,Mon pm,Hall,Law, Lab,3,9", Rows("t.xlsx", "By period")[2]);
        Assert.Equal(["Ben,Mon,Mon pm,Hall,Law", "Ben,Tue,Tue am,Hall,Maths"], Rows("t.xlsx", "By student")[3..5]);
        Assert.Contains("every student at most 1 a day,no,2,10", Rows("t.xlsx", "Costs"));

        string page = Read("t.html");
        Assert.All(
            ["<h3>Tue</h3>", "<h4>Mon eve</h4><small>free", "<small>3 of 9</small>", "Cost by term", "<b>Cy</b>"],
            text => Assert.Contains(text, page));
        Assert.Contains("Of 3 students, 2 have 2 in a day and 2 have 2 in a row.", page);
        Assert.DoesNotContain("<b>Ben</b>", page);
    }

    [Fact]
    public void It_reads_back_after_edits_and_sorting()
    {
        WriteHandout();
        Edit("t.xlsx", book =>
        {
            book.Worksheet("Timetable").Cell("B4").Value = "tue pm";
            book.Worksheet("Timetable").Range("A4:C7").Sort("1 DESC");
            book.Worksheet("By student").Range("A4:E9").Sort("5");
        });
        var verdict = Run($"verify {Priced} ~/t.xlsx --json").Expect(0);
        Assert.Equal(0, verdict.Number("cost"));
        Assert.Empty(verdict.Messages);
        var again = Run($"color {Priced} --warm-start ~/t.xlsx --move-cost 1 -o ~/t.xlsx --json").Expect(0);
        Assert.Equal(new() { ["Art"] = 4, ["Law"] = 1, ["Maths"] = 3, ["Lab"] = 1 }, again.Colors);
    }

    [Theory]
    [InlineData("By student", "C4", "Tue pm", "the changes in 'By student' were not used")]
    [InlineData("Grid", "D4", "Art", "the changes in 'Grid' were not used")]
    [InlineData("Timetable", "C4", "Hal", "Not among the rooms, and ignored: 'Hal'. The nearest is 'Hall'.")]
    [InlineData("Timetable", "A4", "Law", "Placed too often")]
    [InlineData("Timetable", "B4", "Wed am", "No colour is named 'Wed am'")]
    public void No_edit_is_lost_in_silence(string sheet, string cell, string text, string message)
    {
        WriteHandout();
        Edit("t.xlsx", book => book.Worksheet(sheet).Cell(cell).Value = text);
        Assert.Contains(message, Run($"color {Priced} --warm-start ~/t.xlsx --generations 0 --seed 1").Messages);
    }

    [Fact]
    public void A_plain_colouring_keeps_its_names_as_text()
    {
        string[] names = ["007", "=1+1", "'tis", "1e5", "2026-06-01", "TRUE", "_x0041_", "a\nb", "Zoë <&>"];
        Write("g.csv", "source,target\n" + string.Concat(names.Select(name => $"\"{name}\",hub\n")));
        Run("color ~/g.csv -o ~/t.xlsx").Expect(0);
        using (var book = new XLWorkbook(Folder.PathOf("t.xlsx")))
        {
            var cells = book.Worksheet("Timetable").Range("A4:A13").Cells().ToArray();
            Assert.All(cells, cell => Assert.True(cell is { DataType: XLDataType.Text, HasFormula: false }));
        }

        Assert.Empty(Run("verify ~/g.csv ~/t.xlsx").Expect(0).Messages);
        Run("color ~/g.csv -o ~/t.xlsx.gz").Expect(2);
    }

    [Fact]
    public void A_dropped_node_has_a_row_without_a_colour()
    {
        const string Options = "~/e.csv --colors 1 --drop-cost 1";
        int cost = Run($"color {Options} -o ~/t.xlsx --json").Expect(0).Number("cost");
        Assert.Equal(2, Rows("t.xlsx", "Timetable").Count(row => !row.Contains(',')));
        Assert.Contains(Rows("t.xlsx", "By student"), row => row.Contains("not placed"));
        Assert.Equal(cost, Run($"verify {Options} ~/t.xlsx --json").Expect(0).Number("cost"));
    }

    [Fact]
    public void A_stored_handout_that_LibreOffice_has_saved_reads_back()
    {
        Run("new ~/w.xlsx").Expect(0);
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Stored", "timetable-v1.xlsx"), Folder.PathOf("t.xlsx"));
        var verdict = Run("verify ~/w.xlsx ~/t.xlsx --json").Expect(0);
        Assert.Equal(20, verdict.Number("cost"));
        Assert.Empty(verdict.Messages);
    }

    [Fact]
    public void The_cost_plot_leaves_out_the_cliff_and_the_long_tail()
    {
        double[] costs = [90_000, 20_000, 1_300, 1_200, 1_100, 1_050, 1_000];
        Assert.Equal((2, 9.0), CostPlot.PartThatMatters(costs, [0, 0.1, 1, 2, 3, 4, 6], whole: 60));
        Assert.Equal((0, 5.0), CostPlot.PartThatMatters([7], [1], whole: 5));
    }

    private void WriteHandout(string more = "") =>
        Run($"color {Priced} --fixed ~/a.csv --seed 1 --generations 3 -o ~/t.xlsx {more}").Expect(0);
}
