using System.Diagnostics;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Many buffers with short lives, beside a widest-first pass of its own.</summary>
internal sealed class ManyBuffersBenchmark : IBenchmark
{
    private const int LongestLife = 40;

    public string Name => "many-buffers";

    public string Usage =>
        "[--buffers 100000] [--seconds 10] [--seeds 3]: one buffer begins in each step, and lives for "
        + $"1 to {LongestLife} steps.";

    public void Run(Arguments arguments)
    {
        Measure.Header("Sizes", "Seed", "Widest first", "**Span**", "Lower bound", "Run, s", "Process's peak, MB");
        foreach (int seed in arguments.Seeds(3))
        {
            Report("1 to 65,536, even", seed, random => random.Next(1, 65_537), arguments);
            Report("Powers of 2 to 65,536", seed, random => 1 << random.Next(17), arguments);
        }
    }

    private static void Report(string sizes, int seed, Func<Random, int> drawSize, Arguments arguments)
    {
        var random = new Random(seed);
        int[] buffers = [.. Enumerable.Range(0, arguments.Number("buffers", 100_000))];
        int[] ends = Array.ConvertAll(buffers, start => start + random.Next(1, LongestLife + 1));
        int[] widths = Array.ConvertAll(buffers, _ => drawSize(random));
        var graph = Graph.FromIntervals(buffers, buffer => buffer, buffer => ends[buffer]);
        var result = EvolveAO.Optimize(
            graph,
            new() { Widths = widths.Index().ToDictionary() },
            new() { Seed = seed, TimeLimit = TimeSpan.FromSeconds(arguments.Number("seconds", 10)) });

        int[] offsets = Array.ConvertAll(buffers, buffer => result.Assignment![buffer]!.Value);
        bool overlaps = buffers.Any(first => Enumerable.Range(first + 1, Math.Min(ends[first], ends.Length) - first - 1)
            .Any(second =>
            offsets[first] < offsets[second] + widths[second] && offsets[second] < offsets[first] + widths[first]));
        Measure.Row(
            sizes, seed, WidestFirst(graph.Indexed, widths),
            overlaps ? throw new InvalidOperationException("Two buffers overlap.") : $"**{EndOf(offsets, widths)}**",
            result.LowerBound, $"{result.Elapsed.TotalSeconds:F1}", Process.GetCurrentProcess().PeakWorkingSet64 >> 20);
    }

    private static int EndOf(int[] offsets, int[] widths) =>
        offsets.Zip(widths, (offset, width) => offset + width).Max();

    private static int WidestFirst(Graph graph, int[] widths)
    {
        int[] offsets = [.. widths.Select(_ => -1)];
        foreach (int node in Enumerable.Range(0, widths.Length).OrderByDescending(node => widths[node]))
        {
            offsets[node] =
                graph.Neighbors(node).ToArray().Where(other => offsets[other] >= 0).OrderBy(other => offsets[other])
                .Aggregate(0, (offset, other) =>
                    offset + widths[node] <= offsets[other] ? offset
                        : Math.Max(offset, offsets[other] + widths[other]));
        }

        return EndOf(offsets, widths);
    }
}
