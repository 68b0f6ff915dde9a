namespace GraphColoring.Evolutionary;

/// <summary>Measures the variance of a graph's degrees, and steers it by handing edges from node to node.</summary>
/// <remarks>
/// With the number of edges fixed, the variance rests on the sum of the squared degrees alone, which is always even.
/// </remarks>
internal sealed class DegreeVariance
{
    // A sweep pairs nodes at random, so one that moves no edge does not show that none can move.
    private const int IdleSweepsToGiveUp = 20;

    private readonly List<int>[] _neighbors;
    private readonly HashSet<(int, int)> _edges;
    private RandomStream _random;
    private long _excess;

    private DegreeVariance(Graph graph, long targetSquares, RandomStream random)
    {
        _neighbors = [.. Enumerable.Range(0, graph.NodeCount).Select(node => (List<int>)[.. graph.Neighbors(node)])];
        _edges = [.. graph.Edges];
        _excess = SquaredDegrees(graph) - targetSquares;
        _random = random;
    }

    public static double Of(Graph graph) => Variance(graph.NodeCount, graph.EdgeCount, SquaredDegrees(graph));

    /// <summary>The least variance, that of degrees within one of each other, and de Caen's upper bound.</summary>
    public static (double Least, double Greatest) Range(int nodeCount, long edgeCount)
    {
        if (nodeCount < 2)
        {
            return (0, 0);
        }

        var (degree, higher) = Math.DivRem(2 * edgeCount, nodeCount);
        long least = (nodeCount * degree * degree) + (higher * ((2 * degree) + 1));
        long greatest = (2 * edgeCount * edgeCount / (nodeCount - 1)) + (edgeCount * (nodeCount - 2));
        return (Variance(nodeCount, edgeCount, least), Variance(nodeCount, edgeCount, greatest));
    }

    /// <summary>
    /// A graph of the greatest variance. By Ahlswede and Katona, it packs its edges into one clique or onto a few hubs.
    /// </summary>
    public static Graph MostUneven(int nodeCount, int edgeCount, RandomStream random)
    {
        int[] nodes = random.NextPermutation(nodeCount);
        var clique = nodes.SelectMany((node, index) => nodes.Take(index).Select(earlier => (node, earlier)));
        var hubs = nodes.SelectMany((node, index) => nodes.Skip(index + 1).Select(later => (node, later)));
        return new[] { clique, hubs }.Select(pairs => Graph.FromEdges(nodeCount, pairs.Take(edgeCount))).MaxBy(Of)!;
    }

    /// <summary>A graph with as many edges, and a variance as near as it could get to one within the bounds.</summary>
    /// <remarks>If stopped, it returns the graph as it came.</remarks>
    public static Graph Steer(Graph graph, double min, double max, RandomStream random, StopSignal stop)
    {
        var (least, greatest) = Range(graph.NodeCount, graph.EdgeCount);
        double target = double.IsFinite(max)
            ? PortableMath.Lerp(Math.Max(min, least), Math.Min(max, greatest), random.NextDouble())
            : Math.Max(min, Of(graph));
        long squares = SquaredDegrees(graph) + (2 * (long)Math.Round((target - Of(graph)) * graph.NodeCount / 2));
        double rounded = Variance(graph.NodeCount, graph.EdgeCount, squares);
        squares += rounded < min ? 2 : rounded > max ? -2 : 0;

        var steering = new DegreeVariance(graph, squares, random);
        for (int idle = 0; steering._excess != 0 && idle < IdleSweepsToGiveUp && !stop.IsRequested;)
        {
            idle = steering.Sweep(byDegree: idle == 0) ? 0 : idle + 1;
        }

        return stop.IsRequested ? graph : Graph.FromEdges(graph.NodeCount, steering._edges);
    }

    private static long SquaredDegrees(Graph graph) =>
        Enumerable.Range(0, graph.NodeCount).Select(graph.Degree).Sum(degree => (long)degree * degree);

    private static double Variance(int nodeCount, long edgeCount, long squares) => nodeCount == 0
        ? 0
        : (double)(((Int128)nodeCount * squares) - (4 * edgeCount * edgeCount)) / ((double)nodeCount * nodeCount);

    private static (int, int) Edge(int first, int second) => (Math.Min(first, second), Math.Max(first, second));

    // Pairs off all nodes. Matching the highest degrees with the lowest finds the last few uneven ones at once.
    private bool Sweep(bool byDegree)
    {
        int[] nodes = _random.NextPermutation(_neighbors.Length);
        if (byDegree && _excess > 0)
        {
            nodes = [.. nodes.OrderBy(node => _neighbors[node].Count)];
        }

        bool moved = false;
        for (int index = 0; index < nodes.Length / 2; index++)
        {
            int first = nodes[index];
            int second = nodes[^(index + 1)];
            moved |= TryHandOver(first, second) || TryHandOver(second, first);
        }

        return moved;
    }

    private bool TryHandOver(int giver, int taker)
    {
        var offered = _neighbors[giver];
        long excess = _excess + (2L * (_neighbors[taker].Count - offered.Count + 1));
        if (Math.Abs(excess) >= Math.Abs(_excess))
        {
            return false;
        }

        int start = _random.Next(offered.Count);
        for (int step = 0; step < offered.Count; step++)
        {
            int other = offered[(start + step) % offered.Count];
            if (other != taker && _edges.Add(Edge(other, taker)))
            {
                _edges.Remove(Edge(other, giver));
                offered.Remove(other);
                _neighbors[taker].Add(other);
                _neighbors[other][_neighbors[other].IndexOf(giver)] = taker;
                _excess = excess;
                return true;
            }
        }

        return false;
    }
}
