namespace GraphColoring.Evolutionary.Tests;

/// <summary>Nodes that are easy, or in another component, do not change whether the hard part is solved.</summary>
public class PaddedProblemTests
{
    public static TheoryData<string> Kinds => [.. Padding.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    [Trait("Speed", "Slow")]
    public void The_answer_and_the_fewest_colors_are_those_of_brute_force(string kind)
    {
        foreach (int seed in Enumerable.Range(0, 60))
        {
            var instance = Padding.Padded(kind, seed);
            int? fewest = PaletteOracle.FewestColors(instance);
            var result = instance.Solve(
                new() { Seed = seed, TargetColors = 0, MaxGenerations = 50, MaxDegreeOfParallelism = 1 });

            bool possible = fewest <= (instance.Constraints.MaxColors ?? int.MaxValue);
            var expected = possible ? (SolveOutcome.Found, fewest, true) : (SolveOutcome.Impossible, null, false);
            Assert.Equal((seed, expected), (seed, (result.Outcome, result.Coloring?.ColorCount, result.IsOptimal)));
            Assert.InRange(result.LowerBound, 0, fewest ?? int.MaxValue);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(401)]
    [InlineData(50_000)]
    public void The_one_palette_that_fits_is_found_among_any_number_of_isolated_nodes(int nodeCount)
    {
        var lists = new Dictionary<int, IReadOnlyList<int>> { [0] = [0, 3], [1] = [0, 1], [2] = [0, 2] };
        var graph = TestGraphs.FromEdges(nodeCount, [(0, 2), (1, 2)]);
        var result = new Instance(graph, new() { AllowedColors = lists, MaxColors = 2 }).Solve();

        Assert.Equal([0, 0, 2], result.Coloring!.Indexed.Take(3));
    }

    [Fact]
    public void A_component_is_refuted_beside_a_smaller_one_that_is_too_hard_to_decide()
    {
        var ring = new Instance(TestGraphs.Ring(151), new()
        {
            AllowedColors = Enumerable.Range(0, 151).ToDictionary(node => node, IReadOnlyList<int> (_) => [0, 1]),
            MaxColors = 15,
        });
        var result = Padding.Beside(ring, Padding.Free(Presets.HardGraph)).Solve(Presets.Named(Presets.Paper, 1));

        Assert.Equal(SolveOutcome.Impossible, result.Outcome);
    }
}
