using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The incidence-degree order: next is the node with the most neighbours so far, and of those the one that has had so
/// many the longest. It grows one compact patch, in linear time.
/// </summary>
internal static class IncidenceOrder
{
    /// <summary>All nodes, from the one of highest degree.</summary>
    public static int[] Of(Graph graph, WorkMeter meter) =>
        Of(graph, FirstFit.ByFallingDegree(graph), graph.NodeCount, meter);

    /// <param name="graph">The graph.</param>
    /// <param name="seeds">All nodes. Each component begins with the first of its own.</param>
    /// <param name="length">How many nodes to order.</param>
    /// <param name="meter">Counts the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(Graph graph, int[] seeds, int length, WorkMeter meter)
    {
        const int Taken = -1;
        const int WorkPerNeighbor = 15;
        int[] order = new int[length];
        int[] incidences = new int[graph.NodeCount];

        // A node stays in the queues that it has outgrown, and is passed over there.
        List<Queue<int>> queues = [new(seeds)];
        for (int place = 0, top = 0; place < length;)
        {
            if (!queues[top].TryDequeue(out int node))
            {
                top--;
            }
            else if (incidences[node] == top)
            {
                (order[place++], incidences[node]) = (node, Taken);
                meter.Count(GraphWork.PerNode + ((long)WorkPerNeighbor * graph.Degree(node)));
                foreach (int neighbor in graph.Neighbors(node))
                {
                    if (incidences[neighbor] != Taken)
                    {
                        top = Math.Max(top, ++incidences[neighbor]);
                        if (top == queues.Count)
                        {
                            queues.Add([]);
                        }

                        queues[incidences[neighbor]].Enqueue(neighbor);
                    }
                }
            }
        }

        return order;
    }
}
