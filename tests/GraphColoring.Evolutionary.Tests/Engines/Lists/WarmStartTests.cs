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
        var added = TestGraphs.Random(302, 0.003, -seed - 9).Edges;
        var changed = TestGraphs.FromEdges(302, old.Edges.Skip(50).Concat(added));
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
        var graph = TestGraphs.Union(TestGraphs.Star(4), TestGraphs.FromEdges(1, []));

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

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void A_class_that_nothing_touched_keeps_its_color(int? maxColors)
    {
        var instance = new Instance(TestGraphs.Star(3), new()
        {
            WarmStart = ByNode(0, 1, 1),
            FixedColors = ByNode(6),
            MaxColors = maxColors,
        });

        Assert.Equal([6, 1, 1], instance.Solve().Coloring!.Indexed);
    }

    [Fact]
    public void A_class_keeps_its_color_when_a_lower_one_has_gone()
    {
        var instance = new Instance(TestGraphs.Path(5), new() { WarmStart = ByNode(2, 1, 2, 1, 0) });

        Assert.Equal([2, 1, 2, 1, 2], instance.Solve().Coloring!.Indexed);
    }

    [Fact]
    public void A_search_that_mixes_the_classes_up_leaves_no_gap_in_their_numbers()
    {
        var start = Enumerable.Range(0, 40).ToDictionary(node => node, node => 39 - node);
        var coloring = new Instance(TestGraphs.Ring(40), new() { WarmStart = start }).Solve().Coloring!;

        Assert.Equal([0, 1], coloring.Classes.Select(nodes => nodes.Key));
    }

    [Fact]
    public void A_component_that_nothing_touched_keeps_its_colors_when_another_saves_one()
    {
        var pairs = TestGraphs.FromEdges(4, [(0, 1), (2, 3)]);
        var problem = new Instance(pairs, new() { WarmStart = ByNode(0, 1, 0, 1) }).Read();

        Assert.Equal([0, 1, 0, 1], Finish(problem, 0, 1, 1, 0));
    }

    [Fact]
    public void A_listed_class_makes_way_for_one_that_had_its_color()
    {
        var lists = new Dictionary<int, IReadOnlyList<int>> { [2] = [1, 5] };
        var problem = new Instance(
            TestGraphs.Complete(3), new() { WarmStart = ByNode(0, 1), AllowedColors = lists }).Read();

        Assert.Equal([0, 1, 5], Finish(problem, 0, 2, 1));
    }

    [Fact]
    public void Classes_that_merge_keep_one_of_their_colors_if_none_is_saved()
    {
        var pins = new Dictionary<int, int> { [0] = 6, [4] = 7, [5] = 8 };
        var problem = new Instance(
            TestGraphs.FromEdges(6, []), new() { WarmStart = ByNode(0, 1, 2, 3), FixedColors = pins }).Read();

        Assert.Equal([6, 1, 1, 1, 7, 8], Finish(problem, 6, 0, 0, 0, 7, 8));
    }

    [Fact]
    public void A_new_class_takes_the_color_that_returning_nodes_leave()
    {
        var problem = new Instance(
            TestGraphs.FromEdges(5, []), new() { WarmStart = ByNode(0, 1, 1, 1), FixedColors = ByNode(6) }).Read();

        Assert.Equal([6, 1, 1, 1, 0], Finish(problem, 6, 1, 1, 0, 2));
    }

    [GraphProperty]
    public void Fixing_one_whole_class_to_a_new_color_moves_no_other_node(Graph graph)
    {
        var start = GreedyColoring.FirstFit(graph).Index().ToDictionary();
        var pinned = start.Where(entry => entry.Value == 0).ToDictionary(entry => entry.Key, _ => 999);
        var instance = new Instance(graph, new() { WarmStart = start, FixedColors = pinned, MaxColors = start.Count });

        Assert.Equal(pinned, instance.Solve().Coloring!.Except(start).ToDictionary());
    }

    /// <summary>The answer that a run would give if its search had found these colours.</summary>
    private static int[] Finish(ListProblem problem, params int[] found) => Finishing.Finish(
        problem, [.. found.Select(color => problem.Numbers.IndexOf(color))], balanced: false, StopSignal.Never);

    private static Dictionary<int, int> ByNode(params int[] colors) => colors.Index().ToDictionary();
}
