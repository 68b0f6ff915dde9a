namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds how many edges join each pair of nodes, from how often and which way round a file lists them.
/// </summary>
internal static class Multiplicities
{
    /// <summary>A count for each of the graph's edges, in their order; null if all are 1.</summary>
    public static int[]? Of(ParsedGraph parsed, ReadContext context)
    {
        var (graph, mode) = (parsed.Graph, context.Options.RepeatedEdges);
        if (mode == RepeatedEdges.Merge || parsed.Listing is not { } listing)
        {
            return null;
        }

        int[] listed = new int[graph.Arcs.Length];
        foreach (var chunk in listing.Chunks)
        {
            foreach (var (first, second) in chunk.Span)
            {
                listed[graph.ArcOf(first, second)]++;
            }
        }

        (int Forth, int Back)[] counts = [.. graph.Edges.Select(edge =>
            (listed[graph.ArcOf(edge.First, edge.Second)], listed[graph.ArcOf(edge.Second, edge.First)]))];
        int repeats = counts.Sum(count => count.Forth + count.Back - 1);
        if (repeats == 0)
        {
            return null;
        }

        // Lists of neighbours name an edge from both ends by their nature, even where one end forgets it.
        bool areLists = parsed.Format == GraphFormat.AdjacencyList;
        bool areMirrored = areLists || counts.All(count => count.Forth == count.Back);
        if (mode == RepeatedEdges.Recognize && areMirrored)
        {
            context.Warn(
                $"Edges are listed in both directions, and the two were taken for one edge. To count both, set "
                + $"{ReadOption.RepeatedEdges.To(RepeatedEdges.Count)}.");
            return Array.ConvertAll(counts, count => Math.Max(count.Forth, count.Back));
        }

        if (mode == RepeatedEdges.Recognize)
        {
            context.Doubt(
                $"Each repeat of an edge was taken for another edge, which adds {repeats}. If they are mere copies, "
                + $"set {ReadOption.RepeatedEdges.To(RepeatedEdges.Merge)}.");
        }

        return Array.ConvertAll(counts, count => count.Forth + count.Back);
    }
}
