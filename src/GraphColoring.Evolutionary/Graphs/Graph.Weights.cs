namespace GraphColoring.Evolutionary;

// The weights of nodes and edges. They are 1 unless given, and take no memory then.
public sealed partial class Graph
{
    /// <summary>Each node's weight, or null if all are 1. A file's may be negative, infinite or NaN.</summary>
    internal double[]? NodeWeights { get; private init; }

    /// <summary>The weight of each of <see cref="Arcs"/>, or null if all are 1. A file's are unchecked.</summary>
    internal double[]? ArcWeights => LazyArcWeights?.Value;

    // Plain colouring never asks for the edges' weights, so they are laid out only on demand.
    private Lazy<double[]?>? LazyArcWeights { get; init; }

    /// <summary>
    /// The weight of a node: 1 unless given, and in a graph of groups the number that hold it. A weight from a file is
    /// as the file has it, and NaN if it is missing or unreadable there.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public double NodeWeight(int node)
    {
        CheckNode(node);
        return NodeWeights?[node] ?? 1;
    }

    /// <summary>
    /// The weight of an edge: 1 unless given, and in a graph of groups the number that hold both ends. A weight from a
    /// file is as the file has it, and NaN if it is missing or unreadable there.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no such node, or the nodes are not joined.</exception>
    public double EdgeWeight(int first, int second) => HasEdge(first, second)
        ? ArcWeights?[ArcOf(first, second)] ?? 1
        : throw new ArgumentException($"Nodes {first} and {second} are not joined.", nameof(second));

    /// <summary>This graph with other weights for its nodes, such as the seats that each exam needs.</summary>
    /// <param name="weights">A weight for each node, in the nodes' order.</param>
    /// <exception cref="ArgumentException">
    /// A weight is negative or not finite, or there is not one for each node.
    /// </exception>
    public Graph WithNodeWeights(IEnumerable<double> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        double[] given = [.. weights];
        return given.Length == NodeCount
            ? WithNodeWeights(node => given[node])
            : throw new ArgumentException($"There are {given.Length} weights for {NodeCount} nodes.", nameof(weights));
    }

    /// <summary>This graph with other weights for its nodes, such as the seats that each exam needs.</summary>
    /// <param name="weightOf">Gives a node's weight. It is asked once a node.</param>
    /// <exception cref="ArgumentException">A weight is negative or not finite.</exception>
    public Graph WithNodeWeights(Func<int, double> weightOf)
    {
        ArgumentNullException.ThrowIfNull(weightOf);
        return WithRawNodeWeights([.. Enumerable.Range(0, NodeCount).Select(
            node => Weights.OfNode(node, weightOf(node)))]);
    }

    /// <summary>This graph with other weights for its edges, such as the gap that two channels need.</summary>
    /// <param name="weightOf">Gives an edge's weight. It is asked once an edge, the earlier node first.</param>
    /// <exception cref="ArgumentException">A weight is negative or not finite.</exception>
    public Graph WithEdgeWeights(Func<int, int, double> weightOf)
    {
        ArgumentNullException.ThrowIfNull(weightOf);
        double[] weights = WeighArcs(Edges.Select(edge =>
            (edge.First, edge.Second, Weights.OfEdge(edge.First, edge.Second, weightOf(edge.First, edge.Second)))));
        return WithRawArcWeights(() => weights);
    }

    /// <summary>This graph with every node and every edge weighing 1.</summary>
    public Graph WithoutWeights() => new(this) { NodeWeights = null, LazyArcWeights = null };

    internal Graph WithRawNodeWeights(double[]? weights) => new(this) { NodeWeights = Weights.UnlessAllOne(weights) };

    /// <summary>Takes what will give a weight for each of <see cref="Arcs"/>, once they are asked for.</summary>
    internal Graph WithRawArcWeights(Func<double[]> weigh) =>
        new(this) { LazyArcWeights = new(() => Weights.UnlessAllOne(weigh())) };

    /// <summary>Lays out weights beside <see cref="Arcs"/>. An edge that is listed again keeps its greatest.</summary>
    internal double[] WeighArcs(IEnumerable<(int First, int Second, double Weight)> edges)
    {
        double[] weights = new double[Arcs.Length];
        Array.Fill(weights, double.NaN);
        foreach (var (first, second, weight) in edges)
        {
            int arc = ArcOf(first, second);
            weights[arc] = double.MaxNumber(weights[arc], weight);
            weights[ArcOf(second, first)] = weights[arc];
        }

        return weights;
    }

    /// <summary>The place in <see cref="Arcs"/> of an arc that exists.</summary>
    internal int ArcOf(int from, int to) => _offsets[from] + Neighbors(from).BinarySearch(to);
}
