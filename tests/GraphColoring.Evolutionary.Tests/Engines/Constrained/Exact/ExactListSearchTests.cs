namespace GraphColoring.Evolutionary.Tests;

/// <summary>The exact search on its own: in a run, the repair finds most colourings before it is asked.</summary>
public class ExactListSearchTests
{
    [Fact]
    public void Every_limit_of_a_small_problem_is_decided_rightly()
    {
        foreach (var instance in Enumerable.Range(0, 600).Select(Instance.Small))
        {
            AssertDecidesEveryLimit(instance, instance.FewestColors());
        }
    }

    [Fact]
    public void Components_that_want_different_colors_agree_on_a_palette()
    {
        foreach (int seed in Enumerable.Range(0, 400))
        {
            var instance = Padding.Beside([.. Enumerable.Range(3 * seed, 3).Select(Instance.Small)]);
            AssertDecidesEveryLimit(instance, PaletteOracle.FewestColors(instance));
        }
    }

    [Fact]
    public void A_large_component_that_needs_no_backtracking_is_colored()
    {
        var ring = Padding.Free(TestGraphs.Ring(300_000));

        ring.AssertFits(Decide(ring, limit: 2).Colors!, 2);
    }

    [Fact]
    public void Colors_that_no_list_tells_apart_are_tried_once()
    {
        // Without that, it would try each of the 11! orders of the clique's colours.
        var finding = Decide(Padding.Free(TestGraphs.Complete(12)), limit: 11);

        Assert.Equal(12, finding.Proof!.LowerBound);
    }

    [Fact]
    public void Too_hard_a_problem_gets_no_answer() =>
        Assert.Equal(default, Decide(Padding.Free(Presets.HardGraph), limit: 15));

    [Fact]
    public void Too_many_palettes_get_no_false_proof()
    {
        var planted = Instance.Planted(nodes: 500, density: 0.02, colors: 8, listLength: 5, listedColors: 90, seed: 1);

        Assert.Null(Decide(planted, limit: 8).Proof);
    }

    private static Finding Decide(Instance instance, int limit) =>
        ExactListSearch.Decide(instance.Read(), limit, effort: 1, WorkMeter.Unstoppable());

    private static void AssertDecidesEveryLimit(Instance instance, int? fewest)
    {
        var problem = instance.Read();
        for (int limit = problem.FirstObstruction.LowerBound; limit <= 8; limit++)
        {
            var (colors, proof) = Decide(instance, limit);

            Assert.Equal((fewest <= limit, !(fewest <= limit)), (colors is not null, proof?.LowerBound > limit));
            Assert.InRange(proof?.LowerBound ?? 0, 0, fewest ?? int.MaxValue);
            if (colors is not null)
            {
                instance.AssertFits(problem.InUserNumbers(colors), limit);
            }
        }
    }
}
