namespace GraphColoring.Evolutionary.Tests;

public class LatinSquareTests
{
    [DataTheory]
    [InlineData("qwhdec.order5.holes10.1.col", 5)]
    [InlineData("qwhopt.order18.holes120.1.col", 18)]
    public void A_square_with_holes_is_completed_within_its_lists(string name, int order)
    {
        string path = SharedData.PathOf($"formats/{name}");
        var file = GraphFile.Load(path);
        var result = EvolveAO.Solve(file.Graph, new() { AllowedColors = file.AllowedColors }, new() { Seed = 1 });
        var lists = File.ReadLines(path).Where(line => line.StartsWith('f')).Select(line => line.Trim().Split(' '));

        Assert.True(result.IsFound && result.IsOptimal);
        Check.Proper(file.Graph.Indexed, result.Coloring.Indexed);
        Assert.Equal(Enumerable.Range(1, order), result.Coloring.Classes.Select(nodes => nodes.Key));
        Assert.All(lists, list => Assert.Contains($"{result.Coloring[list[1]]}", list[2..]));
    }
}
