namespace GraphColoring.Evolutionary.Tests;

/// <summary>The library knows nothing of the terms in this file, and must serve them all the same.</summary>
public class NewTermTests
{
    private static readonly Graph<string> Exams =
        Graph.FromGroups([["Theory", "Lab"], ["Lab", "Viva"], ["Viva", "Art"]]);

    private static readonly Graph Large = TestGraphs.Random(60, 0.15, seed: 1);

    // Nodes 0, 3, 6 and so on each come before the next of them, in chains of five.
    private static readonly (int, int)[] Order =
        [.. Enumerable.Range(0, 19).Where(step => step % 5 < 4).Select(step => (3 * step, (3 * step) + 3))];

    public static TheoryData<bool> EitherWay => [false, true];

    [Theory]
    [MemberData(nameof(EitherWay))]
    public void A_rule_is_kept(bool hasShapes)
    {
        var problem = new ColoringProblem<string> { Terms = [Term.Of(new Before([(2, 1), (1, 0)], hasShapes))] };

        var answer = EvolveAO.Optimize(Exams, problem, new() { Seed = 1, MaxGenerations = 30 }).Assignment!;

        Assert.True(answer["Viva"] < answer["Lab"] && answer["Lab"] < answer["Theory"]);
        Assert.Equal(3, answer.ColorCount);
    }

    [Fact]
    public void A_broken_rule_is_explained_in_the_users_names()
    {
        var problem = new ColoringProblem<string>
        {
            Terms = [Term.Of(new Before([(0, 1), (1, 2)])), Term.Of(new Tastes([[0], [0], [0], [0]], null))],
        };
        var colors = new Dictionary<string, int> { ["Theory"] = 1, ["Lab"] = 0, ["Viva"] = 1, ["Art"] = 0 };

        Assert.Equal(["'Theory' is not before 'Lab'."], problem.Evaluate(Exams, colors).Violations);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Rules_and_costs_go_through_checkpoints_and_islands_on_any_threads()
    {
        using var folder = new TempFolder();
        var random = new Random(1);
        double[][] tastes = [.. Enumerable.Range(0, 60).Select(_ => random.GetItems([-3.0, 0, 1, 2], 9))];
        var problem =
            new ColoringProblem<int>
            {
                MaxColors = 9,
                Terms = [Term.Of(new Before(Order, true)), Term.Of(new Tastes(tastes, 1))],
            };
        var options = new EvolveAOOptions { Seed = 1, Islands = 3, MaxGenerations = 24, MaxDegreeOfParallelism = 1 };
        var staged = options with
        {
            CheckpointPath = folder.PathOf("run"),
            MaxDegreeOfParallelism = 8,
            Workers = Presets.EightWorkers,
        };

        var straight = EvolveAO.Optimize(Large, problem, options).Assignment!;
        var first = EvolveAO.Optimize(Large, problem, staged with { MaxGenerations = 12 }).Assignment!;
        var resumed = EvolveAO.Optimize(Large, problem, staged).Assignment!;

        Assert.Equal(straight.Colors, resumed.Colors);
        Assert.All(Order, pair => Assert.True(resumed[pair.Item1] < resumed[pair.Item2]));
        Assert.Equal(resumed.Colors.Sum(node => tastes[node.Key][node.Value]), resumed.Cost.Total);
        Assert.InRange(resumed.Cost.Total, -180, Math.Min(-100, first.Cost.Total));
        var refusal = Assert.Throws<InvalidDataException>(() => EvolveAO.Optimize(
            Large, problem with { Terms = [Term.Of(new Before(Order[1..], true)), problem.Terms[1]] }, staged));
        Assert.EndsWith("it was written with other rules or costs.", refusal.Message);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_cost_that_tells_colours_apart_and_rewards_gets_no_false_proof()
    {
        int provenCount = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var given = RandomProblem.Of(RandomProblem.AnyFeatures(2 * seed) | Features.MaxColors, 4, 3, 0.4, seed);
            double[][] tastes = [.. Enumerable.Range(0, 4).Select(_ => random.GetItems([-7.0, -0.5, 0, 0, 2], 3))];
            var problem = given.Problem with { Terms = [Term.Of(new Tastes(tastes, cost: 1))] };
            double? least = Judge.Answers(given, 3).Min(colors => Judge.KeepsRules(given, colors)
                ? Judge.Parts(given, colors).Sum()
                + colors.Index().Sum(node => node.Item is { } c ? tastes[node.Index][c] : 0)
                : (double?)null);

            var result = EvolveAO.Optimize(given.Graph, problem, new() { Seed = seed });

            Assert.True(least is null == (result.Outcome == SolveOutcome.Impossible), $"Seed {seed}: {result}");
            Assert.True(least is null || Math.Abs(result.Assignment!.Cost.Total - least.Value) < 1e-9, $"Seed {seed}");
            provenCount += result.IsOptimal ? 1 : 0;
        }

        Assert.InRange(provenCount, 150, 200);
    }

    [Fact]
    public void A_rule_that_only_high_colours_can_keep_is_not_called_impossible()
    {
        double[] onlyFifty = [.. Enumerable.Range(0, 51).Select(color => color == 50 ? 0.0 : 1)];
        var problem = new ColoringProblem<int> { Terms = [Term.Of(new Tastes([onlyFifty, [0]], cost: null))] };

        var result = EvolveAO.Optimize(TestGraphs.Path(2), problem, new() { Seed = 1, MaxGenerations = 30 });

        Assert.Equal((SolveOutcome.Found, 2), (result.Outcome, result.LowerBound));
        Assert.InRange(result.Assignment!.Colors[0], 50, int.MaxValue);
    }

    /// <summary>The first of each pair has a lower colour. It may leave its shapes to the default.</summary>
    private sealed class Before((int First, int Second)[] pairs, bool hasShapes = false) : NumberedTerm(
        "before", cost: null)
    {
        public override void Count(Placements answer, Tally tally) => Array.ForEach(pairs, pair =>
            tally.Add(answer.Colors[pair.First] < answer.Colors[pair.Second] ? 0 : 1, pair.First, pair.Second));

        public override void Write(BinaryWriter writer) =>
            writer.WriteNumbers([.. pairs.SelectMany(pair => new[] { pair.First, pair.Second })]);

        public override string Describe(Placements answer, int[] nodes) =>
            $"{NodeMarks.Of(nodes[0])} is not before {NodeMarks.Of(nodes[1])}.";

        public override void Compile(ShapeBuilder shapes)
        {
            if (!hasShapes)
            {
                base.Compile(shapes);
            }

            foreach (var (first, second) in hasShapes ? pairs : [])
            {
                shapes.Add(
                    new SetFunction([first, second], (ends, _) => ends[0] < ends[1] ? 0 : 1, Rate) { Promise = 0 });
            }
        }
    }

    /// <summary>An amount for each node and colour, which the library is not told of. Beyond a row it is 0.</summary>
    private sealed class Tastes(double[][] amounts, double? cost) : NumberedTerm("tastes", cost)
    {
        public override void Count(Placements answer, Tally tally)
        {
            foreach (var (node, color) in answer.Colors.Index())
            {
                tally.Add(amounts[node].ElementAtOrDefault(color), node);
            }
        }

        public override void Write(BinaryWriter writer) =>
            writer.WriteList([.. amounts.SelectMany(row => row)], writer.Write);
    }
}
