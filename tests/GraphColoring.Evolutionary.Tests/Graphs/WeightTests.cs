namespace GraphColoring.Evolutionary.Tests;

public class WeightTests
{
    [Fact]
    public void Weights_are_one_and_take_no_room_unless_given()
    {
        var graph = TestGraphs.Path(3).WithNodeWeights([1, 1, 1]).WithEdgeWeights((_, _) => 1);

        Assert.Equal((1, 1), (graph.NodeWeight(2), graph.EdgeWeight(2, 1)));
        Assert.Null(graph.NodeWeights);
        Assert.Null(graph.ArcWeights);
    }

    [GraphProperty]
    public void Both_arcs_of_an_edge_carry_its_weight(Graph plain)
    {
        var graph = plain.WithEdgeWeights((first, second) => (1000 * first) + second).WithNodeWeights(node => node);

        Assert.All(graph.Edges, edge =>
        {
            Assert.Equal((1000 * edge.First) + edge.Second, graph.EdgeWeight(edge.First, edge.Second));
            Assert.Equal((1000 * edge.First) + edge.Second, graph.EdgeWeight(edge.Second, edge.First));
            Assert.Equal(1, graph.WithoutWeights().EdgeWeight(edge.First, edge.Second));
        });
        Assert.Null(graph.WithoutWeights().NodeWeights);
    }

    [GraphProperty]
    public void Groups_weigh_what_they_hold(byte[][] raw)
    {
        int[][] groups = [.. raw.Select(group => group.Select(member => member % 9).ToArray())];
        var graph = Graph.FromGroups(groups, nodes: [9]);

        Assert.All(graph.Nodes, node =>
            Assert.Equal(groups.Count(group => group.Contains(node)), graph.NodeWeight(node)));
        Assert.All(graph.Edges, edge => Assert.Equal(
            groups.Count(group => group.Contains(edge.First) && group.Contains(edge.Second)),
            graph.EdgeWeight(edge.Second, edge.First)));
    }

    [Fact]
    public void A_repeated_pair_keeps_its_greatest_weight()
    {
        var graph = Graph.FromWeightedPairs([("a", "b", 2), ("b", "a", 2), ("b", "c", 5), ("c", "b", 3)]);

        Assert.Equal((2, 5), (graph.EdgeWeight("a", "b"), graph.EdgeWeight("b", "c")));
        Assert.Contains("'a' and 'c'", Assert.Throws<ArgumentException>(() => graph.EdgeWeight("a", "c")).Message);
    }

    [Fact]
    public void Derived_graphs_keep_the_weights_of_what_they_colour()
    {
        var graph = Graph.FromWeightedPairs([("a", "bb", 2), ("bb", "c", 5)]).WithNodeWeights(name => name.Length);

        Assert.Equal((2, 1), (graph.Square().NodeWeight("bb"), graph.Square().EdgeWeight("a", "bb")));
        Assert.Equal(2, graph.Indexed.Complement().NodeWeight(1));
        Assert.Equal(5, graph.LineGraph().NodeWeight(("c", "bb")));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_bad_weight_is_refused_by_name(double weight)
    {
        var graph = Graph.FromPairs([("a", "b")]);

        AssertRefused("Node 'a'", () => graph.WithNodeWeights(_ => weight));
        AssertRefused("Node '1'", () => graph.Indexed.WithNodeWeights([1, weight]));
        AssertRefused("'a' and 'b'", () => graph.WithEdgeWeights((_, _) => weight));
        AssertRefused("'a' and 'b'", () => Graph.FromWeightedPairs([("a", "b", weight)]));
        AssertRefused("1 weights for 2 nodes", () => graph.Indexed.WithNodeWeights([1]));
    }

    private static void AssertRefused(string cause, Func<object> build) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(build).Message);
}
