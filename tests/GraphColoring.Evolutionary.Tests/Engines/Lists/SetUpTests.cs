namespace GraphColoring.Evolutionary.Tests;

/// <summary>What happens before the first generation: it is near linear, and it stops when told.</summary>
public class SetUpTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Theory]
    [InlineData(true, StopReason.Cancelled)]
    [InlineData(false, StopReason.TimeLimit)]
    public void A_stop_ends_the_reading_of_long_lists(bool cancels, StopReason reason)
    {
        var list = new WatchedList(10_000);
        var result = EvolveAO.Solve(
            TestGraphs.Path(20_000),
            new() { AllowedColors = ForAll(20_000, list) },
            new() { Seed = 7, TimeLimit = cancels ? null : TimeSpan.Zero },
            cancellationToken: new(cancels));

        Assert.Equal((SolveOutcome.NotFound, reason, 7), (result.Outcome, result.StopReason, result.Seed));
        Assert.InRange(list.Readings, 1, 2000);
    }

    [Fact]
    public void A_stop_loses_no_warm_start_and_no_checkpoint_however_long_the_lists()
    {
        using var folder = new TempFolder();
        var ring = TestGraphs.Ring(3000);
        var lists = new ColoringConstraints<int> { AllowedColors = ForAll(3000, [.. Enumerable.Range(0, 2000)]) };
        var options = new EvolveAOOptions { CheckpointPath = folder.PathOf("run") };
        var first = EvolveAO.Solve(ring, lists, options).Coloring!;

        Assert.False(EvolveAO.Solve(ring, lists, null, null, Cancelled).IsFound);
        Assert.Equal(first, EvolveAO.Solve(ring, lists, options, null, Cancelled).Coloring);
        Assert.Equal(first, EvolveAO.Solve(ring, lists with { WarmStart = first }, null, null, Cancelled).Coloring);
    }

    [Fact]
    public void A_stop_still_gives_a_balanced_coloring_of_a_large_graph_with_short_lists()
    {
        var graph = TestGraphs.Union(TestGraphs.Star(200_000), TestGraphs.Complete(500));
        var constraints = new ColoringConstraints<int> { AllowedColors = ForAll(9, [1, 2, 3]), Balanced = true };
        var coloring = EvolveAO.Solve(graph, constraints, null, null, Cancelled).Coloring!;

        Check.Proper(graph, coloring.Indexed);
        Assert.Equal(500, coloring.ColorCount);
        Assert.InRange(coloring.Classes.Max(nodes => nodes.Count()), 401, 410);
    }

    [Fact]
    public void A_long_list_loses_the_colors_of_many_fixed_neighbors()
    {
        const int Nodes = 100_000;
        var problem = new Instance(TestGraphs.Star(Nodes), new()
        {
            AllowedColors = ForAll(1, [.. Enumerable.Range(0, Nodes + 1)]),
            FixedColors = Enumerable.Range(1, Nodes - 1).ToDictionary(node => node),
        }).Read();

        Assert.Equal([0, Nodes], problem.InUserNumbers(problem.ListOf(0)!));
    }

    [Fact]
    public async Task SolveAsync_reads_a_large_problem_after_it_has_returned()
    {
        int caller = Environment.CurrentManagedThreadId;
        bool hasReturned = false;
        var list = new WatchedList(
            1000, onRead: () => Assert.True(hasReturned || Environment.CurrentManagedThreadId != caller));

        var task = EvolveAO.SolveAsync(TestGraphs.Path(100), new() { AllowedColors = ForAll(100, list) });
        hasReturned = true;

        Assert.Equal((2, 100), ((await task).Coloring!.ColorCount, list.Readings));
    }

    [Fact]
    public async Task SolveAsync_throws_at_the_call_what_is_quick_to_check_and_the_rest_from_the_task()
    {
        var large = TestGraphs.Path(100_000);
        var unknown = new ColoringConstraints<int> { FixedColors = new Dictionary<int, int> { [-1] = 0 } };

        Assert.Throws<ArgumentException>(() => { _ = EvolveAO.SolveAsync(TestGraphs.Path(3), unknown); });
        Assert.Throws<ArgumentNullException>(() => { _ = EvolveAO.SolveAsync(large, null!); });
        Assert.Throws<ArgumentOutOfRangeException>(() => { _ = EvolveAO.SolveAsync(large, new() { MaxColors = -1 }); });
        var task = EvolveAO.SolveAsync(large, unknown);
        await Assert.ThrowsAsync<ArgumentException>(() => task);
    }

    private static Dictionary<int, IReadOnlyList<int>> ForAll(int nodes, IReadOnlyList<int> list) =>
        Enumerable.Range(0, nodes).ToDictionary(node => node, _ => list);

    /// <summary>The colours from 0, in a list that notices when it is read.</summary>
    private sealed class WatchedList(int count, Action? onRead = null) : IReadOnlyList<int>
    {
        public int Readings { get; private set; }

        public int Count => count;

        public int this[int index] => index;

        public IEnumerator<int> GetEnumerator()
        {
            Readings++;
            onRead?.Invoke();
            return Enumerable.Range(0, count).GetEnumerator();
        }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
