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
        foreach (int seed in Enumerable.Range(0, 200))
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

        Assert.Equal(12, finding.Proof!.Size);
    }

    [Fact]
    public void A_clique_gets_as_many_twin_colors_as_it_has_nodes()
    {
        var lists = Enumerable.Range(0, 3).ToDictionary(node => node, IReadOnlyList<int> (_) => [0, 1, 2]);
        lists[3] = [0, 5];
        var instance = new Instance(TestGraphs.FromEdges(4, TestGraphs.Pairs(3)), new() { AllowedColors = lists });

        Assert.Equal([0, 1, 2], Decide(instance, limit: 3).Colors![..3].Order());
    }

    [Fact]
    public void Too_hard_a_problem_gets_no_answer() =>
        Assert.Equal(default, Decide(Padding.Free(Presets.HardGraph), limit: 15));

    [Fact]
    public void Running_out_of_work_among_the_palettes_is_not_taken_for_a_proof()
    {
        var instance = Instance.TriplesOfColors(30);

        Assert.Equal(default, Decide(instance, limit: 59));
        instance.AssertFits(Decide(instance, limit: 60).Colors!, limit: 60);
    }

    [Theory]
    [InlineData(64, true)]
    [InlineData(65, false)]
    public void A_component_with_more_colors_than_a_word_has_bits_gets_no_answer(int size, bool isSolved)
    {
        int[] all = [.. Enumerable.Range(0, size)];
        var lists = all.ToDictionary(node => node, IReadOnlyList<int> (node) => [node, (node + 1) % size]);
        var finding = Decide(new Instance(TestGraphs.Complete(size), new() { AllowedColors = lists }), size);

        Assert.Null(finding.Proof);
        Assert.Equal(isSolved ? all : null, finding.Colors?.Order().ToArray());
    }

    [Fact]
    public void The_core_is_the_hard_nodes_and_their_fixed_neighbors()
    {
        // A triangle with a fixed neighbour and a long tail.
        var graph = TestGraphs.FromEdges(30, [(0, 1), (1, 2), (1, 3), .. TestGraphs.Path(30).Edges.Skip(2)]);
        var problem = new Instance(graph, new() { FixedColors = new Dictionary<int, int> { [0] = 0 } }).Read();
        int[]?[] lists = [.. problem.Nodes.Select(problem.ListOf)];

        int[] Core(int limit) =>
            new ListReduction(graph, lists, PartialPalette.Of(problem, limit), WorkMeter.Unstoppable()).Core();

        Assert.Equal([0, 1, 2, 3], Core(limit: 2));
        Assert.Empty(Core(limit: 3));
    }

    private static Finding Decide(Instance instance, int limit) =>
        ExactListSearch.Decide(instance.Read(), limit, effort: 1, WorkMeter.Unstoppable());

    private static void AssertDecidesEveryLimit(Instance instance, int? fewest)
    {
        var problem = instance.Read();
        for (int limit = problem.FirstBound.Size; limit <= 8; limit++)
        {
            var (colors, proof) = Decide(instance, limit);

            Assert.Equal((fewest <= limit, !(fewest <= limit)), (colors is not null, proof?.Size > limit));
            Assert.InRange(proof?.Size ?? 0, 0, fewest ?? int.MaxValue);
            if (colors is not null)
            {
                instance.AssertFits(problem.InUserNumbers(colors), limit);
            }
        }
    }
}
