namespace GraphColoring.Evolutionary.Tests;

/// <summary>"Optimal" is claimed only as far as the arithmetic shows it.</summary>
public class LargeTotalTests
{
    [Theory]
    [InlineData(-1e13)]
    [InlineData(1e13)]
    [InlineData(-2e15)]
    public void A_large_constant_hides_no_cheaper_answer(double constant)
    {
        double[][] costs = [[0, 1], [0.5, 5], [constant, constant]];
        var problem = new ColoringProblem<int> { MaxColors = 2, PreferenceCost = (node, color) => costs[node][color] };

        var result = EvolveAO.Optimize(TestGraphs.FromEdges(3, [(0, 1)]), problem, new() { Seed = 1 });

        Assert.Equal((constant + 1.5, true), (result.Assignment!.Cost.Total, result.IsOptimal));
    }

    [Fact]
    public void Large_costs_that_cancel_leave_the_small_ones()
    {
        double[][] costs = [[1e17, 1e17], [0, 1], [0.5, 5], [-1e17, -1e17]];
        var problem = new ColoringProblem<int> { MaxColors = 2, PreferenceCost = (node, color) => costs[node][color] };

        var result = EvolveAO.Optimize(TestGraphs.FromEdges(4, [(1, 2)]), problem, new() { Seed = 1 });

        Assert.Equal("Cost 1.5 in 2 colours, proven optimal", result.ToString());
    }

    [Fact]
    public void A_small_price_that_rounds_up_beside_a_large_one_proves_nothing()
    {
        // The last node pays 9 for its move, which beside -1e17 rounds to 16.
        double[][] costs = [[1e17, 1e17], [0, 1], [0.5, 5], [-1e17, -1e17]];
        var problem = new ColoringProblem<int>
        {
            MaxColors = 2,
            PreferenceCost = (node, color) => costs[node][color],
            WarmStart = new Dictionary<int, int> { [3] = 2 },
            MoveCost = 9,
        };

        var result = EvolveAO.Optimize(TestGraphs.FromEdges(4, [(1, 2)]), problem, new() { Seed = 1 });

        Assert.Equal((10.5, true), (result.Assignment!.Cost.Total, result.IsOptimal));
    }

    [Theory]
    [InlineData(Features.UnevenLoadCost)]
    [InlineData(Features.UnevenLoadCost | Features.Capacity | Features.Fractions)]
    [InlineData(Features.UnevenLoadCost | Features.ColorCapacities | Features.Spread)]
    public void A_very_heavy_node_that_is_dropped_leaves_the_loads_exact(Features features)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var given = RandomProblem.Of(features, nodeCount: 6, colorCount: 3, density: 0.2, seed);
            given.NodeWeights[seed % 6] = 1e17;
            var pins =
                Enumerable.Range(0, 6).Where(node => node % 3 != seed % 3 && node < 2).ToDictionary(node => node);
            AssertLeast(given with { Problem = given.Problem with { DropCost = 0, FixedColors = pins } }, seed);
        }
    }

    [Theory]
    [InlineData(1e13)]
    [InlineData(3e14)]
    public void A_huge_price_that_must_be_paid_hides_no_cheaper_answer(double price)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var given =
                RandomProblem.Of(Features.PreferenceCost | Features.Spread, 5, colorCount: 3, density: 0.9, seed);
            AssertLeast(given with { Problem = given.Problem with { ClashCost = price } }, seed);
        }
    }

    [Fact]
    public void Prices_with_no_common_step_are_still_proven_least()
    {
        var problem = new ColoringProblem<int> { MaxColors = 3, ClashCost = 1 / 3.0, Spread = [Math.PI] };

        var result = EvolveAO.Optimize(TestGraphs.Complete(7), problem, new() { Seed = 1 });

        Assert.Equal((3, true), (Math.Round(result.Assignment!.Cost.Total, 9), result.IsOptimal));
    }

    private static void AssertLeast(RandomProblem given, int seed)
    {
        double? least = Judge.Least(given, colorLimit: 3);

        var result = given.Optimize(new() { Seed = seed });

        Assert.True(least is null ? result.Outcome == SolveOutcome.Impossible : result.IsOptimal, $"Seed {seed}");
        Assert.Equal(least ?? 0, result.Assignment?.Cost.Total ?? 0, tolerance: 1e-9);
    }
}
