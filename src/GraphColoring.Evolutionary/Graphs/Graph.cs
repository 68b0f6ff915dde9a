using System.Runtime.InteropServices;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An immutable undirected graph without self-loops or repeated edges. Its nodes count from 0.
/// </summary>
/// <remarks>
/// Without weights it takes 4 bytes a node and 8 bytes an edge. It is safe to share between threads.
/// </remarks>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed partial class Graph
{
    /// <summary>The most edges that the adjacency array can hold, each being stored from both ends.</summary>
    internal const int MaxEdgeCount = 1_000_000_000;

    /// <summary>
    /// The most edges of a graph that groups or another graph imply. A small input can imply far more than any memory
    /// holds, and this many take 3 GB to build.
    /// </summary>
    internal const int MaxImpliedEdgeCount = 250_000_000;

    // The neighbours of node v are _neighbors[_offsets[v].._offsets[v + 1]], in rising order.
    private readonly int[] _offsets;
    private readonly int[] _neighbors;

    /// <summary>Takes ownership of rows that are sorted, symmetric and free of loops and repeats.</summary>
    internal Graph(int[] offsets, int[] neighbors)
    {
        _offsets = offsets;
        _neighbors = neighbors;
        for (int node = 0; node < NodeCount; node++)
        {
            MaxDegree = Math.Max(MaxDegree, offsets[node + 1] - offsets[node]);
        }
    }

    /// <summary>Shares all that another graph has, for an initialiser to change a part.</summary>
    private Graph(Graph other)
    {
        _offsets = other._offsets;
        _neighbors = other._neighbors;
        MaxDegree = other.MaxDegree;
        Warnings = other.Warnings;
        KnownClique = other.KnownClique;
        KnownClassLimit = other.KnownClassLimit;
        NodeWeights = other.NodeWeights;
        LazyArcWeights = other.LazyArcWeights;
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => _offsets.Length - 1;

    /// <summary>The number of edges, each counted once.</summary>
    public int EdgeCount => _offsets[^1] / 2;

    /// <summary>The share of all pairs of nodes that are joined, from 0 to 1; 0 for fewer than two nodes.</summary>
    public double Density => NodeCount < 2 ? 0 : 2.0 * EdgeCount / ((double)NodeCount * (NodeCount - 1));

    /// <summary>Every edge once, its smaller node first, in rising order.</summary>
    public IEnumerable<(int First, int Second)> Edges
    {
        get
        {
            for (int node = 0; node < NodeCount; node++)
            {
                for (int arc = _offsets[node]; arc < _offsets[node + 1]; arc++)
                {
                    if (node < _neighbors[arc])
                    {
                        yield return (node, _neighbors[arc]);
                    }
                }
            }
        }
    }

    /// <summary>
    /// What <see cref="GraphFile"/> dropped or assumed in reading this graph, such as self-loops or lists of allowed
    /// colours. It is empty for a graph that was not read from a file.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    internal int MaxDegree { get; }

    /// <summary>A clique that is known from how the graph was made; empty if none is.</summary>
    internal int[] KnownClique { get; private init; } = [];

    /// <summary>The most nodes that can share a colour, if that is known from how the graph was made.</summary>
    internal int? KnownClassLimit { get; private init; }

    /// <summary>Where each node's row begins in <see cref="Arcs"/>, and then where the last one ends.</summary>
    internal ReadOnlySpan<int> Offsets => _offsets;

    /// <summary>All rows of neighbours, end to end.</summary>
    internal ReadOnlySpan<int> Arcs => _neighbors.AsSpan(0, _offsets[^1]);

    /// <summary>Builds a graph in linear time. Repeated and reversed edges merge into one.</summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="edges">Pairs of nodes, each from 0 to <paramref name="nodeCount"/> - 1.</param>
    /// <exception cref="ArgumentException">An edge is a self-loop or names a node that is out of range.</exception>
    public static Graph FromEdges(int nodeCount, IEnumerable<(int First, int Second)> edges)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(nodeCount, Array.MaxLength);
        ArgumentNullException.ThrowIfNull(edges);
        ReadOnlySpan<(int, int)> pairs = edges switch
        {
            (int, int)[] array => array,
            List<(int, int)> list => CollectionsMarshal.AsSpan(list),
            _ => edges.ToArray(),
        };
        foreach (var (first, second) in pairs)
        {
            if (first == second || (uint)first >= (uint)nodeCount || (uint)second >= (uint)nodeCount)
            {
                throw new ArgumentException(DescribeBadEdge(first, second, nodeCount), nameof(edges));
            }
        }

        return AdjacencyBuilder.FromEdges(nodeCount, pairs);
    }

    /// <summary>The neighbours of a node, in rising order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public ReadOnlySpan<int> Neighbors(int node)
    {
        CheckNode(node);
        int start = _offsets[node];
        return _neighbors.AsSpan(start, _offsets[node + 1] - start);
    }

    /// <summary>The number of neighbours of a node.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public int Degree(int node) => Neighbors(node).Length;

    /// <summary>Whether two nodes are joined. Takes time logarithmic in the degree.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public bool HasEdge(int first, int second)
    {
        CheckNode(second);
        return Neighbors(first).BinarySearch(second) >= 0;
    }

    /// <summary>Checks anyone's colouring.</summary>
    /// <param name="colors">A colour for each node.</param>
    /// <returns>The edges whose two ends share a colour, in rising order; none if the colouring is proper.</returns>
    /// <exception cref="ArgumentException">There is not exactly one colour for each node.</exception>
    public IReadOnlyList<(int First, int Second)> FindConflicts(IEnumerable<int> colors)
    {
        ArgumentNullException.ThrowIfNull(colors);
        int[] colorOf = colors as int[] ?? [.. colors];
        if (colorOf.Length != NodeCount)
        {
            throw new ArgumentException(
                $"There are {colorOf.Length} colours for the graph's {NodeCount} nodes.", nameof(colors));
        }

        List<(int, int)> conflicts = [];
        for (int node = 0; node < colorOf.Length; node++)
        {
            var row = Neighbors(node);
            for (int index = row.Length - 1; index >= 0 && row[index] > node; index--)
            {
                if (colorOf[row[index]] == colorOf[node])
                {
                    conflicts.Add((node, row[index]));
                }
            }
        }

        conflicts.Sort();
        return conflicts;
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Plural.Of(NodeCount, "node")}, {Plural.Of(EdgeCount, "edge")}";

    internal Graph WithWarnings(IReadOnlyList<string> warnings) => new(this) { Warnings = warnings };

    internal Graph WithKnownClique(int[] nodes) => new(this) { KnownClique = nodes };

    internal void CheckNode(int node)
    {
        if ((uint)node >= (uint)NodeCount)
        {
            ThrowNoSuchNode(node);
        }
    }

    private static string DescribeBadEdge(int first, int second, int nodeCount)
    {
        int node = (uint)first >= (uint)nodeCount ? first : second;
        return (uint)node >= (uint)nodeCount
            ? $"Edge ({first}, {second}) names node {node}, but the graph has {nodeCount} nodes, counted from 0."
            : $"Edge ({first}, {second}) is a self-loop: no colouring can tell node {node} from itself.";
    }

    private void ThrowNoSuchNode(int node) =>
        throw new ArgumentOutOfRangeException(nameof(node), node, $"The graph has {NodeCount} nodes, counted from 0.");
}
