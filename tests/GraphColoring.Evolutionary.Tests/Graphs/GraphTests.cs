namespace GraphColoring.Evolutionary.Tests;

public class GraphTests
{
    [Fact]
    public void Repeated_and_reversed_edges_merge()
    {
        var graph = Graph.FromEdges(4, [(2, 1), (0, 1), (1, 0), (0, 1)]);

        Assert.Equal([(0, 1), (1, 2)], graph.Edges);
        Assert.Equal([0, 2], graph.Neighbors(1).ToArray());
        Assert.Equal((4, 2, 0), (graph.NodeCount, graph.EdgeCount, graph.Degree(3)));
        Assert.Equal(1 / 3.0, graph.Density, precision: 12);
        Assert.Equal("4 nodes, 2 edges", graph.ToString());
    }

    [GraphProperty]
    public void Rows_are_sorted_and_hold_exactly_the_edges_given((byte, byte)[] raw)
    {
        (int First, int Second)[] edges =
            [.. raw.Select(e => (e.Item1 % 12, e.Item2 % 12)).Where(e => e.Item1 != e.Item2)];
        var graph = Graph.FromEdges(12, edges);

        for (int node = 0; node < 12; node++)
        {
            var expected = Enumerable.Range(0, 12)
                .Where(other => edges.Contains((node, other)) || edges.Contains((other, node)));
            Assert.Equal(expected, graph.Neighbors(node).ToArray());
            Assert.Equal(expected, Enumerable.Range(0, 12).Where(other => graph.HasEdge(node, other)));
        }
    }

    [Theory]
    [InlineData(2, 2, "(2, 2) is a self-loop")]
    [InlineData(0, 7, "names node 7")]
    [InlineData(-1, 2, "names node -1")]
    [InlineData(9, 9, "names node 9")]
    public void A_bad_edge_is_named(int first, int second, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Graph.FromEdges(3, [(first, second)])).Message);

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public void A_node_out_of_range_is_refused(int node)
    {
        var graph = TestGraphs.Path(3);

        Assert.Throws<ArgumentOutOfRangeException>(() => graph.Degree(node));
        Assert.Throws<ArgumentOutOfRangeException>(() => graph.HasEdge(0, node));
        Assert.Throws<ArgumentOutOfRangeException>(() => Coloring.FromColors(graph, [0, 1, 0])[node]);
    }

    [GraphProperty]
    public void The_complement_joins_the_other_pairs(Graph graph) =>
        Assert.Equal(TestGraphs.Pairs(graph.NodeCount).Except(graph.Edges).Order(), graph.Complement().Edges);

    [GraphProperty]
    public void The_square_joins_nodes_within_two_steps(Graph graph) => Assert.Equal(
        TestGraphs.Pairs(graph.NodeCount).Order().Where(pair => graph.HasEdge(pair.First, pair.Second)
            || graph.Neighbors(pair.First).ContainsAny(graph.Neighbors(pair.Second))),
        graph.Square().Edges);

    [GraphProperty(EndSize = 15)]
    public void The_line_graph_joins_edges_that_share_an_end(Graph graph)
    {
        var line = graph.LineGraph();

        Assert.Equal(graph.Edges, line.Nodes);
        foreach (var (a, b) in graph.Edges)
        {
            var touching = graph.Edges
                .Where(e => e != (a, b) && (e.First == a || e.First == b || e.Second == a || e.Second == b));
            Assert.Equal(touching, line.Neighbors((b, a)));
        }
    }

    [Fact]
    public void A_derived_graph_that_cannot_fit_is_refused_at_once()
    {
        var star = TestGraphs.Star(40_000);
        var groups = Enumerable.Range(0, 6).Select(group => Enumerable.Range(10_000 * group, 10_000));

        Assert.Contains("limit of 250000000", Assert.Throws<InvalidOperationException>(star.Complement).Message);
        Assert.Contains("neighbours", Assert.Throws<InvalidOperationException>(star.Square).Message);
        Assert.Contains("pairs of edges meet", Assert.Throws<InvalidOperationException>(star.LineGraph).Message);
        Assert.Contains("up to 10000", Assert.Throws<ArgumentException>(() => Graph.FromGroups(groups)).Message);
    }
}
