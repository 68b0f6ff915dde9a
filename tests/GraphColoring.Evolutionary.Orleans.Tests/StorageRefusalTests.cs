namespace GraphColoring.Evolutionary.Tests;

/// <summary>A storage that does not take the problem.</summary>
public class StorageRefusalTests : ClusterTest
{
    [Fact]
    public async Task The_run_fails_with_the_reason_whatever_its_limit_and_its_id_is_free_again()
    {
        await StartSilos(1);
        Storage.Refuses = key => key.StartsWith("full", StringComparison.Ordinal) && key.Contains("chunk");
        Storage.Evicts = key => key.StartsWith("cache+chunk", StringComparison.Ordinal);

        string[] reasons = await Task.WhenAll(
            FailureOf(On("full", generations: 1)),
            FailureOf(On("full-timed") with { TimeLimit = TimeSpan.FromSeconds(30) }),
            FailureOf(On("cache")));

        Assert.All(reasons[..2], reason =>
            Assert.Equal("The cluster's storage did not take the problem. The disk is full.", reason));
        Assert.Contains("does not give it back", reasons[2]);
        Assert.Single(Log, "Run full: the storage did not take its problem. The disk is full.");
        Assert.Empty(Storage.Items);

        Storage.Refuses = _ => false;
        Assert.Equal(2, (await EvolveAO.RunAsync(Hard, On("full", generations: 2))).Generations);
    }

    [Fact]
    public async Task A_refusal_that_passes_does_not_fail_the_run()
    {
        await StartSilos(1);
        int writes = 0;
        Storage.Refuses = key => key.Contains("chunk") && ++writes == 1;

        var result = await EvolveAO.RunAsync(Hard, On("run", generations: 1));

        Assert.Equal((StopReason.GenerationLimit, 2), (result.StopReason, writes));
    }

    private static async Task<string> FailureOf(EvolveAOOptions options) =>
        (await Assert.ThrowsAsync<IOException>(() => EvolveAO.RunAsync(Hard, options))).Message;
}
