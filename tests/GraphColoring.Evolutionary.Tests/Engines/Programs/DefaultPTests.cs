namespace GraphColoring.Evolutionary.Tests;

public class DefaultPTests
{
    private static readonly EvolvePOptions Options = new() { Seed = 1, StartGenerations = 40 };

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.4)]
    public void It_learns_a_recurring_family(double drop)
    {
        var original = GraphGenerator.Partite(120, 8, 0.45, seed: 1);
        var result = EvolveP.Run(Programs.Variants(original, 24, seed: 1, drop), Options);
        var unseen = Programs.Variants(original, 40, seed: 2, drop);

        Assert.Equal(ReferenceSequence.NodeNumber, result.Program.Reference);
        Assert.InRange(Programs.MeanColors(unseen, result.Program.Color), 7, 9);
        Assert.True(Programs.MeanColors(unseen, GreedyColoring.DSatur) > 10);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Luck_in_training_does_not_displace_largest_first(int seed)
    {
        var graphClass = new GraphClass(125, 0.40, 0.99);
        var result = EvolveP.Run(graphClass, Options with { Seed = seed });
        var unseen = graphClass.Sample(100, seed: -1);

        Assert.Equal(StopReason.Stalled, result.StopReason);
        Assert.True(
            Programs.MeanColors(unseen, result.Program.Color)
            <= Programs.MeanColors(unseen, GreedyColoring.LargestFirst));
    }

    [Fact]
    public void Nor_does_it_where_edges_recur_too_faintly_to_help()
    {
        var original = GraphGenerator.Random(80, 0.6, seed: 1);
        var unseen = Programs.Variants(original, 200, seed: 0, drop: 0.75);
        double largestFirst = Programs.MeanColors(unseen, GreedyColoring.LargestFirst);

        Assert.All(Enumerable.Range(1, 6), seed =>
        {
            var result = EvolveP.Run(
                Programs.Variants(original, 24, seed, drop: 0.75), Options with { Seed = seed, StartGenerations = 2 });
            Assert.InRange(Programs.MeanColors(unseen, result.Program.Color), 0, largestFirst);
        });
    }

    [Fact]
    public void It_chooses_the_reference_sequence_unless_told()
    {
        var random = new Random(1);
        Graph[] trees = [.. Enumerable.Range(0, 20).Select(_ => RandomTree(random))];
        var result = EvolveP.Run(trees, Options);

        Assert.Equal((ReferenceSequence.SmallestLast, 2), (result.Program.Reference, result.HeldBack!.MeanColors));
        Assert.All(Enum.GetValues<ReferenceSequence>(), reference => Assert.Equal(
            reference,
            EvolveP.Run(trees, Options with { Reference = reference, MaxGenerations = 3 }).Program.Reference));
    }

    [Fact]
    public void The_scores_are_those_of_the_first_graphs_and_of_the_last()
    {
        var graphs = Programs.Variants(GraphGenerator.Queens(6), 11, seed: 1);
        var result = EvolveP.Run(graphs, Options);

        Assert.All(new[] { (result.Training, graphs[..9]), (result.HeldBack!, graphs[9..]) }, pair =>
        {
            var (score, part) = pair;
            Assert.Equal(part.Length, score.GraphCount);
            Assert.Equal(Programs.MeanColors(part, result.Program.Color), score.MeanColors);
            Assert.Equal(Programs.MeanColors(part, GreedyColoring.LargestFirst), score.LargestFirstMeanColors);
            Assert.Contains(score.ToString(), result.ToString());
        });
    }

    [Fact]
    public void One_graph_is_enough()
    {
        var result = EvolveP.Run([GraphGenerator.Queens(6)], Options);
        Assert.Equal((7, null), (result.Training.MeanColors, result.HeldBack));
    }

    [Theory]
    [InlineData(0, 0.0, 0)]
    [InlineData(1, 0.0, 1)]
    [InlineData(9, 0.0, 1)]
    [InlineData(9, 1.0, 9)]
    public void Trivial_classes_work(int nodes, double density, int colors) =>
        Assert.Equal(colors, EvolveP.Run(new GraphClass(nodes, density, density), Options).Training.MeanColors);

    [Fact]
    public void A_class_is_sampled_with_the_runs_seed()
    {
        var graphClass = new GraphClass(40, 0.2, 0.8);
        var options = new EvolvePOptions { RandomStart = true, MaxGenerations = 5, SampleSize = 9, Seed = 4 };
        Assert.Equal(
            EvolveP.Run(graphClass.Sample(9, seed: 4), options).Program, EvolveP.Run(graphClass, options).Program);
    }

    private static Graph RandomTree(Random random)
    {
        int[] names = Programs.Random(200, random.Next()).Sequence.ToArray();
        return TestGraphs.FromEdges(
            200, Enumerable.Range(1, 199).Select(node => (names[node], names[random.Next(node)])));
    }
}
