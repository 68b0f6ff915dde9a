namespace GraphColoring.Evolutionary.Tests;

public class EvolvePRunTests
{
    private static readonly Graph[] Family = Programs.Variants(TestGraphs.Random(70, 0.5, 1), 12, seed: 1, drop: 0.2);
    private static readonly EvolvePOptions Options = new() { Seed = 1, MaxGenerations = 30, StartGenerations = 3 };

    public static TheoryData<string, EvolvePOptions> BadOptions => new()
    {
        { "SampleSize", new() { SampleSize = 0 } },
        { "HeldBackFraction", new() { HeldBackFraction = 1 } },
        { "HeldBackFraction", new() { HeldBackFraction = double.NaN } },
        { "Reference", new() { Reference = (ReferenceSequence)7 } },
        { "StartGenerations", new() { StartGenerations = -1 } },
        { "PopulationSize", new() { PopulationSize = 1 } },
        { "EliteFraction", new() { EliteFraction = 1 } },
        { "Mutation", new() { Mutation = null! } },
        { "CrossoverProbability", new() { CrossoverProbability = double.NaN } },
        { "must add up to 1", new() { InversionProbability = 0.5 } },
        { "MaxGenerations", new() { MaxGenerations = -1 } },
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_seed_gives_one_result_on_any_threads_and_beside_other_runs(bool randomStart)
    {
        var options = Options with { RandomStart = randomStart };
        var results = await Task.WhenAll(new[] { 1, 2, 8 }.Select(
            threads => EvolveP.RunAsync(Family, options with { MaxDegreeOfParallelism = threads })));

        Assert.Single(results.Select(result => (result.Program, result.Training, result.HeldBack)).Distinct());
        Assert.NotEqual(results[0].Program, EvolveP.Run(Family, options with { Seed = 2 }).Program);
    }

    [Fact]
    public void Progress_falls_to_the_result()
    {
        List<double> reports = [];
        var result = EvolveP.Run(Family, Options, new ProgramProgress(progress => reports.Add(progress.Colors)));

        Assert.Equal(reports.Distinct().OrderDescending(), reports);
        Assert.Equal((result.Training.LargestFirstMeanColors, result.Training.MeanColors), (reports[0], reports[^1]));
        Assert.Equal((StopReason.GenerationLimit, 30), (result.StopReason, result.Generations));
    }

    [Fact]
    public void A_stop_reaches_the_search_for_a_member_of_a_class()
    {
        var token = new CancellationToken(true);
        var graph = Family[0];
        Assert.Same(graph, DegreeVariance.Steer(graph, 200, 300, new RandomStream(1), new StopSignal(null, token)));

        // No graph is this uneven, so a search that went on to its end would throw.
        var result = EvolveP.Run(new GraphClass(30, 0.4, 0.6, 1000, 2000), Options, null, token);
        Assert.Equal((StopReason.Cancelled, 30), (result.StopReason, result.Program.NodeCount));
    }

    [Fact]
    public void An_evaluation_gives_up_at_a_stop()
    {
        using var workers = new WorkerPool(1);
        var validation = new HoldoutValidation(Family, Options, workers);

        Assert.NotNull(validation.TryEvaluate(validation.Winner, StopSignal.Never));
        Assert.Null(validation.TryEvaluate(validation.Winner, new StopSignal(null, new CancellationToken(true))));
    }

    [Fact]
    public void An_infinite_time_limit_cuts_nothing_short() => Assert.Equal(
        EvolveP.Run(Family, Options).Program,
        EvolveP.Run(Family, Options with { TimeLimit = Timeout.InfiniteTimeSpan }).Program);

    [Fact]
    public async Task A_run_that_is_stopped_at_once_returns_largest_first()
    {
        var cancelled =
            await EvolveP.RunAsync(new GraphClass(70, 0.2, 0.3), Options, null, new CancellationToken(true));
        var late = EvolveP.Run(Family, Options with { TimeLimit = TimeSpan.Zero });

        Assert.Equal((StopReason.Cancelled, StopReason.TimeLimit), (cancelled.StopReason, late.StopReason));
        Assert.Equal(GreedyColoring.LargestFirst(Family[0]), cancelled.Program.Color(Family[0]));
        Assert.Equal(cancelled.Program, late.Program);
    }

    [Theory]
    [InlineData(StopReason.TimeLimit)]
    [InlineData(StopReason.Cancelled)]
    public void A_stop_reaches_an_endless_start(StopReason reason)
    {
        var soon = TimeSpan.FromMilliseconds(200);
        using var source =
            new CancellationTokenSource(reason == StopReason.Cancelled ? soon : Timeout.InfiniteTimeSpan);
        TimeSpan? limit = reason == StopReason.TimeLimit ? soon : null;
        var options = Options with { StartGenerations = int.MaxValue, TimeLimit = limit };
        var result = EvolveP.Run(Programs.Variants(TestGraphs.Random(200, 0.5, 1), 4, 1), options, null, source.Token);
        Assert.Equal((reason, 0), (result.StopReason, result.Generations));
    }

    [Fact]
    public async Task An_operators_exception_arrives_as_it_is()
    {
        var thrown = new FormatException();
        var failing = new ProgramOperator((_, _) => throw thrown);
        var options = Options with { RandomStart = true, Mutation = failing, MaxDegreeOfParallelism = 4 };

        Assert.Same(thrown, await Assert.ThrowsAsync<FormatException>(() => EvolveP.RunAsync(Family, options)));
    }

    [Theory]
    [InlineData(null, ReferenceSequence.Degree, "ProgramOperator returned null")]
    [InlineData(3, ReferenceSequence.Degree, "a program for 3 nodes, not 70")]
    [InlineData(70, ReferenceSequence.NodeNumber, "reference sequence NodeNumber, not its parents' Degree")]
    public void An_invalid_child_is_an_error(int? nodes, ReferenceSequence reference, string message)
    {
        var bad = new ProgramOperator((_, _) => nodes is null ? null! : Programs.Random(nodes.Value, 1, reference));
        var options = Options with { RandomStart = true };
        Assert.All(
            [options with { Crossover = bad }, options with { Mutation = bad }, options with { Inversion = bad }],
            each => Assert.Contains(
                message, Assert.Throws<InvalidOperationException>(() => EvolveP.Run(Family, each)).Message));
    }

    [Theory]
    [MemberData(nameof(BadOptions))]
    public void A_bad_option_is_refused_by_name_before_a_task_starts(string name, EvolvePOptions options) =>
        Assert.Contains(
            name, Assert.ThrowsAny<ArgumentException>(() => { _ = EvolveP.RunAsync(Family, options); }).Message);

    [Fact]
    public void The_graphs_must_exist_and_be_of_one_size()
    {
        Assert.Throws<ArgumentException>("graphs", () => EvolveP.Run([]));
        Assert.Throws<ArgumentNullException>("graphs", () => EvolveP.Run([null!]));
        Assert.Contains(
            "graph 0 has 70 nodes and graph 12 has 5",
            Assert.Throws<ArgumentException>(() => EvolveP.Run([.. Family, TestGraphs.Ring(5)])).Message);
    }

    [Fact]
    public async Task Named_graphs_train_as_their_numbered_forms()
    {
        var named = Family.Select(graph => graph.WithNames(Enumerable.Range(0, 70).Select(node => $"n{node}")));
        var expected = EvolveP.Run(Family, Options).Program;

        Assert.Equal(expected, EvolveP.Run(named, Options).Program);
        Assert.Equal(expected, (await EvolveP.RunAsync(named, Options)).Program);
    }
}
