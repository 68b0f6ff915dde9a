namespace GraphColoring.Evolutionary;

/// <summary>
/// Tarjan and Yannakakis's maximum cardinality search, which lists the maximal cliques of a chordal graph in linear
/// time. Lifetimes that overlap give such a graph, and so do the live ranges of a program in SSA form.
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
        foreach (var (place, node) in MostNeighborsFirst(graph).Index())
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

    /// <summary>All nodes, each time the one with the most neighbours among those before it.</summary>
    private static IEnumerable<int> MostNeighborsFirst(Graph graph)
    {
        const int Taken = -1;
        int[] counts = new int[graph.NodeCount];

        // A node is in the stack of each count that it has had, and only the entry of its present count holds.
        List<Stack<int>> stacks = [new(Enumerable.Range(0, graph.NodeCount))];
        for (int most = 0; most >= 0;)
        {
            if (!stacks[most].TryPop(out int node))
            {
                most--;
            }
            else if (counts[node] == most)
            {
                counts[node] = Taken;
                stacks.AddRange(++most == stacks.Count ? [[]] : []);
                CountFor(node);
                yield return node;
            }
        }

        void CountFor(int node)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (counts[neighbor] != Taken)
                {
                    stacks[++counts[neighbor]].Push(neighbor);
                }
            }
        }
    }
}
