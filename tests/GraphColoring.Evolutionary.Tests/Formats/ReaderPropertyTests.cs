using FsCheck;

namespace GraphColoring.Evolutionary.Tests;

public class ReaderPropertyTests
{
    private static readonly GraphFormat[] Formats = Encoders.Formats;

    // What means something to one reader or another.
    private static readonly string[] Tokens =
    [
        "\n", "\r", " ", "\t", ",", ";", "\"", "#", "%", "-", "0", "1", "~", ":", "<", ">", "&", "{", "'", ".0", "é",
        "\uFEFF", "\uFFFE", "\u00A0", "\0", "4294967296", "99999999999999999999", "1E+09", "\nf 1 2\n", "\ne 0 0\n",
        "\nsource,target\n", "\nExam 1,Exam 2,Exam 3\n", "sep=", "<graph>", "<endpoint node='1'/>", "\\ud800",
        "[", "]", "}", "(", "/*", " -- ", "subgraph s", "\n*Matrix\n", "\n*Arcslist\n", "null", "\n\n", "<data>", "|",
        "NaN", "[key=k]", "strict ",
    ];

    [GraphProperty(MaxTest = 40)]
    public void Each_reader_agrees_with_a_writer_made_from_its_specification(Graph graph) =>
        Assert.All(Formats.Where(format => graph.NodeCount > (format == GraphFormat.AdjacencyMatrix ? 1 : 0)), format =>
        {
            // Two formats look like others, and are read only when asked for. So do four where edges are few.
            bool isAskedFor = format is GraphFormat.Groups or GraphFormat.MatrixRows
                || (format is GraphFormat.AdjacencyList or GraphFormat.Gal or GraphFormat.Gwt or GraphFormat.Inla
                    && graph.MaxDegree < 2);
            var document = Files.Load(Encoders.Encode(graph, format), new() { Format = isAskedFor ? format : null });

            Assert.Equal(format, document.Format);
            Files.AssertSame(graph, document.Graph.Indexed);
        });

    [Theory]
    [InlineData(GraphFormat.Dimacs)]
    [InlineData(GraphFormat.DimacsBinary)]
    [InlineData(GraphFormat.EdgeList)]
    [InlineData(GraphFormat.Memberships)]
    [InlineData(GraphFormat.MatrixMarket)]
    [InlineData(GraphFormat.Metis)]
    [InlineData(GraphFormat.Graph6)]
    [InlineData(GraphFormat.GraphML)]
    [InlineData(GraphFormat.AdjacencyList)]
    [InlineData(GraphFormat.AdjacencyMatrix)]
    [InlineData(GraphFormat.Dot)]
    [InlineData(GraphFormat.Gml)]
    [InlineData(GraphFormat.Pajek)]
    [InlineData(GraphFormat.NodeLink)]
    [InlineData(GraphFormat.Gal)]
    [InlineData(GraphFormat.Gwt)]
    [InlineData(GraphFormat.Inla)]
    public void A_file_longer_than_the_part_that_detection_sees_is_recognised(GraphFormat format)
    {
        var graph = TestGraphs.Random(1100, 0.02, seed: 3);
        byte[] bytes = Encoders.Encode(graph, format);

        Assert.True(bytes.Length > 64 << 10);
        Files.AssertSame(graph, GraphFile.Read(new Files.Trickle(bytes, 1021)));
    }

    [GraphProperty(MaxTest = 300)]
    public void Damage_gives_a_graph_or_the_format_exception(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var graph = TestGraphs.Random(random.Next(12), random.NextDouble(), seed.Item);
        foreach (var format in Formats)
        {
            byte[] bytes = Encoders.Encode(graph, format);
            bytes = random.Next(8) == 0 ? Damage(Files.Gzip(bytes), random) : Damage(bytes, random);
            foreach (var options in new[] { new() { Format = format }, new(), AnyOptions(random) })
            {
                AssertReadsOrRefuses(bytes, () => Files.Load(bytes, options with { MaxNodes = 1000 }));
            }
        }
    }

    [GraphProperty(MaxTest = 500)]
    public void Damage_gives_a_colouring_or_the_format_exception(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var coloring = Coloring.FromColors(TestGraphs.Path(3), [0, 1, 0]);
        foreach (var format in Enum.GetValues<ColoringFormat>())
        {
            byte[] bytes = Damage(Files.Written(stream => ColoringFile.Write(coloring, stream, format)), random);
            AssertReadsOrRefuses(bytes, () => ColoringFile.Load(new MemoryStream(bytes)));
            AssertReadsOrRefuses(bytes, () => ColoringFile.Load(new MemoryStream(bytes), AnyOptions(random)));
        }
    }

    [Theory]
    [InlineData(GraphFormat.Dimacs, false)]
    [InlineData(GraphFormat.DimacsBinary, false)]
    [InlineData(GraphFormat.MatrixMarket, false)]
    [InlineData(GraphFormat.Metis, false)]
    [InlineData(GraphFormat.Graph6, false)]
    [InlineData(GraphFormat.GraphML, false)]
    [InlineData(GraphFormat.Dot, false)]
    [InlineData(GraphFormat.Gml, false)]
    [InlineData(GraphFormat.NodeLink, false)]
    [InlineData(GraphFormat.Gal, false)]
    [InlineData(GraphFormat.EdgeList, true)]
    public void No_cut_gives_a_smaller_graph(GraphFormat format, bool isGzipped)
    {
        // An odd count, as a DIMACS header may state twice the edges that follow.
        var graph = TestGraphs.Ring(9);
        byte[] bytes = isGzipped ? Files.Gzip(Encoders.Encode(graph, format)) : Encoders.Encode(graph, format);

        Assert.All(Enumerable.Range(2, bytes.Length - 2), length =>
        {
            GraphDocument? read = null;
            AssertReadsOrRefuses(bytes[..length], () => read = Files.Load(bytes[..length], new() { Format = format }));
            Files.AssertSame(graph, read?.Graph.Indexed ?? graph);
        });
    }

    private static void AssertReadsOrRefuses(byte[] bytes, Func<object> read)
    {
        if (Record.Exception(read) is not (null or GraphFormatException) and var exception)
        {
            Assert.Fail($"{Convert.ToHexString(bytes)} gave {exception}");
        }
    }

    private static GraphReadOptions AnyOptions(Random random) => new()
    {
        Format = random.Next(2) == 0 ? null : Formats[random.Next(Formats.Length)],
        HasHeader = new bool?[] { null, true, false }[random.Next(3)],
        Separator = random.Next(4) == 0 ? " ,;"[random.Next(3)] : null,
        Columns = random.Next(4) == 0 ? ("2", random.Next(2) == 0 ? "1" : "source") : null,
        AllowMissingEdges = random.Next(2) == 0,
    };

    private static byte[] Damage(byte[] bytes, Random random)
    {
        for (int left = random.Next(1, 5); left > 0; left--)
        {
            // Headers are short and matter most, so half of all damage falls near the start.
            int start = random.Next(1 + (random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 60)));
            int end = Math.Min(bytes.Length, start + random.Next(12));
            bytes = random.Next(6) switch
            {
                0 => bytes[..start],
                1 => [.. bytes[..start], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[start..]],
                3 => [.. bytes[..start], (byte)random.Next(256), .. bytes.Skip(start + 1)],
                _ => [.. bytes[..start], .. Files.Utf8(Tokens[random.Next(Tokens.Length)]), .. bytes[start..]],
            };
        }

        return bytes;
    }
}
