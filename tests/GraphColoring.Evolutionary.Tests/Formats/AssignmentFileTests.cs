using System.Text;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Answers with clashes and dropped nodes, in every format.</summary>
public class AssignmentFileTests
{
    private static readonly ColoringProblem<string> Problem = new() { MaxColors = 2, ClashCost = 10, DropCost = 3 };

    private static readonly Graph<string> Triangle =
        Graph.FromPairs([("art", "law"), ("law", "maths"), ("maths", "art")]);

    // Art is dropped, and the other two clash.
    private static readonly Assignment<string> Answer =
        Problem.Evaluate(Triangle, new Dictionary<string, int> { ["law"] = 1, ["maths"] = 1 });

    [Fact]
    public void A_dropped_node_has_an_empty_cell_in_CSV() =>
        Assert.Equal("node,color\nart,\nlaw,1\nmaths,1\n", Text(Answer, ColoringFormat.Csv));

    [Fact]
    public void A_dropped_node_is_null_in_JSON() => Assert.Equal(
        """
        {
          "format": "graph-coloring",
          "version": 1,
          "colorCount": 1,
          "colors": {
            "art": null,
            "law": 1,
            "maths": 1
          }
        }

        """,
        Text(Answer, ColoringFormat.Json));

    [Fact]
    public void A_dropped_node_is_dashed_in_DOT_and_keeps_its_edges() => Assert.Equal(
        """
        graph {
          node [style=filled];
          0 [label="art", class="dropped", style=dashed];
          1 [label="law", class="color1", fillcolor="0.618 0.45 0.95"];
          2 [label="maths", class="color1", fillcolor="0.618 0.45 0.95"];
          0 -- 1;
          0 -- 2;
          1 -- 2;
        }

        """,
        Text(Answer, ColoringFormat.Dot));

    [Fact]
    public void A_dropped_node_has_no_data_in_GraphML_and_keeps_its_edges() => Assert.Equal(
        """
        <?xml version="1.0" encoding="utf-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="color" for="node" attr.name="color" attr.type="int" />
          <graph edgedefault="undirected">
            <node id="art" />
            <node id="law">
              <data key="color">1</data>
            </node>
            <node id="maths">
              <data key="color">1</data>
            </node>
            <edge source="art" target="law" />
            <edge source="art" target="maths" />
            <edge source="law" target="maths" />
          </graph>
        </graphml>
        """,
        Text(Answer, ColoringFormat.GraphML));

    [Theory]
    [InlineData("answer.csv")]
    [InlineData("answer.json")]
    [InlineData("answer.csv.gz")]
    public void Clashes_and_dropped_nodes_read_back(string name)
    {
        using var folder = new TempFolder();
        ColoringFile.Write(Answer, folder.PathOf(name));
        var read = Problem.Evaluate(Triangle, ColoringFile.Load(folder.PathOf(name)));

        Assert.Equal(["art"], read.Dropped);
        Assert.Equal([("law", "maths")], read.Clashes);
        Assert.Equal(Answer.Colors, read.Colors);
        Assert.Equal(13, read.Cost.Total);
    }

    [Theory]
    [InlineData("color")]
    [InlineData("node")]
    [InlineData("7")]
    [InlineData("=1+1")]
    [InlineData("a \"b\"; c\r\n")]
    [InlineData("café")]
    public void A_dropped_node_in_the_first_row_is_no_header(string name)
    {
        var answer = Problem.Evaluate(Graph.FromPairs([(name, "law")]), new Dictionary<string, int> { ["law"] = 1 });
        var read = ColoringFile.Load(new MemoryStream(Files.Utf8(Text(answer, ColoringFormat.Csv))));

        Assert.Equal([name], read.Uncolored);
        Assert.Equal([KeyValuePair.Create("law", 1)], read);
    }

    [Theory]
    [InlineData(ColoringFormat.Csv)]
    [InlineData(ColoringFormat.Json)]
    [InlineData(ColoringFormat.Dot)]
    [InlineData(ColoringFormat.GraphML)]
    public void A_proper_assignment_is_written_as_its_colouring_is(ColoringFormat format)
    {
        foreach (string name in (string[])["plain", "=1+1", "a \"b\", \\N & <c>\r\n", "café"])
        {
            var colors = new Dictionary<string, int> { [name] = 3, ["other"] = 1 };
            var assignment = new ColoringProblem<string>().Evaluate(Graph.FromPairs([(name, "other")]), colors);

            Assert.Equal(
                Files.Written(stream => ColoringFile.Write(assignment.Coloring!, stream, format)),
                Files.Written(stream => ColoringFile.Write(assignment, stream, format)));
        }
    }

    [Fact]
    public void Two_nodes_of_one_name_are_refused()
    {
        var graph = Graph.FromPairs<object>([(1, "1")]);
        var assignment = new ColoringProblem<object>().Evaluate(graph, new Dictionary<object, int>());

        Assert.Throws<ArgumentException>(
            "assignment", () => ColoringFile.Write(assignment, Stream.Null, ColoringFormat.Csv));
    }

    [Fact]
    public void A_bare_null_still_means_a_colouring()
    {
        Assert.Throws<ArgumentNullException>("coloring", () => ColoringFile.Write<string>(null!, "a.csv"));
        Assert.Throws<ArgumentNullException>(
            "coloring", () => ColoringFile.Write<string>(null!, Stream.Null, ColoringFormat.Csv));
        Assert.Throws<ArgumentNullException>("assignment", () => ColoringFile.Write((Assignment<int>)null!, "a.csv"));
        Assert.Throws<ArgumentNullException>(
            "stream", () => ColoringFile.Write(Answer, (Stream)null!, ColoringFormat.Csv));
    }

    private static string Text(Assignment<string> assignment, ColoringFormat format) =>
        Encoding.UTF8.GetString(Files.Written(stream => ColoringFile.Write(assignment, stream, format)));
}
