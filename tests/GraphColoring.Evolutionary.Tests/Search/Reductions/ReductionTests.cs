namespace GraphColoring.Evolutionary.Tests;

public class ReductionTests
{
    [GraphProperty]
    public void The_k_core_is_what_peeling_leaves(Graph graph)
    {
        var cores = CoreDecomposition.Of(graph);
        HashSet<int> left = [.. Enumerable.Range(0, graph.NodeCount)];
        for (int k = 0; left.Count > 0; k++)
        {
            while (left.RemoveWhere(node => graph.Neighbors(node).ToArray().Count(left.Contains) < k) > 0)
            {
            }

            Assert.Equal(left.Order(), cores.SmallestLast.Take(cores.CoreSize(k)).Order());
        }
    }

    [GraphProperty]
    public void Nodes_that_are_set_aside_never_cost_a_color(Graph graph, byte floor)
    {
        int k = 1 + (floor % 8);
        var reduction = ReducedGraph.TryReduce(graph, CoreDecomposition.Of(graph), k, StopSignal.Never)!.Reduction;
        var ofRemainder = GreedyColoring.DSatur(reduction.Remainder);

        var whole = Coloring.FromColors(graph, reduction.Extend(ofRemainder.Colors));

        Check.Proper(graph, whole);
        Assert.InRange(whole.ColorCount, 0, Math.Max(k, ofRemainder.ColorCount));
    }

    [Fact]
    public void Copies_of_a_node_are_dominated_but_one()
    {
        // A ring of five in which each node is tripled.
        var graph = TestGraphs.FromEdges(
            15, TestGraphs.Pairs(15).Where(pair => (pair.Second - pair.First) % 5 is 1 or 4));

        int[] dominated = Domination.Find(graph, StopSignal.Never);

        Assert.Equal([0, 1, 2, 3, 4], Enumerable.Range(0, 15).Except(dominated).Select(node => node % 5).Order());
    }

    [Fact]
    public void A_node_that_is_dominated_only_once_a_later_one_is_gone_goes_too()
    {
        // The path 5, 3, 1, 0, 2, 4, 6 folds up from its ends.
        var path = TestGraphs.FromEdges(7, [(5, 3), (3, 1), (1, 0), (0, 2), (2, 4), (4, 6)]);
        Assert.Equal(5, Domination.Find(path, StopSignal.Never).Length);
    }

    [Fact]
    public void Components_that_have_few_enough_colors_are_done()
    {
        var graph = TestGraphs.Union(TestGraphs.Ring(4), TestGraphs.Ring(3), TestGraphs.Path(2));

        int[] done = Components.WithinColors(graph, [0, 2, 0, 2, 0, 1, 2, 1, 0], k: 2);

        Assert.Equal([0, 1, 2, 3, 7, 8], done.Order());
    }
}
