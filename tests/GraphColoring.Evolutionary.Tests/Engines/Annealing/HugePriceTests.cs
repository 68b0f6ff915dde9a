namespace GraphColoring.Evolutionary.Tests;

/// <summary>People write a huge price, or an infinite one, to mean "never".</summary>
public class HugePriceTests
{
    private static readonly Graph Exams = TestGraphs.Random(120, 0.2, seed: 1);
    private static readonly ColoringProblem<int> Spread = new() { MaxColors = 20, Spread = [4, 2, 1] };
    private static readonly EvolveAOOptions Options = new() { Seed = 1, MaxGenerations = 30 };

    private static readonly Dictionary<string, Func<double?, ColoringProblem<int>>> Problems = new()
    {
        ["clash"] = price => Spread with { ClashCost = price },
        ["drop"] = price => Spread with { DropCost = price },
        ["preference"] = price => Spread with
        {
            PreferenceCost = (node, color) => (node + color) % 5 > 0 ? 0 : price ?? double.PositiveInfinity,
        },
        ["pair"] = price =>
            Spread with { PairCost = (low, high) => high - low != 10 ? 0 : price ?? double.PositiveInfinity },
    };

    public static TheoryData<string> Kinds => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    [Trait("Speed", "Slow")]
    public void A_huge_price_that_can_be_avoided_ends_as_low_as_the_rule(string kind)
    {
        double asRule = EvolveAO.Optimize(Exams, Problems[kind](null), Options).Assignment!.Cost.Total;

        Assert.All([1e6, 1e11, 1e30], price =>
            Assert.InRange(
                EvolveAO.Optimize(Exams, Problems[kind](price), Options).Assignment!.Cost.Total, 0, 1.15 * asRule));
    }

    [Fact]
    public void A_huge_price_that_must_be_paid_leaves_the_small_costs_low()
    {
        var graph = TestGraphs.Union(Exams, TestGraphs.Complete(21));

        double[] spreads = Array.ConvertAll(
            [1e3, 1e11], price => EvolveAO.Optimize(graph, Problems["clash"](price), Options).Assignment!.Cost.Spread);

        Assert.InRange(spreads[1], 0, 1.15 * spreads[0]);
    }

    [Fact]
    public void An_edge_of_weight_zero_leaves_the_small_costs_low_beside_a_huge_price()
    {
        int free = Exams.Neighbors(0)[0];
        var graph = Exams.WithEdgeWeights((first, second) => first * second == 0 && first + second == free ? 0 : 1);

        double[] totals = Array.ConvertAll(
            [1e3, 1e11], price => EvolveAO.Optimize(graph, Problems["clash"](price), Options).Assignment!.Cost.Total);

        Assert.InRange(totals[1], 0, 1.15 * totals[0]);
    }

    [Fact]
    public void Infinite_prices_are_rules_as_brute_force_has_them()
    {
        var outcomes = Enumerable.Range(0, 300).Select(seed =>
        {
            var features = RandomProblem.AnyFeatures(seed) | Features.PairCost | Features.PreferenceCost;
            var given = RandomProblem.Of(features, nodeCount: 2 + (seed % 4), colorCount: 3, density: 0.5, seed);
            var (pair, wish) = (given.Problem.PairCost!, given.Problem.PreferenceCost!);
            var problem = given.Problem with
            {
                PairCost = (low, high) =>
                    pair(low, high) is var cost && (low + (2 * high) + seed) % 4 > 0 ? cost : double.PositiveInfinity,
                PreferenceCost = (node, color) =>
                    (node * color * seed) % 7 != 1 ? wish(node, color) : double.PositiveInfinity,
            };
            double? least = Judge.Answers(given, 3)
                .Min(colors => Judge.Value(given with { Problem = problem }, colors) is { } cost
                    && double.IsFinite(cost) ? cost : (double?)null);

            var result = EvolveAO.Optimize(given.Graph, problem, new() { Seed = seed });

            Assert.True(least is null ? result.Outcome == SolveOutcome.Impossible : result.IsOptimal, $"Seed {seed}");
            Assert.Equal(least ?? 0, result.Assignment?.Cost.Total ?? 0, tolerance: 1e-9);
            return result.Outcome;
        });

        Assert.InRange(outcomes.Count(outcome => outcome == SolveOutcome.Impossible), 20, 150);
    }

    [Fact]
    public void An_infinite_price_that_is_paid_is_a_violation_and_no_cost()
    {
        var problem = new ColoringProblem<string>
        {
            MaxColors = 3,
            PreferenceCost = (node, color) => node == "a" && color == 0 ? double.PositiveInfinity : 1,
            PairCost = (low, high) => high - low == 2 ? double.PositiveInfinity : 0,
        };

        var counted =
            problem.Evaluate(Graph.FromPairs([("a", "b")]), new Dictionary<string, int> { ["a"] = 0, ["b"] = 2 });

        Assert.Equal(1, counted.Cost.Total);
        Assert.Equal(
            [
                "'a' and 'b' have colours 0 and 2, which neighbours may not have.",
                "'a' may not have colour 0, as its cost there is infinite.",
            ],
            counted.Violations);
    }

    [Fact]
    public void A_cooling_jumps_over_the_temperatures_at_which_nothing_happens()
    {
        var cooling = Cooling.For([1, 3, 1e11, 1e11], finestPrice: 1, Work.Second, Freezing.Unknown);

        double[] temperatures = [.. Enumerable.Range(0, 101).Select(step => cooling.TemperatureAt(step / 100.0))];

        Assert.Equal(temperatures.OrderDescending(), temperatures);
        Assert.DoesNotContain(temperatures, temperature => temperature is > 10 and < 1e10);
        Assert.Equal(0.12, temperatures[^1], tolerance: 1e-6);
    }
}
