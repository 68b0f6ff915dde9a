namespace GraphColoring.Evolutionary;

/// <summary>
/// A graph without its weights, in a byte or two an edge: for each node, the gaps between its higher neighbours.
/// </summary>
internal static class GraphEncoding
{
    public static void Write(BinaryWriter writer, Graph graph)
    {
        writer.Write7BitEncodedInt(graph.NodeCount);
        writer.Write7BitEncodedInt(graph.EdgeCount);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            var row = graph.Neighbors(node);
            var higher = row[~row.BinarySearch(node)..];
            writer.Write7BitEncodedInt(higher.Length);
            int last = node;
            foreach (int neighbor in higher)
            {
                writer.Write7BitEncodedInt(neighbor - last);
                last = neighbor;
            }
        }

        writer.WriteNumbers(graph.KnownClique);
    }

    public static Graph Read(BinaryReader reader)
    {
        int nodeCount = reader.ReadCount();
        List<(int, int)> edges = new(reader.ReadCount());
        for (int node = 0; node < nodeCount; node++)
        {
            int neighbor = node;
            for (int left = reader.ReadCount(); left > 0; left--)
            {
                neighbor += reader.Read7BitEncodedInt();
                edges.Add((node, neighbor));
            }
        }

        var graph = Graph.FromEdges(nodeCount, edges);
        int[] clique = reader.ReadNumbers();
        return Proof.OfClique(clique).IsPlausibleFor(graph)
            ? graph.WithKnownClique(clique)
            : throw new InvalidDataException("The graph's clique is none.");
    }
}
