namespace GraphColoring.Evolutionary.Tests;

public class NamedGreedyTests
{
    [Fact]
    public void Integer_nodes_keep_their_own_numbers()
    {
        // A Jacobian's rows, in which the columns first appear in another order than their numbers.
        var random = new Random(1);
        int[][] rows = Array.ConvertAll(new int[300], _ => Array.ConvertAll(new int[4], _ => random.Next(200)));
        var graph = Graph.FromGroups(rows);
        (Coloring<int> Named, Coloring Numbered)[] answers =
        [
            (GreedyColoring.FirstFit(graph), GreedyColoring.FirstFit(graph.Indexed)),
            (GreedyColoring.LargestFirst(graph), GreedyColoring.LargestFirst(graph.Indexed)),
            (GreedyColoring.DSatur(graph), GreedyColoring.DSatur(graph.Indexed)),
        ];

        foreach (var (named, numbered) in answers)
        {
            Assert.All(rows, row => Assert.Distinct(row.Distinct().Select(column => named[column])));
            Assert.Equal(numbered, graph.Nodes.Select(column => named[column]));
        }
    }

    [Fact]
    public void Calls_written_for_plain_graphs_alone_still_compile()
    {
        var method = GreedyColoring.DSatur;
        Graph[] graphs = [Graph.FromEdges(2, [(0, 1)])];

        Assert.Equal(2, method(graphs[0]).ColorCount);
        Assert.Equal(2, graphs.Select(GreedyColoring.FirstFit).Single().ColorCount);
        Assert.Throws<ArgumentNullException>("graph", () => GreedyColoring.LargestFirst(null!));
    }

    [Fact]
    public void A_null_graph_is_refused() =>
        Assert.Throws<ArgumentNullException>("graph", () => GreedyColoring.DSatur<string>(null!));
}
