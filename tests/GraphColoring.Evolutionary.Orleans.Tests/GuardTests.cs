namespace GraphColoring.Evolutionary.Tests;

/// <summary>Whatever arrives is data.</summary>
public class GuardTests : ClusterTest
{
    private static readonly byte[] Problem = Payload.Of(new PlainProblem(Hard).Write);

    [Fact]
    public async Task False_findings_are_not_believed()
    {
        await StartSilos(1);
        var run = Cluster.Client.GetGrain<IRunGrain>("run");
        var none = new BestBounds(Proof.None, Proof.None);
        byte[][] lies =
        [
            Payload.Of(new ColoringMigrant(new int[Hard.NodeCount], none).Write),
            Payload.Of(new ColoringMigrant(
                [.. Enumerable.Range(0, Hard.NodeCount)],
                none.With(Proof.OfClique([.. Enumerable.Range(0, 60)]))).Write),
            [1, 255, 255, 255, 255, 7],
            [9],
        ];

        await RunThrough(On("run"), async () =>
        {
            await Until(() => Reports.LastOrDefault()?.Generation > 0);
            await Task.WhenAll(lies.Select(run.Offer));
        });

        Assert.Equal(lies.Length, Log.Count(line => line.Contains("ignored findings")));
        Assert.All(Reports, report => Assert.InRange(report.LowerBound, 0, report.Colors - 1));
    }

    [Fact]
    public async Task Sizes_are_bounded()
    {
        await StartSilos(1, options => options.MaxProblemBytes = Problem.Length);
        var run = Cluster.Client.GetGrain<IRunGrain>("run");

        var tooLarge = await Assert.ThrowsAsync<InvalidOperationException>(
            () => EvolveAO.RunAsync(GraphGenerator.Random(200, 0.5, seed: 1), On("large")));
        var tooMany = await run.Open(Settings(Problem, new() { Islands = int.MaxValue }), timeLeft: null);
        await run.Open(Settings(Problem, new()), timeLeft: null);

        Assert.Contains($"takes up to {Problem.Length}", tooLarge.Message);
        Assert.Contains("Islands", tooMany.Error);
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => run.Upload(1, Problem));
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => run.Upload(0, new byte[RunStore.ChunkBytes + 1]));
        Assert.Equal(["run"], Storage.Items.Keys);
    }

    [Fact]
    public async Task A_problem_that_claims_more_than_it_holds_ends_its_run()
    {
        await StartSilos(1);
        var run = Cluster.Client.GetGrain<IRunGrain>("run");
        byte[] twoBillionNodes = Payload.Of(writer => writer.Write7BitEncodedInt(int.MaxValue - 100));

        await run.Open(Settings(twoBillionNodes, new()), timeLeft: null);
        await run.Upload(0, twoBillionNodes);
        RunStatus status;
        while ((status = await run.Watch(0)).Phase != RunPhase.Ended)
        {
        }

        Assert.Contains("damaged", status.Error);
    }

    [Fact]
    public async Task An_id_stays_with_its_problem()
    {
        await StartSilos(1);
        await EvolveAO.RunAsync(Hard, On("run", generations: 2));

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(
            () => EvolveAO.RunAsync(GraphGenerator.Queens(10), On("run")));

        Assert.Contains("'run' of another problem", refusal.Message);
        Assert.Throws<ArgumentException>(() => new ClusterRun(Cluster.Client, "run+chunk+0"));
        Assert.Throws<ArgumentException>(() => new ClusterRun(Cluster.Client, ""));
    }

    private static byte[] Settings(byte[] problem, EvolveAOOptions options) =>
        new RunSettings(RunSettings.HashOf(problem), problem.Length, options with { Seed = 1 }).ToBytes();
}
