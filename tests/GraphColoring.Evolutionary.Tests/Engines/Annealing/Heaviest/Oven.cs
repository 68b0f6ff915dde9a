namespace GraphColoring.Evolutionary.Tests;

/// <summary>Random jobs for an oven, and a count of their batches that owes nothing to the library.</summary>
internal sealed record Oven
{
    public Oven(int jobs, double density, int seed, Func<Random, double> duration)
    {
        var random = new Random(seed);
        Edges = [.. TestGraphs.Pairs(jobs).Where(_ => random.NextDouble() < density)];
        Durations = [.. Enumerable.Range(0, jobs).Select(_ => duration(random))];
    }

    public (int First, int Second)[] Edges { get; init; }

    public double[] Durations { get; init; }

    public int[] Jobs => [.. Enumerable.Range(0, Durations.Length)];

    public Graph<int> Graph =>
        Evolutionary.Graph.FromEdges(Durations.Length, Edges).WithNodeWeights(Durations).WithNames(Jobs);

    public static ColoringProblem<int> With(params Term[] terms) => new() { Terms = [Term.Heaviest(), .. terms] };

    public static double Whole(Random random) => random.Next(1, 20);

    public static int MostInABatch(int[] colors) => colors.CountBy(color => color).Max(batch => batch.Value);

    public double TimeOf(int[] colors) => colors.Zip(Durations).GroupBy(job => job.First, job => job.Second)
        .Sum(batch => batch.Max());

    public double FullestLoad(int[] colors) => colors.Zip(Durations).GroupBy(job => job.First, job => job.Second)
        .Max(batch => batch.Sum());

    /// <summary>A result's colours, once its edges are checked.</summary>
    public int[] ColorsOf(OptimizeResult<int> result)
    {
        Assert.True(result.IsFound);
        int[] colors = Array.ConvertAll(Jobs, job => result.Assignment.Colors[job]);
        Assert.DoesNotContain(Edges, edge => colors[edge.First] == colors[edge.Second]);
        return colors;
    }

    /// <summary>Every proper colouring within some colours; without a number, every partition once.</summary>
    public IEnumerable<int[]> Colorings(int? colorCount = null) => Jobs.Aggregate(
        Enumerable.Repeat(Array.Empty<int>(), 1),
        (starts, job) =>
            from start in starts
            from color in Enumerable.Range(0, colorCount ?? (start.Append(-1).Max() + 2))
            where !Edges.Any(edge =>
                Math.Max(edge.First, edge.Second) == job && start[Math.Min(edge.First, edge.Second)] == color)
            select (int[])[.. start, color]);
}
