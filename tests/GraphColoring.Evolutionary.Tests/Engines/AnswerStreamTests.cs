namespace GraphColoring.Evolutionary.Tests;

/// <summary>The best answer so far, as a stream and from a progress report.</summary>
public class AnswerStreamTests
{
    private static readonly Graph Hard = TestGraphs.Random(110, 0.5, seed: 1);
    private static readonly Graph<string> Named = Hard.WithNames(Enumerable.Range(0, 110).Select(node => $"n{node}"));
    private static readonly EvolveAOOptions Short = new() { Seed = 1, MaxGenerations = 12 };
    private static readonly EvolveAOOptions Endless = new() { Seed = 1, TimeLimit = Timeout.InfiniteTimeSpan };

    [Theory]
    [InlineData(1, false)]
    [InlineData(3, false)]
    [InlineData(1, true)]
    public void Each_report_keeps_its_own_colouring_and_the_run_is_the_same(int islands, bool isPaper)
    {
        var options = (isPaper ? EvolveAOOptions.Paper with { Seed = 1, MaxGenerations = 12 } : Short)
            with
        { Islands = islands };
        var (asking, plain) = (new ProgressLog(), new ProgressLog());

        var result = EvolveAO.Run(Hard, options with { ReportAnswers = true }, asking);

        Assert.Equal(EvolveAO.Run(Hard, options, plain).Coloring, result.Coloring);
        Assert.Equal(plain.Reports.Select(Timeless), asking.Reports.Select(Timeless));
        Assert.Equal($"{Timeless(plain.Reports[0])}", $"{Timeless(asking.Reports[0])}");
        Assert.True(asking.Reports[0].Colors > asking.Reports[^1].Colors);
        Assert.All(asking.Reports, report =>
        {
            var best = report.GetBest<EvolveAOResult>()!;
            Check.Proper(Hard, best.Coloring);
            Assert.Equal(report.Colors, best.Orientation.LongestPathLength);
            Assert.Equal(
                (StopReason.Running, report.LowerBound, report.Generation, 1),
                (best.StopReason, best.LowerBound, best.Generations, best.Seed));
        });

        static EvolutionProgress Timeless(EvolutionProgress report) => report with { Elapsed = default };
    }

    [Fact]
    public void Each_report_of_a_problem_has_an_answer_that_keeps_its_rules()
    {
        int answers = 0;
        for (int seed = 0; seed < 16; seed++)
        {
            var given = RandomProblem.Of(RandomProblem.AnyFeatures(seed), 18, 7, 0.25, seed);
            var options = new EvolveAOOptions { Seed = seed, MaxGenerations = 4, Islands = 1 + (seed % 2) };
            var log = new ProgressLog();

            var result = given.Optimize(options with { ReportAnswers = true }, log);

            Assert.Equal(given.Optimize(options).Assignment?.Colors, result.Assignment?.Colors);
            foreach (var report in log.Reports)
            {
                var best = report.GetBest<OptimizeResult<int>>()!;
                double? value = Judge.Value(given, given.ColorsOf(best.Assignment!));
                Assert.Equal(report.Cost ?? report.Colors, value!.Value, precision: 6);
                answers++;
            }
        }

        Assert.True(answers > 16);
    }

    [Fact]
    public void A_colouring_with_too_many_colours_is_no_answer()
    {
        var log = new ProgressLog();

        EvolveAO.Solve(Hard, new() { MaxColors = 13 }, Short with { ReportAnswers = true }, log);

        Assert.NotEmpty(log.Reports);
        Assert.All(log.Reports, report => Assert.Null(report.GetBest<SolveResult<int>>()));
    }

    [Fact]
    public void A_report_says_why_it_cannot_give_an_answer()
    {
        var (asking, plain) = (new ProgressLog(), new ProgressLog());
        EvolveAO.Run(TestGraphs.Ring(5).WithNames("abcde"), new() { ReportAnswers = true }, asking);
        EvolveAO.Run(TestGraphs.Ring(5), null, plain);

        var unasked = Assert.Throws<InvalidOperationException>(plain.Reports[0].GetBest<EvolveAOResult>);
        var mistyped = Assert.Throws<InvalidOperationException>(asking.Reports[0].GetBest<EvolveAOResult>);

        Assert.Contains("ReportAnswers", unasked.Message);
        Assert.Contains("System.Char", mistyped.Message);
        Assert.IsType<EvolveAOResult<char>>(asking.Reports[0].GetBest<EvolutionResult>());
    }

    [Fact]
    public async Task Each_kind_of_stream_improves_and_ends_with_the_result_of_the_plain_call()
    {
        ColoringConstraints<int> pins = new() { FixedColors = new Dictionary<int, int> { [0] = 7 } };
        ColoringProblem<string> spread = new() { MaxColors = 25, Spread = [2, 1] };

        var run = await Read(EvolveAO.RunStreamAsync(Named, Short), best => best.Coloring.ColorCount);
        var solve = await Read(EvolveAO.SolveStreamAsync(Hard, pins, Short), best => best.Coloring!.ColorCount);
        var optimize =
            await Read(EvolveAO.OptimizeStreamAsync(Named, spread, Short), best => best.Assignment!.Cost.Total);

        Assert.Equal(EvolveAO.Run(Named, Short).Coloring, run[^1].Coloring);
        Assert.Equal(EvolveAO.Solve(Hard, pins, Short).Coloring, solve[^1].Coloring);
        Assert.Equal(EvolveAO.Optimize(Named, spread, Short).Assignment!.Colors, optimize[^1].Assignment!.Colors);
        Assert.All(solve, best => Assert.Equal(7, best.Coloring![0]));
        Assert.All(optimize, best => Check.Proper(Hard, best.Assignment!.Coloring!.Indexed));
    }

    [Fact]
    public async Task An_impossible_problem_gives_its_reason()
    {
        var triangle = TestGraphs.Complete(3);

        var solve = await Read(EvolveAO.SolveStreamAsync(triangle.WithNames("abc"), new() { MaxColors = 2 }), _ => 0);
        var optimize = await Read(EvolveAO.OptimizeStreamAsync(triangle, new() { MaxColors = 2 }), _ => 0);

        Assert.Equal(['a', 'b', 'c'], Assert.Single(solve).ReasonNodes);
        Assert.Equal(SolveOutcome.Impossible, Assert.Single(optimize).Outcome);
    }

    [Fact]
    public async Task A_reader_that_waits_holds_nothing_up_and_then_gets_the_result()
    {
        using var cancellation = new CancellationTokenSource();
        var (firstRead, searchedOn) = (new TaskCompletionSource(), new TaskCompletionSource());
        int calls = 0;
        var options = Watched(() =>
        {
            firstRead.Task.Wait();
            _ = Interlocked.Increment(ref calls) == 20 && searchedOn.TrySetResult();
        });
        await using var reader = EvolveAO.RunStreamAsync(Hard, options).GetAsyncEnumerator(cancellation.Token);

        await reader.MoveNextAsync();
        int first = reader.Current.Coloring.ColorCount;
        firstRead.SetResult();
        await searchedOn.Task;
        await cancellation.CancelAsync();
        List<EvolveAOResult> rest = [];
        while (await reader.MoveNextAsync())
        {
            rest.Add(reader.Current);
        }

        Assert.InRange(rest.Count, 1, 2);
        Assert.Equal(StopReason.Cancelled, rest[^1].StopReason);
        Assert.True(rest[^1].Coloring.ColorCount < first);
    }

    [Fact]
    public async Task Leaving_the_loop_ends_the_run()
    {
        var logger = new ListLogger();

        await foreach (var best in EvolveAO.RunStreamAsync(Hard, Endless with { Logger = logger }))
        {
            Assert.Equal(StopReason.Running, best.StopReason);
            break;
        }

        Assert.Contains("(Cancelled)", $"{logger.Entries[^1]}");
    }

    [Fact]
    public async Task An_error_comes_after_the_last_answer_and_a_bad_option_at_the_call()
    {
        List<EvolveAOResult> answers = [];
        var failing = Watched(() => throw new TimeZoneNotFoundException());

        await Assert.ThrowsAsync<TimeZoneNotFoundException>(async () =>
        {
            await foreach (var best in EvolveAO.RunStreamAsync(Hard, failing))
            {
                answers.Add(best);
            }
        });

        Check.Proper(Hard, answers[^1].Coloring);
        Assert.Throws<ArgumentOutOfRangeException>(() => EvolveAO.RunStreamAsync(Hard, new() { Islands = 0 }));
        await Assert.ThrowsAsync<ArgumentException>(() =>
            Read(EvolveAO.OptimizeStreamAsync(Hard, new() { Spread = [1] }), _ => 0));
    }

    private static EvolveAOOptions Watched(Action onCall) => Endless with
    {
        Islands = 1,
        LocalSearches = [LambdaOperator.Watching(OrientationOperators.ConflictTabu, onCall)],
    };

    /// <summary>All items. Those before the last must be ever better, and the last no worse.</summary>
    private static async Task<List<T>> Read<T>(IAsyncEnumerable<T> stream, Func<T, double> valueOf)
        where T : EvolutionResult
    {
        List<T> items = [];
        await foreach (var item in stream)
        {
            items.Add(item);
        }

        Assert.Equal(items.Count - 1, items.FindIndex(item => item.StopReason != StopReason.Running));
        Assert.Equal(items.Select(valueOf).OrderDescending(), items.Select(valueOf));
        Assert.Distinct(items.SkipLast(1).Select(valueOf));
        return items;
    }
}
