namespace GraphColoring.Evolutionary.Tests;

/// <summary>People store a seed in place of a graph, so these are the graphs that version 1.0.0 gave.</summary>
public class ReleasedSeedTests
{
    [Theory]
    [InlineData(200, 0.5, 6414483539261843133)]
    [InlineData(125, 0.9, 6394140336155527796)]
    [InlineData(500, 0.1, 18243942239733213769)]
    [InlineData(3_000, 0.002, 7267377505174953736)]
    [InlineData(100_000, 2e-6, 5590038558925485314)]
    [InlineData(300_000, 5e-10, 14636539636206605485)]
    public void A_random_graph_is_as_it_was(int nodes, double probability, ulong hash) =>
        Assert.Equal(hash, Hash(GraphGenerator.Random(nodes, probability, seed: 1)));

    [Fact]
    public void The_other_families_are_as_they_were()
    {
        Assert.Equal(9110940182973972374UL, Hash(GraphGenerator.Partite(120, 8, 0.45, seed: 1)));
        Assert.Equal(2330177697731256248UL, Hash(GraphGenerator.Leighton(100, 5, 700, seed: 1)));
        Assert.Equal(3901929034591462513UL, Hash(GraphGenerator.Geometric(200, 0.1, seed: 1)));
    }

    [Fact]
    public void The_members_of_a_class_are_as_they_were()
    {
        Assert.Equal(638147684370225393UL, Hash(new GraphClass(125, 0.1, 0.3).Sample(1, seed: 1)[0]));
        Assert.Equal(9522990793168772219UL, Hash(new GraphClass(125, 0.1, 0.3, 100, 300).Sample(1, seed: 1)[0]));
    }

    private static ulong Hash(Graph graph) =>
        graph.Edges.Aggregate(0UL, (hash, edge) => (((hash * 31) + (ulong)edge.First) * 31) + (ulong)edge.Second);
}
