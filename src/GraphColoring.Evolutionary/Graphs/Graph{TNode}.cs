using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An immutable undirected graph of your own nodes. Build one with <see cref="Graph.FromPairs"/>,
/// <see cref="Graph.FromGroups"/>, <see cref="Graph.FromConflicts"/> or <see cref="Graph.WithNames"/>.
/// </summary>
/// <remarks>Nodes keep the order in which they first appeared, so no result depends on hashing.</remarks>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class Graph<TNode>
    where TNode : notnull
{
    private readonly NodeIndex<TNode> _index;

    internal Graph(Graph indexed, NodeIndex<TNode> index)
    {
        Indexed = indexed;
        _index = index;
    }

    /// <summary>The same graph with numbered nodes: its node i is <c>Nodes[i]</c>.</summary>
    /// <remarks>
    /// Nodes that are integers are renumbered too, so the number 5 need not be your node 5. To get an answer in your
    /// own nodes, pass this graph itself to <see cref="EvolveAO"/> or <see cref="GreedyColoring"/>.
    /// </remarks>
    public Graph Indexed { get; }

    /// <summary>The nodes, in the order in which they first appeared.</summary>
    public IReadOnlyList<TNode> Nodes => _index.Nodes;

    /// <inheritdoc cref="Graph.NodeCount"/>
    public int NodeCount => Indexed.NodeCount;

    /// <inheritdoc cref="Graph.EdgeCount"/>
    public int EdgeCount => Indexed.EdgeCount;

    /// <summary>Every edge once, its earlier node first.</summary>
    public IEnumerable<(TNode First, TNode Second)> Edges => Indexed.Edges.Select(Name);

    /// <summary>Says which nodes are the same.</summary>
    internal IEqualityComparer<TNode> Comparer => _index.Comparer;

    /// <summary>The place of a node in <see cref="Nodes"/>, or -1 if it is not in the graph.</summary>
    public int IndexOf(TNode node) => _index.IndexOf(node);

    /// <summary>The neighbours of a node, in the order of <see cref="Nodes"/>.</summary>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public IReadOnlyList<TNode> Neighbors(TNode node) => NamesOf(Indexed.Neighbors(NumberOf(node)));

    /// <inheritdoc cref="Graph.NodeWeight" path="/summary"/>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public double NodeWeight(TNode node) => Indexed.NodeWeight(NumberOf(node));

    /// <inheritdoc cref="Graph.EdgeWeight" path="/summary"/>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    /// <exception cref="ArgumentException">The nodes are not joined.</exception>
    public double EdgeWeight(TNode first, TNode second) => Indexed.HasEdge(NumberOf(first), NumberOf(second))
        ? Indexed.EdgeWeight(NumberOf(first), NumberOf(second))
        : throw new ArgumentException($"'{first}' and '{second}' are not joined.", nameof(second));

    /// <inheritdoc cref="Graph.WithNodeWeights(Func{int, double})"/>
    public Graph<TNode> WithNodeWeights(Func<TNode, double> weightOf)
    {
        ArgumentNullException.ThrowIfNull(weightOf);
        return With(Indexed.WithRawNodeWeights([.. Nodes.Select(node => Weights.OfNode(node, weightOf(node)))]));
    }

    /// <inheritdoc cref="Graph.WithEdgeWeights"/>
    public Graph<TNode> WithEdgeWeights(Func<TNode, TNode, double> weightOf)
    {
        ArgumentNullException.ThrowIfNull(weightOf);
        return With(Indexed.WithEdgeWeights((first, second) =>
            Weights.OfEdge(Nodes[first], Nodes[second], weightOf(Nodes[first], Nodes[second]))));
    }

    /// <inheritdoc cref="Graph.WithoutWeights"/>
    public Graph<TNode> WithoutWeights() => With(Indexed.WithoutWeights());

    /// <summary>Checks anyone's colouring.</summary>
    /// <param name="colors">A colour for each node. Entries for other nodes are ignored.</param>
    /// <returns>The edges whose two ends share a colour; none if the colouring is proper.</returns>
    /// <exception cref="ArgumentException">A node has no colour, or two.</exception>
    public IReadOnlyList<(TNode First, TNode Second)> FindConflicts(IEnumerable<KeyValuePair<TNode, int>> colors) =>
        [.. Indexed.FindConflicts(InNodeOrder(colors)).Select(Name)];

    /// <inheritdoc cref="Graph.Square"/>
    public Graph<TNode> Square() => With(Indexed.Square());

    /// <inheritdoc cref="Graph.LineGraph"/>
    public Graph<(TNode First, TNode Second)> LineGraph() =>
        Indexed.IndexedLineGraph().WithNames(Edges, new UnorderedPairComparer<TNode>(_index.Comparer));

    /// <inheritdoc/>
    public override string ToString() => Indexed.ToString();

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();

    /// <summary>Another graph on the same nodes, under these names.</summary>
    internal Graph<TNode> With(Graph indexed) => new(indexed, _index);

    internal int NumberOf(TNode node) =>
        IndexOf(node) is >= 0 and var number
            ? number
            : throw new KeyNotFoundException($"The graph has no node '{node}'.");

    internal TNode[] NamesOf(ReadOnlySpan<int> numbers) => Array.ConvertAll(numbers.ToArray(), number => Nodes[number]);

    /// <summary>Matches colours to nodes by the graph's comparer, whichever one their collection uses.</summary>
    internal int[] InNodeOrder(IEnumerable<KeyValuePair<TNode, int>> colors)
    {
        ArgumentNullException.ThrowIfNull(colors);
        int?[] found = new int?[NodeCount];
        foreach (var (node, color) in colors)
        {
            if (IndexOf(node) is >= 0 and var number && (found[number] ??= color) != color)
            {
                throw new ArgumentException($"'{node}' has two colours, {found[number]} and {color}.", nameof(colors));
            }
        }

        return [.. found.Select((color, number) =>
            color ?? throw new ArgumentException($"'{Nodes[number]}' has no colour.", nameof(colors)))];
    }

    private (TNode, TNode) Name((int First, int Second) edge) => (Nodes[edge.First], Nodes[edge.Second]);
}
