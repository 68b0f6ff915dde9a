namespace GraphColoring.Evolutionary.Tests;

/// <summary>With no limit, a run ends a fixed number of generations after its last gain, resumed or not.</summary>
public sealed class StallTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void EvolveP_stalls_100_generations_after_its_last_winner()
    {
        var options = new EvolvePOptions { Seed = 1, RandomStart = true, HeldBackFraction = 0 };
        var graphs = Programs.Unrelated();
        AssertStallsAfter(100, (limit, checkpoint, log) =>
            EvolveP.Run(graphs, options with { MaxGenerations = limit, CheckpointPath = checkpoint }, log));
    }

    [Fact]
    public void The_papers_EvolveAO_stalls_500_generations_after_its_last_gain()
    {
        var graph = TestGraphs.Random(40, 0.5, seed: 1);
        var options = EvolveAOOptions.Paper with { Seed = 1 };
        AssertStallsAfter(500, (limit, checkpoint, log) =>
            EvolveAO.Run(graph, options with { MaxGenerations = limit, CheckpointPath = checkpoint }, log));
    }

    [Fact]
    public void EvolveP_waits_fewer_generations_the_more_each_costs()
    {
        Graph[] graphs = [.. Enumerable.Repeat(TestGraphs.Path(10_000), 10)];

        Assert.InRange(ProgramEvolution.GenerationsToStall(graphs, populationSize: 50), 20, 50);
        Assert.Equal(5, ProgramEvolution.GenerationsToStall(graphs, populationSize: 5000));
    }

    private void AssertStallsAfter(int generations, Func<long?, string?, ProgressLog?, EvolutionResult> run)
    {
        var log = new ProgressLog();
        var straight = run(null, null, log);
        long lastGain = log.Reports[^1].Generation;
        run(lastGain + (generations / 2), _folder.PathOf("state"), null);
        var resumed = run(null, _folder.PathOf("state"), null);

        Assert.True(lastGain > 0);
        Assert.Equal((StopReason.Stalled, lastGain + generations), (straight.StopReason, straight.Generations));
        Assert.Equal((StopReason.Stalled, lastGain + generations), (resumed.StopReason, resumed.Generations));
    }
}
