namespace GraphColoring.Evolutionary.Tests;

public class CoolingTests
{
    [Fact]
    public void It_falls_from_hot_to_cold_and_lingers_where_the_last_one_froze()
    {
        var cooling = new Cooling(1024, 1, Work.Second, Expected: new(0.3, 0.5), Freezing.Unknown, Progress: 0);

        double[] temperatures = [.. Enumerable.Range(0, 101).Select(step => cooling.TemperatureAt(step / 100.0))];

        Assert.Equal(1024, temperatures[0], tolerance: 1e-6);
        Assert.Equal(1, temperatures[^1], tolerance: 1e-6);
        Assert.Equal(temperatures.OrderDescending(), temperatures);
        Assert.InRange(temperatures.Count(temperature => temperature is >= 32 and <= 128), 54, 57);
    }

    [Fact]
    public void The_freezing_runs_from_the_last_melted_slice_to_the_first_that_stays_frozen()
    {
        double[] mobilities = [1, 0.99, 0.8, 0.1, 0.4, 0.1, 0.05, 0];

        var seen = mobilities.Index().Aggregate(
            Freezing.Unknown, (known, slice) => known.After(slice.Index / 8.0, (slice.Index + 1) / 8.0, slice.Item));

        Assert.Equal(new Freezing(1 / 8.0, 6 / 8.0), seen);
    }

    [Theory]
    [InlineData(0.001, new double[] { 10, 900, 10, 900 })]
    [InlineData(1, new double[] { 10, 10, 10, 10 })]
    public void Dear_replicas_make_way_once_the_cooling_tells_them_apart(double coldnessGained, double[] costs)
    {
        var replicas = Replicas.Of([new([0], 10), new([1], 900)], count: 4);

        var after = replicas.After(replicas.States, coldnessGained, new RandomStream(1));

        Assert.Equal(costs, after.States.Select(state => state.Cost));
    }
}
