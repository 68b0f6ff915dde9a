namespace GraphColoring.Evolutionary;

/// <summary>Finds the pairs of half-open intervals that overlap, in O(n log n) time and a step a pair.</summary>
internal static class IntervalSweep
{
    /// <summary>Why two points make no interval, as words to follow its name; null if they make one.</summary>
    public static string? Fault<TPoint>(TPoint start, TPoint end)
        where TPoint : IComparable<TPoint> =>
        IsMissing(start) ? "has no start"
        : IsMissing(end) ? "has no end"
        : end.CompareTo(start) < 0 ? $"ends at {end}, before it starts at {start}"
        : null;

    /// <summary>The graph with a node for each interval, or null if it would have more edges than the limit.</summary>
    public static Graph? TryBuild<TPoint>(IReadOnlyList<(TPoint Start, TPoint End)> intervals, long mostEdges)
        where TPoint : IComparable<TPoint>
    {
        int[] order = [.. Enumerable.Range(0, intervals.Count)
            .Where(node => intervals[node].Start.CompareTo(intervals[node].End) < 0)
            .OrderBy(node => intervals[node].Start)];
        var starts = Array.ConvertAll(order, node => intervals[node].Start);

        // In this order, an interval overlaps just those later ones that start before it ends.
        int[] reach = Array.ConvertAll(order, node => CountBefore(starts, intervals[node].End));
        long edgeCount = reach.Index().Sum(entry => entry.Item - entry.Index - 1L);
        if (edgeCount > mostEdges)
        {
            return null;
        }

        var edges = new (int First, int Second)[edgeCount];
        int count = 0;
        for (int earlier = 0; earlier < order.Length; earlier++)
        {
            for (int later = earlier + 1; later < reach[earlier]; later++)
            {
                edges[count++] = (order[earlier], order[later]);
            }
        }

        return AdjacencyBuilder.FromEdges(intervals.Count, edges);
    }

    // NaN would sort before every number, and so pass for a very early start.
    private static bool IsMissing<TPoint>(TPoint point) =>
        point is null or double.NaN or float.NaN || (point is Half half && Half.IsNaN(half));

    private static int CountBefore<TPoint>(TPoint[] sorted, TPoint point)
        where TPoint : IComparable<TPoint>
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = sorted[middle].CompareTo(point) < 0 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
