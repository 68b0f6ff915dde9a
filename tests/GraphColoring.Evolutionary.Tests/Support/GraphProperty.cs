using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>A seeded FsCheck property, whose <see cref="Graph"/> arguments are generated and shrunk.</summary>
public sealed class GraphPropertyAttribute : PropertyAttribute
{
    public GraphPropertyAttribute()
    {
        Arbitrary = [typeof(GraphArbitrary)];
        Replay = "20041,8675309";
        QuietOnSuccess = true;
    }
}

/// <summary>Graphs of up to 40 nodes and any density. They shrink by losing a node or an edge.</summary>
public static class GraphArbitrary
{
    public static Arbitrary<Graph> Graphs() => Arb.From(
        from nodes in Gen.Sized(size => Gen.Choose(0, Math.Min(size, 40)))
        from percent in Gen.Choose(0, 100)
        from seed in Gen.Choose(0, 1_000_000)
        select TestGraphs.Random(nodes, percent / 100.0, seed),
        Shrink);

    private static IEnumerable<Graph> Shrink(Graph graph) =>
        Enumerable.Range(0, graph.NodeCount).Select(node => Without(graph, node))
            .Concat(graph.Edges.Select(edge => Without(graph, edge)));

    private static Graph Without(Graph graph, (int, int) edge) =>
        TestGraphs.FromEdges(graph.NodeCount, graph.Edges.Except([edge]));

    private static Graph Without(Graph graph, int node) => TestGraphs.FromEdges(
        graph.NodeCount - 1,
        from edge in graph.Edges
        where edge.First != node && edge.Second != node
        select (edge.First - (edge.First > node ? 1 : 0), edge.Second - (edge.Second > node ? 1 : 0)));
}
