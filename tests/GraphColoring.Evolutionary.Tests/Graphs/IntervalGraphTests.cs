namespace GraphColoring.Evolutionary.Tests;

public class IntervalGraphTests
{
    [Fact]
    public void The_sweep_finds_the_pairs_that_share_a_point()
    {
        var random = new Random(1);
        for (int count = 0; count < 60; count++)
        {
            var items = Enumerable.Range(0, count)
                .Select(id => (Id: id, Start: random.Next(12), Length: random.Next(5))).ToArray();
            var expected = Graph.FromConflicts(items, (one, other) =>
                Enumerable.Range(one.Start, one.Length).Intersect(Enumerable.Range(other.Start, other.Length)).Any());
            var graph = Graph.FromIntervals(items, item => item.Start, item => item.Start + item.Length);

            Assert.Equal(items, graph.Nodes);
            Files.AssertSame(expected.Indexed, graph.Indexed);
        }
    }

    [Fact]
    public void One_that_ends_as_another_starts_does_not_clash()
    {
        Dictionary<string, (TimeOnly From, TimeOnly To)> talks = new(StringComparer.OrdinalIgnoreCase)
        {
            ["Art"] = (new(9, 0), new(10, 0)),
            ["Law"] = (new(10, 0), new(11, 0)),
            ["Tea"] = (new(10, 59), new(11, 30)),
        };
        var graph = Graph.FromIntervals(
            ["Art", "Law", "Tea", "ART"], talk => talks[talk].From, talk => talks[talk].To, talks.Comparer);

        Assert.Equal(3, graph.NodeCount);
        Assert.Equal([("Law", "Tea")], graph.Edges);
    }

    [Theory]
    [InlineData(5, 4, "'Art' ends at 4, before it starts at 5")]
    [InlineData(double.NaN, 4, "'Art' has no start")]
    [InlineData(5, double.NaN, "'Art' has no end")]
    public void A_faulty_interval_is_named(double start, double end, string cause) => Assert.Contains(
        cause, Assert.Throws<ArgumentException>(() => Graph.FromIntervals(["Art"], _ => start, _ => end)).Message);

    [Fact]
    public void A_node_has_one_interval() => Assert.Contains(
        "'a' is given twice",
        Assert.Throws<ArgumentException>(() =>
            Graph.FromIntervals(["A", "a"], _ => 0, name => (int)name[0], StringComparer.OrdinalIgnoreCase)).Message);

    [Fact]
    public void Too_many_overlaps_are_refused_before_they_take_memory() => Assert.Contains(
        "limit",
        Assert.Throws<ArgumentException>(() =>
            Graph.FromIntervals(Enumerable.Range(0, 70_000), _ => 0, _ => 1)).Message);
}
