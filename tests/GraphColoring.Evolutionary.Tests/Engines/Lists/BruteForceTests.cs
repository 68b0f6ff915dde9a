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
}
