namespace GraphColoring.Evolutionary.Tests;

/// <summary>Every rule and cost against brute force.</summary>
public class SmallProblemTests
{
    public static TheoryData<Features> EachFeature => [.. Enum.GetValues<Features>()];

    [Theory]
    [MemberData(nameof(EachFeature))]
    [Trait("Speed", "Slow")]
    public void Each_alone_ends_proven_least(Features feature)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            AssertLeast(feature, seed);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [Trait("Speed", "Slow")]
    public void Random_combinations_end_proven_least_or_impossible(int batch)
    {
        var outcomes = Enumerable.Range(400 * batch, 400)
            .Select(seed => AssertLeast(RandomProblem.AnyFeatures(seed), seed));

        Assert.Equal([SolveOutcome.Found, SolveOutcome.Impossible], outcomes.Distinct().Order());
    }

    [Fact]
    public void Any_answer_is_evaluated_as_the_tests_count_it()
    {
        int keptCount = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            var given = RandomProblem.Of(RandomProblem.AnyFeatures(seed), nodeCount: 4, colorCount: 4, 0.4, seed);
            var random = new Random(seed);
            int?[] colors = [.. given.NodeWeights.Select(_ => random.Next(12) == 0 ? (int?)null : random.Next(4))];

            var counted = given.Problem.Evaluate(
                given.Graph,
                colors.Index().Where(node => node.Item >= 0)
                    .ToDictionary(node => node.Index, node => node.Item!.Value));

            var cost = counted.Cost;
            double[] parts =
                [cost.Spread, cost.Pairs, cost.Clashes, cost.Drops, cost.Preferences, cost.Moves, cost.UnevenLoad];
            Assert.Equal(Judge.Parts(given, colors), parts, (expected, actual) => Math.Abs(expected - actual) < 1e-9);
            Assert.Equal(Judge.KeepsRules(given, colors), counted.Violations.Count == 0);
            Assert.Equal(given.Graph.Nodes.Where(node => colors[node] is null), counted.Dropped);
            Assert.Equal(
                given.EdgeWeights.Keys.Where(edge => colors[edge.First] - colors[edge.Second] == 0).Order(),
                counted.Clashes);
            keptCount += counted.Violations.Count == 0 ? 1 : 0;
        }

        Assert.InRange(keptCount, 200, 1800);
    }

    private static SolveOutcome AssertLeast(Features features, int seed)
    {
        bool hasCosts = (features & Features.AnyCost) != 0;
        bool seeksSpan = features.HasFlag(Features.Separations) && !hasCosts;
        int nodeCount = seeksSpan ? 2 + (seed % 3) : 2 + (seed % 5);
        int colorCount = 2 + (seed / 5 % 3);
        var given = RandomProblem.Of(features, nodeCount, colorCount, density: 0.5, seed);
        double? least =
            Judge.Least(given, hasCosts ? colorCount : colorCount + (seeksSpan ? 3 * nodeCount : nodeCount - 1));

        var result = given.Optimize(new() { Seed = seed, TargetColors = 0 });

        string story = $"Seed {seed}, {features}: the least is {least}, and the run says \"{result}\".";
        Assert.True(least is null ? result.Outcome == SolveOutcome.Impossible : result.IsOptimal, story);
        if (result.IsFound)
        {
            Assert.True(Judge.Value(given, given.ColorsOf(result.Assignment)) - least is > -1e-9 and < 1e-9, story);
            Assert.Equal(StopReason.Optimal, result.StopReason);
        }

        return result.Outcome;
    }
}
