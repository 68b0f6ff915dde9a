namespace GraphColoring.Evolutionary.Tests;

public sealed class EvolvePCheckpointTests : IDisposable
{
    private static readonly Graph[] Family = Programs.Variants(TestGraphs.Random(50, 0.5, 1), 16, seed: 1, drop: 0.3);
    private static readonly EvolvePOptions Options = new() { Seed = 1, MaxGenerations = 40, StartGenerations = 3 };

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    private string File1 => Path.Combine(_folder, "1");

    private string File2 => Path.Combine(_folder, "2");

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData(false, 40L)]
    [InlineData(true, 40L)]
    [InlineData(false, null)]
    public void Stopping_and_resuming_equals_one_straight_run(bool randomStart, long? generations)
    {
        var options = Options with { RandomStart = randomStart, MaxGenerations = generations };
        var straight = EvolveP.Run(Family, options with { CheckpointPath = File1 });
        foreach (int stop in new[] { 0, 7, 23 })
        {
            EvolveP.Run(Family, options with { CheckpointPath = File2, MaxGenerations = stop });
        }

        var resumed = EvolveP.Run(Family, options with { CheckpointPath = File2, Seed = null });
        Assert.Equal(
            (straight.Program, straight.HeldBack, straight.Generations),
            (resumed.Program, resumed.HeldBack, resumed.Generations));
        Assert.Equal(File.ReadAllBytes(File1), File.ReadAllBytes(File2));
    }

    [Fact]
    public void A_resumed_run_on_unrelated_graphs_still_needs_a_significant_gain()
    {
        var graphs = Programs.Unrelated(count: 40);
        var straight = EvolveP.Run(graphs, Options with { CheckpointPath = File1 });
        EvolveP.Run(graphs, Options with { CheckpointPath = File2, MaxGenerations = 0 });
        var resumed = EvolveP.Run(graphs, Options with { CheckpointPath = File2 });

        Assert.Equal(straight.Program, resumed.Program);
        Assert.Equal(File.ReadAllBytes(File1), File.ReadAllBytes(File2));
    }

    [Fact]
    public void A_cancelled_run_on_a_class_resumes_with_the_seed_that_it_drew()
    {
        var graphClass = new GraphClass(40, 0.3, 0.6);
        var options = Options with { RandomStart = true, Seed = null, CheckpointPath = File1 };
        using var source = new CancellationTokenSource();
        var cancelled = EvolveP.Run(graphClass, options, new ProgramProgress(_ => source.Cancel()), source.Token);
        byte[] bytes = File.ReadAllBytes(File1);
        var cancelledAgain = EvolveP.Run(graphClass, options, null, source.Token);

        Assert.Equal((1, null), (cancelledAgain.Training.GraphCount, cancelledAgain.HeldBack));
        Assert.Equal(bytes, File.ReadAllBytes(File1));
        Assert.Equal((StopReason.Cancelled, cancelled.Program), (cancelledAgain.StopReason, cancelledAgain.Program));
        Assert.Equal(
            EvolveP.Run(graphClass, options with { Seed = cancelled.Seed, CheckpointPath = null }).Program,
            EvolveP.Run(graphClass, options).Program);
    }

    [Fact]
    public void A_checkpoint_of_a_class_is_refused_with_what_differs()
    {
        var graphClass = new GraphClass(20, 0.3, 0.6);
        var options = Options with { SampleSize = 8, MaxGenerations = 1, CheckpointPath = File1 };
        EvolveP.Run(graphClass, options);

        Assert.Contains("Seed was 1 and is 2", Refusal(graphClass, options with { Seed = 2 }));
        Assert.Contains("SampleSize was 8 and is 9", Refusal(graphClass, options with { SampleSize = 9 }));
        Assert.Contains("and is 20 nodes, density 0.3 to 0.7", Refusal(new GraphClass(20, 0.3, 0.7), options));

        static string Refusal(GraphClass graphClass, EvolvePOptions options) =>
            Assert.Throws<InvalidDataException>(() => EvolveP.Run(graphClass, options)).Message;
    }

    [Fact]
    public void A_checkpoint_of_another_run_is_refused_and_left_untouched()
    {
        var options = Options with { RandomStart = true, MaxGenerations = 2, CheckpointPath = File1 };
        EvolveP.Run(Family, options);
        byte[] bytes = File.ReadAllBytes(File1);

        AssertRefused("another graph", () => EvolveP.Run(Family[1..], options));
        AssertRefused(
            "HeldBackFraction was 0.25 and is 0.5", () => EvolveP.Run(Family, options with { HeldBackFraction = 0.5 }));
        AssertRefused(
            "Mutation was", () => EvolveP.Run(Family, options with { Mutation = ProgramOperators.SwapMutation }));
        AssertRefused("EvolveP", () => EvolveAO.Run(Family[0], EvolveAOOptions.Paper with { CheckpointPath = File1 }));
        bytes[^20] ^= 1;
        File.WriteAllBytes(File1, bytes);
        AssertRefused("damaged", () => EvolveP.Run(Family, options));

        void AssertRefused(string cause, Func<object> run)
        {
            Assert.Contains(cause, Assert.Throws<InvalidDataException>(run).Message);
            Assert.Equal(bytes, File.ReadAllBytes(File1));
        }
    }

    [Fact]
    public void A_failed_write_is_reported_and_the_run_goes_on()
    {
        string folder = Directory.CreateDirectory(File1).FullName;
        var options = Options with { RandomStart = true, CheckpointPath = Path.Combine(folder, "state") };
        var result = EvolveP.Run(Family, options, new ProgramProgress(progress =>
        {
            if (progress.Generation == 0)
            {
                Directory.Delete(folder);
            }
        }));
        Assert.IsType<DirectoryNotFoundException>(result.CheckpointError);
        Assert.Equal(40, result.Generations);
    }

    [Fact]
    public void A_version_1_checkpoint_resumes()
    {
        Graph[] graphs = [.. new GraphClass(24, 0.3, 0.7).Sample(12, seed: 1)];
        var options = new EvolvePOptions { Seed = 1, RandomStart = true, PopulationSize = 8, MaxGenerations = 40 };
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Stored", "evolve-p-v1.checkpoint"), File1);
        List<long> generations = [];
        var resumed = EvolveP.Run(
            graphs, options with { CheckpointPath = File1 }, new ProgramProgress(at => generations.Add(at.Generation)));

        Assert.Equal(5, generations[0]);
        Assert.Equal(EvolveP.Run(graphs, options).Program, resumed.Program);
    }
}
