namespace GraphColoring.Evolutionary.Tests;

public class WarmStartTests
{
    [GraphProperty]
    public void A_proper_start_is_never_worsened_even_with_no_time(Graph graph)
    {
        var start = GreedyColoring.DSatur(graph).Select(color => 7 + (color * 1000)).Index().ToDictionary();
        var instance = new Instance(graph, new() { WarmStart = start });

        Assert.Equal(start, instance.Solve(new() { TimeLimit = TimeSpan.Zero }).Coloring!.ToDictionary());
        Assert.Subset(
            start.Values.ToHashSet(), instance.Solve(Presets.Named(Presets.Paper, 0)).Coloring!.Indexed.ToHashSet());
    }

    [Fact]
    public void A_start_within_MaxColors_comes_back_as_it_is()
    {
        var start = GreedyColoring.FirstFit(Presets.HardGraph).Index().ToDictionary();
        var result = new Instance(Presets.HardGraph, new() { WarmStart = start, MaxColors = 40 }).Solve();

        Assert.Equal(start, result.Coloring!.ToDictionary());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_repair_keeps_the_number_of_colors_and_most_nodes_colors(int seed)
    {
        var old = TestGraphs.Random(300, 0.1, seed);
        var start = GreedyColoring.DSatur(old);
        var changed = Graph.FromEdges(302, old.Edges.Skip(50).Concat(TestGraphs.Random(302, 0.003, -seed - 9).Edges));
        var constraints = new ColoringConstraints<int>
        {
            WarmStart = start.Index().ToDictionary(),
            MaxColors = start.ColorCount,
        };

        var coloring = new Instance(changed, constraints).Solve().Coloring!;

        Assert.InRange(start.Index().Count(entry => coloring[entry.Index] != entry.Item), 1, 30);
    }

    [Fact]
    public void One_node_with_many_new_conflicts_gives_way()
    {
        var start = new Dictionary<int, int> { [0] = 4, [1] = 4, [2] = 4, [3] = 4, [4] = 6, [99] = 5 };
        var graph = TestGraphs.Union(TestGraphs.Star(4), Graph.FromEdges(1, []));

        Assert.Equal([6, 4, 4, 4, 6], new Instance(graph, new() { WarmStart = start }).Solve().Coloring!.Indexed);
    }

    [Fact]
    public void An_improvement_drops_the_highest_numbers_and_keeps_the_rest_in_place()
    {
        var start = Enumerable.Range(0, 12).ToDictionary(node => node, node => node == 5 ? 30 : 20 - (node % 2 * 10));
        var coloring = new Instance(TestGraphs.Ring(12), new() { WarmStart = start }).Solve().Coloring!;

        Assert.Equal([new(5, 10)], coloring.Except(start));
    }

    [Fact]
    public void A_new_graph_takes_the_last_answer_as_it_is()
    {
        var before = EvolveAO.Run(Graph.FromPairs([("a", "b"), ("b", "c"), ("c", "gone")])).Coloring;
        var graph = Graph.FromPairs([("new", "c"), ("c", "b"), ("b", "a")]);
        var after = EvolveAO.Solve(graph, new() { WarmStart = before }).Coloring!;

        Assert.Equal([new("new", before["b"])], after.Except(before));
    }
}
