namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class WorkbookTests : ToolTest
{
    private const string Padded = "source,target;7@0000,12@0000;12@0000,30@0000";

    [Theory]
    [InlineData("source,target;a,x;b;c;a,b|B2:B4", "a-x a-b x-b x-c")]
    [InlineData("June,;,;student,exam;Ada,Art;,Law;Bo,Law;Bo,Bio|A1:B2|A4:A5", "Art-Law Law-Bio")]
    [InlineData("student,exam;Ada,Art;Bo,;,Law;Ada,Bio|B2:B3|A3:A4", "Art-Law Art-Bio")]
    public void A_merged_cell_holds_for_each_of_its_rows(string rows, string edges) =>
        Assert.Equal(edges, Edges(Load(rows)));

    [Theory]
    [InlineData("student,exam;Ada,Art;#N/A,Law;Bo,Bio;#REF!,Chem", "such as #N/A were read as empty: 'A3', 'A5'")]
    [InlineData("student,exam;Ada,Art;=,Law;Bo,Bio;=,Chem", "no stored value were read as empty: 'A3', 'A5'")]
    [InlineData("student,exam;Ada,Art;=0,Law;Bo,Bio;=0,Chem", "no stored value were read as empty: 'A3', 'A5'")]
    public void A_lost_value_is_a_doubt_and_is_not_filled_from_above(string rows, string doubt)
    {
        var document = Load(rows);

        Assert.Equal((4, 0), (document.Graph.NodeCount, document.Graph.EdgeCount));
        Assert.Contains(document.Doubts, text => text.Contains(doubt, StringComparison.Ordinal));
    }

    [Fact]
    public void A_student_who_is_typed_in_two_ways_is_a_doubt() => Assert.Contains(
        "'Ada' and 'ADA', are different groups",
        Assert.Single(Load("student,exam;Ada,Art;ADA,Law;Bo,Law;Bo,Bio").Doubts));

    [Fact]
    public void A_formula_with_a_stored_value_is_that_value()
    {
        var document = Load("source,target;=0,=1;1,2;3,=''");

        Assert.Equal("0-1 1-2", Edges(document));
        Assert.Empty(document.Doubts);
    }

    [Fact]
    public void A_refusal_names_the_cells_that_were_lost()
    {
        WriteBook("book.xlsx", "source,target;=,=");

        Assert.Contains("'A2', 'B2'", Run("color ~/book.xlsx").Expect(2).Messages);
    }

    [Fact]
    public void A_sheet_of_empty_cells_is_passed_over()
    {
        Workbooks.Write(Folder.PathOf("book.xlsx"), ("Cover", ",;, "), ("June", "source,target;a,b"), ("Spare", ",;,"));
        var result = Run("color ~/book.xlsx --json").Expect(0);

        Assert.Equal((1, 0), (result.Number("edgeCount"), result.Json.GetProperty("warnings").GetArrayLength()));
    }

    [Theory]
    [InlineData(Padded, "0007-0012 0012-0030")]
    [InlineData("source,target;7@0000,12@0000;12,30@0000", "0007-0012 0012-0030")]
    [InlineData("source,target;7@0000,12@0000;'0012,30@0000", "0007-0012 0012-0030")]
    [InlineData("source,target;7@\"A\"0,7@\"B\"0;7@\"B\"0,8@\"A\"0", "A7-B7 B7-A8")]
    [InlineData("source,target;1.1@0.0,1.1@0.00;1.1@0.00,1.2@0.0", "1.1-1.10 1.10-1.2")]
    [InlineData("source,target;0.375@hh:mm,0.4375@hh:mm;0@hh:mm,0.375@hh:mm", "09:00-10:30 09:00-00:00")]
    [InlineData("source,target;45446@ddd d mmm,1.5@[h]:mm", "Mon 3 Jun-36:00")]
    [InlineData("source,target;45446@ddd,45453@ddd;45446@ddd,45447@ddd", "2024-06-03-2024-06-10 2024-06-03-Tue")]
    [InlineData("student,exam,mark;1@000,1,1@0.0;1@000,2,2@0.0;2@000,2,1@0.0;3@000,2,1@0.0", "1-2")]
    public void Nodes_are_named_as_Excel_shows_them(string rows, string edges) =>
        Assert.Equal(edges, Edges(Load(rows)));

    [Theory]
    [InlineData("0")]
    [InlineData("0%")]
    [InlineData("0 \"km\"")]
    [InlineData("\"CHF \"0.0")]
    public void No_format_changes_a_weight(string format) =>
        Assert.Equal(2.25, Load($"source,target,weight;a,b,2.25@{format}").Graph.EdgeWeight("a", "b"));

    [Theory]
    [InlineData(Padded, "--fixed", "7,5", "0007")]
    [InlineData(Padded, "--allowed", "7,5", "0007")]
    [InlineData(Padded, "--edges --fixed", "12 -- 7,5", "0007 -- 0012")]
    [InlineData("source,target;0.375@hh:mm,0.5@hh:mm", "--fixed", "1899-12-31T09:00:00,5", "09:00")]
    public void Other_files_may_name_a_node_by_its_stored_value(string rows, string option, string row, string node)
    {
        WriteBook("book.xlsx", rows);
        Write("side.csv", $"node,color\n{row}\n");

        Assert.Equal(5, Run($"color ~/book.xlsx {option} ~/side.csv --json").Expect(0).Colors[node]);
    }

    [Theory]
    [InlineData("7")]
    [InlineData("0007")]
    public void A_side_table_names_a_node_by_what_it_stores_or_shows(string node)
    {
        WriteBook("lists.xlsx", "node,color;7@0000,5@0.00");

        Assert.Equal(5, Run("color - --allowed ~/lists.xlsx --json", $"from,to\n{node},8\n").Expect(0).Colors[node]);
    }

    [Fact]
    public void A_program_that_knows_the_stored_values_still_applies()
    {
        WriteBook("book.xlsx", Padded);
        Run("train - --generations 1 --held-back 0 -o ~/program.json", "from,to\n7,12\n12,30\n").Expect(0);

        Assert.Equal(["7", "12", "30"], Run("apply ~/program.json ~/book.xlsx --json").Expect(0).Colors.Keys);
    }

    private static string Edges(GraphDocument document) =>
        string.Join(' ', document.Graph.Edges.Select(edge => $"{edge.First}-{edge.Second}"));

    private void WriteBook(string name, string rows) => Workbooks.Write(Folder.PathOf(name), ("Sheet", rows));

    private GraphDocument Load(string rows)
    {
        WriteBook("book.xlsx", rows);
        return new InputFiles(new Terminal(Stream.Null, Stream.Null, TextWriter.Null, IsLive: false), new())
            .Graph(Folder.PathOf("book.xlsx"));
    }
}
