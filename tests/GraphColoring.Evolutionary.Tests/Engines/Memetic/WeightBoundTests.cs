using System.Globalization;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>The bound by weights on its own, where no other strategy can get there first.</summary>
public class WeightBoundTests
{
    [Fact]
    public void It_never_proves_more_than_brute_force_and_its_colorings_are_proper()
    {
        List<ProofKind> kinds = [];
        foreach (int seed in Enumerable.Range(0, 150))
        {
            var graph = TestGraphs.Random(12, 0.5 + (seed % 4 / 10.0), seed);
            int fewest = Check.ChromaticNumber(graph);
            foreach (var strategy in Steps(graph, FirstFit.Color(graph), slices: 30, Work.Millisecond / 50))
            {
                Assert.InRange(strategy.Proof.Colors, 0, fewest);
                ProofCheck.Holds(graph, strategy.Proof);
                Check.Proper(graph, strategy.Solution?.ToColoring() ?? GreedyColoring.DSatur(graph));
                kinds.Add(strategy.Proof.Kind);
            }
        }

        Assert.Contains(ProofKind.Weights, kinds);
    }

    // The chromatic numbers are published. Neither equals what weights alone prove.
    [Theory]
    [InlineData(6, 7)]
    [InlineData(9, 10)]
    public void Full_classes_that_cannot_cover_a_board_prove_one_more_color(int size, int colors)
    {
        var graph = GraphGenerator.Queens(size);
        var best = EvolveAO.Run(graph, new() { Seed = 1, TargetColors = colors }).Coloring;

        var proof = Steps(graph, [.. best], slices: 100, Work.Millisecond).Last().Proof;

        Assert.Equal((ProofKind.ExhaustiveSearch, colors), (proof.Kind, proof.Colors));
    }

    // The larger board is out of reach without its symmetries.
    [Theory]
    [InlineData(11)]
    [InlineData(13)]
    public void Full_classes_color_a_board_that_local_search_does_not(int size)
    {
        var graph = GraphGenerator.Queens(size);
        var best = EvolveAO.Run(graph, new() { Seed = 1, TargetColors = size + 1 }).Coloring;

        var coloring = Steps(graph, [.. best], slices: 200, 10 * Work.Millisecond).Last().Solution!.ToColoring();

        Check.Proper(graph, coloring);
        Assert.Equal(size, coloring.ColorCount);
    }

    [Fact]
    public void It_goes_on_alike_from_a_saved_state_in_every_phase()
    {
        var graph = TestGraphs.Random(60, 0.8, seed: 3);
        int[] best = [.. EvolveAO.Run(graph, new() { Seed = 1, MaxGenerations = 40 }).Coloring];

        Strategy[] direct = [.. Steps(graph, best, slices: 200, Work.Millisecond / 20)];
        Strategy[] reloaded = [.. Steps(graph, best, slices: 200, Work.Millisecond / 20, reloads: true)];

        Assert.Equal(
            direct.Select(step => Checkpoint.Bytes(step.Save)), reloaded.Select(step => Checkpoint.Bytes(step.Save)));
        Assert.Contains(direct, step => step.Proof.Kind == ProofKind.Weights);
    }

    [DataFact]
    [Trait("Speed", "Slow")]
    public void No_bound_passes_a_published_coloring()
    {
        foreach (string[] row in SharedData.Rows("graphs/dimacs.csv"))
        {
            var graph = TestGraphs.Read($"graphs/{row[0]}");
            int published = int.Parse(row[4], CultureInfo.InvariantCulture);

            var result = EvolveAO.Run(graph, new() { Seed = 1, MaxGenerations = 12 });

            Assert.InRange(result.LowerBound, 2, published);
            if (result.Proof.Kind != ProofKind.Weights)
            {
                ProofCheck.Holds(graph, result);
            }

            var steps = result.IsOptimal ? [] : Steps(graph, [.. result.Coloring], slices: 25, 2 * Work.Millisecond);
            Assert.All(steps, step => Assert.InRange(step.Proof.Colors, 0, published));
        }
    }

    /// <summary>The strategy after each slice, until it has settled the problem.</summary>
    private static IEnumerable<Strategy> Steps(Graph graph, int[] colors, int slices, long work, bool reloads = false)
    {
        var options = new EvolveAOOptions { Seed = 1 };
        using var run = new EvolutionRun(options, null, CancellationToken.None);
        var problem = new KColoringProblem(ReducedGraph.Whole(graph, CoreDecomposition.Of(graph), 2), colors, false);
        Strategy strategy = new WeightBound();
        for (int slice = 0, bound = 2; slice < slices && bound <= problem.K && strategy.Solution is null; slice++)
        {
            strategy = reloads
                ? Section.Of(strategy.Id, strategy.Save).Load(reader => new WeightBound().Load(reader, problem))
                : strategy;
            strategy = strategy.Advance(new(problem, bound, work, new RandomStream((ulong)slice), options, run));
            bound = Math.Max(bound, strategy.Proof.Colors);
            yield return strategy;
        }
    }
}
