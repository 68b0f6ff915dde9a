namespace GraphColoring.Evolutionary.Tests;

public class ResumedSolveTests
{
    private static readonly Instance Hard = ListColoringTests.Hard;

    [Theory]
    [InlineData(Presets.Default, true)]
    [InlineData(Presets.Default, false)]
    [InlineData(Presets.Paper, true)]
    [Trait("Speed", "Slow")]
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

    [Fact]
    public void A_stored_checkpoint_of_the_default_search_with_lists_and_a_warm_start_opens_whole()
    {
        using var folder = new TempFolder();
        var instance = new Instance(GraphGenerator.Queens(9), new()
        {
            AllowedColors = new Dictionary<int, IReadOnlyList<int>>
            {
                [0] = [1, 2],
                [1] = [2, 3],
                [9] = [7],
                [40] = [3, 5000, 7, 1],
            },
            WarmStart = new Dictionary<int, int> { [2] = 5000, [3] = 4 },
        });
        var options = new EvolveAOOptions { CheckpointPath = folder.CopyOfStored("solve-default-v1.checkpoint") };

        var opened = instance.Solve(options with { MaxGenerations = 0 });
        var continued = instance.Solve(options with { MaxGenerations = 14 });

        Assert.Equal((1, 12, "10 colours, at least 9 needed"), (opened.Seed, opened.Generations, opened.ToString()));
        Assert.Equal((14, 10), (continued.Generations, continued.Coloring!.ColorCount));
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 5)]
    [InlineData(true, 0)]
    [InlineData(true, 5)]
    public void A_warm_start_that_met_its_target_resumes_with_a_lower_one_as_a_straight_run(bool hasLists, int limit)
    {
        using var folder = new TempFolder();
        var graph = GraphGenerator.Random(200, 0.5, 1);
        var instance = new Instance(graph, new()
        {
            MaxColors = 40,
            WarmStart = GreedyColoring.FirstFit(graph).Index().ToDictionary(),
            AllowedColors = hasLists ? new Dictionary<int, IReadOnlyList<int>> { [0] = [0, 1] } : null,
        });
        var options = Presets.Named(Presets.Default, limit);
        var staged = options with { CheckpointPath = folder.PathOf("run") };

        Assert.Equal(StopReason.TargetReached, instance.Solve(staged).StopReason);
        var resumed = instance.Solve(staged with { TargetColors = 0 });
        var straight = instance.Solve(options with { TargetColors = 0 });

        Assert.InRange(straight.LowerBound, 10, 12);
        Assert.Equal(straight.LowerBound, resumed.LowerBound);
        Assert.Equal(straight.Coloring, resumed.Coloring);
    }
}
