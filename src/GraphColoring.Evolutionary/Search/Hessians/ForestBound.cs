namespace GraphColoring.Evolutionary;

/// <summary>
/// A lower bound for acyclic colouring, and so for star colouring. Each two classes hold a forest, which has fewer
/// edges than nodes. Summed over all pairs, n nodes in k colours have at most (k - 1) n - k (k - 1) / 2 edges.
/// </summary>
internal static class ForestBound
{
    /// <summary>The highest bound of any first nodes of an order, with their number and their edges.</summary>
    public static (int Colors, int NodeCount, long EdgeCount) Of(Graph graph, int[] order)
    {
        bool[] isIn = new bool[graph.NodeCount];
        (int Colors, int NodeCount, long EdgeCount) best = default;
        long edges = 0;
        for (int nodes = 1; nodes <= order.Length; nodes++)
        {
            isIn[order[nodes - 1]] = true;
            foreach (int neighbor in graph.Neighbors(order[nodes - 1]))
            {
                edges += isIn[neighbor] ? 1 : 0;
            }

            while (edges > MostEdges(nodes, best.Colors))
            {
                best = (best.Colors + 1, nodes, edges);
            }
        }

        return best;
    }

    // It grows with the colours up to the number of nodes, where it allows every edge.
    private static long MostEdges(long nodes, long colors) => ((colors - 1) * nodes) - (colors * (colors - 1) / 2);
}
