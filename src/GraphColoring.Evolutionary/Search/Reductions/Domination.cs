namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds dominated nodes: those whose neighbours are all neighbours of one other node, whose colour they can copy.
/// </summary>
/// <remarks>
/// It gives up after a number of steps linear in the graph's size, as finding all can take far longer.
/// </remarks>
internal sealed class Domination(Graph graph)
{
    // The full search is quadratic, so it gets a few passes' worth of steps: all of a small graph, part of a huge one.
    private const long StepsPerArc = 4;
    private const long MostSteps = 2_000_000;
    private const long FewestSteps = 10_000;

    // A step looks an edge up, which costs as much as reading this many neighbours in a row.
    private const int NeighborsPerStep = 8;

    private readonly bool[] _isGone = new bool[graph.NodeCount];
    private long _stepsLeft = Math.Min(StepsPerArc * graph.Arcs.Length, MostSteps) + FewestSteps;

    /// <summary>
    /// The dominated nodes that it finds, in an order in which each one's dominator is coloured first.
    /// </summary>
    public static int[] Find(Graph graph, StopSignal stop) => new Domination(graph).RemoveAll(stop);

    private int[] RemoveAll(StopSignal stop)
    {
        Stack<int> removed = [];
        int node = 0;
        for (int sinceLast = 0; sinceLast < graph.NodeCount && _stepsLeft > 0 && !stop.IsRequested; sinceLast++)
        {
            if (!_isGone[node] && IsDominated(node))
            {
                _isGone[node] = true;
                sinceLast = 0;
                removed.Push(node);
            }

            node = (node + 1) % graph.NodeCount;
            _stepsLeft--;
        }

        return [.. removed];
    }

    private bool IsDominated(int node)
    {
        // A dominator is a neighbour of every neighbour, so the shortest of their rows lists all candidates.
        int narrowest = -1;
        foreach (int neighbor in graph.Neighbors(node))
        {
            if (!_isGone[neighbor] && (narrowest < 0 || graph.Degree(neighbor) < graph.Degree(narrowest)))
            {
                narrowest = neighbor;
            }
        }

        _stepsLeft -= graph.Degree(node) / NeighborsPerStep;
        int witness = narrowest;
        foreach (int candidate in narrowest < 0 ? [] : graph.Neighbors(narrowest))
        {
            _stepsLeft--;
            if (candidate != node && !_isGone[candidate] && Covers(candidate, node, ref witness))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The neighbour that ruled out the last candidate is tried first, as it often rules out the next.
    /// </summary>
    private bool Covers(int candidate, int node, ref int witness)
    {
        if (!graph.HasEdge(witness, candidate))
        {
            return false;
        }

        foreach (int neighbor in graph.Neighbors(node))
        {
            _stepsLeft--;
            if (!_isGone[neighbor] && !graph.HasEdge(neighbor, candidate))
            {
                witness = neighbor;
                return false;
            }
        }

        return true;
    }
}
