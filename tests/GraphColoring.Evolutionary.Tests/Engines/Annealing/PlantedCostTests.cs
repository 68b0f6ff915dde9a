namespace GraphColoring.Evolutionary.Tests;

/// <summary>Each cost on a problem far too large for a proof, in which a good answer was planted.</summary>
public class PlantedCostTests
{
    private const int NodeCount = 600;
    private const int ColorCount = 6;
    private const int Faults = 15;

    private static readonly ColoringProblem<int> Planted = new() { MaxColors = ColorCount };

    // Node v has the planted colour v mod 6.
    private static readonly (int First, int Second)[] Edges =
        [.. TestGraphs.Random(NodeCount, 0.025, seed: 1).Edges
            .Where(edge => (edge.First - edge.Second) % ColorCount != 0)];

    [Fact]
    [Trait("Speed", "Slow")]
    public void Clashes_fall_to_those_of_the_planted_answer() =>
        AssertCostAtMost(Faults, Planted with { ClashCost = 1 }, WithCliques());

    [Fact]
    [Trait("Speed", "Slow")]
    public void Drops_fall_to_those_of_the_planted_answer() =>
        AssertCostAtMost(Faults, Planted with { DropCost = 1 }, WithCliques());

    [Fact]
    public void Preferences_lead_to_the_planted_answer() =>
        AssertCostAtMost(
            0, Planted with { PreferenceCost = (node, color) => node % ColorCount == color ? 0 : 1 }, Edges);

    [Fact]
    public void Loads_become_even() => AssertCostAtMost(0, Planted with { MaxColors = 10, UnevenLoadCost = 1 }, Edges);

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_damaged_answer_is_mended_in_no_more_moves_than_damaged_it()
    {
        var damaged = Enumerable.Range(0, NodeCount)
            .ToDictionary(node => node, node => (node + (node < 4 * Faults ? 1 : 0)) % ColorCount);

        AssertCostAtMost(4 * Faults, Planted with { WarmStart = damaged, MoveCost = 1 }, Edges);
    }

    /// <summary>Adds cliques of seven nodes, each of which costs one clash or one drop.</summary>
    private static IEnumerable<(int, int)> WithCliques() => Edges.Concat(
        from clique in Enumerable.Range(0, Faults)
        from pair in TestGraphs.Pairs(ColorCount + 1)
        select ((7 * clique) + pair.Item1, (7 * clique) + pair.Item2));

    private static void AssertCostAtMost(double most, ColoringProblem<int> problem, IEnumerable<(int, int)> edges)
    {
        var weights = edges.Distinct().ToDictionary(edge => edge, _ => 1.0);
        var given = new RandomProblem([.. Enumerable.Repeat(1.0, NodeCount)], weights, problem);

        var result = given.Optimize(new() { Seed = 1, MaxGenerations = 80 });

        Assert.InRange(Judge.Value(given, given.ColorsOf(result.Assignment!))!.Value, 0, most);
    }
}
