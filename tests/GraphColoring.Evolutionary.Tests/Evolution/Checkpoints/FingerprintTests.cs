namespace GraphColoring.Evolutionary.Tests;

public class FingerprintTests
{
    // Many of them have the same degrees, and differ only in which nodes are joined.
    [Fact]
    public void No_two_graphs_of_five_nodes_share_one() =>
        Assert.Distinct(TestGraphs.All(5).Select(graph => Fingerprint.Of(graph)));
}
