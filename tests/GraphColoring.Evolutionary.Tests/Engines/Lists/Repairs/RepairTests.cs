namespace GraphColoring.Evolutionary.Tests;

/// <summary>The repair on its own: in a run, a stronger search would hide its failures.</summary>
public class RepairTests
{
    [Fact]
    public void It_colors_nearly_every_small_problem_in_its_fewest_colors()
    {
        int missed = 0;
        foreach (var instance in Enumerable.Range(0, 600).Select(Instance.Small))
        {
            if (instance.FewestColors() is not { } fewest)
            {
                continue;
            }

            var problem = instance.Read();
            if (Start(problem, fewest).TryComplete() is { } colors)
            {
                instance.AssertFits(problem.InUserNumbers(colors), fewest);
            }
            else
            {
                missed++;
            }
        }

        Assert.InRange(missed, 0, 20);
    }

    [Fact]
    public void Nodes_that_are_evicted_again_and_again_grow_heavy_enough_to_stay()
    {
        var planted = Instance.Planted(nodes: 300, density: 0.04, colors: 5, listLength: 4, listedColors: 5, seed: 1);
        var problem = planted.Read();

        planted.AssertFits(problem.InUserNumbers(Start(problem, limit: 5).TryComplete()!), limit: 5);
    }

    [Fact]
    public void The_color_that_most_waiting_nodes_list_opens_first()
    {
        var lists = Enumerable.Range(0, 5).ToDictionary(node => node, IReadOnlyList<int> (node) => [node, 9]);
        var problem = new Instance(TestGraphs.FromEdges(5, []), new() { AllowedColors = lists }).Read();

        Assert.Equal([9, 9, 9, 9, 9], problem.InUserNumbers(Start(problem, int.MaxValue).TryComplete()!));
    }

    [Fact]
    public void The_smallest_class_closes_first()
    {
        var start = new[] { 1, 1, 1, 0, 2, 2, 2 }.Index().ToDictionary();
        var problem = new Instance(TestGraphs.FromEdges(7, []), new() { WarmStart = start }).Read();

        Assert.Equal([1, 2], Start(problem, limit: 2).Open.InOrder);
    }

    [Fact]
    public void Undoing_brings_back_the_colors_and_the_demand_but_not_the_weights()
    {
        var lists = new Dictionary<int, IReadOnlyList<int>> { [0] = [0, 1] };
        var problem = new Instance(TestGraphs.Path(2), new() { AllowedColors = lists }).Read();
        var coloring = new PartialColoring(problem, [0, 1]);

        coloring.Evict(1);
        coloring.Commit();
        coloring.Evict(0);
        coloring.Assign(1, 0);
        Assert.Equal(2, coloring.DemandFor(1));
        coloring.Undo();

        Assert.Equal([0, FirstFit.Uncolored], coloring.Colors);
        Assert.Equal((0, 2), (coloring.DemandFor(1), coloring.WeightOf(0)));
    }

    private static Repair Start(ListProblem problem, int limit) =>
        new(problem, WarmStart.Salvage(problem), limit, new RandomStream(1), WorkMeter.Unstoppable());
}
