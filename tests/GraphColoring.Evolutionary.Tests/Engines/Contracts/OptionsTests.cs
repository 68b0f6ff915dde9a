namespace GraphColoring.Evolutionary.Tests;

public class OptionsTests
{
    private static readonly EvolveAOOptions Default = new();
    private static readonly PaperAOOptions Paper = EvolveAOOptions.Paper;

    private static readonly Dictionary<string, EvolveAOOptions[]> Bad = new()
    {
        ["TimeLimit"] = [Default with { TimeLimit = TimeSpan.FromTicks(-1) }],
        ["MaxGenerations"] = [Default with { MaxGenerations = -1 }, Paper with { MaxGenerations = -1 }],
        ["MaxDegreeOfParallelism"] =
            [Default with { MaxDegreeOfParallelism = 0 }, Default with { MaxDegreeOfParallelism = -2 }],
        ["CheckpointPath"] =
        [
            Default with { CheckpointPath = " " },
            Default with { CheckpointPath = AppContext.BaseDirectory },
            Default with { CheckpointPath = Path.Combine(AppContext.BaseDirectory, "no", "such", "file") },
        ],
        ["CheckpointInterval"] = [Default with { CheckpointInterval = TimeSpan.FromSeconds(-1) }],
        ["TargetColors"] = [Default with { TargetColors = -1 }],
        ["Crossover"] = [Default with { Crossover = null! }, Paper with { Crossover = null! }],
        ["LocalSearches"] = [Default with { LocalSearches = null! }, Default with { LocalSearches = [null!] }],
        ["MutationProbability"] = [.. NoProbabilities.Select(value => Default with { MutationProbability = value })],
        ["CrossoverProbability"] = [.. NoProbabilities.Select(value => Paper with { CrossoverProbability = value })],
        ["EliteFraction"] = [.. NoProbabilities.Append(1).Select(value => Paper with { EliteFraction = value })],
        ["PopulationSize"] = [Paper with { PopulationSize = 1 }, Paper with { PopulationSize = -5 }],
    };

    public static TheoryData<string> Names => [.. Bad.Keys];

    private static double[] NoProbabilities => [double.NaN, -0.1, 1.1, double.PositiveInfinity];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_bad_option_is_refused_by_name_before_any_work(string name)
    {
        var graph = TestGraphs.Ring(5);
        var named = graph.WithNames("abcde");
        var log = new ProgressLog();
        Action<EvolveAOOptions>[] entries =
        [
            options => EvolveAO.Run(graph, options, log),
            options => EvolveAO.Run(named, options, log),
            options => EvolveAO.RunAsync(graph, options, log),
            options => EvolveAO.RunAsync(named, options, log),
            options => EvolveAO.Solve(graph, new(), options, log),
            options => EvolveAO.SolveAsync(graph, new(), options, log),
        ];

        Assert.All(entries, enter => Assert.All(
            Bad[name],
            options => Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(() => enter(options)).ParamName)));
        Assert.Empty(log.Reports);
    }

    [Fact]
    public void A_device_is_no_place_for_a_checkpoint() => Assert.Equal(
        OperatingSystem.IsWindows() ? "its folder does not exist" : "it is a device",
        CheckpointFile.FaultOf("/dev/example"));

    [Fact]
    public void Threads_default_to_the_processors_and_are_capped()
    {
        int processors = Environment.ProcessorCount;
        foreach (var (asked, used) in new[] { (-1, processors), (1, 1), (int.MaxValue, processors) })
        {
            var logger = new ListLogger();
            EvolveAO.Run(TestGraphs.Ring(5), Default with { MaxDegreeOfParallelism = asked, Logger = logger });
            Assert.EndsWith($"up to {used} threads", logger.Entries[0].Message);
        }
    }

    [Fact]
    public void An_infinite_time_limit_outlasts_a_stall()
    {
        using var source = new CancellationTokenSource();
        int calls = 0, last = -1;
        var counted = LambdaOperator.Watching(Paper.Crossover, () =>
        {
            if (Interlocked.Increment(ref calls) == last)
            {
                source.Cancel();
            }
        });
        var options = Paper with { Seed = 1, MaxGenerations = null, PopulationSize = 4, Crossover = counted };
        Assert.Equal(StopReason.Stalled, EvolveAO.Run(Presets.HardGraph, options).StopReason);

        last = 3 * calls;
        options = options with { TimeLimit = Timeout.InfiniteTimeSpan };
        Assert.Equal(StopReason.Cancelled, EvolveAO.Run(Presets.HardGraph, options, null, source.Token).StopReason);
    }

    [Fact]
    public void An_operator_in_the_wrong_place_is_named()
    {
        var options = Paper with { Seed = 1, Mutation = OrientationOperators.LayerCrossover };
        Assert.StartsWith(
            "The operator LayerCrossover takes two parents.",
            Assert.Throws<ArgumentException>(() => EvolveAO.Run(Presets.HardGraph, options)).Message);
    }

    [Fact]
    public void The_extremes_of_each_range_are_accepted()
    {
        var options = Paper with
        {
            Seed = int.MinValue,
            TimeLimit = TimeSpan.MaxValue,
            MaxGenerations = 3,
            MaxDegreeOfParallelism = int.MaxValue,
            TargetColors = 0,
            PopulationSize = 2,
            EliteFraction = 0,
            CrossoverProbability = 0,
            Mutation = null,
        };

        Assert.Equal(3, EvolveAO.Run(TestGraphs.Ring(5), options).Generations);
    }
}
