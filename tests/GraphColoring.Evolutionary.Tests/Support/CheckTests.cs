namespace GraphColoring.Evolutionary.Tests;

public class CheckTests
{
    [Fact]
    public void An_edge_that_was_lost_on_the_way_in_still_counts()
    {
        var damaged = TestGraphs.Remember(Graph.FromEdges(3, [(0, 1), (1, 2)]), [(0, 1), (1, 2), (2, 0)]);
        var coloring = Coloring.FromColors(damaged, [0, 1, 0]);

        Assert.Contains("Nodes 2 and 0 share", Record.Exception(() => Check.Proper(damaged, coloring)).Message);
        Assert.Equal(3, Check.ChromaticNumber(damaged));
    }
}
