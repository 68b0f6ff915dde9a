namespace GraphColoring.Evolutionary.Tests;

public class RecoveryTests : ClusterTest
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task The_island_of_a_dead_silo_resumes_on_another_from_its_saved_state(int victim)
    {
        await StartSilos(2);

        await RunThrough(On("run"), async () =>
        {
            await Until(() => Storage.Items.ContainsKey("run+island+0") && Storage.Items.ContainsKey("run+island+1"));
            await Cluster.KillSiloAsync(Cluster.Silos[victim]);
            await Until(() => Reports.Last() is { Islands: 2, Workers: 1 } && Beginnings().Length >= 3);
        });

        Assert.DoesNotContain("generation 0.", Beginnings()[2]);
    }

    [Theory]
    [InlineData(null, 2)]
    [InlineData(4, 4)]
    public async Task A_silo_that_joins_gets_work(int? islands, int islandsAfter)
    {
        await StartSilos(1);

        await RunThrough(On("run") with { Islands = islands }, async () =>
        {
            await Until(() => Reports.LastOrDefault()?.Workers == 1);
            await Cluster.StartAdditionalSiloAsync();
            await Until(() => Reports.Last() is { Workers: 2 } now && now.Islands == islandsAfter
                && Beginnings().Length > (islands ?? 1));
        });

        Assert.Equal(2, Log.Count(line => line.Contains("loaded its problem")));
    }

    [Fact]
    public async Task Islands_move_to_a_new_silo_from_all_the_others()
    {
        await StartSilos(2);

        await RunThrough(On("run") with { Islands = 6 }, async () =>
        {
            await Until(() => Beginnings().Length == 6);
            await Cluster.StartAdditionalSiloAsync();
            await Until(() => Beginnings().Length == 8 && Reports.Last().Workers == 3);
            await Task.Delay(TimeSpan.FromSeconds(3));
        });

        // An island that came back to its old silo would have been moved again.
        Assert.Equal(8, Beginnings().Length);
    }

    [Fact]
    public async Task The_search_goes_on_while_the_storage_is_away_and_is_saved_when_it_is_back()
    {
        await StartSilos(1);

        await RunThrough(On("run"), async () =>
        {
            await Until(() => Storage.Items.ContainsKey("run+island+0"));
            Storage.IsAway = true;
            await Until(() => Log.Any(line => line.Contains("could not save an island")));
            long before = await Generations();
            while (await Generations() == before)
            {
                await Task.Delay(50);
            }

            Storage.Items.Clear();
            Storage.IsAway = false;
            await Until(() => Storage.Items.ContainsKey("run+island+0"));
        });

        Assert.Single(Beginnings());

        async Task<long> Generations() => (await Cluster.Client.GetGrain<IRunGrain>("run").Watch(0)).Generations;
    }

    [Fact]
    public async Task A_client_brings_the_problem_again_if_the_storage_has_lost_it()
    {
        await StartSilos(1);

        await RunThrough(On("run"), async () =>
        {
            await Until(() => Beginnings().Length == 1);
            Storage.Items.Clear();
            await Cluster.StartAdditionalSiloAsync();
            await Until(() => Beginnings().Length == 2);
        });

        Assert.Contains("run+chunk+0", Storage.Items.Keys);
    }

    [Fact]
    public async Task A_run_goes_on_to_its_limit_without_its_client_who_can_come_back_for_the_result()
    {
        await StartSilos(2);
        var client = new LeavingClient();

        await Assert.ThrowsAsync<LeavingClient.GoneException>(() => EvolveAO.RunAsync(Hard, On("run", 60), client));
        await Until(() => Log.Count(line => line.Contains("leaves at generation 60,")) == 2);
        var result = await EvolveAO.RunAsync(Hard, On("run") with { Seed = 7 });

        Assert.Equal((StopReason.GenerationLimit, 60, 1), (result.StopReason, result.Generations, result.Seed));
        Assert.InRange(CheckProper(Hard, result.Coloring), 0, client.Last!.Colors);
        Assert.Equal(2, Beginnings().Length);
    }

    [Fact]
    public async Task An_abandoned_run_is_cleared_after_its_time_limit_and_the_retention()
    {
        await StartSilos(1, options => options.Retention = TimeSpan.FromMilliseconds(500));
        var run = Cluster.Client.GetGrain<IRunGrain>("run");
        byte[] problem = Payload.Of(new PlainProblem(Hard).Write);
        var settings = new RunSettings(RunSettings.HashOf(problem), problem.Length, On("run"));

        await run.Open(settings.ToBytes(), TimeSpan.FromSeconds(2));
        await run.Upload(0, problem);

        Assert.Contains("run+chunk+0", Storage.Items.Keys);
        await Until(() => Storage.Items.IsEmpty);
        Assert.Equal(RunPhase.Unknown, (await run.Watch(0)).Phase);
    }

    private string[] Beginnings() => [.. Log.Where(line => line.Contains("begins at"))];
}
