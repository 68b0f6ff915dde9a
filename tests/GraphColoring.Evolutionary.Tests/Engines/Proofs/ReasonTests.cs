using Lists = System.Collections.Generic.Dictionary<int, System.Collections.Generic.IReadOnlyList<int>>;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Bounds and reasons say all that is plain, whatever else the problem has.</summary>
public class ReasonTests
{
    private static readonly EvolveAOOptions Brief = new() { Seed = 1, MaxGenerations = 10 };

    private static readonly Dictionary<string, ColoringProblem<int>> Extras = new()
    {
        ["nothing"] = new(),
        ["a capacity"] = new() { Capacity = 1000 },
        ["equal classes"] = new() { Equitable = true },
        ["separations"] = new() { Separations = true },
        ["a cost"] = new() { MaxColors = 40, Spread = [1] },
    };

    public static TheoryData<string> ExtraNames => [.. Extras.Keys];

    [Theory]
    [MemberData(nameof(ExtraNames))]
    public void A_clique_with_too_few_allowed_colours_is_named(string extra)
    {
        var graph = TestGraphs.Union(TestGraphs.Complete(4), TestGraphs.Random(500, 0.02, seed: 1));
        var lists = Enumerable.Range(0, 4).ToDictionary(node => node, IReadOnlyList<int> (_) => [10, 20, 30]);

        var result = EvolveAO.Optimize(graph, Extras[extra] with { AllowedColors = lists }, Brief);

        Assert.Equal(
            "These nodes are all neighbours of each other, and have only 3 colours left to share: '0', '1', '2', '3'.",
            result.Reason);
        Assert.Equal([0, 1, 2, 3], result.ReasonNodes);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(1)]
    public void A_large_clique_needs_a_separation_for_each_node(int separationElsewhere)
    {
        var graph = TestGraphs.Union(TestGraphs.Complete(77), TestGraphs.Path(9))
            .WithEdgeWeights((first, _) => first < 77 ? 7 : separationElsewhere);

        var result = EvolveAO.Optimize(graph, new() { Separations = true }, Brief);

        Assert.Equal("A span of 533, proven optimal", result.ToString());
    }

    [Fact]
    public void Colours_that_no_clique_shows_need_a_separation_each_too()
    {
        var rings = TestGraphs.Ring(3001).WithEdgeWeights((_, _) => 10);

        var result =
            EvolveAO.Optimize(rings, new() { Separations = true, MaxColors = 20 }, Brief with { MaxGenerations = 99 });

        Assert.Equal((SolveOutcome.Impossible, 21), (result.Outcome, result.LowerBound));
        Assert.EndsWith("Neighbours must be 10 apart, so the span is at least 21.", result.Reason);
    }

    [Fact]
    public void A_warm_start_that_is_good_enough_stays_and_still_gets_a_bound()
    {
        var graph = GraphGenerator.Queens(8);
        var start = GreedyColoring.FirstFit(graph).Index().ToDictionary();

        var solved = EvolveAO.Solve(graph, new() { WarmStart = start, MaxColors = 20 });
        var optimized = EvolveAO.Optimize(graph, new() { WarmStart = start, MaxColors = 20, Capacity = 8 });

        Assert.Equal((8, 8), (solved.LowerBound, optimized.LowerBound));
        Assert.Equal(start, solved.Coloring!.ToDictionary());
        Assert.Equal(start, optimized.Assignment!.Colors);
    }

    [Theory]
    [InlineData(new[] { 5 }, new[] { 0, 1 }, 6)]
    [InlineData(new[] { 0, 7 }, new[] { 0 }, 4)]
    public void With_a_cost_lists_beyond_the_colours_ask_for_more_colours(int[] first, int[] second, int needed)
    {
        var problem = new ColoringProblem<int>
        {
            MaxColors = 3,
            Spread = [1],
            AllowedColors = new Lists { [0] = first, [1] = second },
        };

        var result = EvolveAO.Optimize(TestGraphs.Path(3), problem);

        Assert.Equal((SolveOutcome.Impossible, needed), (result.Outcome, result.LowerBound));
    }

    [Fact]
    public void With_a_cost_what_no_colours_can_mend_still_says_so()
    {
        var pins = new Dictionary<int, int> { [0] = 1, [1] = 1 };

        var result = EvolveAO.Optimize(TestGraphs.Path(3), new() { MaxColors = 3, Spread = [1], FixedColors = pins });

        Assert.Equal("The fixed colours break a rule: '0' and '1' share colour 1.", result.Reason);
        Assert.Equal(int.MaxValue, result.LowerBound);
    }
}
