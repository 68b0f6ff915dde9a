namespace GraphColoring.Evolutionary;

/// <summary>
/// An immutable answer to a <see cref="ColoringProblem{TNode}"/>, counted against it. Unlike a
/// <see cref="Coloring{TNode}"/>, it may have clashes and uncoloured nodes.
/// </summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class Assignment<TNode>
    where TNode : notnull
{
    private readonly Recount _recount;

    internal Assignment(Graph<TNode> graph, Recount recount)
    {
        Graph = graph;
        _recount = recount;
    }

    /// <inheritdoc cref="Evolutionary.Coloring.Graph"/>
    public Graph<TNode> Graph { get; }

    /// <summary>The total cost, and each part.</summary>
    public CostBreakdown Cost => _recount.Cost;

    /// <inheritdoc cref="Evolutionary.Coloring.ColorCount"/>
    public int ColorCount => _recount.ColorCount;

    /// <summary>The highest colour less the lowest, plus one; 0 if there is none.</summary>
    public int Span => _recount.Span;

    /// <summary>The colour of each node that has one. It can serve as a later problem's warm start.</summary>
    public IReadOnlyDictionary<TNode, int> Colors => field ??=
        ColoredNodes.ToDictionary(node => Graph.Nodes[node], node => _recount.Colors[node], Graph.Comparer)
            .AsReadOnly();

    /// <inheritdoc cref="Evolutionary.Coloring.Classes"/>
    public ILookup<int, TNode> Classes => field ??= ColoredNodes.OrderBy(node => _recount.Colors[node])
        .ToLookup(node => _recount.Colors[node], node => Graph.Nodes[node]);

    /// <summary>For each colour in use, the sum of its nodes' weights.</summary>
    public IReadOnlyDictionary<int, double> Loads => field ??= new SortedList<int, double>(Classes.ToDictionary(
        nodes => nodes.Key, nodes => nodes.Sum(Graph.NodeWeight))).AsReadOnly();

    /// <summary>The edges whose two ends share a colour, in the graph's order.</summary>
    public IReadOnlyList<(TNode First, TNode Second)> Clashes => field ??=
        [.. Tally.Of(new ClashesTerm(cost: null), _recount.Placements).Violations
            .Select(clash => (Graph.Nodes[clash.Nodes[0]], Graph.Nodes[clash.Nodes[1]]))];

    /// <summary>The nodes without a colour, in the graph's order.</summary>
    public IReadOnlyList<TNode> Dropped => field ??= [.. Graph.Nodes.Where((_, node) => _recount.Colors[node] < 0)];

    /// <summary>Each rule that it breaks, as a sentence in your nodes' names. A run's answer breaks none.</summary>
    public IReadOnlyList<string> Violations =>
        field ??= [.. _recount.Describe().Select(sentence => NodeMarks.Fill(sentence, Graph.Nodes))];

    /// <summary>The same as a proper colouring, or null if it has a clash or a dropped node.</summary>
    public Coloring<TNode>? Coloring => field ??= Clashes.Count + Dropped.Count > 0
        ? null
        : new Coloring<TNode>(Graph, new Coloring(Graph.Indexed, _recount.Colors));

    /// <summary>The nodes whose colour is outside their list or the palette.</summary>
    internal IEnumerable<TNode> Disallowed => _recount.Violations
        .Where(violation => violation.Term is AllowedTerm).Select(violation => Graph.Nodes[violation.Nodes[0]]);

    private IEnumerable<int> ColoredNodes =>
        Enumerable.Range(0, Graph.NodeCount).Where(node => _recount.Colors[node] >= 0);

    /// <summary>The colour of a node, or null if it is dropped.</summary>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public int? this[TNode node] => _recount.Colors[Graph.NumberOf(node)] is >= 0 and var color ? color : null;

    /// <inheritdoc/>
    public override string ToString() => _recount.Model.Objective switch
    {
        Objective.Span => $"A span of {Span}",
        Objective.Colors => Plural.Of(ColorCount, "colour"),
        _ => $"Cost {Cost} in {Plural.Of(ColorCount, "colour")}"
            + (Clashes.Count > 0 ? $", {Plural.Of(Clashes.Count, "clashing pair")}" : "")
            + (Dropped.Count > 0 ? $", {Plural.Of(Dropped.Count, "node")} dropped" : ""),
    };
}
