namespace GraphColoring.Evolutionary;

/// <summary>What near linear time tells of a graph: the better of two greedy colourings, and a clique.</summary>
/// <param name="Colors">The better colouring.</param>
/// <param name="Clique">A clique; empty if stopped.</param>
/// <param name="Cores">The graph's cores; null if stopped.</param>
internal sealed record InitialBounds(int[]? Colors, int[] Clique, CoreDecomposition? Cores)
{
    // On a smaller graph, both colourings are done before a second thread wakes.
    private const int FewestEdgesForTwoThreads = 2000;

    // The clique search gets about as long as a greedy colouring takes.
    private const long CliqueWorkPerEdge = 20;

    // On a larger graph both wait for memory, and slow each other down by seconds. So DSatur then goes first, alone.
    private const int MostEdgesForTwoThreads = 12_000_000;

    /// <param name="graph">The graph.</param>
    /// <param name="run">The run.</param>
    /// <param name="tellFirst">Is given the first colouring, where the rest will take long.</param>
    public static InitialBounds Of(Graph graph, EvolutionRun run, Action<int[]> tellFirst)
    {
        int[]? bySaturation = null;
        if (graph.EdgeCount > MostEdgesForTwoThreads)
        {
            tellFirst(bySaturation = DSatur.Color(graph, run.Stop));
        }

        var bounds = new InitialBounds(null, [], null);
        run.Workers.For(2, Color, isBrief: graph.EdgeCount < FewestEdgesForTwoThreads);
        return bounds with { Colors = Better(bySaturation, bounds.Colors) };

        void Color(int task, Workspace workspace)
        {
            if (task == 0)
            {
                bySaturation ??= DSatur.Color(graph, run.Stop);
            }
            else if (CoreDecomposition.TryCompute(graph, run.Stop) is { } cores)
            {
                bounds = BySmallestLast(graph, cores, run.Stop);
            }
        }
    }

    /// <summary>The same on the caller's thread. DSatur is left out if smallest-last meets the clique.</summary>
    public static InitialBounds OfSmall(Graph graph)
    {
        var bounds = BySmallestLast(graph, CoreDecomposition.Of(graph), StopSignal.Never);
        return FirstFit.CountColors(bounds.Colors!) == bounds.Clique.Length ? bounds
            : bounds with { Colors = Better(DSatur.Color(graph, StopSignal.Never), bounds.Colors) };
    }

    /// <summary>The one with fewer colours; of equals the first.</summary>
    public static int[]? Better(int[]? first, int[]? second) =>
        first is null || (second is not null && FirstFit.CountColors(second) < FirstFit.CountColors(first))
            ? second
            : first;

    private static InitialBounds BySmallestLast(Graph graph, CoreDecomposition cores, StopSignal stop)
    {
        int[] colors = FirstFit.Color(graph, cores.SmallestLast);
        var greedy = new CliqueProgress(CliqueSearch.Greedy(graph, cores.SmallestLast));
        var effort = new Effort(long.MaxValue, Work.Millisecond + (CliqueWorkPerEdge * graph.EdgeCount), stop);
        int[] clique = new CliqueSearch(graph, cores).Continue(greedy, 0, colors, effort).Clique;
        return new InitialBounds(colors, clique, cores);
    }
}
