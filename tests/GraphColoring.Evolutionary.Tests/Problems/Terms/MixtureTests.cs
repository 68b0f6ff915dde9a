namespace GraphColoring.Evolutionary.Tests;

public class MixtureTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void Small_mixtures_agree_with_brute_force_in_value_and_in_proof() =>
        Assert.All(Enumerable.Range(0, Mixture.CountOr(250)), seed =>
    {
        var mixture = new Mixture(seed);
        double? least = mixture.Answers().Min(mixture.ValueOf);

        var result =
            EvolveAO.Optimize(mixture.Graph, mixture.Problem, new() { Seed = seed, MaxDegreeOfParallelism = 1 });

        double? value = result.Assignment is { } answer ? Judge(mixture, answer) : null;
        bool isSettled = least is null
            ? result.Outcome == SolveOutcome.Impossible
            : result.IsOptimal || mixture.Problem.Seek == Seek.Any;
        Assert.True(
            isSettled && (value == least || Math.Abs(value - least ?? 1) < 1e-9),
            $"{mixture}. The least is {least}, but: {result}");
    });

    [Fact]
    public void Any_answer_is_counted_term_by_term() => Assert.All(Enumerable.Range(0, Mixture.CountOr(250)), seed =>
    {
        var mixture = new Mixture(seed);
        var answer = new Random(seed).GetItems([.. mixture.Answers()], 1)[0];

        var counted = mixture.Problem.EvaluatePlacements(mixture.Graph, answer);

        Assert.Equal(
            mixture.Counts(answer),
            counted.Terms.Take(mixture.Problem.Terms!.Count).Select(term => term.Count),
            (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(mixture.ValueOf(answer) is null, counted.Violations.Count > 0);
    });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Larger_mixtures_get_answers_that_keep_their_rules()
    {
        int foundCount = 0;
        Assert.All(Enumerable.Range(0, Mixture.CountOr(60)), seed =>
        {
            var mixture = new Mixture(seed, nodeCount: 12 + (seed % 30));
            var result = EvolveAO.Optimize(mixture.Graph, mixture.Problem, new() { Seed = seed, MaxGenerations = 12 });
            if (result.Assignment is { } answer)
            {
                foundCount++;
                Judge(mixture, answer);
            }
        });

        Assert.InRange(foundCount, (Mixture.CountOr(60)) / 2, int.MaxValue);
    }

    private static double Judge(Mixture mixture, Assignment<int> answer)
    {
        double value = Assert.NotNull(mixture.ValueOf([.. answer.Placements]));
        Assert.Equal(mixture.HasCosts ? value : 0, answer.Cost.Total, tolerance: 1e-9);
        return value;
    }
}
