using System.Diagnostics;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>A large random graph in too few colours, with clashes and with drops, each beside a greedy pass.</summary>
internal sealed class ShortOfColorsBenchmark : IBenchmark
{
    public string Name => "short-of-colors";

    public string Usage =>
        "[--nodes 100000] [--edges 1000000] [--colors 6] [--seconds 10] [--seeds 3]: clashes and drops, beside greedy.";

    public void Run(Arguments arguments)
    {
        int nodes = arguments.Number("nodes", 100_000);
        int colorCount = arguments.Number("colors", 6);
        var graph = GraphGenerator.Random(
            nodes, 2.0 * arguments.Number("edges", 1_000_000) / nodes / (nodes - 1), seed: 1);
        var options = new EvolveAOOptions { TimeLimit = TimeSpan.FromSeconds(arguments.Number("seconds", 10)) };
        Measure.Header("Cost", "Greedy", "**Median**", "By seed", "To greedy", "Peak, MB");
        foreach (bool drops in (bool[])[false, true])
        {
            var problem = new ColoringProblem<int>
            {
                MaxColors = colorCount,
                ClashCost = drops ? null : 1,
                DropCost = drops ? 1 : null,
            };
            double[] costs = [.. arguments.Seeds(3)
                .Select(seed => EvolveAO.Optimize(graph, problem, options with { Seed = seed }).Assignment!)
                .Select(answer => Count(graph, [.. Enumerable.Range(0, nodes).Select(node => answer[node])], drops))];
            double greedy = Count(graph, Greedy(graph, colorCount, drops), drops);
            Measure.Row(
                drops ? "Drops" : "Clashes", greedy, $"**{costs.Median()}**", string.Join(' ', costs),
                $"{costs.Median() / greedy:F2}", Process.GetCurrentProcess().PeakWorkingSet64 >> 20);
        }
    }

    private static double Count(Graph graph, int?[] colors, bool drops)
    {
        int clashes = graph.Edges.Count(edge => colors[edge.First] - colors[edge.Second] == 0);
        int dropped = colors.Count(color => color is null);
        return (drops ? clashes : dropped) == 0
            ? clashes + dropped
            : throw new InvalidOperationException("An answer has a clash or a drop that is not allowed.");
    }

    /// <summary>By falling degree, each node takes the first colour with the fewest of its neighbours.</summary>
    private static int?[] Greedy(Graph graph, int colorCount, bool drops)
    {
        int?[] colors = new int?[graph.NodeCount];
        foreach (int node in Enumerable.Range(0, graph.NodeCount).OrderByDescending(graph.Degree))
        {
            int[] clashes = new int[colorCount];
            foreach (int color in graph.Neighbors(node).ToArray().Select(neighbor => colors[neighbor]).OfType<int>())
            {
                clashes[color]++;
            }

            colors[node] = drops && clashes.Min() > 0 ? null : clashes.IndexOf(clashes.Min());
        }

        return colors;
    }
}
