namespace GraphColoring.Evolutionary.Tests;

/// <summary>Bad input is refused before any search, by name.</summary>
public class BadProblemTests
{
    private static readonly Graph<string> Exams = Graph.FromWeightedPairs([("Art", "Latin", 2.0), ("Latin", "Law", 1)]);
    private static readonly ColoringProblem<string> InThree = new() { MaxColors = 3 };

    private static readonly Dictionary<string, ColoringProblem<string>> Problems = new()
    {
        ["A cost needs a number of colours"] = new() { Spread = [1] },
        ["The capacity is -1"] = new() { Capacity = -1 },
        ["The capacity of colour 2 is"] = new() { ColorCapacities = new Dictionary<int, double> { [2] = double.NaN } },
        ["Colour 1 has no capacity"] =
            InThree with { DropCost = 1, ColorCapacities = new Dictionary<int, double> { [0] = 1 } },
        ["at a distance of 2 is -8"] = InThree with { Spread = [16, -8] },
        ["The clash cost is"] = InThree with { ClashCost = double.PositiveInfinity },
        ["The cost of colours 1 and 2 is -1"] = InThree with { PairCost = (low, high) => 2 - low - high },
        ["The cost of colour 0 for 'Law'"] =
            InThree with { PreferenceCost = (exam, _) => exam == "Law" ? double.NaN : 0 },
        ["needs a warm start"] = InThree with { MoveCost = 1 },
        ["could overflow at 'Art'"] = InThree with { ClashCost = double.MaxValue },
        ["no node 'Music'"] = new() { FixedColors = new Dictionary<string, int> { ["Music"] = 0 } },
        ["'Art' must have colour 3"] =
            InThree with { DropCost = 1, FixedColors = new Dictionary<string, int> { ["Art"] = 3 } },
        ["'Art' has colour -1"] = new() { WarmStart = new Dictionary<string, int> { ["Art"] = -1 } },
        ["5000 colours for 3 nodes"] = new() { MaxColors = 5000, DropCost = 1 },
    };

    public static TheoryData<string> Messages => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_bad_part_is_named(string message) =>
        AssertRefused(message, progress => EvolveAO.Optimize(Exams, Problems[message], progress: progress));

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_bad_weight_names_its_node(double weight) => AssertRefused("'Law'", progress => EvolveAO.Optimize(
        Exams.WithNodeWeights(exam => exam == "Law" ? weight : 1), new() { Capacity = 9 }, progress: progress));

    [Theory]
    [InlineData(1.5, "between 'Art' and 'Law' is no whole number")]
    [InlineData(2e9, "between 'Art' and 'Law' would make the colours overflow")]
    public void A_bad_separation_names_its_edge(double weight, string message) => AssertRefused(message, progress =>
        EvolveAO.Optimize(
            Graph.FromWeightedPairs([("Art", "Law", weight)]), new() { Separations = true }, progress: progress));

    [Fact]
    public void A_node_heavier_than_every_capacity_is_impossible()
    {
        var exams = Exams.WithNodeWeights(exam => exam == "Latin" ? 120 : 1);

        var result = EvolveAO.Optimize(exams, new() { Capacity = 100 });

        Assert.Equal(SolveOutcome.Impossible, result.Outcome);
        Assert.Equal(["Latin"], result.ReasonNodes);
        Assert.StartsWith(
            "'Latin' weighs 120, which is more than the capacity", result.Reason, StringComparison.Ordinal);
    }

    private static void AssertRefused(string message, Action<ProgressLog> run)
    {
        var progress = new ProgressLog();

        var refusal = Assert.ThrowsAny<ArgumentException>(() => run(progress));

        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
        Assert.Empty(progress.Reports);
    }
}
