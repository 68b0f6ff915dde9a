namespace GraphColoring.Evolutionary.Tests;

/// <summary>The best answer so far of a run on a cluster.</summary>
public class StreamTests : ClusterTest
{
    [Fact]
    public async Task A_client_gets_each_answer_that_the_cluster_finds()
    {
        await StartSilos(1);

        var result = await EvolveAO.RunAsync(Hard, On("reported", generations: 20) with { ReportAnswers = true }, this);

        int[] counts =
            [.. Reports.Select(report => CheckProper(Hard, report.GetBest<EvolveAOResult>()!.Coloring))];
        Assert.Equal(Reports.Select(report => (int)report.Colors), counts);
        Assert.Equal(result.Coloring.ColorCount, counts[^1]);
        Assert.True(counts[^1] < Reports.Last(report => report.Workers == 0).Colors);
    }
}
