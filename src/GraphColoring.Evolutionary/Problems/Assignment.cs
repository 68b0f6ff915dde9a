using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An immutable answer to a <see cref="ColoringProblem{TNode}"/>, counted against it. Unlike a
/// <see cref="Coloring{TNode}"/>, it may have clashes and uncoloured nodes.
/// </summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed partial class Assignment<TNode>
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

    /// <summary>
    /// The colour of each node that has one, or its lowest if it has several. It can serve as a later warm start.
    /// </summary>
    public IReadOnlyDictionary<TNode, int> Colors => field ??=
        Placements.DistinctBy(placement => placement.Node, Graph.Comparer)
            .ToDictionary(placement => placement.Node, placement => placement.Color, Graph.Comparer).AsReadOnly();

    /// <summary>
    /// Each colour of each node, with its room: in the order of the nodes, and then by rising colour.
    /// </summary>
    public IReadOnlyList<Placement<TNode>> Placements =>
        field ??= [.. Enumerable.Range(0, Graph.NodeCount).SelectMany(PlacementsOfNumber)];

    /// <inheritdoc cref="Evolutionary.Coloring.Classes"/>
    public ILookup<int, TNode> Classes => field ??=
        Placements.OrderBy(placement => placement.Color)
            .ToLookup(placement => placement.Color, placement => placement.Node);

    /// <summary>For each colour in use, the sum of its nodes' weights.</summary>
    public IReadOnlyDictionary<int, double> Loads => field ??= new SortedList<int, double>(
        _recount.Placements.Classes.ToDictionary(pair => pair.Key, pair => pair.Value.Load)).AsReadOnly();

    /// <summary>The edges whose two ends share a colour, in the graph's order.</summary>
    public IReadOnlyList<(TNode First, TNode Second)> Clashes => field ??=
    [
        .. Tally.Of(new ClashesTerm(cost: null), _recount.Placements).Violations
            .Select(clash => (First: Slots.NodeOf(clash.Nodes[0]), Second: Slots.NodeOf(clash.Nodes[1]))).Distinct()
            .Order()
            .Select(edge => (Graph.Nodes[edge.First], Graph.Nodes[edge.Second])),
    ];

    /// <summary>The nodes without a colour, in the graph's order.</summary>
    public IReadOnlyList<TNode> Dropped => field ??= [.. Graph.Nodes.Where((_, node) => ColorOf(node) is null)];

    /// <summary>Each rule that it breaks, as a sentence in your nodes' names. A run's answer breaks none.</summary>
    public IReadOnlyList<string> Violations =>
        field ??= [.. _recount.Describe().Select(sentence => NodeMarks.Fill(sentence, SlotNames))];

    /// <summary>The same as data: each broken rule's name and kind, its nodes, and by how much it is broken.</summary>
    public IReadOnlyList<Fault<TNode>> Broken => field ??=
        [.. BrokenRules.Select(violation => FaultOf(violation, () => _recount.Placements))];

    /// <summary>
    /// What each term counts and costs, and the nodes at fault. The problem's
    /// <see cref="ColoringProblem{TNode}.Terms"/>
    /// come first, in their order. Then come those that its other properties stand for.
    /// </summary>
    public IReadOnlyList<TermResult<TNode>> Terms => field ??= [.. _recount.Problem.ListedTerms.Join(
        _recount.Tallies, term =>
            term, tally => tally.Term, (term, tally) => new TermResult<TNode>(tally, () => FaultsOf(term)))];

    /// <summary>
    /// The same as a proper colouring; null if it has a clash, a dropped node or a node with several colours.
    /// </summary>
    public Coloring<TNode>? Coloring => field ??= Slots.HasDemands || Clashes.Count + Dropped.Count > 0
        ? null
        : new Coloring<TNode>(Graph, new Coloring(Graph.Indexed, _recount.Placements.Colors));

    /// <summary>The nodes whose colour is outside their list or the palette.</summary>
    internal IEnumerable<TNode> Disallowed => _recount.Violations
        .Where(violation => violation.Term is AllowedTerm).Select(violation => SlotNames[violation.Nodes[0]])
        .Distinct();

    /// <summary>The problem's slots, palette and rooms.</summary>
    internal Ground Ground => _recount.Model.Ground;

    private Slots Slots => Ground.Slots;

    private Violation[] BrokenRules => field ??=
    [
        .. _recount.Violations,
        .. _recount.Problem.CapTerm() is { } cap ? Tally.Of(cap, _recount.Placements).Violations : [],
    ];

    private IReadOnlyList<TNode> SlotNames => field ??= Slots.NamesFrom(Graph.Nodes);

    /// <summary>The colour of a node, or its lowest if it has several; null if it is dropped.</summary>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public int? this[TNode node] => ColorOf(Graph.NumberOf(node));

    /// <summary>A node's colours with their rooms, by rising colour; none if it is dropped.</summary>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public IReadOnlyList<Placement<TNode>> PlacementsOf(TNode node) => [.. PlacementsOfNumber(Graph.NumberOf(node))];

    /// <inheritdoc/>
    public override string ToString() => _recount.Model.Objective switch
    {
        Objective.Span => $"A span of {Span}",
        Objective.Colors => Plural.Of(ColorCount, "colour"),
        _ => $"Cost {Cost} in {Plural.Of(ColorCount, "colour")}"
            + (Clashes.Count > 0 ? $", {Plural.Of(Clashes.Count, "clashing pair")}" : "")
            + (Dropped.Count > 0 ? $", {Plural.Of(Dropped.Count, "node")} dropped" : ""),
    };

    /// <inheritdoc cref="INodeTypeVisitor"/>
    internal static object Accept(INodeTypeVisitor visitor) => visitor.Visit<TNode>();

    private int? ColorOf(int node) => Slots.HasDemands
        ? PlacementsOfNumber(node).Min(placement => (int?)placement.Color)
        : _recount.Placements.ValueOf(By.Color, node);

    private IEnumerable<Placement<TNode>> PlacementsOfNumber(int node)
    {
        var answer = _recount.Placements;
        return Slots.Of(node).Where(slot => answer.Colors[slot] >= 0).OrderBy(slot => answer.Colors[slot])
            .Select(slot => Ground.PlacementOf(Graph.Nodes[node], answer.Colors[slot], answer.RoomOf(slot)));
    }

    private Fault<TNode>[] FaultsOf(NumberedTerm term) =>
    [
        .. Tally.Of(term, _recount.Placements, listsCosts: true).Violations
            .Select(fault => FaultOf(fault, term.Cost is null ? () => _recount.Placements : null)),
    ];

    /// <param name="fault">The fault.</param>
    /// <param name="answer">Gives the answer that has it, if it is a broken rule.</param>
    private Fault<TNode> FaultOf(Violation fault, Func<Placements>? answer) => new(
        fault.Term,
        Graph.NamesOf([.. fault.Nodes.Select(Slots.NodeOf).Distinct()]),
        fault.Amount,
        answer is null ? null : () => NodeMarks.Fill(Recount.Describe(fault, answer()), SlotNames));
}
