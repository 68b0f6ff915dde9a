namespace GraphColoring.Evolutionary.Tests;

public class SmallGraphSearchTests
{
    [Fact]
    public void Its_coloring_and_clique_are_those_of_an_exhaustive_search()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var graph = TestGraphs.Random(seed % 10, 0.1 * (1 + (seed % 9)), seed);

            var (colors, clique) = SmallGraphSearch.TrySolve(graph)!.Value;

            Check.Proper(graph, Coloring.FromColors(graph, colors));
            Assert.Equal(FewestColors(graph), colors.Distinct().Count());
            Assert.True(IsClique(graph, clique));
            Assert.DoesNotContain(Subsets(graph), nodes => nodes.Length > clique.Length && IsClique(graph, nodes));
        }
    }

    [Fact]
    public void It_uses_all_32_bits()
    {
        var (colors, clique) = SmallGraphSearch.TrySolve(TestGraphs.Complete(32))!.Value;

        Assert.Equal(Enumerable.Range(0, 32), colors.Order());
        Assert.Equal(Enumerable.Range(0, 32), clique);
    }

    [Fact]
    public void It_claims_nothing_when_it_runs_out_of_steps()
    {
        // Each of the 3^10 largest cliques must be looked at to rule out a larger one.
        var graph = Graph.FromEdges(30, TestGraphs.Complete(30).Edges.Where(edge => edge.First / 3 != edge.Second / 3));

        Assert.Null(SmallGraphSearch.TrySolve(graph));
        Assert.Equal(10, EvolveAO.Run(graph).LowerBound);
    }

    [Fact]
    public void A_small_graph_is_proven_with_no_generation_and_stays_so_when_resumed()
    {
        using var folder = new TempFolder();
        var options = new EvolveAOOptions { CheckpointPath = folder.PathOf("run") };

        for (int stage = 0; stage < 2; stage++)
        {
            var result = EvolveAO.Run(TestGraphs.Ring(9), options);

            Assert.Equal((3, 3, 2), (result.Coloring.ColorCount, result.LowerBound, result.Clique.Count));
            Assert.Equal((0, StopReason.Optimal), (result.Generations, result.StopReason));
        }
    }

    private static IEnumerable<int[]> Subsets(Graph graph) => Enumerable.Range(0, 1 << graph.NodeCount)
        .Select(set => Enumerable.Range(0, graph.NodeCount).Where(node => (set >> node & 1) == 1).ToArray());

    private static bool IsClique(Graph graph, int[] nodes) =>
        nodes.All(first => nodes.All(second => first == second || graph.HasEdge(first, second)));

    private static int FewestColors(Graph graph)
    {
        int[] colors = new int[graph.NodeCount];
        return Enumerable.Range(0, graph.NodeCount + 1).First(k => CanColor(0, k));

        bool CanColor(int node, int k) => node == colors.Length || Enumerable.Range(0, k).Any(color =>
        {
            colors[node] = color;
            return color <= node
                && Enumerable.Range(0, node).All(other => colors[other] != color || !graph.HasEdge(node, other))
                && CanColor(node + 1, k);
        });
    }
}
