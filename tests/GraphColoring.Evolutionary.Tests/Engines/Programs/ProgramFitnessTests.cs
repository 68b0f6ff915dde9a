namespace GraphColoring.Evolutionary.Tests;

public class ProgramFitnessTests
{
    [GraphProperty]
    public void The_fast_fitness_equals_a_plain_first_fit(Graph graph, int seed) =>
        AssertEqualsPlain([graph, graph.Complement(), .. Programs.Unrelated(seed & 7, graph.NodeCount)], seed);

    [Theory]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(300)]
    public void It_holds_at_the_ends_of_words_and_blocks(int nodes) => AssertEqualsPlain(
        [.. new[] { 0, 0.1, 0.5, 0.9, 1 }.Select(density => TestGraphs.Random(nodes, density, 1))], seed: 1);

    [Fact]
    public void It_holds_for_sparse_and_dense_graphs_together() => AssertEqualsPlain(Mixed(), seed: 1);

    [Fact]
    public void An_evaluation_allocates_nothing()
    {
        var (fitness, program, workspace) = (Build(Mixed()), Programs.Random(1000, 1), new Workspace());
        double first = fitness.MeanColors(program, workspace);

        long before = GC.GetAllocatedBytesForCurrentThread();
        double second = fitness.MeanColors(program, workspace);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(first, second);
    }

    [Fact]
    public void Selection_follows_the_exponential_weights_at_2000_nodes()
    {
        double[] colors = [1500, 402, 401, 400.5, 400];
        var selection = Selection.Exponential([.. colors.Select(count => 2000 - count)]);
        var random = new RandomStream(1);
        double[] shares = new double[colors.Length];
        for (int draw = 0; draw < 100_000; draw++)
        {
            shares[selection.Draw(ref random)] += 1e-5;
        }

        double[] weights = [0, Math.Exp(-2), Math.Exp(-1), Math.Exp(-0.5), 1];
        Assert.All(
            weights.Zip(shares), pair => Assert.Equal(pair.First / weights.Sum(), pair.Second, tolerance: 0.005));
    }

    private static Graph[] Mixed() =>
    [
        TestGraphs.Ring(1000),
        TestGraphs.Union(TestGraphs.Complete(70), TestGraphs.Star(930)),
        GraphGenerator.Random(1000, 0.05, 1),
    ];

    private static ProgramFitness Build(Graph[] graphs)
    {
        using var workers = new WorkerPool(1);
        return ProgramFitness.TryBuild(graphs, ReferenceSequence.Degree, workers, StopSignal.Never)!;
    }

    // One workspace serves all widths and programs, so that anything left behind in it would show.
    private static void AssertEqualsPlain(Graph[] graphs, int seed)
    {
        var (fitness, workspace) = (Build(graphs), new Workspace());
        foreach (var program in new[] { seed, ~seed }.Select(each => Programs.Random(graphs[0].NodeCount, each)))
        {
            double expected = graphs.Average(graph => Programs.RunByDegree(program, graph).Distinct().Count());
            foreach (int width in new[] { 64, 128, 256, 512 })
            {
                fitness.Width = width;
                Assert.Equal(expected, fitness.MeanColors(program, workspace));
            }
        }
    }
}
