namespace GraphColoring.Evolutionary.Tests;

/// <summary>Orientations with lengths, and the operators that work on them.</summary>
public sealed class PackingOperatorTests
{
    private static readonly IOperator<AcyclicOrientation>[] Crossovers =
        [OrientationOperators.PrefixCrossover, OrientationOperators.LayerCrossover];

    [GraphProperty]
    public void Every_child_is_acyclic_and_keeps_its_ranges_apart(Graph graph, int seed)
    {
        int[] widths = Buffers.RandomWidths(graph.NodeCount, 1_000_000, seed);
        var stacker = new Stacker(SpacingOf(graph, widths));
        var context = new OperatorContext(seed);
        AcyclicOrientation[] parents = [Parent(), Parent()];
        AcyclicOrientation[] children =
        [
            .. Crossovers.Select(crossover => crossover.Apply(parents, context)),
            OrientationOperators.SourceMutation.Apply(parents[..1], context),
        ];

        foreach (var child in children)
        {
            var packing = stacker.Stack(child, floor: 0, WorkMeter.Unstoppable());

            Assert.Equal(Buffers.SpanOf(graph, widths, packing.Offsets), packing.Span);
            Assert.InRange(packing.Span, 0, LongestPath(child, widths));
        }

        AcyclicOrientation Parent() => stacker.OrientationOf(stacker.Stack(
            [.. Enumerable.Range(0, graph.NodeCount).OrderBy(_ => context.Random.Next())], 0, WorkMeter.Unstoppable())
                .Offsets);
    }

    [GraphProperty]
    public void The_orientation_of_an_answer_stacks_no_higher(Graph graph, int seed)
    {
        int[] widths = Buffers.RandomWidths(graph.NodeCount, 50, seed);
        var spacing = SpacingOf(graph, widths);
        var stacker = new Stacker(spacing);
        int[] offsets = new int[graph.NodeCount];
        int[] weights = [.. Enumerable.Repeat(OverlapSearch.FirstWeight, spacing.LinkCount)];

        bool isClear = new OverlapSearch(spacing).Run(
            new(0, 2 * widths.Sum()), offsets, weights, new((ulong)seed),
                new(100_000, long.MaxValue, StopSignal.Never));
        var stacked = stacker.Stack(stacker.OrientationOf(offsets), floor: 0, WorkMeter.Unstoppable());

        Assert.True(isClear);
        Assert.InRange(stacked.Span, 0, Buffers.SpanOf(graph, widths, offsets));
        Assert.DoesNotContain(stacked.Offsets.Zip(offsets), pair => pair.First > pair.Second);
    }

    [Fact]
    public void A_users_operators_are_called_and_their_children_count()
    {
        // Its only best answers are hard to come upon, and the user's search returns one of them.
        var random = new Random(1);
        int[] layers = [.. Enumerable.Range(0, 400).Select(_ => random.Next(12))];
        var graph = Graph.FromEdges(
            400, TestGraphs.Random(400, 0.25, 1).Edges.Where(edge => layers[edge.First] != layers[edge.Second]));
        int[] widths = [.. layers.Select(_ => 10)];
        int crossed = 0;
        int mutated = 0;
        var plain = new EvolveAOOptions { Seed = 1, MaxGenerations = 3, MaxDegreeOfParallelism = 1 };
        var own = plain with
        {
            Crossover = LambdaOperator.Watching(OrientationOperators.PrefixCrossover, () => crossed++),
            Mutation = LambdaOperator.Watching(OrientationOperators.SourceMutation, () => mutated++),
            LocalSearches =
                [new LambdaOperator((parents, _) => AcyclicOrientation.FromLayers(parents[0].Graph, layers))],
        };

        Assert.InRange(EvolveAO.Optimize(graph, Buffers.Of(widths), plain).Assignment!.Span, 130, 400);
        Assert.Equal(120, EvolveAO.Optimize(graph, Buffers.Of(widths), own).Assignment!.Span);
        Assert.True(crossed > 0 && mutated == crossed);
    }

    private static Spacing SpacingOf(Graph graph, int[] widths) => new(
        new ProblemReader<int>(graph.WithNames(Enumerable.Range(0, graph.NodeCount)), Buffers.Of(widths)).Read().Model);

    /// <summary>It peels off the sinks, and fails if a cycle leaves none.</summary>
    private static int LongestPath(AcyclicOrientation orientation, int[] widths)
    {
        Dictionary<int, int> ends = [];
        var nodes = Enumerable.Range(0, widths.Length);
        while (ends.Count < widths.Length)
        {
            int sink = nodes.First(node => !ends.ContainsKey(node) && Below(node).All(ends.ContainsKey));
            ends[sink] = widths[sink] + Below(sink).Select(node => ends[node]).Append(0).Max();
        }

        return ends.Values.Append(0).Max();

        IEnumerable<int> Below(int node) =>
            orientation.Graph.Neighbors(node).ToArray().Where(other => orientation.HasArc(node, other));
    }
}
