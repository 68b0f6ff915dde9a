using System.Globalization;

namespace GraphColoring.Evolutionary.Tests;

public class PluralTests
{
    [Fact]
    public void One_of_a_thing_is_singular()
    {
        var result = EvolveAO.Run(Graph.FromEdges(1, []));

        Assert.Equal("1 colour on 1 node", result.Coloring.ToString());
        Assert.Equal("A longest path of 1 node", result.Orientation.ToString());
        Assert.Equal("2 nodes, 1 edge", Graph.FromEdges(2, [(0, 1)]).ToString());
        Assert.Equal("1 node, density 0 to 1", new GraphClass(1, 0, 1).ToString());
        Assert.Equal("A program for 1 node, by Degree", Programs.Random(1, seed: 1).ToString());
        Assert.Equal("1 colour on 1 graph, against 1 for largest-first", new ProgramScore([1], [1]).ToString());
    }

    [Fact]
    public void A_score_reads_alike_in_every_culture()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        string text = new ProgramScore([1, 2], [2, 3]).ToString();
        CultureInfo.CurrentCulture = before;

        Assert.Equal("1.5 colours on 2 graphs, against 2.5 for largest-first", text);
    }
}
