using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>What the tool reads, and what it says of its reading.</summary>
public sealed partial class ReadingTests : ToolTest
{
    public ReadingTests() => CopyOrdinaryFiles();

    [Fact]
    public void Every_ordinary_file_gives_its_counts_or_what_is_allowed_instead() =>
        Assert.All(Read("expected.csv").Trim().Split('\n').Skip(1).Select(row => row.Split(',')), row =>
        {
            var result = Run($"color ~/{row[0]} --json");
            bool isExcused = result.Code == 0
                ? row[3] == "read or warn" && result.Json.GetProperty("doubts").GetArrayLength() > 0
                : row[3] == "read or refuse" && result.Code == 2;
            if (!isExcused)
            {
                Assert.Equal(
                    $"{row[1]} {row[2]}", $"{result.Expect(0).Number("nodeCount")} {result.Number("edgeCount")}");
            }
        });

    [Theory]
    [InlineData("1 2 3\n2 3 4\n1 4 2\n")]
    [InlineData("a>b\nb>c\n")]
    [InlineData("source,target\n")]
    [InlineData("Kurs,Gegner\na,b\nb,c\nc,d\nd,a\n")]
    [InlineData("K1,a,b,c\nK2,a,c\nK3,c,d,a\n")]
    [InlineData("1 0 1 1\n0 1 1 0\n")]
    [InlineData("9 40\n1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n7 8\n8 9\n9 1\n1 5\n")]
    public void Each_option_that_a_refusal_names_gives_what_it_says(string text)
    {
        var ways = Way().Matches(Run("color -", text).Expect(2).Messages);

        Assert.NotEmpty(ways);
        Assert.All(ways, way => Assert.Equal(
            way.Groups[2].Value,
            Run($"color - --json {way.Groups[1].Value.Replace("'", "")}", text).Expect(0).Text("reading")));
    }

    [Fact]
    public void The_summary_and_the_report_begin_with_the_reading()
    {
        var result = Run("color ~/pairs.stu -o ~/out.csv --report ~/r.html").Expect(0);

        Assert.Matches(@"^5 exams from \d students' enrolments; 8 pairs clash\.$", result.Lines[0]);
        Assert.Contains("<p>5 exams from", Read("r.html"));
    }

    [Fact]
    public void A_doubt_stands_beside_the_verdict()
    {
        string verdict = Run("color ~/pairs-no-header.txt -o ~/out.csv --report ~/r.html").Expect(0).Lines[^2];

        Assert.Matches("^2 colours, proven optimal. But .* --format memberships it gives 5 nodes", verdict);
        Assert.Contains("optimal. But the reading is in doubt", Read("r.html"));
        Assert.Contains("in doubt", Run("verify ~/pairs-no-header.txt ~/out.csv").Expect(0).Lines[^1]);
    }

    [Theory]
    [InlineData("side-graph.csv --capacity ~/side-capacity-seats-first.csv", "colorCount", 2)]
    [InlineData("side-graph.csv --node-weights ~/side-weights-more-columns.csv --capacity 3", "colorCount", 2)]
    [InlineData("node-defaults.gv --capacity 5", "colorCount", 3)]
    [InlineData("strict-repeated-edge.gv --separations", "span", 3)]
    [InlineData("demands.col --separations --demands", "span", 9)]
    [InlineData("demands.col --separations --capacity 3", "span", 3)]
    [InlineData("talks-with-two-speakers.csv --format memberships --columns speaker,talk", "edgeCount", 4)]
    [InlineData("weight-after-names.csv --colors 2 --clash-cost 1 --unweighted", "cost", 1)]
    [InlineData("leading-zeros.xlsx", "colorCount", 2)]
    [InlineData("times.xlsx", "colorCount", 2)]
    public void Ordinary_files_give_their_answers_with_no_doubt(string arguments, string figure, int value)
    {
        var result = Run($"color ~/{arguments} --generations 5 --json").Expect(0);

        Assert.Equal((value, 0), (result.Number(figure), result.Json.GetProperty("doubts").GetArrayLength()));
    }

    [Theory]
    [InlineData("demands.col --separations", "add --demands")]
    [InlineData("weight-after-names.csv --colors 2 --clash-cost 1", "'number_of_shared_students' were not used")]
    [InlineData("error-target.xlsx", "'B3', 'B4'")]
    public void What_was_not_used_is_a_doubt(string arguments, string doubt) => Assert.Contains(
        doubt, Run($"color ~/{arguments} --json").Expect(0).Json.GetProperty("doubts")[0].GetString());

    [Fact]
    public void An_option_answers_in_the_labels()
    {
        Assert.Contains("set --labels.", Run("color ~/small.net").Messages);
        Assert.Equal(["a", "b", "c", "d"], Run("color ~/small.net --labels --json").Colors.Keys);
    }

    [Theory]
    [InlineData("repeated-lessons.csv", "", 4, 3, "--repeated-edges to merge")]
    [InlineData("repeated-lessons.csv", "--repeated-edges merge", 3, 2, "")]
    [InlineData("both.csv", "", 2, 2, "--repeated-edges to count")]
    [InlineData("both.csv", "--repeated-edges count", 4, 4, "")]
    public void Repeated_edges_count_in_edge_colouring(string name, string option, int edges, int colors, string advice)
    {
        Write("both.csv", "a,b\nb,a\nb,c\nc,b\n");
        var result = Run($"color ~/{name} --edges {option} --json -o ~/out.csv").Expect(0);

        Assert.Equal((edges, colors), (result.Colors.Count, result.Number("colorCount")));
        Assert.Contains(advice, result.Messages);
        Run($"verify ~/{name} ~/out.csv --edges {option}").Expect(0);
    }

    [Fact]
    public void A_sheet_is_picked_by_name_or_number()
    {
        WriteWorkbook("book.xlsx", ("Notes", ""), ("June", "a,b;b,c"), ("July", "a,b;b,c;c,d;d,a"), ("Slots", "a,7"));

        Assert.Contains("'June' was read, and not 'July', 'Slots'", Run("color ~/book.xlsx").Expect(0).Messages);
        Assert.Equal(4, Run("color ~/book.xlsx --sheet july --json").Number("edgeCount"));
        Assert.Equal(2, Run("color ~/book.xlsx --sheet 2 --json").Number("edgeCount"));
        Assert.Contains("but 'Notes', 'June'", Run("color ~/book.xlsx --sheet May").Expect(2).Messages);
        Assert.Contains("is none", Run("color ~/small.net --sheet 1").Expect(2).Messages);
    }

    [Fact]
    public void A_side_table_may_be_a_workbook()
    {
        WriteWorkbook("lists.xlsx", ("Slots", "node,color;art,7"));

        Assert.Equal(7, Run("color - --allowed ~/lists.xlsx --json", Exams).Expect(0).Colors["art"]);
    }

    [Fact]
    public void A_workbook_is_held_to_the_limits_and_may_be_damaged()
    {
        WriteWorkbook("packed.xlsx", ("Long", $"{new string('a', 40 << 20)},b"));
        File.WriteAllBytes(Folder.PathOf("cut.xlsx"), File.ReadAllBytes(Folder.PathOf("enrolments.xlsx"))[..900]);

        Assert.Contains("--max-compression-ratio", Run("color ~/packed.xlsx").Expect(2).Messages);
        Assert.Contains("--max-bytes", Run("color ~/enrolments.xlsx --max-bytes 2000").Expect(2).Messages);
        Assert.Contains("--max-nodes", Run("color ~/enrolments.xlsx --max-nodes 4").Expect(2).Messages);
        Assert.Contains("cut.xlsx: This is no workbook", Run("color ~/cut.xlsx").Expect(2).Messages);
    }

    [Theory]
    [InlineData(47, "more sectors than it has")]
    [InlineData(67, "more sectors than it has")]
    [InlineData(75, "more sectors than it has")]
    [InlineData(30, "sectors of a size")]
    [InlineData(32, "sectors of a size")]
    public void An_older_workbook_that_states_gigabytes_is_refused_before_they_take_memory(int offset, string cause)
    {
        byte[] file = [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, .. new byte[22], 9, 0, 6, .. new byte[2015]];
        file[offset] = 30;
        File.WriteAllBytes(Folder.PathOf("old.xls"), file);

        Assert.Contains(cause, Run("color ~/old.xls").Expect(2).Messages);
    }

    [Fact]
    public void A_sheet_that_states_more_rows_than_Excel_allows_is_refused()
    {
        WriteWorkbook("long.xlsx", ("Long", "a,b;</t></is></c></row><row r='300000000'><c t='inlineStr'><is><t>c"));

        Assert.Contains("more rows than a sheet can have", Run("color ~/long.xlsx").Expect(2).Messages);
    }

    private void WriteWorkbook(string name, params (string Name, string Rows)[] sheets) =>
        Workbooks.Write(Folder.PathOf(name), sheets);

    [GeneratedRegex(@"With (.*?) it gives (.*?\.)")]
    private static partial Regex Way();
}
