using System.Collections;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>An immutable proper colouring of a graph of your own nodes, as a dictionary of their colours.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is a colouring first.")]
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class Coloring<TNode> : IReadOnlyDictionary<TNode, int>
    where TNode : notnull
{
    internal Coloring(Graph<TNode> graph, Coloring indexed)
    {
        Graph = graph;
        Indexed = indexed;
    }

    /// <inheritdoc cref="Coloring.Graph"/>
    public Graph<TNode> Graph { get; }

    /// <summary>The same colouring by node number, as in <see cref="Graph{TNode}.Indexed"/>.</summary>
    public Coloring Indexed { get; }

    /// <inheritdoc cref="Coloring.ColorCount"/>
    public int ColorCount => Indexed.ColorCount;

    /// <inheritdoc cref="Coloring.Classes"/>
    public ILookup<int, TNode> Classes => field ??=
        Indexed.Classes.SelectMany(nodes => nodes).ToLookup(node => Indexed[node], node => Graph.Nodes[node]);

    int IReadOnlyCollection<KeyValuePair<TNode, int>>.Count => Graph.NodeCount;

    IEnumerable<TNode> IReadOnlyDictionary<TNode, int>.Keys => Graph.Nodes;

    IEnumerable<int> IReadOnlyDictionary<TNode, int>.Values => Indexed;

    /// <summary>The colour of a node.</summary>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public int this[TNode node] => Indexed[Graph.NumberOf(node)];

    /// <summary>Lists each node with its colour, in the graph's order.</summary>
    public IEnumerator<KeyValuePair<TNode, int>> GetEnumerator() =>
        Graph.Nodes.Zip(Indexed, KeyValuePair.Create).GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() => Indexed.ToString();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IReadOnlyDictionary<TNode, int>.ContainsKey(TNode key) => Graph.IndexOf(key) >= 0;

    bool IReadOnlyDictionary<TNode, int>.TryGetValue(TNode key, out int value)
    {
        int node = Graph.IndexOf(key);
        value = node >= 0 ? Indexed[node] : 0;
        return node >= 0;
    }

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();
}
