namespace GraphColoring.Evolutionary.Tests;

public class PopulationTests
{
    private const int K = 2;

    private static readonly Graph Empty = Graph.FromEdges(4, []);
    private static readonly AcyclicOrientation Halves = AcyclicOrientation.FromLayers(Empty, [0, 0, 1, 1]);
    private static readonly AcyclicOrientation Stripes = AcyclicOrientation.FromLayers(Empty, [0, 1, 0, 1]);

    [Fact]
    public void It_is_exhausted_when_the_parents_have_the_same_layers_in_any_order()
    {
        var swapped = AcyclicOrientation.FromLayers(Empty, [1, 1, 0, 0]);

        Assert.True(After(9, swapped, patience: 100).IsExhausted);
        Assert.False(After(9, Stripes, patience: 100).IsExhausted);
    }

    [Fact]
    public void It_shortens_its_searches_without_progress_until_it_gives_up()
    {
        Assert.Equal(8, After(9, Stripes, patience: 5).MovesPerNode);
        Assert.Equal(6, After(10, Stripes, patience: 5).MovesPerNode);
        Assert.True(After(70, Stripes, patience: 5).IsExhausted);
    }

    [Fact]
    public void After_a_cycle_the_elite_of_the_one_before_replaces_a_parent()
    {
        var population = After(5, Stripes, patience: 100);

        Assert.Same(Stripes, population.First);
        Assert.Same(Halves, population.PreviousElite);
    }

    [Fact]
    public void The_better_child_is_the_parent_that_stays()
    {
        var unfinished = AcyclicOrientation.FromLayers(Empty, [0, 0, 1, K]);

        Assert.Same(Halves, After(5, unfinished, patience: 100).Second);
    }

    [Fact]
    public void It_goes_on_from_another_only_if_that_is_clearly_better_and_keeps_its_length_of_search()
    {
        var leader = Population.Of(_ => Halves, movesPerNode: 8);
        var near = Population.Of(_ => AcyclicOrientation.FromLayers(Empty, [0, 0, 1, K]), movesPerNode: 4);
        var far = Population.Of(_ => AcyclicOrientation.FromLayers(Empty, [0, 1, K, K]), movesPerNode: 2);

        Assert.Same(near, near.Follow([far, near, leader], K));
        Assert.Equal(leader with { MovesPerNode = 2 }, far.Follow([far, near, leader], K));
        Assert.Same(far, far.Follow([], K));
    }

    private static Population After(int generations, AcyclicOrientation secondChild, int patience) =>
        Enumerable.Range(0, generations).Aggregate(
            new Population(Halves, Stripes, Halves, PreviousElite: Stripes, MovesPerNode: 8),
            (population, _) => population.Replace(Halves, secondChild, K, patience));
}
