namespace GraphColoring.Evolutionary;

/// <summary>
/// Matula and Beck's smallest-last order, and each node's core number, by Batagelj and Zaveršnik's bucket method in
/// linear time. The k-core is what remains after nodes with fewer than k neighbours are removed again and again.
/// </summary>
internal sealed class CoreDecomposition
{
    private CoreDecomposition(int[] smallestLast, int[] coreNumbers)
    {
        SmallestLast = smallestLast;
        CoreNumbers = coreNumbers;
    }

    /// <summary>The nodes by falling core number. None has more neighbours before it than its core number.</summary>
    public int[] SmallestLast { get; }

    /// <summary>For each node, the largest k whose k-core holds it.</summary>
    public int[] CoreNumbers { get; }

    public static CoreDecomposition Of(Graph graph) => TryCompute(graph, StopSignal.Never)!;

    /// <summary>Returns null if stopped.</summary>
    public static CoreDecomposition? TryCompute(Graph graph, StopSignal stop)
    {
        int[] degrees = [.. Enumerable.Range(0, graph.NodeCount).Select(graph.Degree)];
        var byDegree = new Buckets(degrees, graph.MaxDegree + 1);
        int[] order = byDegree.Items;
        int[] firstOfDegree = new int[graph.MaxDegree + 1];
        for (int degree = 1; degree < firstOfDegree.Length; degree++)
        {
            firstOfDegree[degree] = firstOfDegree[degree - 1] + byDegree[degree - 1].Length;
        }

        int[] placeOf = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            placeOf[order[place]] = place;
        }

        for (int place = 0; place < order.Length; place++)
        {
            if (stop.IsRequestedAt(place))
            {
                return null;
            }

            Prefetch.RowsAhead(graph, order, place);
            int level = degrees[order[place]];
            foreach (int neighbor in graph.Neighbors(order[place]))
            {
                if (degrees[neighbor] > level)
                {
                    // The neighbour swaps to the front of its bucket, which then joins the bucket below.
                    int front = firstOfDegree[degrees[neighbor]--]++;
                    int displaced = order[front];
                    (order[front], order[placeOf[neighbor]]) = (neighbor, displaced);
                    (placeOf[displaced], placeOf[neighbor]) = (placeOf[neighbor], front);
                }
            }
        }

        Array.Reverse(order);
        return new CoreDecomposition(order, degrees);
    }

    /// <summary>The number of nodes in the k-core, which are the first ones of <see cref="SmallestLast"/>.</summary>
    public int CoreSize(int k) => CoreNumbers.Count(number => number >= k);
}
