namespace GraphColoring.Evolutionary.Tests;

public class GraphClassTests
{
    [Fact]
    public void Membership_rests_on_size_density_and_variance()
    {
        // Its density is 0.5, and its degrees 3, 1, 1, 1 have a variance of 0.75.
        var star = TestGraphs.Star(4);
        Assert.True(new GraphClass(4, 0.5, 0.5, 0.75, 0.75).Contains(star));
        Assert.All(
            [new(5, 0, 1), new(4, 0.51, 1), new(4, 0, 0.49), new(4, 0, 1, 0.76), new(4, 0, 1, 0, 0.74)],
            (GraphClass graphClass) => Assert.False(graphClass.Contains(star)));
    }

    [GraphProperty]
    public void The_class_of_any_graphs_density_has_samples(Graph graph, int seed) => Assert.All(
        new GraphClass(graph.NodeCount, graph.Density, graph.Density).Sample(2, seed),
        sample => Assert.Equal((graph.NodeCount, graph.EdgeCount), (sample.NodeCount, sample.EdgeCount)));

    [Fact]
    public void Densities_and_edges_are_uniform()
    {
        var graphs = new GraphClass(20, 0.2, 0.6).Sample(3000, seed: 1);
        Assert.All(graphs, graph => Assert.InRange(graph.Density, 0.2, 0.6));
        Assert.Equal(0.25, graphs.Average(graph => graph.Density < 0.3 ? 1 : 0), tolerance: 0.03);
        Assert.All(TestGraphs.Pairs(20), pair => Assert.Equal(
            0.4, graphs.Average(graph => graph.HasEdge(pair.First, pair.Second) ? 1 : 0), tolerance: 0.04));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(40, 40.1)]
    [InlineData(100, 300)]
    [InlineData(350, double.PositiveInfinity)]
    public void Samples_lie_within_the_bounds_on_variance(double min, double max) => Assert.All(
        new GraphClass(60, 0.2, 0.7, min, max).Sample(8, seed: 1),
        graph =>
        {
            int[] degrees = [.. Enumerable.Range(0, 60).Select(graph.Degree)];
            Assert.InRange(degrees.Average(degree => Math.Pow(degree - degrees.Average(), 2)), min - 1e-9, max + 1e-9);
            Assert.InRange(graph.Density, 0.2, 0.7);
        });

    [Fact]
    public void A_large_class_of_regular_graphs_has_samples()
    {
        var graph = new GraphClass(2000, 0.003, 0.0031, maxDegreeVariance: 0).Sample(1, seed: 1)[0];
        Assert.Equal([6], Enumerable.Range(0, 2000).Select(graph.Degree).Distinct());
    }

    [Theory]
    [InlineData(4, 0.2, 0.3, 0, 100)]
    [InlineData(60, 0.2, 0.7, 5000, 6000)]
    [InlineData(5, 0.3, 0.3, 0, 0)]
    [InlineData(4, 0.5, 0.5, 0.3, 0.7)]
    public void An_empty_class_says_so(int nodes, double minDensity, double maxDensity, double min, double max)
    {
        var graphClass = new GraphClass(nodes, minDensity, maxDensity, min, max);
        Assert.StartsWith(
            $"Found no graph with {nodes} nodes",
            Assert.Throws<InvalidOperationException>(() => graphClass.Sample(1, 1)).Message);
    }

    [Fact]
    public void A_longer_sample_begins_with_the_shorter()
    {
        var graphClass = new GraphClass(20, 0.2, 0.6);
        Assert.Equal(graphClass.Sample(2, seed: 1)[1].Edges, graphClass.Sample(5, seed: 1)[1].Edges);
        Assert.NotEqual(graphClass.Sample(2, seed: 1)[1].Edges, graphClass.Sample(2, seed: 2)[1].Edges);
    }

    [Theory]
    [InlineData(-1, 0, 1, 0, 1, "nodeCount")]
    [InlineData(5, double.NaN, 1, 0, 1, "minDensity")]
    [InlineData(5, 0.6, 0.5, 0, 1, "maxDensity")]
    [InlineData(5, 0, 1, -1, 1, "minDegreeVariance")]
    [InlineData(5, 0, 1, 2, 1, "maxDegreeVariance")]
    public void Bad_bounds_are_refused_by_name(
        int nodes, double low, double high, double min, double max, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new GraphClass(nodes, low, high, min, max));
}
