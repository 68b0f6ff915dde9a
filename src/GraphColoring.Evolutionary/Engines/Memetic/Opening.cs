namespace GraphColoring.Evolutionary;

/// <summary>What near linear time tells of a graph: the better of two greedy colourings, and a clique.</summary>
/// <param name="Colors">The better colouring; null if stopped before either.</param>
/// <param name="Clique">A clique; empty if stopped.</param>
/// <param name="Cores">The graph's cores; null if stopped.</param>
internal sealed record Opening(int[]? Colors, int[] Clique, CoreDecomposition? Cores)
{
    public static Opening Of(Graph graph, EvolutionRun run)
    {
        int[]? bySaturation = null;
        var opening = new Opening(null, [], null);
        run.Workers.For(2, (task, _) =>
        {
            if (task == 0)
            {
                bySaturation = DSatur.TryColor(graph, run.Stop);
            }
            else if (CoreDecomposition.TryCompute(graph, run.Stop) is { } cores)
            {
                opening = BySmallestLast(graph, cores, run.Stop);
            }
        });
        return opening with { Colors = Better(bySaturation, opening.Colors) };
    }

    /// <summary>The one with fewer colours; of equals the first.</summary>
    public static int[]? Better(int[]? first, int[]? second) =>
        first is null || (second is not null && FirstFit.CountColors(second) < FirstFit.CountColors(first))
            ? second
            : first;

    private static Opening BySmallestLast(Graph graph, CoreDecomposition cores, StopSignal stop)
    {
        int[] colors = FirstFit.Color(graph, cores.SmallestLast);
        var greedy = new CliqueProgress(CliqueSearch.Greedy(graph, cores.SmallestLast));
        var effort = new Effort(long.MaxValue, Work.Millisecond + (20L * graph.EdgeCount), stop);
        return new Opening(colors, new CliqueSearch(graph, cores).Continue(greedy, 0, colors, effort).Clique, cores);
    }
}
