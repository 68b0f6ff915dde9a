using System.Globalization;

namespace GraphColoring.Evolutionary.Tests;

public class FileWeightTests
{
    private const string Banner = "%%MatrixMarket matrix ";

    [Theory]
    [InlineData("p edge 3 2\nn 2 7\nn 3 x\ne 1 2 0.5\ne 2 3\n", "1 7 NaN", "0.5 1")]
    [InlineData("p edge 3 2\nn 0 7\ne 0 1 -2\ne 1 2 4\n", "7 1 1", "-2 4")]
    [InlineData("p band 3 4\ne 1 1 9\ne 1 2 3\ne 2 1 3\ne 2 3\n", "1 1 1", "3 NaN")]
    [InlineData("3 2 11\n4 2 7\n5 1 7 3 8\n6 2 8\n", "4 5 6", "7 8")]
    [InlineData("3 2 110 2\n9 4 9 2\n9 5 9 1 3\n9 6 9 2\n", "4 5 6", "1 1")]
    [InlineData(Banner + "coordinate real general\n3 3 3\n1 2 1.5\n2 1 2.5\n3 2 -1\n", "1 1 1", "2.5 -1")]
    [InlineData(Banner + "coordinate complex hermitian\n2 2 1\n2 1 3 4\n", "1 1", "5")]
    [InlineData(Banner + "array real symmetric\n2 2\n0\ninf\n0\n", "1 1", "Infinity")]
    [InlineData("a,b,2\nb,a,2\nb,c,\nc,d,1e2\n", "1 1 1 1", "2 NaN 100")]
    [InlineData("weight;year;source;target\n1,5;2001;a;b\nheavy;2002;b;c\n", "1 1 1", "1.5 NaN")]
    [InlineData("source,target,year,room\na,b,2001,4\n", "1 1", "1")]
    [InlineData("a b {}\nb c {'kind': 'x', 'weight': 2}\n", "1 1 1", "1 2")]
    [InlineData("student,exam\nAl,a\nAl,b\nAl,b\nBo,a\nBo,b\nCy,a\nDi,b\nDi,c\n", "3 3 1", "2 1")]
    public void A_file_keeps_its_weights_unchecked(string text, string nodes, string edges)
    {
        var graph = Files.Load(text).Graph;

        Assert.Equal(nodes, Show(graph.Nodes.Select(graph.NodeWeight)));
        Assert.Equal(edges, Show(graph.Edges.Select(edge => graph.EdgeWeight(edge.First, edge.Second))));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData(",7\r\n")]
    public void Weights_of_every_length_read_exactly_in_a_long_file(string end)
    {
        var random = new Random(1);
        double[] weights = [.. Enumerable.Range(0, 20_000).Select(
            _ => Math.Round(random.NextDouble() * 1000, random.Next(16)))];
        var rows = weights.Select((weight, node) => $"{node},{node + 1},{Show([weight])}{end}{node},{node},9{end}");

        var graph = Files.Load(string.Concat(rows)).Graph.Indexed;

        Assert.Equal(weights, graph.Edges.Select(edge => graph.EdgeWeight(edge.First, edge.Second)));
    }

    private static string Show(IEnumerable<double> weights) =>
        string.Join(' ', weights.Select(weight => weight.ToString(CultureInfo.InvariantCulture)));
}
