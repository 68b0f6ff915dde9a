namespace GraphColoring.Evolutionary.Tests;

/// <summary>Problems that are too large for a proof, so that the searches themselves are on trial.</summary>
public class LargerProblemTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void Each_move_of_the_annealing_changes_the_cost_as_a_recount_does()
    {
        int moved = 0;
        for (int seed = 0; seed < 200; seed += 2)
        {
            var someCost = (Features)((int)Features.Spread << (seed / 2 % 7));
            var given = Roomy(RandomProblem.AnyFeatures(seed) | someCost, seed);
            if (given.Optimize(new() { Seed = seed, MaxGenerations = 3 }).Assignment is not { } start)
            {
                continue;
            }

            var tables = new AnnealingModel(given.Read().Model);
            var metropolis = new Metropolis(tables) { Temperature = 50 };
            var nodeMoves = new NodeMoves(tables, metropolis);
            var chains = new KempeChains(tables, metropolis);
            var random = new Random(seed);
            metropolis.Load(
                new([.. given.ColorsOf(start).Select(color => color ?? -1)], start.Cost.Total), new((ulong)seed));
            Action[] moves =
            [
                () => nodeMoves.ProposeKick(random.Next(given.NodeCount), random.Next(tables.ChoiceCount)),
                () => nodeMoves.ProposeSwap(random.Next(given.NodeCount), random.Next(given.NodeCount)),
                () => chains.ProposeAll(random.Next(6), 6 + random.Next(6)),
            ];
            for (int step = 0; step < 150; step++)
            {
                double before = metropolis.Change;
                moves[step % moves.Length]();

                int?[] colors = [.. metropolis.Table.Answer.Select(color => color < 0 ? null : (int?)color)];
                double? error = Judge.Value(given, colors) - start.Cost.Total - metropolis.Change;
                Assert.True(error is > -1e-6 and < 1e-6, $"Seed {seed}, step {step}: the error is {error}.");
                moved += metropolis.Change != before ? 1 : 0;
            }
        }

        Assert.InRange(moved, 3000, int.MaxValue);
    }

    [Fact]
    public void Each_answer_of_the_ejection_search_keeps_the_rules()
    {
        int solved = 0;
        for (int seed = 1; seed < 400; seed += 2)
        {
            var given = Roomy(RandomProblem.AnyFeatures(seed) | Features.MaxColors, seed);
            var model = given.Read().Model;
            var start = new SearchState(FirstFit.Blank(given.NodeCount), []);
            var effort = new Effort(long.MaxValue, 2 * Work.Millisecond, StopSignal.Never);

            var (state, uncolored) =
                new EjectionSearch(model).Run(ColorSet.Window(model, 0, 12), start, new((ulong)seed), effort);

            Assert.True(uncolored > 0 || Judge.KeepsRules(given, [.. state.Colors.Cast<int?>()]), $"Seed {seed}");
            solved += uncolored == 0 ? 1 : 0;
        }

        Assert.InRange(solved, 180, 200);
    }

    [Theory]
    [InlineData(Features.Capacity)]
    [InlineData(Features.Capacity | Features.Fractions | Features.AllowedColors | Features.FixedColors)]
    [InlineData(Features.ColorCapacities | Features.Equitable)]
    public void Each_answer_of_the_overload_search_keeps_the_rules(Features features) =>
        AssertSolvesMost(RuleMethod.Overload, features);

    [Theory]
    [InlineData(Features.Separations)]
    [InlineData(Features.Separations | Features.AllowedColors | Features.FixedColors)]
    public void Each_answer_of_the_breakout_search_keeps_the_rules(Features features) =>
        AssertSolvesMost(RuleMethod.Breakout, features, colorCount: 24);

    [Fact]
    public void Each_answer_of_the_equitable_tabu_search_keeps_the_rules() =>
        AssertSolvesMost(RuleMethod.EquitableTabu, Features.Equitable);

    [Fact]
    public void A_run_in_stages_on_other_threads_equals_a_straight_run()
    {
        using var folder = new TempFolder();
        for (int seed = 0; seed < 24; seed++)
        {
            var given = RandomProblem.Of(RandomProblem.AnyFeatures(seed), 70, colorCount: 16, density: 0.25, seed);
            var options = new EvolveAOOptions { Seed = seed, TargetColors = 0, MaxGenerations = 14 };
            var staged = options with { CheckpointPath = folder.PathOf($"{seed}"), Workers = Presets.EightWorkers };
            foreach (int generations in (int[])[0, 1, 4, 9])
            {
                given.Optimize(staged with { MaxGenerations = generations });
            }

            var resumed = given.Optimize(staged);
            var straight = given.Optimize(options with { MaxDegreeOfParallelism = 1 });

            Assert.Equal((straight.ToString(), straight.Generations), (resumed.ToString(), resumed.Generations));
            Assert.Equal(straight.Assignment?.Colors, resumed.Assignment?.Colors);
            Assert.True(!straight.IsFound || Judge.KeepsRules(given, given.ColorsOf(straight.Assignment)));
        }
    }

    private static void AssertSolvesMost(RuleMethod method, Features features, int colorCount = 12)
    {
        const int Problems = 40;
        int solved = 0;
        for (int seed = 0; seed < Problems; seed++)
        {
            var given = RandomProblem.Of(features, nodeCount: 50 + seed, colorCount, density: 0.3, seed);
            var model = given.Read().Model;
            var start = new SearchState(FirstFit.Blank(given.NodeCount), []);
            var set = ColorSet.Window(model, 0, colorCount);
            var attempt = new RuleAttempt(set, method, start, Patience: long.MaxValue);
            for (ulong slice = 0; slice < 10 && !attempt.IsOver; slice++)
            {
                var effort = new Effort(long.MaxValue, Work.Millisecond / 2, StopSignal.Never);
                attempt = attempt.Continue(model, new Workspace(), new(slice), effort);
            }

            Assert.True(attempt.Answer is null || Judge.KeepsRules(given, [.. attempt.Answer.Cast<int?>()]), $"{seed}");
            solved += attempt.Answer is null ? 0 : 1;
        }

        Assert.InRange(solved, Problems * 3 / 4, Problems);
    }

    private static RandomProblem Roomy(Features features, int seed) =>
        RandomProblem.Of(features, nodeCount: 30, colorCount: 12, density: 0.15, seed);
}
