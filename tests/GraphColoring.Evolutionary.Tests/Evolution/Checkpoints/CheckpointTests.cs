using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>The checkpoints of EvolveAO, whichever search it uses.</summary>
public abstract class CheckpointTests(string preset) : IDisposable
{
    private readonly TempFolder _folder = new();

    private static Graph Hard => Presets.HardGraph;

    private string FilePath => _folder.PathOf("run.checkpoint");

    public void Dispose()
    {
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public void A_run_in_stages_on_changing_threads_equals_a_straight_run()
    {
        foreach (int generations in new[] { 0, 1, 6, 6, 13 })
        {
            EvolveAO.Run(Hard, Options(generations) with { MaxDegreeOfParallelism = 1 + (generations % 3) });
        }

        var log = new ProgressLog();
        var resumed = EvolveAO.Run(Hard, Options(20) with { Seed = null }, log);

        Assert.Equal(13, log.Reports[0].Generation);
        Assert.Null(resumed.CheckpointError);
        Presets.AssertSame(EvolveAO.Run(Hard, Presets.Named(preset, 20)), resumed);
        Assert.Equal([FilePath], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_run_cancelled_in_mid_generation_again_and_again_equals_a_straight_run()
    {
        var (straight, calls) = RunUntilCall(int.MaxValue, Presets.Named(preset, 20));
        int stages = 1;
        EvolveAOResult resumed;
        while ((resumed = RunUntilCall((calls / 4) + stages, Options(20)).Result).StopReason == StopReason.Cancelled)
        {
            stages++;
        }

        Assert.InRange(stages, 3, 8);
        Presets.AssertSame(straight, resumed);
    }

    [Fact]
    public void A_run_that_dies_resumes_from_its_last_interval()
    {
        var (straight, calls) = RunUntilCall(int.MaxValue, Presets.Named(preset, 20));
        var options = Options(20) with { CheckpointInterval = TimeSpan.Zero };
        int left = calls / 2;
        var dying = LambdaOperator.Watching(
            options.Crossover, () => ObjectDisposedException.ThrowIf(Interlocked.Decrement(ref left) < 0, this));
        Assert.Throws<ObjectDisposedException>(() => EvolveAO.Run(Hard, options with { Crossover = dying }));

        var (resumed, remainingCalls) = RunUntilCall(int.MaxValue, options);

        Assert.InRange(remainingCalls, 1, calls * 3 / 4);
        Presets.AssertSame(straight, resumed);
    }

    [Fact]
    public void Another_graph_or_other_options_are_refused_with_the_cause()
    {
        var options = Options(2);
        var other = Presets.Named(preset == Presets.Paper ? Presets.Default : Presets.Paper, 2);
        var oneEdgeFewer = Graph.FromEdges(Hard.NodeCount, Hard.Edges.Skip(1));
        EvolveAO.Run(Hard, options);

        AssertRefused("another graph", () => EvolveAO.Run(oneEdgeFewer, options));
        AssertRefused("Seed was 1 and is 2", () => EvolveAO.Run(Hard, options with { Seed = 2 }));
        AssertRefused("and is 0.5", () => EvolveAO.Run(Hard, options with { MutationProbability = 0.5 }));
        AssertRefused("other options", () => EvolveAO.Run(Hard, other with { CheckpointPath = FilePath }));
        AssertRefused("by EvolveAO, not EvolveAO.Solve", () => EvolveAO.Solve(Hard, new(), options));
    }

    [Fact]
    public void A_damaged_file_is_refused()
    {
        EvolveAO.Run(Hard, Options(2));
        byte[] good = File.ReadAllBytes(FilePath);
        int[] places = [.. Enumerable.Range(0, 40), good.Length / 2, good.Length - 9, good.Length - 1];
        var flipped = places.Select(
            place => (byte[])[.. good[..place], (byte)(good[place] ^ 1), .. good[(place + 1)..]]);

        foreach (byte[] bad in places[1..].Select(place => good[..place]).Concat(flipped).Append([.. good, 0]))
        {
            File.WriteAllBytes(FilePath, bad);
            AssertRefused("damaged|format version", () => EvolveAO.Run(Hard, Options(2)));
        }
    }

    [Fact]
    public void A_newer_version_is_refused_as_such()
    {
        File.WriteAllText(FilePath, "GraphColoring checkpoint\n\u0004\0\0\0 and what follows");

        AssertRefused("format version 4.*upgrade", () => EvolveAO.Run(Hard, Options(2)));
    }

    [Fact]
    public void A_failed_write_is_reported_and_loses_neither_the_run_nor_the_last_checkpoint()
    {
        EvolveAO.Run(Hard, Options(3));
        byte[] last = File.ReadAllBytes(FilePath);
        Directory.CreateDirectory(FilePath + ".partial");
        var logger = new ListLogger();

        var result = EvolveAO.Run(Hard, Options(8) with { CheckpointInterval = TimeSpan.Zero, Logger = logger });

        Assert.NotNull(result.CheckpointError);
        Assert.Contains(logger.Entries, entry => entry.Level == LogLevel.Warning && entry.Message.Contains(FilePath));
        Assert.Equal(last, File.ReadAllBytes(FilePath));
        Presets.AssertSame(EvolveAO.Run(Hard, Presets.Named(preset, 8)), result);
    }

    [Fact]
    public void An_empty_file_is_no_checkpoint()
    {
        File.WriteAllBytes(FilePath, []);

        Presets.AssertSame(EvolveAO.Run(Hard, Presets.Named(preset, 2)), EvolveAO.Run(Hard, Options(2)));
        Assert.NotEmpty(File.ReadAllBytes(FilePath));
    }

    [Fact]
    public void An_infinite_interval_writes_only_at_the_end()
    {
        Directory.CreateDirectory(FilePath + ".partial");
        var logger = new ListLogger();
        EvolveAO.Run(Hard, Options(3) with { CheckpointInterval = Timeout.InfiniteTimeSpan, Logger = logger });

        Assert.Single(logger.Entries, entry => entry.Level == LogLevel.Warning);
    }

    [Fact]
    public void The_state_does_not_grow_with_the_run()
    {
        EvolveAO.Run(Hard, Options(15));
        long early = new FileInfo(FilePath).Length;
        EvolveAO.Run(Hard, Options(45));

        Assert.InRange(new FileInfo(FilePath).Length, 1, early * 3 / 2);
    }

    /// <summary>Runs with a crossover that counts its calls, and cancels the run at the given one.</summary>
    private static (EvolveAOResult Result, int Calls) RunUntilCall(int last, EvolveAOOptions options)
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        var crossover = LambdaOperator.Watching(options.Crossover, () =>
        {
            if (Interlocked.Increment(ref calls) == last)
            {
                source.Cancel();
            }
        });
        return (EvolveAO.Run(Hard, options with { Crossover = crossover }, cancellationToken: source.Token), calls);
    }

    private EvolveAOOptions Options(long generations) =>
        Presets.Named(preset, generations) with { CheckpointPath = FilePath };

    private void AssertRefused(string cause, Func<EvolutionResult> run)
    {
        byte[] before = File.ReadAllBytes(FilePath);
        string message = Assert.Throws<InvalidDataException>(run).Message;

        Assert.Contains(FilePath, message);
        Assert.Matches(cause, message);
        Assert.Equal(before, File.ReadAllBytes(FilePath));
    }

    public sealed class OfDefault() : CheckpointTests(Presets.Default)
    {
        // The file is from a run of this graph with seed 1 and 20 generations. Tuning may change where it goes next.
        [Fact]
        public void A_stored_checkpoint_of_version_1_still_resumes()
        {
            var graph = GraphGenerator.Queens(10);
            var log = new ProgressLog();
            string path = _folder.CopyOfStored("evolve-ao-v1.checkpoint");

            var resumed = EvolveAO.Run(graph, new() { MaxGenerations = 30, CheckpointPath = path }, log);

            Check.Proper(graph, resumed.Coloring);
            Assert.Equal((1, 20, 30), (resumed.Seed, log.Reports[0].Generation, resumed.Generations));
            Assert.InRange(resumed.Coloring.ColorCount, 11, log.Reports[0].Colors);
        }
    }

    public sealed class OfPaper() : CheckpointTests(Presets.Paper)
    {
        [Fact]
        public void Other_local_searches_are_refused()
        {
            var searching = Options(2) with { LocalSearches = [OrientationOperators.SourceMutation] };
            EvolveAO.Run(Hard, searching);

            AssertRefused("LocalSearches was", () => EvolveAO.Run(Hard, Options(2)));
        }

        [Fact]
        public void A_stored_checkpoint_of_version_1_still_resumes()
        {
            var graph = GraphGenerator.Queens(6);
            var options = EvolveAOOptions.Paper with { Seed = 1, PopulationSize = 10, MaxGenerations = 200 };
            var log = new ProgressLog();
            string path = _folder.CopyOfStored("paper-ao-v1.checkpoint");

            var resumed = EvolveAO.Run(graph, options with { CheckpointPath = path }, log);

            Assert.Equal(10, log.Reports[0].Generation);
            Presets.AssertSame(EvolveAO.Run(graph, options), resumed);
        }
    }
}
