using static GraphColoring.Evolutionary.Tests.TwoColors;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>What <c>Optimize</c> finds and proves of star and acyclic colourings.</summary>
public class HessianAnswerTests
{
    private static readonly EvolveAOOptions Seeded = new() { Seed = 1, MaxDegreeOfParallelism = 1 };

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void Small_graphs_get_the_fewest_colours_and_one_fewer_is_impossible(string kind) =>
        Assert.All(Enumerable.Range(0, 30), seed =>
    {
        var graph = GraphGenerator.Random(seed % 10, 0.25 * (1 + (seed % 3)), seed);
        int fewest = Fewest(kind, graph);

        var result = EvolveAO.Optimize(graph, ProblemOf(kind), Seeded);

        Assert.True(Keeps(kind, graph, ColorsOf(result.Assignment!)));
        Assert.Equal((fewest, fewest, true), (result.Assignment!.ColorCount, result.LowerBound, result.IsOptimal));
        Assert.All(new[] { fewest - 1, fewest }.Where(most => most > 0), most => Assert.All(
            [ProblemOf(kind) with { MaxColors = most }, ProblemOf(kind) with { Palette = PaletteOf(most) }],
            capped => Assert.Equal(
                most < fewest ? SolveOutcome.Impossible : SolveOutcome.Found,
                EvolveAO.Optimize(graph, capped, Seeded).Outcome)));
    });

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void With_other_rules_it_agrees_with_brute_force(string kind) => Assert.All(Enumerable.Range(0, 12), seed =>
    {
        var graph = Graph.FromEdges(6, GraphGenerator.Random(6, 0.5, seed).Edges.Where(edge => edge != (0, 1)));
        var problem = seed % 2 == 0
            ? ProblemOf(kind) with { FixedColors = new Dictionary<int, int> { [0] = 0, [1] = 0 } }
            : new() { Terms = [TermOf(kind), Term.Different(0, 1)] };

        var result = EvolveAO.Optimize(graph, problem, Seeded);

        Assert.True(Keeps(kind, graph, ColorsOf(result.Assignment!)));
        Assert.Equal((Fewest(kind, graph, 0, seed % 2), true), (result.Assignment!.ColorCount, result.IsOptimal));
    });

    [Theory]
    [InlineData("star", 6)]
    [InlineData("acyclic", 1)]
    public void With_a_cost_the_rule_may_break(string kind, int cost)
    {
        var problem = new ColoringProblem<int> { MaxColors = 2, Terms = [TermOf(kind) with { Cost = 1 }] };

        var result = EvolveAO.Optimize(TestGraphs.Ring(6), problem, Seeded);

        Assert.Equal((cost, true), (result.Assignment!.Cost.Total, result.IsOptimal));
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(TwoColors))]
    public void An_arrowhead_needs_two_colours_and_no_search(string kind)
    {
        var result = EvolveAO.Optimize(TestGraphs.Star(5000), ProblemOf(kind), Seeded);

        Assert.Equal((2, true, 0), (result.Assignment!.ColorCount, result.IsOptimal, result.Generations));
    }

    [Fact]
    public void Counting_edges_proves_more_than_a_clique()
    {
        var bipartite = GraphGenerator.Partite(80, partCount: 2, edgeProbability: 1, seed: 1);

        var result = EvolveAO.Optimize(bipartite, ProblemOf("acyclic") with { MaxColors = 20 }, Seeded);

        Assert.Equal((SolveOutcome.Impossible, 0), (result.Outcome, result.Generations));
        Assert.Contains("only a forest", result.Reason);
    }

    [Fact]
    public void A_stencil_gets_a_periodic_colouring()
    {
        var mesh = Mesh(30, (0, 1), (1, 0), (1, 1));

        var result = EvolveAO.Optimize(mesh, ProblemOf("star"), Seeded with { TargetColors = 7, MaxGenerations = 40 });

        Assert.True(Keeps("star", mesh, ColorsOf(result.Assignment!)));
        Assert.Equal(7, result.Assignment!.ColorCount);
    }

    [Theory]
    [InlineData("star", 4, "every path of four nodes has three colours")]
    [InlineData("acyclic", 6, "every cycle has three colours")]
    public void A_conflict_is_one_path_or_cycle_and_the_nearest_answer_is_whole(string kind, int size, string words)
    {
        var graph = TestGraphs.Union(TestGraphs.Star(5), TestGraphs.Ring(6));
        var result = EvolveAO.Optimize(graph, ProblemOf(kind) with { MaxColors = 2 }, Seeded);

        var conflict = result.FindConflict()!;
        var nearest = result.FindNearest()!;

        Assert.Equal((size, true), (conflict.Nodes.Count, conflict.IsMinimal));
        Assert.Contains(words, conflict.ToString());
        Assert.Equal((2, 0), (nearest.ColorCount, nearest.Dropped.Count));
        Assert.InRange(nearest.Broken.Count, 1, 2);
    }

    [Fact]
    public void A_large_graph_gets_a_conflict_and_a_greedy_nearest_answer_in_its_palette()
    {
        var graph = TestGraphs.Union(TestGraphs.Star(2000), TestGraphs.Path(4));
        var result = EvolveAO.Optimize(graph, ProblemOf("star") with { Palette = PaletteOf(2) }, Seeded);

        var nearest = result.FindNearest()!;

        Assert.Equal([2000, 2001, 2002, 2003], result.FindConflict()!.Nodes);
        Assert.Equal([10, 13], nearest.Colors.Values.Distinct().Order());
        Assert.Single(nearest.Broken);
    }

    private static PaletteColor[] PaletteOf(int count) =>
        [.. Enumerable.Range(0, count).Select(place => new PaletteColor($"c{place}", Number: 10 + (3 * place)))];
}
