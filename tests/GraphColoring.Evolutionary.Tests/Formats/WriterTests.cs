using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using FsCheck;
using Microsoft.VisualBasic.FileIO;

namespace GraphColoring.Evolutionary.Tests;

public partial class WriterTests
{
    private static readonly string[] Pieces =
    [
        "a", "7", "007", "é", "e\u0301", "物", "👩", " ", "\t", "\n", "\r", "\r\n", ",", ";", "|", "\"", "'", "\\",
        "\\N", "=", "+", "-", "@", "＝", "#", "%", "<", "&", "&amp;", "{", "]", "```", "sep=", "color", "node",
        "\uFEFF", "\u00A0",
    ];

    [GraphProperty]
    public void DIMACS_reads_back(Graph graph)
    {
        var read = GraphFile.Read(new MemoryStream(Files.Written(stream => GraphFile.Write(graph, stream))));

        Files.AssertSame(graph, read);
        Assert.Empty(read.Warnings);
    }

    [GraphProperty(MaxTest = 300)]
    public void CSV_and_JSON_read_back(Graph graph, DoNotSize<int> seed)
    {
        var coloring = AwkwardlyNamed(graph, seed.Item);

        Assert.All([ColoringFormat.Csv, ColoringFormat.Json], format =>
            Assert.Equal(coloring.ToList(), ColoringFile.Load(Written(coloring, format)).ToList()));
    }

    [GraphProperty]
    public void No_cell_of_CSV_is_a_formula(Graph graph, DoNotSize<int> seed)
    {
        using var parser = new TextFieldParser(Written(AwkwardlyNamed(graph, seed.Item), ColoringFormat.Csv));
        (parser.Delimiters, parser.TrimWhiteSpace) = ([",", ";", "\t"], false);
        int rows = 0;
        for (; parser.ReadFields() is { } cells; rows++)
        {
            Assert.Equal(2, cells.Length);
            Assert.DoesNotMatch(@"^(\s*[=+\-@＝]|[\t\r])", cells[0]);
        }

        Assert.Equal(graph.NodeCount + 1, rows);
    }

    [GraphProperty]
    public void GraphML_reads_back(Graph graph, DoNotSize<int> seed)
    {
        var coloring = AwkwardlyNamed(graph, seed.Item);
        var read = GraphFile.Load(Written(coloring, ColoringFormat.GraphML)).Graph;
        var data = XDocument.Load(Written(coloring, ColoringFormat.GraphML))
            .Descendants("{http://graphml.graphdrawing.org/xmlns}data")
            .Where(element => (string?)element.Attribute("key") == "color");

        Files.AssertSame(graph, read.Indexed);
        Assert.Equal(coloring.Graph.Nodes, read.Nodes, StringComparer.Ordinal);
        Assert.All(data, element => XmlConvert.VerifyNMTOKEN((string)element.Parent!.Attribute("id")!));
        Assert.Equal(coloring.Indexed, data.Select(element => (int)element));
    }

    [GraphProperty]
    public void DOT_reads_back(Graph graph, DoNotSize<int> seed)
    {
        var coloring = AwkwardlyNamed(graph, seed.Item);
        string[] lines = Encoding.UTF8.GetString(Written(coloring, ColoringFormat.Dot).ToArray()).Split('\n');
        var nodes = lines[2..(2 + graph.NodeCount)].Select(line => DotNode().Match(line).Groups);

        Assert.Equal(
            coloring.Select((pair, node) => ($"{node}", pair.Key, $"{pair.Value}")),
            nodes.Select(node => (node[1].Value, WebUtility.HtmlDecode(Regex.Unescape(node[2].Value)), node[3].Value)));
        Assert.Equal(
            [.. graph.Edges.Select(edge => $"  {edge.First} -- {edge.Second};"), "}", ""],
            lines[(2 + graph.NodeCount)..]);
    }

    [Theory]
    [InlineData("colors.csv", "node,color\n0,0\n1,1\n")]
    [InlineData("colors.JSON", "\"format\": \"graph-coloring\"")]
    [InlineData("colors.gv", "fillcolor=\"0.618 0.45 0.95\"")]
    [InlineData("colors.graphml", "<edge source=\"0\" target=\"1\" />")]
    public void The_extension_picks_the_format_in_any_culture(string name, string part)
    {
        using var folder = new TempFolder();
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        ColoringFile.Write(Coloring.FromColors(TestGraphs.Path(2), [0, 1]), folder.PathOf(name));
        CultureInfo.CurrentCulture = culture;

        Assert.Contains(part, File.ReadAllText(folder.PathOf(name)));
    }

    [Fact]
    public void A_path_that_ends_in_gz_is_gzipped()
    {
        using var folder = new TempFolder();
        var coloring = AwkwardlyNamed(TestGraphs.Figure1, seed: 1);
        GraphFile.Write(TestGraphs.Figure1, folder.PathOf("graph.col.gz"));
        ColoringFile.Write(coloring, folder.PathOf("colors.csv.gz"));

        Assert.All(Directory.GetFiles(folder.Root), path => Assert.Equal([0x1F, 0x8B], File.ReadAllBytes(path)[..2]));
        Files.AssertSame(TestGraphs.Figure1, GraphFile.Read(folder.PathOf("graph.col.gz")));
        Assert.Equal(coloring.ToList(), ColoringFile.Load(folder.PathOf("colors.csv.gz")).ToList());
    }

    [Fact]
    public void What_cannot_be_written_is_refused_and_leaves_the_old_file()
    {
        AssertRefused("old.csv", "CSV cannot hold", "a\0");
        AssertRefused("old.graphml", "XML cannot hold", "a\u0001");
        AssertRefused("old.json", "D800", "a\uD800");
        AssertRefused("old.json", "both written '1'", 1, "1");
        AssertRefused("old.xlsx", "does not end in .csv", "a");

        static void AssertRefused(string file, string cause, params object[] names)
        {
            using var folder = new TempFolder();
            File.WriteAllText(folder.PathOf(file), "old");
            var graph = Graph.FromPairs<object>([], names);
            var coloring = Coloring.FromColors(graph, names.ToDictionary(name => name, _ => 0));

            var error = Assert.ThrowsAny<ArgumentException>(() => ColoringFile.Write(coloring, folder.PathOf(file)));
            Assert.Contains(cause, error.Message);
            Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
        }
    }

    private static Coloring<string> AwkwardlyNamed(Graph graph, int seed)
    {
        var random = new Random(seed);
        string[] names =
        [
            .. Enumerable.Range(0, int.MaxValue).Select(_ => string.Concat(random.GetItems(Pieces, random.Next(4))))
                .Distinct().Take(graph.NodeCount),
        ];
        return Coloring.FromColors(
            graph.WithNames(names), names.Select((name, node) => KeyValuePair.Create(name, node * 101)));
    }

    private static MemoryStream Written(Coloring<string> coloring, ColoringFormat format) =>
        new(Files.Written(stream => ColoringFile.Write(coloring, stream, format)));

    [GeneratedRegex("""^  (\d+) \[label="((?:[^"\\]|\\["\\n])*)", class="color(\d+)", fillcolor="[\d. ]+"\];$""")]
    private static partial Regex DotNode();
}
