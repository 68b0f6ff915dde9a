namespace GraphColoring.Evolutionary.Tests;

/// <summary>List problems that are too large for brute force, and their run control.</summary>
public class ListColoringTests
{
    // Lists that are long enough to be hard, with more colours among them than are needed.
    private static readonly Instance Hard = Instance.Planted(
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
    public void A_bound_that_holds_without_the_lists_is_proven_where_no_palette_decides()
    {
        // It needs 5 colours and has no triangle. The path makes it too large to try everything.
        var graph = TestGraphs.Union(GraphGenerator.Mycielski(5), TestGraphs.Path(500));
        var lists = Enumerable.Range(100, 6).ToDictionary(node => node, IReadOnlyList<int> (node) => [node % 3, node]);

        var fewest = new Instance(graph, new() { AllowedColors = lists }).Solve();
        var capped = new Instance(graph, new() { AllowedColors = lists, MaxColors = 4 }).Solve();

        Assert.Equal("5 colours, proven optimal", fewest.ToString());
        Assert.Equal((SolveOutcome.Impossible, 5), (capped.Outcome, capped.LowerBound));
    }

    [Fact]
    public void Tries_are_mostly_short_and_now_and_then_twice_as_long_as_any_before()
    {
        var tries = Enumerable.Range(0, 16).Select(failures => new Retries(failures)).ToArray();

        Assert.Equal([1, 1, 2, 1, 1, 2, 4, 2, 1, 2, 1, 1, 2, 4, 8, 4], tries.Select(item => item.Generations / 16));
        Assert.Equal([3, 7, 15], tries.Where(item => item.SeeksBound).Select(item => item.Failures));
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

    [Theory]
    [InlineData(Presets.Default, true)]
    [InlineData(Presets.Default, false)]
    [InlineData(Presets.Paper, true)]
    public void A_run_in_stages_on_changing_threads_equals_a_straight_run(string preset, bool hasLists)
    {
        using var folder = new TempFolder();
        var pinned = new ColoringConstraints<int> { FixedColors = new Dictionary<int, int> { [0] = 5, [1] = 9 } };
        var instance = hasLists ? Hard : Hard with { Constraints = pinned };
        int step = hasLists ? 12 : 3;
        var straight = instance.Solve(
            Presets.Named(preset, 8 * step) with { CheckpointPath = folder.PathOf("straight") });
        var stages = Enumerable.Range(0, 9).Select(stage => instance.Solve(Presets.Named(preset, stage * step) with
        {
            CheckpointPath = folder.PathOf("staged"),
            MaxDegreeOfParallelism = 1 + (stage % 3),
        }));

        Assert.Equal(straight.Coloring, stages.ToList()[^1].Coloring);
        Assert.Equal(8 * step, straight.Generations);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("straight")), File.ReadAllBytes(folder.PathOf("staged")));
    }

    [Fact]
    public void A_run_cancelled_in_mid_generation_again_and_again_equals_a_straight_run()
    {
        using var folder = new TempFolder();
        var paper = EvolveAOOptions.Paper with { Seed = 1, PopulationSize = 10, MaxGenerations = 150 };
        int stages = 0;

        RunUntilCall(int.MaxValue, "straight");
        while (RunUntilCall(20 + stages, "staged") == StopReason.Cancelled)
        {
            stages++;
        }

        Assert.InRange(stages, 5, 20);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("straight")), File.ReadAllBytes(folder.PathOf("staged")));

        StopReason RunUntilCall(int calls, string file)
        {
            using var source = new CancellationTokenSource();
            var crossover = LambdaOperator.Watching(paper.Crossover, () =>
            {
                if (Interlocked.Decrement(ref calls) == 0)
                {
                    source.Cancel();
                }
            });
            var options = paper with { Crossover = crossover, CheckpointPath = folder.PathOf(file) };
            return EvolveAO.Solve(Hard.Graph, Hard.Constraints, options, cancellationToken: source.Token).StopReason;
        }
    }

    [Fact]
    public void A_checkpoint_for_other_constraints_is_refused()
    {
        using var folder = new TempFolder();
        var options = Presets.Named(Presets.Paper, 0) with { CheckpointPath = folder.PathOf("run") };
        var one = new Dictionary<int, int> { [0] = 0 };
        Hard.Solve(options);

        string Refusal(ColoringConstraints<int> other) =>
            Assert.Throws<InvalidDataException>(() => EvolveAO.Solve(Hard.Graph, other, options)).Message;

        Assert.Contains("MaxColors", Refusal(Hard.Constraints with { MaxColors = 30 }));
        Assert.Contains("FixedColors", Refusal(Hard.Constraints with { FixedColors = one }));
        Assert.Contains("WarmStart", Refusal(Hard.Constraints with { WarmStart = one }));
    }

    [Fact]
    public void A_stored_checkpoint_of_version_1_still_resumes()
    {
        using var folder = new TempFolder();
        var lists = new Dictionary<int, IReadOnlyList<int>> { [0] = [1, 2], [1] = [2, 3], [9] = [7] };
        var instance = new Instance(GraphGenerator.Queens(9), new() { AllowedColors = lists });
        var options = EvolveAOOptions.Paper with { Seed = 1, PopulationSize = 4, MaxGenerations = 20 };
        var log = new ProgressLog();

        var resumed = instance.Solve(options with { CheckpointPath = folder.CopyOfStored("solve-v1.checkpoint") }, log);

        Assert.Equal((10, 20), (log.Reports[0].Generation, resumed.Generations));
        Assert.InRange(resumed.Coloring!.ColorCount, 10, log.Reports[0].Colors);
    }
}
