namespace GraphColoring.Evolutionary.Tests;

/// <summary>Small random problems, made larger than 400 nodes in ways that leave them as easy as they were.</summary>
internal static class Padding
{
    private const int Added = 420;

    public static string[] Kinds =>
        ["isolated nodes", "pendant trees", "pendant trees with lists", "easy components", "hard components"];

    public static Instance Padded(string kind, int seed)
    {
        var small = Instance.Small(seed);
        var random = new Random(seed);
        return Kinds.IndexOf(kind) switch
        {
            0 => Beside(small, Free(TestGraphs.FromEdges(Added, []))),
            1 => WithTrees(small, random),
            2 => WithLongLists(WithTrees(small, random), small.Graph.NodeCount, random),
            3 => WithLongLists(
                Beside(small, Free(TestGraphs.Ring(Added)), Free(Grid(21)), Free(TestGraphs.FromEdges(40, []))),
                small.Graph.NodeCount + Added + (21 * 21),
                random),
            _ => WithCopiesOfOthers(small, random),
        };
    }

    /// <summary>The first problem with others as further components. It keeps its own limit and warm start.</summary>
    public static Instance Beside(params Instance[] parts)
    {
        Dictionary<int, int> pinned = [];
        Dictionary<int, IReadOnlyList<int>> lists = [];
        int first = 0;
        foreach (var (graph, constraints) in parts)
        {
            foreach (var (node, color) in constraints.FixedColors ?? new Dictionary<int, int>())
            {
                pinned[first + node] = color;
            }

            foreach (var (node, list) in constraints.AllowedColors ?? new Dictionary<int, IReadOnlyList<int>>())
            {
                lists[first + node] = list;
            }

            first += graph.NodeCount;
        }

        return new Instance(
            TestGraphs.Union(parts.Select(part => part.Graph)),
            parts[0].Constraints with { FixedColors = pinned, AllowedColors = lists });
    }

    public static Instance Free(Graph graph) => new(graph, new());

    private static Graph Grid(int side) => TestGraphs.FromEdges(
        side * side,
        TestGraphs.Pairs(side * side).Where(pair =>
            pair.Second - pair.First == side || (pair.Second - pair.First == 1 && pair.Second % side > 0)));

    // Each new node extends a path, or branches off anywhere, or off the small problem itself.
    private static Instance WithTrees(Instance small, Random random)
    {
        int first = Math.Max(1, small.Graph.NodeCount);
        var trees = Enumerable.Range(first, Added)
            .Select(node => (node, random.GetItems([node - 1, node - 1, random.Next(node), random.Next(first)], 1)[0]));
        return small with { Graph = TestGraphs.FromEdges(first + Added, small.Graph.Edges.Concat(trees)) };
    }

    // The nodes from the first on may have all but one or two of the colours that small problems name.
    private static Instance WithLongLists(Instance instance, int first, Random random)
    {
        var lists = instance.Constraints.AllowedColors!.ToDictionary();
        for (int node = first; node < instance.Graph.NodeCount; node++)
        {
            lists[node] = [.. Instance.SmallColors.Except(random.GetItems(Instance.SmallColors, 2))];
        }

        return instance with { Constraints = instance.Constraints with { AllowedColors = lists } };
    }

    private static Instance WithCopiesOfOthers(Instance small, Random random)
    {
        Instance[] others =
        [
            .. Enumerable.Range(random.Next(1_000_000), 1000).Select(Instance.Small)
                .Where(other => other.Graph.NodeCount > 4 && other.Constraints.FixedColors!.Count < 2)
                .Take(3),
        ];
        return Beside([small, .. Enumerable.Range(0, Added / 5).Select(index => others[index % others.Length])]);
    }
}
