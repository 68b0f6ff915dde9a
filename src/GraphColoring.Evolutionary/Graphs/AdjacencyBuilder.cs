namespace GraphColoring.Evolutionary;

/// <summary>Lays out sorted adjacency rows in linear time. It trusts its input.</summary>
internal static class AdjacencyBuilder
{
    private const int EdgesWorthACore = 250_000;

    private delegate void ChunkStep(int part, ReadOnlySpan<(int, int)> edges);

    /// <summary>Builds a graph from edges that are in range and no loops, merging repeats.</summary>
    public static Graph FromEdges(int nodeCount, ReadOnlySpan<(int, int)> edges)
    {
        var sorter = new ArcSorter(nodeCount, edges.Length, parts: 1);
        sorter.Count(0, edges);
        sorter.LayOut();
        sorter.Deal(0, edges);
        sorter.Sort(0);
        return sorter.ToGraph();
    }

    /// <summary>As <see cref="FromEdges"/>, on several cores if the edges are many.</summary>
    public static Graph FromChunks(int nodeCount, Memory<(int, int)>[] chunks)
    {
        int edgeCount = chunks.Sum(chunk => chunk.Length);
        int parts = Math.Clamp(edgeCount / EdgesWorthACore, 1, Math.Min(Environment.ProcessorCount, 8));
        var sorter = new ArcSorter(nodeCount, edgeCount, parts);
        Parallel.For(0, parts, part => ForEachChunk(part, sorter.Count));
        sorter.LayOut();
        Parallel.For(0, parts, part => ForEachChunk(part, sorter.Deal));
        Parallel.For(0, parts, sorter.Sort);
        return sorter.ToGraph();

        void ForEachChunk(int part, ChunkStep step)
        {
            for (int chunk = part; chunk < chunks.Length; chunk += parts)
            {
                step(part, chunks[chunk].Span);
            }
        }
    }

    /// <summary>Builds a graph from each node's distinct smaller neighbours, given in any order.</summary>
    public static Graph FromLowerNeighbors(ReadOnlySpan<int> starts, ReadOnlySpan<int> lower)
    {
        int nodeCount = starts.Length - 1;
        int[] offsets = new int[nodeCount + 1];
        foreach (int neighbor in lower[..starts[^1]])
        {
            offsets[neighbor + 1]++;
        }

        int[] next = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            next[node] = offsets[node] + starts[node + 1] - starts[node];
            offsets[node + 1] = checked(offsets[node + 1] + next[node]);
        }

        // Visiting nodes in rising order leaves sorted first the upper part of each row, then the lower part.
        int[] neighbors = GC.AllocateUninitializedArray<int>(offsets[^1]);
        for (int node = 0; node < nodeCount; node++)
        {
            foreach (int neighbor in lower[starts[node]..starts[node + 1]])
            {
                neighbors[next[neighbor]++] = node;
            }
        }

        offsets.AsSpan(0, nodeCount).CopyTo(next);
        for (int node = 0; node < nodeCount; node++)
        {
            foreach (int neighbor in neighbors.AsSpan(next[node]..offsets[node + 1]))
            {
                neighbors[next[neighbor]++] = node;
            }
        }

        return new Graph(offsets, neighbors);
    }
}
