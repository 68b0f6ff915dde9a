namespace GraphColoring.Evolutionary.Tests;

/// <summary>List problems that are too large for brute force.</summary>
public class ListColoringTests
{
    // Lists that are long enough to be hard, with more colours among them than are needed.
    internal static readonly Instance Hard = Instance.Planted(
        nodes: 110, density: 0.5, colors: 22, listLength: 30, listedColors: 22, seed: 1);

    [Fact]
    public void Lists_of_many_more_colors_than_needed_use_few()
    {
        int[] many = [.. Enumerable.Range(1, 5000).Select(index => index * 1000)];
        var lists = Enumerable.Range(0, 49).ToDictionary(node => node, IReadOnlyList<int> (_) => many);
        var result = new Instance(GraphGenerator.Queens(7), new() { AllowedColors = lists }).Solve();

        Assert.Equal(many[..7], result.Coloring!.Classes.Select(nodes => nodes.Key));
        Assert.True(result.IsOptimal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_few_colors_that_fit_are_found_among_many(int seed)
    {
        var planted = Instance.Planted(nodes: 500, density: 0.02, colors: 8, listLength: 5, listedColors: 90, seed);
        var capped = planted with { Constraints = planted.Constraints with { MaxColors = 8 } };

        Assert.Equal(SolveOutcome.Found, capped.Solve().Outcome);
    }

    [Fact]
    public void Tight_lists_are_solved_by_the_evolution()
    {
        var planted = Instance.Planted(
            nodes: 450, density: 0.26, colors: 15, listLength: 20, listedColors: 15, seed: 1);
        var result = (planted with { Constraints = planted.Constraints with { MaxColors = 15 } }).Solve();

        Assert.Equal(SolveOutcome.Found, result.Outcome);
        Assert.True(result.Generations > 1);
    }

    [Fact]
    public void A_proof_for_one_limit_says_nothing_of_higher_ones()
    {
        var problem = new Instance(TestGraphs.Complete(4), new()).Read();
        using var run = new EvolutionRun(new EvolveAOOptions(), null, CancellationToken.None);
        var best = new ListColoring(problem, new(), run);

        best.Adopt(new Finding(Proof: Bound.Of(Proof.OfSearch(4))));

        Assert.Equal(4, best.Bound.Size);
    }

    [Fact]
    public void A_bound_that_holds_without_the_lists_is_proven_where_no_palette_decides()
    {
        // It needs 5 colours and has no triangle. Each node's own colours make too many palettes to try them all,
        // and the path makes the graph too large for the first bound to be exact.
        var graph = TestGraphs.Union(GraphGenerator.Mycielski(5), TestGraphs.Path(500));
        var lists = Enumerable.Range(0, 23).ToDictionary(
            node => node, IReadOnlyList<int> (node) => [0, 1, 2, 3, 4, .. Enumerable.Range(5 + (4 * node), 4)]);

        var fewest = new Instance(graph, new() { AllowedColors = lists }).Solve();
        var capped = new Instance(graph, new() { AllowedColors = lists, MaxColors = 4 }).Solve();

        Assert.Equal("5 colours, proven optimal", fewest.ToString());
        Assert.Equal((SolveOutcome.Impossible, 5), (capped.Outcome, capped.LowerBound));
    }

    [Fact]
    public void A_palette_that_leaves_a_node_no_color_proves_nothing_if_another_might_do()
    {
        var result = Instance.TriplesOfColors(30).Solve(Presets.Named(Presets.Default, 2));

        Assert.Equal("60 colours, at least 1 needed", result.ToString());
    }

    [Fact]
    public void A_great_many_colors_build_no_palette()
    {
        var graph = TestGraphs.Union(TestGraphs.Ring(5), TestGraphs.Path(20_000));
        var lists = Enumerable.Range(5, 20_000)
            .ToDictionary(node => node, IReadOnlyList<int> (node) => [2 * node, (2 * node) + 1]);
        var result = new Instance(graph, new() { AllowedColors = lists }).Solve(Presets.Named(Presets.Default, 1));

        Assert.Equal(20_000, result.Coloring!.ColorCount);
    }

    [Fact]
    public void Progress_speaks_of_the_users_problem_alone()
    {
        var log = new ProgressLog();
        var result = Hard.Solve(Presets.Named(Presets.Default, 20), log);

        Assert.Equal(log.Reports.OrderByDescending(report => report.Colors), log.Reports);
        Assert.Equal(log.Reports.OrderBy(report => report.LowerBound), log.Reports);
        Assert.Equal(
            (result.Coloring!.ColorCount, result.LowerBound), (log.Reports[^1].Colors, log.Reports[^1].LowerBound));
    }

    [Fact]
    public async Task A_run_that_is_cancelled_from_the_start_still_gives_what_is_easy()
    {
        var constraints = new ColoringConstraints<int> { FixedColors = new Dictionary<int, int> { [3] = 99 } };
        var result = await EvolveAO.SolveAsync(Hard.Graph, constraints, cancellationToken: new(canceled: true));

        Check.Proper(Hard.Graph, result.Coloring!.Indexed);
        Assert.Equal((99, StopReason.Cancelled), (result.Coloring[3], result.StopReason));
    }
}
