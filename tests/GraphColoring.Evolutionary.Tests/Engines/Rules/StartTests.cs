namespace GraphColoring.Evolutionary.Tests;

/// <summary>The answers that a run has before its first generation.</summary>
public class StartTests
{
    private static readonly EvolveAOOptions AtOnce = new() { Seed = 1, MaxGenerations = 0 };

    [Theory]
    [InlineData("fixed")]
    [InlineData("listed")]
    [InlineData("heavy")]
    public void A_span_forms_around_a_node_that_must_be_high(string why)
    {
        var path =
            Graph.FromWeightedPairs([("a", "b", 5.0), ("b", "c", 5)]).WithNodeWeights(node => node == "a" ? 9 : 1);
        ColoringProblem<string> problem = why switch
        {
            "fixed" => new() { FixedColors = new Dictionary<string, int> { ["a"] = 433_920 } },
            "listed" => new()
            {
                AllowedColors = new Dictionary<string, IReadOnlyList<int>> { ["a"] = [433_920], ["c"] = [2, 433_920] },
            },
            _ => new() { Capacity = 1, ColorCapacities = new Dictionary<int, double> { [433_920] = 10 } },
        };

        var result = EvolveAO.Optimize(path, problem with { Separations = true }, new() { Seed = 1 });

        Assert.Equal(("A span of 6, proven optimal", 433_920), (result.ToString(), result.Assignment!["a"]));
    }

    [Fact]
    public void A_warm_start_is_not_mended_for_a_node_that_has_no_colour_left()
    {
        var problem = new ColoringProblem<int>
        {
            MaxColors = 3,
            Separations = true,
            ColorCapacities = new Dictionary<int, double> { [0] = 5, [1] = 5 },
            AllowedColors = new Dictionary<int, IReadOnlyList<int>> { [0] = [2] },
            WarmStart = new Dictionary<int, int> { [1] = 0 },
        };

        var result = EvolveAO.Optimize(TestGraphs.Path(2), problem, AtOnce);

        Assert.Equal("Impossible. '0' may have none of the colours that there are.", result.ToString());
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(3, 10)]
    public void Equal_classes_form_around_a_high_fixed_colour(int separation, int span)
    {
        var graph = GraphGenerator.Random(60, 0.1, seed: 1).WithEdgeWeights((_, _) => separation);
        var problem = new ColoringProblem<int>
        {
            Separations = true,
            Equitable = true,
            FixedColors = new Dictionary<int, int> { [0] = 433_920 },
        };

        var result = EvolveAO.Optimize(graph, problem, AtOnce with { MaxGenerations = 40 });

        Assert.Equal(span, result.Assignment!.Span);
    }

    [Fact]
    public void Equal_classes_under_a_capacity_start_near_their_bound()
    {
        var random = new Random(1);
        var graph = GraphGenerator.Random(20_000, 5e-4, seed: 1).WithNodeWeights(_ => random.Next(1, 8));

        var result = EvolveAO.Optimize(graph, new() { Equitable = true, Capacity = 401 }, AtOnce);

        int[] sizes = [.. result.Assignment!.Classes.Select(nodes => nodes.Count())];
        Assert.InRange(sizes.Length, result.LowerBound, result.LowerBound * 1.05);
        Assert.InRange(sizes.Max() - sizes.Min(), 0, 1);
        Assert.All(result.Assignment.Classes, nodes => Assert.InRange(nodes.Sum(graph.NodeWeight), 0, 401));
    }

    [Fact]
    public void First_fit_finds_room_however_many_classes_are_full()
    {
        var graph = Graph.FromEdges(20_000, []).WithNodeWeights(node => node < 10_000 ? 7 : 3);

        Assert.Equal(
            "10000 colours, proven optimal", EvolveAO.Optimize(graph, new() { Capacity = 10 }, AtOnce).ToString());
    }

    [Theory]
    [InlineData(Features.Capacity, 0)]
    [InlineData(Features.Capacity, 6)]
    [InlineData(Features.Equitable, 6)]
    [InlineData(Features.Separations, 6)]
    public void A_warm_start_within_the_cap_loses_only_the_nodes_that_are_in_the_way(Features rule, int newClashes)
    {
        var given = RandomProblem.Of(rule, nodeCount: 300, colorCount: 30, density: 0.05, seed: 1);
        var before = EvolveAO.Optimize(given.Graph, given.Problem, AtOnce with { MaxGenerations = 3 }).Assignment!;
        var start = before.Colors.ToDictionary(
            node => node.Key, node => rule == Features.Separations ? 2 * node.Value : node.Value + 5);
        foreach (var nodes in before.Classes.Where(nodes => nodes.Count() > 1).Take(newClashes))
        {
            given.EdgeWeights[(nodes.First(), nodes.Last())] = 1;
        }

        int cap = rule == Features.Separations ? 2 * before.Span : before.ColorCount;
        var changed = new RandomProblem(
            given.NodeWeights, given.EdgeWeights, given.Problem with { WarmStart = start, MaxColors = cap });
        var after = changed.Optimize(new() { Seed = 1 }).Assignment!;

        Assert.True(Judge.KeepsRules(changed, changed.ColorsOf(after)));
        Assert.InRange(start.Count(node => after[node.Key] != node.Value), newClashes, 6 * newClashes);
    }

    [Fact]
    public void A_stop_ends_the_asking_of_a_slow_function()
    {
        int calls = 0;
        var problem = new ColoringProblem<int> { MaxColors = 30, PreferenceCost = Slow };

        var result = EvolveAO.Optimize(TestGraphs.Path(1000), problem, cancellationToken: new(canceled: true));

        Assert.Equal((SolveOutcome.NotFound, StopReason.Cancelled), (result.Outcome, result.StopReason));
        Assert.InRange(calls, 1, 100);

        double Slow(int node, int color)
        {
            Thread.Sleep(2);
            return calls++;
        }
    }

    [Fact]
    public void A_run_that_is_stopped_at_once_still_makes_one_greedy_pass()
    {
        var graph = GraphGenerator.Random(50_000, 1e-4, seed: 1);

        var result = EvolveAO.Optimize(graph, new() { Capacity = 100 }, cancellationToken: new(canceled: true));

        Assert.InRange(result.Assignment!.ColorCount, 500, 502);
    }

    [Fact]
    public void A_stopped_DSatur_keeps_what_it_has_coloured()
    {
        var graph = TestGraphs.Union(GraphGenerator.Queens(20), TestGraphs.Path(3000));

        int[] stopped = DSatur.Color(graph, new StopSignal(null, new(canceled: true)));

        Assert.Empty(graph.FindConflicts(stopped));
        Assert.Equal(GreedyColoring.DSatur(graph).Take(400), stopped[..400]);
    }
}
