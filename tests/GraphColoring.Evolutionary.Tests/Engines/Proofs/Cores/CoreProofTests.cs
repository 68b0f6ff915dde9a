namespace GraphColoring.Evolutionary.Tests;

public class CoreProofTests
{
    // In a run, another proof settles most small problems first.
    [Fact]
    public void Alone_it_agrees_with_brute_force_on_whether_there_is_an_answer()
    {
        int refuted = 0;
        Assert.All(Enumerable.Range(0, Mixture.CountOr(300)), seed =>
        {
            var mixture = new Mixture(seed);
            var best = new Incumbent(new ProblemReader<int>(mixture.Graph, mixture.Problem).Read());
            using var run = new EvolutionRun(new EvolveAOOptions { Seed = seed }, null, CancellationToken.None);
            var proof = new CoreProof(best, run);
            best.Raise(OrderCycle.Of(best.Model) ?? best.Bound);

            while (proof.Share > 0 && !best.IsImpossible)
            {
                proof.Advance(work: 0, random: default);
            }

            bool hasAnswer = mixture.Answers().Any(answer => mixture.ValueOf(answer) is not null);
            Assert.True(hasAnswer ? !best.IsImpossible : !best.IsFound, $"{seed}, {mixture}: {best.Bound.Reason}");
            refuted += best.IsImpossible ? 1 : 0;
        });
        Assert.True(refuted >= 40);
    }

    [Fact]
    public void Items_that_fit_only_after_others_move_are_no_shortage()
    {
        var effort = new Effort(long.MaxValue, long.MaxValue, StopSignal.Never);
        int[][] bins = [[0, 1], [1, 2], [0], [3]];

        Assert.Null(new HallSet([0.1, 0.3, 0.2, 1], bins, [0.2, 0.1, 0.3, 9]).Find(effort));
        Assert.Equal([0, 1, 2], new HallSet([0.1, 0.3, 0.2, 1], bins, [0.2, 0.1, 0.29, 9]).Find(effort)!.Value.Items);
    }
}
