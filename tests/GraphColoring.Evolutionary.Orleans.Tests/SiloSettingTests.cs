using Microsoft.Extensions.DependencyInjection;

namespace GraphColoring.Evolutionary.Tests;

public class SiloSettingTests : ClusterTest
{
    [Fact]
    public async Task A_silo_that_lacks_its_storage_provider_does_not_start()
    {
        var failure = await Assert.ThrowsAnyAsync<Exception>(
            () => StartSilos(1, options => options.StorageProvider = "sharde"));

        Assert.Contains("StorageProvider is 'sharde'", failure.Message);
        Assert.Contains("'shared'", failure.Message);
    }

    [Fact]
    public async Task A_run_keeps_to_the_silos_least_reminder_period()
    {
        var least = TimeSpan.FromMinutes(2);
        await StartSilos(
            1, configureSilo: silo => silo.Configure<ReminderOptions>(own => own.MinimumReminderPeriod = least));

        var result = await EvolveAO.RunAsync(Hard, On("run", generations: 2));
        var table = await Cluster.Silos[0].ServiceProvider.GetRequiredService<IReminderTable>()
            .ReadRows(Cluster.Client.GetGrain<IRunGrain>("run").GetGrainId());

        Assert.Equal(StopReason.GenerationLimit, result.StopReason);
        Assert.Equal(least, Assert.Single(table.Reminders).Period);
    }
}
