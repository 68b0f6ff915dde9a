using System.CommandLine;
using System.Text;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>The tables that go with a graph, and the options that say how files are read.</summary>
public sealed class SideTableTests : ToolTest
{
    public SideTableTests() => CopyOrdinaryFiles();

    [Theory]
    [InlineData("allowed-bar-separator.csv")]
    [InlineData("allowed-comment-line.csv")]
    [InlineData("allowed-gzipped.csv.gz")]
    [InlineData("allowed-title-row.csv")]
    [InlineData("allowed-whole-numbers-with-point.csv")]
    public void Each_list_allows_two_and_three(string name) => Assert.Equal(
        [2, 3], Problem("graph-for-constraints.csv", $"--allowed ~/{name}").Stated.AllowedColors!["Art"]);

    [Fact]
    public void The_tools_own_output_reads_back_as_lists() => Assert.Equal(
        1,
        Run("color ~/graph-with-negative-name.csv --allowed ~/allowed-own-output.csv --json").Expect(0).Colors["-1"]);

    [Theory]
    [InlineData("Art,2.5\nDrama,0\n")]
    [InlineData("Seats in June\nExam;Seats\n\" Art\";2,5\nDrama;0\n")]
    [InlineData("room,weight,node\nhall,2.5,Art\nlab,0,Drama\n")]
    public void Node_weights_replace_those_that_are_listed(string table)
    {
        Write("weights.csv", table);
        var graph = Problem("graph-for-constraints.csv", "--node-weights ~/weights.csv").Graph;

        Assert.Equal((2.5, 0, 1), (graph.NodeWeight("Art"), graph.NodeWeight("Drama"), graph.NodeWeight("French")));
    }

    [Theory]
    [InlineData("art,1\ndrama,-1\n", "line 2: The weight of 'drama' must be a finite number from 0, but is '-1'")]
    [InlineData("art,1\ndrama,\n", "but is missing")]
    [InlineData("art,inf\n", "line 1: The weight of 'art'")]
    [InlineData("art,1\nart,2\n", "line 2: 'art' has two weights")]
    [InlineData("art,1\nlatin,2\n", "line 2: standard input has no node 'latin'")]
    [InlineData("art,1,5\n", "line 1: Expected node,weight")]
    [InlineData("node,weight\n", "no rows of data")]
    public void A_bad_weight_is_refused_by_its_row(string table, string cause)
    {
        Write("weights.csv", table);

        Assert.Contains(cause, Run("color - --node-weights ~/weights.csv", Exams).Expect(2).Messages);
    }

    [Fact]
    public void A_files_weights_can_be_ignored()
    {
        Assert.Equal(3, Problem("bandwidth-header.col", "").Graph.EdgeWeight("1", "2"));
        Assert.Equal(1, Problem("bandwidth-header.col", "--unweighted").Graph.EdgeWeight("1", "2"));
    }

    [Fact]
    public void Another_file_may_spell_an_accent_the_other_way()
    {
        Write("pins.csv", "Cafe\u0301,7\n");

        Assert.Equal(7, Run("color - --fixed ~/pins.csv --json", "Café,Art\n").Expect(0).Colors["Café"]);
    }

    [Theory]
    [InlineData("utf8", "utf-8")]
    [InlineData("UTF_8_sig", "utf-8")]
    [InlineData("utf16le", "utf-16")]
    [InlineData("latin-1", "latin1")]
    [InlineData("iso8859_15", "latin1")]
    [InlineData("cp1252", "latin1")]
    [InlineData("1252", "latin1")]
    public void Options_take_what_people_type(string typed, string encoding)
    {
        var input = new MemoryStream(Encoding.GetEncoding(encoding).GetBytes("from,to\nto,café\n"));
        var colors = Run($"color - --encoding {typed} --header no --json", input).Expect(0).Colors;

        Assert.Equal(["from", "to", "café"], colors.Keys);
    }

    private Problem Problem(string graph, string arguments)
    {
        var options = new ProblemOptions();
        var command = new Command("color");
        command.AddAll(options.All);
        var files = new InputFiles(new Terminal(Stream.Null, Stream.Null, TextWriter.Null, IsLive: false), new());
        return options.Read(Folder.PathOf(graph), command.Parse(Words(arguments)), files);
    }
}
