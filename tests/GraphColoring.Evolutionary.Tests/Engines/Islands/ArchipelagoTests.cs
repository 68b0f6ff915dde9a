namespace GraphColoring.Evolutionary.Tests;

public class ArchipelagoTests
{
    public static TheoryData<string> Kinds => ["plain", "paper", "fixed", "lists", "rules", "costs"];

    [Theory]
    [MemberData(nameof(Kinds))]
    [Trait("Speed", "Slow")]
    public void One_seed_gives_one_result_on_any_number_of_threads(string kind)
    {
        var options = Options(kind, generations: 20);

        string expected = Run(kind, options with { MaxDegreeOfParallelism = 1 });

        Assert.Equal(expected, Run(kind, options with { MaxDegreeOfParallelism = 3 }));
        Assert.Equal(expected, Run(kind, options with { MaxDegreeOfParallelism = 8 }));
        Assert.NotEqual(expected, Run(kind, options with { Seed = 2 }));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    [Trait("Speed", "Slow")]
    public void A_run_in_parts_ends_in_the_very_state_of_a_whole_one(string kind)
    {
        using var folder = new TempFolder();
        var whole = Options(kind, generations: 24) with { CheckpointPath = folder.PathOf("whole") };
        var parts = whole with { CheckpointPath = folder.PathOf("parts") };

        string expected = Run(kind, whole);
        Run(kind, parts with { MaxGenerations = 0 });
        Run(kind, parts with { MaxGenerations = 5, Islands = null });
        Run(kind, parts with { MaxGenerations = 13, MaxDegreeOfParallelism = 1 });

        Assert.Equal(expected, Run(kind, parts with { Islands = null }));
        Assert.Equal(File.ReadAllBytes(whole.CheckpointPath), File.ReadAllBytes(parts.CheckpointPath));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(200)]
    public void A_cancellation_within_an_epoch_leaves_no_trace(int callsBeforeCancelling)
    {
        using var folder = new TempFolder();
        using var cancellation = new CancellationTokenSource();
        int calls = int.MinValue;
        var options = Options("plain", generations: 30) with
        {
            Crossover = LambdaOperator.Watching(OrientationOperators.LayerCrossover, () =>
            {
                if (Interlocked.Increment(ref calls) == callsBeforeCancelling)
                {
                    cancellation.Cancel();
                }
            }),
        };
        var expected = EvolveAO.Run(Presets.HardGraph, options);
        options = options with { CheckpointPath = folder.PathOf("run") };
        calls = 0;

        var cancelled = EvolveAO.Run(Presets.HardGraph, options, null, cancellation.Token);

        Assert.Equal(StopReason.Cancelled, cancelled.StopReason);
        Check.Proper(Presets.HardGraph, cancelled.Coloring);
        Presets.AssertSame(expected, EvolveAO.Run(Presets.HardGraph, options));
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(4, 1)]
    [InlineData(4, 2)]
    [InlineData(2, 5)]
    public void A_checkpoint_opens_with_any_number_of_islands(int before, int after)
    {
        using var folder = new TempFolder();
        var options = Options("plain", generations: 15) with { CheckpointPath = folder.PathOf("run") };
        var saved = EvolveAO.Run(Presets.HardGraph, options with { Islands = before });

        var opened = EvolveAO.Run(Presets.HardGraph, options with { Islands = after });
        var continued = EvolveAO.Run(Presets.HardGraph, options with { Islands = after, MaxGenerations = 25 });

        Assert.Equal(saved.ToString(), opened.ToString());
        Assert.Equal(25, continued.Generations);
        Assert.InRange(continued.Coloring.ColorCount, saved.LowerBound, saved.Coloring.ColorCount);
        Check.Proper(Presets.HardGraph, continued.Coloring);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 1)]
    [InlineData(8, 4)]
    public void A_run_that_time_alone_bounds_has_an_island_for_every_two_threads(int threads, int islands)
    {
        var options = Presets.Named(Presets.Default, generations: null) with
        {
            TimeLimit = Timeout.InfiniteTimeSpan,
            TargetColors = 18,
            MaxDegreeOfParallelism = threads,
        };
        var timed = new ProgressLog();
        var repeatable = new ProgressLog();

        var result = EvolveAO.Run(Presets.HardGraph, options, timed);
        EvolveAO.Run(Presets.HardGraph, options with { MaxGenerations = 3 }, repeatable);

        Assert.Equal(StopReason.TargetReached, result.StopReason);
        Assert.Equal([(islands, 1)], timed.Reports.Select(report => (report.Islands, report.Workers)).Distinct());
        Assert.Equal([1], repeatable.Reports.Select(report => report.Islands).Distinct());
        Assert.Equal(timed.Reports.OrderByDescending(report => report.Colors), timed.Reports);
        Assert.Equal(result.Coloring.ColorCount, timed.Reports[^1].Colors);
    }

    [Fact]
    public async Task Without_limits_it_ends_at_a_proof_or_when_all_have_stalled()
    {
        var options = Options("plain", generations: null) with { Islands = 3 };

        var proven = await EvolveAO.RunAsync(GraphGenerator.Queens(8), options);
        var stalled = await EvolveAO.RunAsync(TestGraphs.Random(95, 0.5, seed: 1), options);

        Assert.Equal((StopReason.Optimal, 9), (proven.StopReason, proven.LowerBound));
        Assert.Equal(StopReason.Stalled, stalled.StopReason);
    }

    [Fact]
    public void In_the_papers_search_any_island_that_meets_the_target_ends_the_run()
    {
        var graph = GraphGenerator.Queens(6);
        for (int seed = 0; seed < 20; seed++)
        {
            var options = Options("paper", generations: 0) with { Seed = seed, Islands = 1 };
            int target = EvolveAO.Run(graph, options).Coloring.ColorCount - 1;
            bool isMet = Enumerable.Range(1, 3).Any(index =>
            {
                var own = options with { TargetColors = target };
                var run = EvolutionRun.ForIsland(index, own, StopSignal.Never, new());
                using var island = new Island(run, _ => PlainProblem.Search(graph, own, run));
                return island.Start() && island.Search.Verdict is not null;
            });

            var result = EvolveAO.Run(graph, options with { Islands = 4, MaxGenerations = 1, TargetColors = target });

            Assert.True(!isMet || result.StopReason == StopReason.TargetReached, $"Seed {seed}");
            Assert.Equal(result.StopReason == StopReason.TargetReached, result.Coloring.ColorCount <= target);
        }
    }

    [Fact]
    public void Small_problems_with_rules_and_costs_get_the_verdict_of_a_single_search()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var given = RandomProblem.Of(RandomProblem.AnyFeatures(seed), 7, 4, 0.4, seed);
            var options = new EvolveAOOptions { Seed = seed, TargetColors = 0 };

            var (alone, together) = (given.Optimize(options), given.Optimize(options with { Islands = 3 }));

            Assert.Equal((alone.Outcome, alone.IsOptimal), (together.Outcome, together.IsOptimal));
            Assert.Equal(ValueOf(alone), ValueOf(together), tolerance: 1e-6);

            double ValueOf(OptimizeResult<int> result) =>
                result.IsFound ? Judge.Value(given, given.ColorsOf(result.Assignment))!.Value : 0;
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10_001)]
    public void A_number_of_islands_out_of_range_is_refused(int islands) => Assert.Equal(
        nameof(EvolveAOOptions.Islands),
        Assert.ThrowsAny<ArgumentException>(() => EvolveAO.Run(TestGraphs.Ring(5), new() { Islands = islands }))
            .ParamName);

    private static EvolveAOOptions Options(string kind, long? generations) =>
        Presets.Named(kind == "paper" ? Presets.Paper : Presets.Default, generations) with { Islands = 4 };

    /// <summary>Runs a kind of problem, checks its answer, and gives all of its result as text.</summary>
    private static string Run(string kind, EvolveAOOptions options)
    {
        var graph = Presets.HardGraph;
        if (kind is "plain" or "paper")
        {
            var plain = EvolveAO.Run(graph, options);
            Check.Proper(graph, plain.Coloring);
            return Describe(plain, plain.Coloring);
        }

        if (kind is "fixed" or "lists")
        {
            var constraints = new ColoringConstraints<int>
            {
                FixedColors = new Dictionary<int, int> { [0] = 7, [1] = 70 },
                AllowedColors = kind == "lists" ? new Dictionary<int, IReadOnlyList<int>> { [2] = [3, 90] } : null,
            };
            var solved = EvolveAO.Solve(graph, constraints, options);
            int[] colors = [.. Enumerable.Range(0, graph.NodeCount).Select(node => solved.Coloring![node])];
            Assert.DoesNotContain(TestGraphs.EdgesOf(graph), edge => colors[edge.First] == colors[edge.Second]);
            Assert.True(colors is [7, 70, var third, ..] && (kind == "fixed" || third is 3 or 90));
            return Describe(solved, colors);
        }

        var given = kind == "rules"
            ? RandomProblem.Of(Features.Separations, 70, 20, 0.3, seed: 1)
            : RandomProblem.Of(Features.Spread | Features.PreferenceCost, 70, 14, 0.2, seed: 1);
        var optimized = given.Optimize(options);
        int?[] answer = given.ColorsOf(optimized.Assignment!);
        Assert.True(Judge.KeepsRules(given, answer));
        return Describe(optimized, answer);
    }

    private static string Describe<T>(EvolutionResult result, IEnumerable<T> colors) =>
        $"{result}, {result.StopReason} at {result.Generations}: {string.Join(' ', colors)}";
}
