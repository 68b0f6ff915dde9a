namespace GraphColoring.Evolutionary.Tests;

/// <summary>The cost of the heaviest nodes against brute force, alone and beside other terms.</summary>
public sealed class SmallOvenTests
{
    private static readonly Func<Random, double>[] Durations =
    [
        Oven.Whole, random => random.NextDouble(), random => random.Next(3), _ => 2.5,
        random => 0.1 * random.Next(8, 11),
    ];

    [Theory]
    [InlineData("alone")]
    [InlineData("cap")]
    [InlineData("capacity")]
    [InlineData("load and cap")]
    [InlineData("size")]
    [InlineData("same")]
    [InlineData("equitable")]
    [InlineData("distinct")]
    [InlineData("fixed and cap")]
    [InlineData("before")]
    [InlineData("distance and span")]
    [InlineData("separations")]
    [InlineData("preferences")]
    public void The_least_cost_is_found_and_proven(string name)
    {
        foreach (int seed in Enumerable.Range(0, 5))
        {
            var (problem, colorCount, _) = CaseOf(name, Make(jobs: 4, seed));
            var oven = Make(colorCount is null ? 7 : 4, seed);
            (problem, _, var extra) = CaseOf(name, oven);
            double least = oven.Colorings(colorCount).Select(colors => oven.TimeOf(colors) + extra(colors))
                .Append(double.PositiveInfinity).Min();

            var result = EvolveAO.Optimize(oven.Graph, problem, new() { Seed = seed });

            Assert.Equal(double.IsFinite(least) ? SolveOutcome.Found : SolveOutcome.Impossible, result.Outcome);
            if (result.IsFound)
            {
                int[] colors = oven.ColorsOf(result);
                Assert.Equal(least, oven.TimeOf(colors) + extra(colors), 1e-9);
                Assert.Equal(least, result.Assignment.Cost.Total, 1e-9);
                Assert.True(result.IsOptimal);
            }
        }
    }

    [Fact]
    public void The_floors_and_the_core_keep_the_least_cost()
    {
        foreach (int seed in Enumerable.Range(0, 30))
        {
            var oven = Make(jobs: 7, seed);
            var model = new ProblemReader<int>(oven.Graph, Oven.With()).Read().Model;
            int[] order = HeaviestFirst.Order(model.Graph, model.NodeWeights);
            var core = new HeaviestCore(model, ClassLimits.None, order, WorkMeter.Unstoppable());
            var part = Make(jobs: 0, seed) with { Edges = [.. core.Graph.Edges], Durations = core.Weights };

            Assert.All(part.Colorings(), colors =>
            {
                Assert.Equal(part.TimeOf(colors), oven.TimeOf(core.Extend(colors)), 1e-9);
                Assert.Empty(model.Graph.FindConflicts(core.Extend(colors)));
                Assert.True(part.TimeOf(colors) >= core.Bound.Floors.Sum() - 1e-9);
            });
        }
    }

    [Fact]
    public void A_cheapest_answer_may_need_more_than_the_fewest_colours()
    {
        var path = Make(jobs: 0, seed: 0) with { Edges = [(0, 1), (1, 2), (2, 3)], Durations = [10, 1, 1, 10] };

        var free = EvolveAO.Optimize(path.Graph, Oven.With()).Assignment!;
        var capped = EvolveAO.Optimize(path.Graph, Oven.With() with { MaxColors = 2 }).Assignment!;

        Assert.Equal((12, 3, 20), (free.Cost.Total, free.ColorCount, capped.Cost.Total));
    }

    [Fact]
    public void Nothing_is_proven_where_a_function_may_want_any_colour()
    {
        var oven = Make(jobs: 4, seed: 0);
        var far = Term.Pair([(0, 1)], (first, second) => first + second > 1000 ? 0 : 1);

        var result = EvolveAO.Optimize(oven.Graph, Oven.With(far), new() { Seed = 1, MaxGenerations = 10 });

        Assert.Equal(SolveOutcome.NotFound, result.Outcome);
    }

    private static Oven Make(int jobs, int seed) =>
        new(jobs, density: 0.2 + (0.15 * (seed % 4)), seed, Durations[seed % Durations.Length]);

    /// <summary>
    /// A problem; the colours that brute force must try, if their numbers matter; and what else an answer costs.
    /// </summary>
    private static (ColoringProblem<int> Problem, int? ColorCount, Func<int[], double> Extra) CaseOf(
        string name, Oven oven)
    {
        double room = oven.Durations.Sum() / 2.7;
        return name switch
        {
            "alone" => (Oven.With(), null, _ => 0),
            "cap" => (Oven.With() with { MaxColors = 3 }, null, Rule(colors => colors.Distinct().Count() <= 3)),
            "capacity" => (Oven.With() with { Capacity = room }, null,
                Rule(colors => oven.FullestLoad(colors) <= room)),
            "load and cap" => (Oven.With(Term.Load(max: room)) with { MaxColors = 4 }, null,
                Rule(colors => oven.FullestLoad(colors) <= room && colors.Distinct().Count() <= 4)),
            "size" => (Oven.With(Term.AtMost(2, [oven.Jobs])), null, Rule(colors => Oven.MostInABatch(colors) <= 2)),
            "same" => (Oven.With(Term.Same(0, 3)), null, Rule(colors => colors[0] == colors[3])),
            "equitable" => (Oven.With() with { Equitable = true }, null, Rule(colors =>
                colors.CountBy(color => color).Min(batch => batch.Value) + 1 >= Oven.MostInABatch(colors))),
            "distinct" => (Oven.With(Term.Distinct([oven.Jobs], min: 4)), null,
                Rule(colors => colors.Distinct().Count() >= 4)),
            "fixed and cap" => (
                Oven.With() with { MaxColors = 3, FixedColors = new Dictionary<int, int> { [0] = 5, [1] = 3 } }, 6,
                Rule(colors => colors is [5, 3, ..] && colors.Distinct().Count() <= 3)),
            "before" => (Oven.With(Term.Before([(0, 1), (1, 2)], min: 2)), 7,
                Rule(colors => colors[0] + 2 <= colors[1] && colors[1] + 2 <= colors[2])),
            "distance and span" => (Oven.With(Term.Distance(0, 1, min: 2)) with { MaxSpan = 3 }, 3,
                Rule(colors => Math.Abs(colors[0] - colors[1]) >= 2)),
            "separations" => (Oven.With() with { Separations = true, MaxColors = 3 }, 3, _ => 0),
            _ => (Oven.With() with { MaxColors = 3, PreferenceCost = (job, color) => (job + color) % 3 }, 3,
                colors => colors.Select((color, job) => (job + color) % 3).Sum()),
        };

        static Func<int[], double> Rule(Predicate<int[]> holds) =>
            colors => holds(colors) ? 0 : double.PositiveInfinity;
    }
}
