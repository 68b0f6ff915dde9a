namespace GraphColoring.Evolutionary.Tests;

/// <summary>A constrained problem, with the tests' own checker and brute force.</summary>
internal sealed record Instance(Graph Graph, ColoringConstraints<int> Constraints)
{
    public static int[] SmallColors { get; } = [3, 0, int.MaxValue, 70, 1, 1_000_000];

    /// <summary>Up to eight nodes with any mix of constraints, in colour numbers that are sparse and huge.</summary>
    public static Instance Small(int seed)
    {
        var random = new Random(seed);
        var graph = TestGraphs.Random(random.Next(9), random.NextDouble(), seed);
        int[] numbers = SmallColors[..random.Next(2, 7)];
        var (fixedShare, listedShare) = (random.Next(3) * 0.2, random.Next(3) * 0.5);
        Dictionary<int, int> pinned = [];
        Dictionary<int, IReadOnlyList<int>> lists = [];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            int[] colors = random.GetItems(numbers, random.Next(2, 5));
            if (random.NextDouble() < listedShare && colors.Distinct().Count() > 1)
            {
                lists[node] = colors;
            }

            if (random.NextDouble() < fixedShare
                && !pinned.Any(pin => pin.Value == colors[0] && graph.HasEdge(pin.Key, node)))
            {
                pinned[node] = colors[0];
            }
        }

        return new Instance(graph, new()
        {
            FixedColors = pinned,
            AllowedColors = lists,
            MaxColors = random.Next(2) == 0 ? random.Next(6) : null,
            Balanced = random.Next(3) == 0,
            WarmStart = random.Next(3) == 0 ? random.GetItems([0, 1, 2, 3, 70], 7).Index().ToDictionary() : null,
        });
    }

    /// <summary>Random lists of some length around a hidden colouring, which has the first so many colours.</summary>
    public static Instance Planted(int nodes, double density, int colors, int listLength, int listedColors, int seed)
    {
        var random = new Random(seed);
        int[] all = [.. Enumerable.Range(0, listedColors)];
        var edges = TestGraphs.EdgesOf(TestGraphs.Random(nodes, density, seed));
        return new Instance(
            TestGraphs.FromEdges(nodes, edges.Where(edge => edge.First % colors != edge.Second % colors)),
            new()
            {
                AllowedColors = Enumerable.Range(0, nodes).ToDictionary(
                    node => node, IReadOnlyList<int> (node) => [.. random.GetItems(all, listLength), node % colors]),
            });
    }

    /// <summary>Every three nodes need two of their own three colours, so there are very many best palettes.</summary>
    public static Instance TriplesOfColors(int count) => new(TestGraphs.FromEdges(3 * count, []), new()
    {
        AllowedColors = Enumerable.Range(0, 3 * count)
            .ToDictionary(node => node, IReadOnlyList<int> (node) => [node, (node / 3 * 3) + ((node + 1) % 3)]),
    });

    /// <summary>Solves it, and checks that any colouring keeps to every constraint.</summary>
    public SolveResult<int> Solve(EvolveAOOptions? options = null, ProgressLog? log = null)
    {
        var result = EvolveAO.Solve(Graph, Constraints, options ?? new() { Seed = 1 }, log);
        Assert.Equal(result.Outcome == SolveOutcome.Found, result.IsFound);
        Assert.Equal(result.Outcome == SolveOutcome.Impossible, result.Reason is not null);
        if (result.IsFound)
        {
            Check.Proper(Graph, result.Coloring.Indexed);
            AssertFits([.. result.Coloring.Indexed], Constraints.MaxColors ?? int.MaxValue);
            Assert.InRange(result.LowerBound, 0, result.Coloring.ColorCount);
        }

        if (result.Reason?.StartsWith("These nodes are all neighbours", StringComparison.Ordinal) == true)
        {
            var clique = result.ReasonNodes;
            var pairs = TestGraphs.Pairs(clique.Count);
            Assert.All(pairs, pair => Assert.True(Graph.HasEdge(clique[pair.First], clique[pair.Second])));
        }

        return result;
    }

    public void AssertFits(int[] colors, int limit)
    {
        Assert.DoesNotContain(Graph.Edges, edge => colors[edge.First] == colors[edge.Second]);
        Assert.DoesNotContain(colors.Index(), entry => entry.Item < 0 || !Allows(entry.Index, entry.Item));
        Assert.InRange(colors.Distinct().Count(), 0, limit);
    }

    public NumberedProblem ReadTerms() => new ProblemReader<int>(
        Graph.WithNames(Enumerable.Range(0, Graph.NodeCount)), Constraints.AsProblem(), Method.Solve).Read();

    public ListProblem Read() => ListProblem.Of(ReadTerms().Model, WorkMeter.Unstoppable());

    /// <summary>The fewest colours within the fixed and allowed ones, or null if no number will do.</summary>
    public int? FewestColors()
    {
        int[] named =
        [
            .. (Constraints.AllowedColors?.Values.SelectMany(list => list) ?? [])
                .Union(Constraints.FixedColors?.Values ?? []),
        ];
        int[] colors = new int[Graph.NodeCount];
        return Enumerable.Range(0, colors.Length + 1).Cast<int?>().FirstOrDefault(limit => Extend(0, limit!.Value));

        // Colours that no constraint names stand as -1, -2 and so on.
        bool Extend(int node, int limit) => colors.Take(node).Distinct().Count() <= limit
            && (node == colors.Length || named.Union(colors.Take(node)).Append(-1 - node).ToArray().Any(color =>
            {
                colors[node] = color;
                return Allows(node, color)
                    && !Enumerable.Range(0, node).Any(other => colors[other] == color && Graph.HasEdge(node, other))
                    && Extend(node + 1, limit);
            }));
    }

    public bool Allows(int node, int color) =>
        (Constraints.FixedColors?.GetValueOrDefault(node, color) ?? color) == color
        && Constraints.AllowedColors?.GetValueOrDefault(node)?.Contains(color) != false;
}
