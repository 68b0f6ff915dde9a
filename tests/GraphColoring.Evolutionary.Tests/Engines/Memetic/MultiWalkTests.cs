namespace GraphColoring.Evolutionary.Tests;

public class MultiWalkTests
{
    [Theory]
    [InlineData(true, 1 + 5 + 5, 1 + 10 + 10)]
    [InlineData(false, 1 + 5, 1 + 10)]
    public void Walks_add_each_others_gains_only_to_the_weights_of_nodes(bool weighsNodes, int second, int third)
    {
        var graph = TestGraphs.Random(40, 0.5, seed: 1);
        var options = new EvolveAOOptions { Seed = 1, MaxDegreeOfParallelism = 1 };
        using var run = new EvolutionRun(options, null, CancellationToken.None);
        var problem = Presets.OneBelowDSatur(graph);
        var slice = new TimeSlice(problem, LowerBound: 2, Work.Millisecond, new RandomStream(1), options, run);
        var search = new GainsFive(weighsNodes);

        new MultiWalk(search).Advance(slice).Advance(slice).Advance(slice);

        Assert.Equal([1, 1, second, second, third, third], search.FirstWeights);
    }

    [Theory]
    [InlineData(true, 3, true)]
    [InlineData(true, 2, false)]
    [InlineData(true, -3, false)]
    [InlineData(false, 3, false)]
    public void A_walk_that_weighs_nodes_goes_on_from_one_with_a_clear_lead(bool weighsNodes, int lead, bool follows)
    {
        var options = new EvolveAOOptions { Seed = 1, MaxDegreeOfParallelism = 1 };
        using var run = new EvolutionRun(options, null, CancellationToken.None);
        var problem = Presets.OneBelowDSatur(TestGraphs.Random(40, 0.5, seed: 1));
        var slice = new TimeSlice(problem, LowerBound: 2, Work.Millisecond, new RandomStream(1), options, run);
        var search = new GainsFive(weighsNodes, uncolored: 20);
        var own = new MultiWalk(search).Advance(slice);
        var other = new MultiWalk(new GainsFive(weighsNodes, uncolored: 20 - lead)).Advance(slice).Advance(slice);

        own.Follow([own, other], problem).Advance(slice);

        int gain = weighsNodes ? 10 : 5;
        Assert.Equal(follows ? 1 + gain + gain : 1 + gain, search.FirstWeights[^1]);
    }

    /// <summary>Makes no move, and adds five to every weight. It reports so many nodes as uncoloured.</summary>
    private sealed class GainsFive(bool weighsNodes, int uncolored = 1) : IResumableSearch
    {
        public List<int> FirstWeights { get; } = [];

        public string Id => nameof(GainsFive);

        public bool FindsPlantedColorings => false;

        public bool LearnsNodeWeights => weighsNodes;

        public bool Fits(Graph graph, int k) => true;

        public SearchOutcome Improve(AcyclicOrientation start, int k, OperatorContext context) => new(start, 0, 1);

        public (SearchOutcome Outcome, SearchState State) Resume(
            Graph graph, SearchState state, int k, OperatorContext context)
        {
            int weight = state.Memory.FirstOrDefault(1);
            FirstWeights.Add(weight);
            int[] colors = [.. state.Colors];
            while (colors.Count(color => color == FirstFit.Uncolored) < uncolored)
            {
                colors[Array.FindIndex(colors, color => color >= 0)] = FirstFit.Uncolored;
            }

            var best = PartialLayers.ToOrientation(graph, colors, k);
            return (new(best, 0, 1), state with { Memory = [.. state.Colors.Select(_ => weight + 5)] });
        }
    }
}
