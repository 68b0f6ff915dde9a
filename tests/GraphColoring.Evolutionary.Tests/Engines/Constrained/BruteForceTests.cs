namespace GraphColoring.Evolutionary.Tests;

public class BruteForceTests
{
    [Fact]
    public void The_answer_and_the_fewest_colors_are_those_of_brute_force()
    {
        var outcomes = Enumerable.Range(0, 1500).Select(seed =>
        {
            var instance = Instance.Small(seed);
            int? fewest = instance.FewestColors();
            var result = instance.Solve(new() { Seed = seed, TargetColors = 0, MaxDegreeOfParallelism = 1 });

            bool possible = fewest <= (instance.Constraints.MaxColors ?? int.MaxValue);
            var expected = possible ? (SolveOutcome.Found, fewest, true) : (SolveOutcome.Impossible, null, false);
            Assert.Equal((seed, expected), (seed, (result.Outcome, result.Coloring?.ColorCount, result.IsOptimal)));
            Assert.InRange(result.LowerBound, 0, fewest ?? int.MaxValue);
            return result.Outcome;
        });

        Assert.InRange(outcomes.Count(outcome => outcome == SolveOutcome.Impossible), 200, 800);
    }

    [Theory]
    [InlineData(Presets.Default)]
    [InlineData(Presets.Paper)]
    public void No_claim_is_false_where_the_problem_is_too_large_to_try_everything(string preset)
    {
        // Isolated free nodes change no answer, but leave the proofs to the palettes.
        var instances = Enumerable.Range(0, 300).Select(Instance.Small).Where(small => small.Graph.NodeCount > 0);
        var options = preset == Presets.Paper
            ? EvolveAOOptions.Paper with { PopulationSize = 4 }
            : new EvolveAOOptions();
        var proofs = instances.Select(small =>
        {
            int fewest = small.FewestColors() ?? int.MaxValue;
            var padded = small with { Graph = TestGraphs.Union(small.Graph, TestGraphs.FromEdges(401, [])) };
            var result = padded.Solve(options with { Seed = 1, MaxGenerations = 10, MaxDegreeOfParallelism = 1 });

            Assert.InRange(result.LowerBound, 0, fewest);
            Assert.True(result.Outcome != SolveOutcome.Impossible || fewest > (small.Constraints.MaxColors ?? 8));
            return result.IsOptimal || result.Outcome == SolveOutcome.Impossible;
        });

        Assert.InRange(proofs.Count(proven => proven), preset == Presets.Paper ? 100 : 200, 300);
    }

    [Fact]
    public void A_decisive_palette_is_colorable_exactly_when_the_problem_is()
    {
        int decisive = 0;
        foreach (var instance in Enumerable.Range(0, 400).Select(Instance.Small))
        {
            var graph = instance.Graph.WithNames(Enumerable.Range(0, instance.Graph.NodeCount));
            var problem = new ConstraintReader<int>(graph, instance.Constraints).Read();
            int? fewest = instance.FewestColors();
            int most = problem.FirstObstacle.Colors == Obstacle.NoneEnough ? 0 : Math.Min(4, problem.Ceiling());
            for (int size = Math.Max(1, problem.Forced.Length); size <= most; size++)
            {
                var palette = Palette.Closed(problem, size, problem.Forced);
                bool colorable = Check.ChromaticNumber(palette.ToGraph()) == size;

                Assert.True(colorable == (fewest <= size) || (!colorable && !palette.IsDecisive));
                decisive += palette.IsDecisive && size < problem.ListedColorCount ? 1 : 0;
            }
        }

        Assert.InRange(decisive, 50, int.MaxValue);
    }
}
