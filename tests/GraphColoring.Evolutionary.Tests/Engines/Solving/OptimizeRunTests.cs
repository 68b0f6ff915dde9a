namespace GraphColoring.Evolutionary.Tests;

/// <summary>What every run promises holds for <c>Optimize</c>.</summary>
public class OptimizeRunTests
{
    private static readonly RandomProblem Timetable =
        RandomProblem.Of(Features.Spread, nodeCount: 80, colorCount: 14, density: 0.2, seed: 1);

    private static readonly Dictionary<string, Func<ColoringProblem<int>, ColoringProblem<int>>> Changes = new()
    {
        ["MaxColors was 14 and is 15"] = problem => problem with { MaxColors = 15 },
        ["other costs of spread"] = problem => problem with { Spread = [1] },
        ["other capacities"] = problem => problem with { Capacity = 500 },
        ["DropCost was none and is 2"] = problem => problem with { DropCost = 2 },
        ["Separations was False and is True"] = problem => problem with { Separations = true },
        ["the objective was Cost and is Colors"] = problem => problem with { Spread = null },
    };

    public static TheoryData<string> Mismatches => [.. Changes.Keys];

    [Fact]
    public void A_star_of_nine_needs_five_equal_classes()
    {
        var star = Graph.FromEdges(9, Enumerable.Range(1, 8).Select(leaf => (0, leaf)));

        var result = EvolveAO.Optimize(star, new() { Equitable = true });

        Assert.Equal([1, 2, 2, 2, 2], result.Assignment!.Classes.Select(nodes => nodes.Count()).Order());
        Assert.True(result.IsOptimal);
    }

    [Fact]
    public void Progress_shows_a_cost_that_falls_to_that_of_the_answer()
    {
        var progress = new ProgressLog();

        var result = Timetable.Optimize(new() { Seed = 1, MaxGenerations = 12 }, progress);

        double[] costs = [.. progress.Reports.Select(report => report.Cost).OfType<double>()];
        Assert.Equal((StopReason.GenerationLimit, 12), (result.StopReason, result.Generations));
        Assert.Equal(costs.OrderDescending(), costs);
        Assert.True(costs[^1] < costs[0]);
        Assert.Equal(Judge.Value(Timetable, Timetable.ColorsOf(result.Assignment!)), costs[^1]);
    }

    [Fact]
    public void A_time_limit_ends_it_with_an_answer()
    {
        var result = Timetable.Optimize(new() { Seed = 1, TimeLimit = TimeSpan.FromMilliseconds(200) });

        Assert.Equal(StopReason.TimeLimit, result.StopReason);
        Assert.True(Judge.KeepsRules(Timetable, Timetable.ColorsOf(result.Assignment!)));
    }

    [Fact]
    public async Task Cancelling_gives_the_best_so_far()
    {
        using var source = new CancellationTokenSource();
        var progress = new ProgressLog(report =>
        {
            if (report.Generation >= 5)
            {
                source.Cancel();
            }
        });
        var options = new EvolveAOOptions { Seed = 1, TimeLimit = TimeSpan.FromMinutes(1) };

        var result = await EvolveAO.OptimizeAsync(Timetable.Graph, Timetable.Problem, options, progress, source.Token);

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.True(Judge.Value(Timetable, Timetable.ColorsOf(result.Assignment!)) <= progress.Reports[^1].Cost);
    }

    [Theory]
    [MemberData(nameof(Mismatches))]
    public void A_checkpoint_of_another_problem_is_refused_with_the_difference(string difference)
    {
        using var folder = new TempFolder();
        var options = new EvolveAOOptions { Seed = 1, MaxGenerations = 1, CheckpointPath = folder.PathOf("run") };
        Timetable.Optimize(options);

        var refusal = Assert.Throws<InvalidDataException>(
            () => EvolveAO.Optimize(Timetable.Graph, Changes[difference](Timetable.Problem), options));

        Assert.Contains(difference, refusal.Message, StringComparison.Ordinal);
    }
}
