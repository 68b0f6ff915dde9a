namespace GraphColoring.Evolutionary.Tests;

public class LimitTests
{
    public static TheoryData<GraphFormat> Formats => [.. Encoders.Formats];

    [Theory]
    [InlineData("nodes.col", "MaxNodes")]
    [InlineData("edges.col.gz", "MaxCompressionRatio")]
    [InlineData("line.txt.gz", "MaxCompressionRatio")]
    [InlineData("million.stu", "MaxEdges")]
    [InlineData("million.csv", "MaxEdges")]
    [InlineData("million.graphml", "MaxEdges")]
    public async Task A_small_file_of_a_vast_graph_is_refused_under_a_heap_of_1_GB(string name, string cause)
    {
        byte[] bytes = name switch
        {
            "nodes.col" => Files.Utf8("p edge 2000000000 1\ne 1 2\n"),
            "edges.col.gz" => Bomb("p edge 2 1\n", "e 1 2\n"),
            "line.txt.gz" => Bomb("1 2\n", "7"),
            "million.stu" => Members("", 1_000_000, member => $"{member} "),
            "million.csv" => Members("student,exam\n", 1_000_000, member => $"Al,{member}\n"),
            _ => Members("<graphml><graph><hyperedge>", 1_000_000, id => $"<endpoint node='{id}'/>"),
        };

        Assert.Contains(cause, await RefusalUnder(1 << 30, name, bytes));
    }

    [Fact]
    public async Task A_graph_within_the_limits_but_beyond_the_heap_is_refused() =>
        Assert.Contains("more memory", await RefusalUnder(1 << 27, "large.col", Files.Utf8("p edge 50000000 0\n")));

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_reader_holds_to_the_limits_and_reads_up_to_them(GraphFormat format)
    {
        byte[] bytes = Encoders.Encode(TestGraphs.Ring(20), format);
        int listed = format is GraphFormat.Metis or GraphFormat.AdjacencyList or GraphFormat.Gal or GraphFormat.Inla
            ? 40
            : 20;
        GraphReadOptions exact = new() { Format = format, MaxNodes = 20, MaxEdges = listed, MaxBytes = bytes.Length };

        Assert.Equal(20, Files.Load(bytes, exact).Graph.EdgeCount);
        Files.AssertRefused("MaxNodes", () => Files.Load(bytes, exact with { MaxNodes = 19 }));
        Files.AssertRefused("MaxEdges", () => Files.Load(bytes, exact with { MaxEdges = listed - 1 }));
        Files.AssertRefused("MaxBytes", () => Files.Load(bytes, exact with { MaxBytes = bytes.Length - 1 }));
    }

    [Fact]
    public void Groups_that_add_no_edge_cannot_grow_without_end() => Files.AssertRefused(
        "more members",
        () => Files.Load("a a a a a a a a a", new() { Format = GraphFormat.Groups, MaxNodes = 1, MaxEdges = 3 }));

    [Fact]
    public void The_size_limit_counts_unpacked_bytes() => Files.AssertRefused(
        "MaxBytes", () => Files.Load(Files.Gzip(Members("", 50_000, _ => "1 2\n")), new() { MaxBytes = 100_000 }));

    [Fact]
    public void A_line_may_be_as_long_as_the_limit()
    {
        string text = $"p edge 1 0\n{new string('c', 200_000)}\n";

        Assert.Equal("1", Files.Load(text, new() { MaxLineLength = 200_000 }).Show());
        Files.AssertRefused("Line 2: The line has more", () => Files.Load(text, new() { MaxLineLength = 199_999 }));
    }

    [Fact]
    public void A_bad_option_is_refused_by_name() => Assert.All(
        new Dictionary<string, GraphReadOptions>
        {
            ["MaxNodes"] = new() { MaxNodes = -1 },
            ["MaxEdges"] = new() { MaxEdges = int.MaxValue },
            ["MaxLineLength"] = new() { MaxLineLength = 0 },
            ["MaxBytes"] = new() { MaxBytes = 0 },
            ["MaxCompressionRatio"] = new() { MaxCompressionRatio = 0 },
            ["Format"] = new() { Format = (GraphFormat)99 },
            ["Separator"] = new() { Separator = '"' },
            ["Columns"] = new() { Columns = ("a", "a") },
        },
        bad => Assert.Equal(bad.Key, Assert.ThrowsAny<ArgumentException>(() => Files.Load("", bad.Value)).ParamName));

    [Fact]
    public void Many_edges_in_any_order_give_sorted_distinct_rows()
    {
        // Enough for the reader's largest chunks, and for the rows to be built on several cores.
        var random = new Random(1);
        var edges = Enumerable.Range(0, 600_000).Select(_ => (First: random.Next(1500), Second: random.Next(1500)));
        bool[,] listed = new bool[1500, 1500];
        string text = string.Concat(edges.Select(edge =>
        {
            listed[edge.First, edge.Second] = listed[edge.Second, edge.First] = edge.First != edge.Second;
            return $"{edge.First} {edge.Second}\n";
        }));

        var graph = Files.Load(text).Graph.Indexed;

        Assert.All(Enumerable.Range(0, 1500), node => Assert.Equal(
            Enumerable.Range(0, 1500).Where(other => listed[node, other]).ToArray(), graph.Neighbors(node)));
    }

    /// <summary>The one line with which a process of that heap size refuses the file.</summary>
    private static async Task<string> RefusalUnder(int heapBytes, string name, byte[] bytes)
    {
        using var folder = new TempFolder();
        await File.WriteAllBytesAsync(folder.PathOf(name), bytes);
        var (exitCode, _, error) = await Sample.Run(
            "QuickStart", [folder.PathOf(name)], [("DOTNET_GCHeapHardLimit", $"0x{heapBytes:X}")]);

        Assert.Equal(1, exitCode);
        return Assert.Single(error.Trim().Split('\n'));
    }

    private static byte[] Members(string start, int count, Func<int, string> member) =>
        Files.Utf8(start + string.Concat(Enumerable.Range(1, count).Select(member)));

    /// <summary>Packs a few megabytes once and repeats them, for over 4 GB in all.</summary>
    private static byte[] Bomb(string start, string filling)
    {
        byte[] block = Files.Gzip(Members("", (4 << 20) / filling.Length, _ => filling));
        return [.. Files.Gzip(Files.Utf8(start)), .. Enumerable.Repeat(block, 1024).SelectMany(bytes => bytes)];
    }
}
