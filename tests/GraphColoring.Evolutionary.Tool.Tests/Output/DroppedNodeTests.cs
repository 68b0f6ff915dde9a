namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>The tool prints and saves answers with dropped nodes, and reads them back.</summary>
public sealed class DroppedNodeTests : ToolTest
{
    // Of the triangle of art, law and maths, art has the fewest students.
    private const string Color = "color ~/exams.csv --colors 2 --drop-cost 1 --fixed ~/pins.csv --seed 1";

    public DroppedNodeTests()
    {
        Write("exams.csv", ExamSession.Enrolments);
        Write("pins.csv", "law,0\n");
    }

    [Fact]
    public void A_dropped_node_is_printed_without_a_colour()
    {
        var result = Run($"{Color} --json").Expect(0);

        Assert.Equal(["art"], result.Strings("dropped"));
        Assert.Null(result.ColorsOrNull["art"]);
        Assert.Equal(["0: law, music", "1: maths, latin", "dropped: art"], Run(Color).Lines[..3]);
        Assert.Equal("node,color\nart,\nlaw,0\nmaths,1\nmusic,0\nlatin,1\n", Run($"{Color} -o -").Output);
    }

    [Theory]
    [InlineData("answer.csv")]
    [InlineData("answer.json")]
    [InlineData("answer.csv.gz")]
    public void An_answer_with_a_dropped_node_is_a_warm_start(string name)
    {
        Run($"{Color} -o ~/{name}").Expect(0);
        var mended = Run($"color ~/exams.csv --colors 3 --warm-start ~/{name} --move-cost 1 --json").Expect(0);

        Assert.Equal(["art"], ColoringFile.Load(Folder.PathOf(name)).Uncolored);
        Assert.Equal([2, 0, 1, 0, 1], mended.Colors.Values);
        Assert.Equal(0, mended.Number("cost"));
    }

    [Theory]
    [InlineData("answer.csv")]
    [InlineData("answer.json")]
    [InlineData("printed.json")]
    public void Reading_its_own_answer_gives_no_warning(string name)
    {
        Write("printed.json", Run($"{Color} -o ~/answer.csv --json").Expect(0).Output);
        Run($"{Color} -o ~/answer.json").Expect(0);
        var priced = Run($"verify ~/exams.csv ~/{name} --colors 2 --drop-cost 1").Expect(0);
        var plain = Run($"verify ~/exams.csv ~/{name}").Expect(1);

        Assert.Equal("", priced.Messages + plain.Messages);
        Assert.EndsWith("1 node dropped.", Assert.Single(priced.Lines));
        Assert.Equal(["'art' has no colour.", "Not valid: 1 fault."], plain.Lines);
        Assert.All(["--warm-start", "--fixed", "--drop-cost 1 --warm-start"], option =>
            Assert.Equal("", Run($"color ~/exams.csv --colors 3 {option} ~/{name} --quiet").Expect(0).Messages));
    }

    [Theory]
    [InlineData("--warm-start")]
    [InlineData("--fixed")]
    public void A_name_with_no_colour_that_the_graph_lacks_gives_a_warning(string option)
    {
        Write("start.csv", "node,color\nlaw,0\nart,\ngreek,\n");
        var result = Run($"color ~/exams.csv {option} ~/start.csv --json").Expect(0);

        Assert.Equal(["start.csv: Not in the graph, and ignored: 'greek'."], result.Strings("warnings"));
    }

    [Theory]
    [InlineData("answer.dot", "0 [label=\"art\", class=\"dropped\", style=dashed];")]
    [InlineData("answer.graphml", "<node id=\"art\" />")]
    public void The_graph_formats_keep_a_dropped_node(string name, string node)
    {
        Run($"{Color} -o ~/{name}").Expect(0);

        Assert.Contains(node, Read(name));
    }
}
