namespace GraphColoring.Evolutionary;

/// <summary>
/// Lists the maximal cliques of a chordal graph in linear time, by Tarjan and Yannakakis's maximum cardinality search,
/// which is the <see cref="IncidenceOrder"/>. Lifetimes that overlap give such a graph, and so do the live ranges of a
/// program in SSA form.
/// </summary>
internal static class Chordal
{
    /// <summary>The maximal cliques; null if the graph is not chordal.</summary>
    public static int[][]? CliquesOf(Graph graph)
    {
        List<int[]> cliques = [];
        List<int> earlier = [];
        int[] last = [];
        int[] placeOf = FirstFit.Blank(graph.NodeCount);
        foreach (var (place, node) in IncidenceOrder.Of(graph, WorkMeter.Unstoppable()).Index())
        {
            earlier.Clear();
            int latest = -1;
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (placeOf[neighbor] >= 0)
                {
                    earlier.Add(neighbor);
                    latest = latest < 0 || placeOf[neighbor] > placeOf[latest] ? neighbor : latest;
                }
            }

            // The latest one's own earlier neighbours are known to be a clique.
            if (earlier.Exists(other => other != latest && !graph.HasEdge(other, latest)))
            {
                return null;
            }

            // A clique is maximal once the next node does not add to it.
            cliques.AddRange(earlier.Count < last.Length ? [last] : []);
            last = [.. earlier, node];
            placeOf[node] = place;
        }

        return last is [] ? [] : [.. cliques, last];
    }
}
