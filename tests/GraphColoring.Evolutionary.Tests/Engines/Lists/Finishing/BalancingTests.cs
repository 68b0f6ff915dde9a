namespace GraphColoring.Evolutionary.Tests;

public class BalancingTests
{
    [GraphProperty]
    public void Balancing_adds_no_color_and_leaves_no_node_that_could_move_to_a_smaller_class(Graph graph)
    {
        var start = GreedyColoring.FirstFit(graph);
        var coloring = Balance(graph, [.. start]);
        var classes = coloring.Classes;

        Assert.Equal(start.ColorCount, coloring.ColorCount);
        Assert.DoesNotContain(coloring, entry => classes.Any(nodes =>
            nodes.Count() + 1 < classes[entry.Value].Count() && !nodes.Any(node => graph.HasEdge(node, entry.Key))));
    }

    [Fact]
    public void A_sparse_graph_gets_classes_of_one_size()
    {
        var graph = TestGraphs.Random(1000, 0.02, seed: 1);
        int[] sizes = Sizes(Balance(graph, [.. GreedyColoring.DSatur(graph)]));

        Assert.InRange(sizes[^1] - sizes[0], 0, 1);
    }

    [Fact]
    public void Whole_components_swap_their_colors_where_no_single_node_can_move()
    {
        var stars = TestGraphs.Union(TestGraphs.Star(5), TestGraphs.Star(5));

        Assert.Equal([5, 5], Sizes(Balance(stars, [0, 1, 1, 1, 1, 0, 1, 1, 1, 1])));
    }

    [Fact]
    public void A_node_passes_through_a_class_between_where_the_lists_allow_nothing_else()
    {
        var lists = new Dictionary<int, IReadOnlyList<int>> { [0] = [0, 1], [3] = [1, 2] };
        var pins = new Dictionary<int, int> { [1] = 0, [2] = 0, [4] = 1, [5] = 2 };
        var coloring = Balance(
            Graph.FromEdges(6, []), [0, 0, 0, 1, 1, 2], new() { AllowedColors = lists, FixedColors = pins });

        Assert.Equal([1, 0, 0, 2, 1, 2], coloring.Indexed);
    }

    [Fact]
    public void The_colors_stay_in_order_of_size_as_nodes_move()
    {
        var random = new Random(1);
        int[] inUse = [0, 2, 3, 5, 6];
        int[] colors = random.GetItems(inUse, 40);
        var sizes = new ClassSizes(colors, colorCount: 8);
        foreach (int node in Enumerable.Range(0, 500).Select(_ => random.Next(colors.Length)))
        {
            int color = inUse[random.Next(inUse.Length)];
            sizes.Move(colors[node], color);
            colors[node] = color;

            Assert.Equal(inUse, sizes.Rising.ToArray().Order());
            Assert.Equal(inUse.Select(Size).Order(), sizes.Rising.ToArray().Select(Size));
        }

        int Size(int color) => colors.Count(other => other == color);
    }

    private static Coloring<int> Balance(Graph graph, int[] start, ColoringConstraints<int>? others = null)
    {
        var constraints = (others ?? new()) with
        {
            WarmStart = start.Index().ToDictionary(),
            MaxColors = start.Length,
            Balanced = true,
        };
        return new Instance(graph, constraints).Solve().Coloring!;
    }

    private static int[] Sizes(Coloring<int> coloring) => [.. coloring.Classes.Select(nodes => nodes.Count()).Order()];
}
