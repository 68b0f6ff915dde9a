namespace GraphColoring.Evolutionary.Tool.Tests;

public sealed class CostTableTests : ToolTest
{
    [Theory]
    [InlineData("inf")]
    [InlineData("+INF")]
    [InlineData("Infinity")]
    [InlineData(" infinity ")]
    [InlineData("∞")]
    public void A_cost_may_be_infinite(string never)
    {
        Write("exams.csv", Exams);
        Write("preferences.csv", $"art,0,{never}\nart,1,-2\nart,0,inf\n");
        Write("pairs.csv", $"2,0,{never}\n0,1,4\n");
        var files = new InputFiles(new Terminal(Stream.Null, Stream.Null, TextWriter.Null, IsLive: false), new());
        var tables = new CostTables(new Problem("exams.csv", files.Graph(Folder.PathOf("exams.csv"))), 3, files);
        var preference = tables.Preferences(Folder.PathOf("preferences.csv"));
        var pairCost = tables.PairCosts(Folder.PathOf("pairs.csv"));
        int[] colors = [0, 1, 2];

        Assert.Equal([double.PositiveInfinity, -2, 0], colors.Select(color => preference("art", color)));
        Assert.Equal([0, 4, double.PositiveInfinity], colors.Select(color => pairCost(0, color)));
        Assert.Empty(files.Warnings);
    }
}
