namespace GraphColoring.Evolutionary.Tests;

/// <summary>What runs with widths find and prove.</summary>
public sealed class PackingSearchTests
{
    private static readonly EvolveAOOptions Brief =
        new() { Seed = 1, MaxGenerations = 300, MaxDegreeOfParallelism = 1 };

    [Fact]
    public void Small_problems_agree_with_brute_force()
    {
        const int Cases = 150;
        int impossible = 0;
        for (int seed = 0; seed < Cases; seed++)
        {
            var small = new SmallPacking(seed);

            var result = EvolveAO.Optimize(small.Graph, small.Problem, Brief);

            int[]? offsets = result.IsFound ? Buffers.OffsetsOf(result.Assignment) : null;
            Assert.Equal((seed, small.LeastSpan()), (seed, offsets is null ? null : small.SpanOf(offsets)));
            Assert.True(offsets is null || small.Accepts(offsets), $"Seed {seed}");
            Assert.True(result.IsOptimal || result.Outcome == SolveOutcome.Impossible, $"Seed {seed}");
            impossible += result.IsFound ? 0 : 1;
        }

        Assert.InRange(impossible, Cases / 10, Cases / 2);
    }

    [Fact]
    public void Any_offsets_are_judged_as_by_the_definition()
    {
        var random = new Random(1);
        int valid = 0;
        for (int seed = 0; seed < 600; seed++)
        {
            var small = new SmallPacking(seed);
            int[] offsets = [.. Enumerable.Range(0, small.Graph.NodeCount).Select(_ => random.Next(14))];

            var answer = small.Problem.Evaluate(
                small.Graph.WithNames(Enumerable.Range(0, offsets.Length)), offsets.Index().ToDictionary());

            Assert.Equal((small.Accepts(offsets), small.SpanOf(offsets)), (answer.Violations is [], answer.Span));
            valid += answer.Violations is [] ? 1 : 0;
        }

        Assert.InRange(valid, 30, 570);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_rectangle_that_was_cut_up_is_put_together_again(int seed)
    {
        var (graph, widths) = Buffers.Planted(120, 900_000_000, seed);

        var result = EvolveAO.Optimize(graph, Buffers.Of(widths), Brief);

        Assert.Equal(900_000_000, Buffers.SpanOf(graph, widths, Buffers.OffsetsOf(result.Assignment!)));
        Assert.True(result.IsOptimal);
    }

    [Fact]
    public void A_graph_without_useful_cliques_gets_far_below_the_greedy_span()
    {
        var graph = TestGraphs.Random(80, 0.3, 1);
        int[] widths = Buffers.RandomWidths(80, 1_000_000, 1);

        int[] spans = [.. new[] { 0, 16 }.Select(generations => Buffers.SpanOf(graph, widths, Buffers.OffsetsOf(
            EvolveAO.Optimize(graph, Buffers.Of(widths), Brief with { MaxGenerations = generations }).Assignment!)))];

        Assert.InRange(spans[1], 1, 0.9 * spans[0]);
    }

    [Fact]
    public void Wide_separations_are_searched_too()
    {
        var plain = TestGraphs.Random(60, 0.3, 2);
        var graph = plain.WithEdgeWeights((first, second) => 100_000 + (first * second * 7919 % 400_000));
        var problem = new ColoringProblem<int> { Separations = true };

        var greedy = EvolveAO.Optimize(graph, problem, Brief with { MaxGenerations = 0 }).Assignment!;
        var answer = EvolveAO.Optimize(graph, problem, Brief with { MaxGenerations = 40 }).Assignment!;

        int[] colors = Buffers.OffsetsOf(answer);
        Assert.DoesNotContain(graph.Edges, edge =>
            Math.Abs(colors[edge.First] - colors[edge.Second]) < graph.EdgeWeight(edge.First, edge.Second));
        Assert.InRange(colors.Max() - colors.Min(), 100_000, 0.8 * greedy.Span);
    }

    [GraphProperty]
    public void The_bound_is_the_heaviest_clique(Graph graph)
    {
        int[] widths = Buffers.RandomWidths(graph.NodeCount, 9, graph.EdgeCount);
        graph = TestGraphs.FromEdges(graph.NodeCount, graph.Edges.Where(edge => edge.Second - edge.First < 9));

        int[] clique = new HeavyCliques(graph, widths, StopSignal.Never).Heaviest();

        Assert.DoesNotContain(clique, node => clique.Any(other => other != node && !graph.HasEdge(node, other)));
        Assert.Equal(Heaviest([.. Enumerable.Range(0, graph.NodeCount)]), clique.Sum(node => widths[node]));

        int Heaviest(int[] nodes) => nodes
            .Select(node =>
            widths[node] + Heaviest([.. nodes.Where(other => other > node && graph.HasEdge(node, other))]))
            .Append(0).Max();
    }

    [Fact]
    public void Lifetimes_are_chordal_and_a_square_is_not()
    {
        var (graph, _) = Buffers.Planted(60, 1000, 1);

        int[][] cliques = Chordal.CliquesOf(graph)!;

        Assert.All(graph.Edges, edge =>
            Assert.Contains(cliques, all => all.Contains(edge.First) && all.Contains(edge.Second)));
        Assert.All(cliques, clique => Assert.Equal(
            clique.Order(),
            Enumerable.Range(0, 60).Where(node => clique.All(other => other == node || graph.HasEdge(node, other)))));
        Assert.Null(Chordal.CliquesOf(Graph.FromEdges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])));
    }
}
