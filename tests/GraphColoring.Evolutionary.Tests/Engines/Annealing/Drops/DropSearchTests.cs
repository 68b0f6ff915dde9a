namespace GraphColoring.Evolutionary.Tests;

public class DropSearchTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Without_a_limit_it_spills_at_the_least_cost_and_soon_ends(int seed)
    {
        var random = new Random(seed);
        (int Start, int End, int Cost)[] ranges = [.. Enumerable.Range(0, 40).Select(place =>
            (2 * place, (2 * place) + random.Next(1, 16), random.Next(1, 10) * (random.Next(3) == 0 ? 10 : 1)))];
        var graph = Graph.FromConflicts(ranges, (a, b) => a.Start < b.End && b.Start < a.End)
            .WithNodeWeights(range => range.Cost);

        var result = EvolveAO.Optimize(graph, new() { MaxColors = 3, DropCost = 1 }, new() { Seed = seed });

        var answer = result.Assignment!;
        Assert.DoesNotContain(graph.Edges, edge => answer[edge.First] is { } color && color == answer[edge.Second]);
        Assert.Equal(
            LeastCost(ranges, registers: 3), ranges.Where(range => answer[range] is null).Sum(range => range.Cost));
        Assert.InRange(result.Generations, 1, 20);
    }

    [Fact]
    public void The_scan_and_the_chains_keep_lists_and_never_drop_a_node_that_must_stay() =>
        Assert.All(Enumerable.Range(0, 60), seed =>
    {
        var random = new Random(seed);
        var graph = GraphGenerator.Random(30, 0.3, seed).WithNodeWeights(_ => random.Next(4));
        int[] stay = [.. Enumerable.Range(0, 30).Where(node => node % 10 == 0)];
        var lists = Enumerable.Range(1, 9)
            .ToDictionary(node => node, IReadOnlyList<int> (_) => [random.Next(4), random.Next(6)]);
        var problem = new ColoringProblem<int>
        {
            MaxColors = 4,
            AllowedColors = lists,
            FixedColors = new Dictionary<int, int> { [0] = 2 },
            Terms = [Term.Drops(Enumerable.Range(0, 30).Except(stay))],
        };

        var answer = EvolveAO.Optimize(graph, problem, new() { Seed = seed, MaxGenerations = 2 }).Assignment!;

        Assert.DoesNotContain(graph.Edges, edge => answer[edge.First] is { } color && color == answer[edge.Second]);
        Assert.All(
            lists, list => Assert.True(answer[list.Key] is not { } color || (color < 4 && list.Value.Contains(color))));
        Assert.Equal(2, answer[0]);
        Assert.Empty(answer.Dropped.Intersect(stay));
        Assert.DoesNotContain(answer.Dropped.SelectMany(answer.Explain), other => other.Broken.Count == 0);
    });

    [Fact]
    public void The_scan_drops_one_long_range_in_place_of_many_cheaper_short_ones()
    {
        var star = Graph.FromEdges(6, Enumerable.Range(1, 5).Select(leaf => (0, leaf)))
            .WithNodeWeights([10, 3, 3, 3, 3, 3]);
        var problem = new ProblemReader<int>(
            star.WithNames(Enumerable.Range(0, 6)), new() { MaxColors = 1, DropCost = 1 }).Read();
        var random = new RandomStream(1);

        Assert.Equal([1, 0, 0, 0, 0, 0], new SpillScan(new(problem.Model)).Color(ref random)!);
    }

    /// <summary>By dynamic programming over the ends of the ranges that hold the registers.</summary>
    private static int LeastCost((int Start, int End, int Cost)[] ranges, int registers)
    {
        (int[] Ends, int Cost)[] states = [([], 0)];
        foreach (var (start, end, cost) in ranges)
        {
            states = [.. states.Select(state => (Ends: Array.FindAll(state.Ends, live => live > start), state.Cost))
                .SelectMany(state => new (int[] Ends, int Cost)[] { (state.Ends, state.Cost + cost),
                ([.. state.Ends.Append(end).Order()], state.Cost) })
                .Where(state => state.Ends.Length <= registers)
                .GroupBy(state => string.Join(' ', state.Ends), (_, equal) => equal.MinBy(state => state.Cost))];
        }

        return states.Min(state => state.Cost);
    }
}
