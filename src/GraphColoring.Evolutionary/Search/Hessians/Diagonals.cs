namespace GraphColoring.Evolutionary;

/// <summary>
/// The few diagonals on which a stencil's or a band's matrix has its entries. Such a graph folds into a small ring, in
/// which node i stands for all nodes that are i modulo a period.
/// </summary>
/// <remarks>
/// Where no two diagonals fall together, a node's neighbours stay different in the ring. A path or cycle in two colours
/// then folds into one too. So a star or acyclic colouring of the ring, repeated, is one of the whole graph.
/// </remarks>
internal sealed class Diagonals
{
    // With more diagonals than this for each neighbour of the busiest node, the ring is far denser than the graph.
    private const double MostPerNeighbor = 1.5;

    private readonly int[] _offsets;

    private Diagonals(int[] offsets) => _offsets = offsets;

    /// <summary>The degree of every node of a ring.</summary>
    public int Degree => 2 * _offsets.Length;

    /// <summary>Null if the graph has no edge, or too many diagonals.</summary>
    public static Diagonals? Of(Graph graph)
    {
        double most = MostPerNeighbor * Math.Min(graph.MaxDegree, 4.0 * graph.EdgeCount / graph.NodeCount);
        bool[] isUsed = new bool[graph.NodeCount];
        List<int> offsets = [];
        for (int node = 0; node < graph.NodeCount && 2 * offsets.Count <= most; node++)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                if (neighbor > node && !isUsed[neighbor - node])
                {
                    isUsed[neighbor - node] = true;
                    offsets.Add(neighbor - node);
                }
            }
        }

        return offsets.Count > 0 && 2 * offsets.Count <= most ? new([.. offsets]) : null;
    }

    /// <summary>The ring of so many nodes; null if two diagonals fall together in it.</summary>
    public Graph? Fold(int period)
    {
        int[] steps = [0, .. _offsets.SelectMany(offset => new[] { offset % period, period - (offset % period) })];
        var edges = from node in Enumerable.Range(0, period)
                    from offset in _offsets
                    select (node, (node + offset) % period);
        return steps.Distinct().Count() < steps.Length ? null : Graph.FromEdges(period, edges);
    }

    /// <summary>A ring's colours, repeated for so many nodes.</summary>
    public static int[] Unfold(int[] colors, int nodeCount) =>
        [.. Enumerable.Range(0, nodeCount).Select(node => colors[node % colors.Length])];
}
