namespace GraphColoring.Evolutionary.Tests;

/// <summary>Largest-first needs 9 colours here. A candidate is given as one hexadecimal count a graph.</summary>
public sealed class HoldoutValidationTests : IDisposable
{
    private readonly WorkerPool _workers = new(1);

    public void Dispose() => _workers.Dispose();

    // With the least variance of 0.5, three standard errors of four graphs are a mean gain of 1.06.
    [Theory]
    [InlineData("8999", "9999", false, true)]
    [InlineData("9999", "1111", false, false)]
    [InlineData("1111", "999A", false, false)]
    [InlineData("1111", "8888", true, false)]
    [InlineData("1111", "1999", true, false)]
    [InlineData("8999", "7888", true, true)]
    public void A_learned_program_must_gain_in_training_and_is_judged_on_the_rest(
        string training, string heldBack, bool needsSignificantGain, bool wins)
    {
        var validation = Validation(8, heldBackFraction: 0.5);
        validation.NeedsSignificantGain = needsSignificantGain;
        Assert.Equal(wins, Wins(validation, training + heldBack, isLearned: true));
    }

    [Theory]
    [InlineData("88999999", 0.5, false)]
    [InlineData("88888889", 0.5, true)]
    [InlineData("89999999", 0, true)]
    public void A_fixed_order_needs_a_significant_gain_over_all_graphs_if_any_are_held_back(
        string colors, double heldBackFraction, bool wins) =>
        Assert.Equal(wins, Wins(Validation(8, heldBackFraction), colors, isLearned: false));

    [Theory]
    [InlineData(100, 0.29, 71)]
    [InlineData(7, 0.25, 6)]
    [InlineData(2, 1 - 1e-12, 1)]
    public void The_held_back_share_rounds_down_and_leaves_a_graph(int graphs, double fraction, int training) =>
        Assert.Equal(training, Validation(graphs, fraction).TrainingGraphs.Length);

    private static bool Wins(HoldoutValidation validation, string digits, bool isLearned)
    {
        int[] colors = [.. digits.Select(digit => Convert.ToInt32($"{digit}", 16))];
        double mean = colors[..validation.TrainingGraphs.Length].Average();
        var program = Programs.Random(9, seed: 1);
        validation.AcceptIfBetter(new(program, colors, mean), isLearned);
        return validation.Winner.Equals(program);
    }

    private HoldoutValidation Validation(int graphs, double heldBackFraction) => new(
        [.. Enumerable.Repeat(TestGraphs.Complete(9), graphs)],
        new EvolvePOptions { HeldBackFraction = heldBackFraction },
        _workers);
}
