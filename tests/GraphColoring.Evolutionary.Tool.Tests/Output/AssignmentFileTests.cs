using System.Xml.Linq;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Answers with dropped nodes, in every format.</summary>
public sealed class AssignmentFileTests : ToolTest
{
    // Of the triangle of art, law and maths, art has the fewest students.
    private const string Color = "color ~/exams.csv --colors 2 --drop-cost 1 --fixed ~/pins.csv --seed 1";

    public AssignmentFileTests()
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

    [Fact]
    public void The_graph_formats_keep_a_dropped_node_and_its_edges()
    {
        Run($"{Color} -o ~/answer.dot").Expect(0);
        Run($"{Color} -o ~/answer.graphml").Expect(0);
        var nodes = XElement.Parse(Read("answer.graphml")).Descendants().Where(item => item.Name.LocalName == "node");

        Assert.Contains("0 [label=\"art\", class=\"dropped\", style=dashed];", Read("answer.dot"));
        Assert.Contains("0 -- 1;", Read("answer.dot"));
        Assert.Equal(["", "0", "1", "0", "1"], nodes.Select(node => node.Value));
        Assert.Equal(["law", "maths"], GraphFile.Load(Folder.PathOf("answer.graphml")).Graph.Neighbors("art"));
    }

    [Theory]
    [InlineData(".csv")]
    [InlineData(".json")]
    [InlineData(".gv")]
    [InlineData(".graphml")]
    public void The_layouts_are_the_librarys(string extension)
    {
        foreach (string name in (string[])["plain", "=1+1", "a \"b\", \\N & <c>\r\n", "café"])
        {
            var graph = Graph.FromPairs([(name, "other")]);
            var colors = new Dictionary<string, int> { [name] = 3, ["other"] = 1 };
            var assignment = new ColoringProblem<string>().Evaluate(graph, colors);
            AssignmentFile.Write(assignment, Folder.PathOf($"tool{extension}"));
            ColoringFile.Write(assignment.Coloring!, Folder.PathOf($"library{extension}"));

            Assert.Equal(Read($"library{extension}"), Read($"tool{extension}"));
        }
    }
}
