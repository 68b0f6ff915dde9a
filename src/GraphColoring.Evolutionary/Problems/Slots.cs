namespace GraphColoring.Evolutionary;

/// <summary>
/// The placements that an answer consists of, numbered. A node has as many slots as its demand, side by side. Terms and
/// searches work on slots as if they were nodes, and without demands they are the nodes.
/// </summary>
internal sealed class Slots
{
    // Each slot of a node is joined to each slot of every neighbour, and this many edges take 2 GB to lay out.
    private const long MostEdges = 50_000_000;

    // Where each node's slots begin, and then where the last end; null without demands.
    private readonly int[]? _starts;
    private readonly int[]? _nodeOf;

    /// <param name="graph">The graph of the nodes.</param>
    /// <param name="demands">Each node's number of colours; null if all are 1.</param>
    public Slots(Graph graph, int[]? demands)
    {
        Graph = graph;
        if (demands is null)
        {
            return;
        }

        double edges = graph.Edges.Sum(edge => (double)demands[edge.First] * demands[edge.Second])
            + demands.Sum(demand => demand * (demand + 1.0) / 2);
        _nodeOf = edges <= MostEdges
            ? [.. demands.SelectMany((demand, node) => Enumerable.Repeat(node, demand))]
            : throw ProblemChecks.Refusal(
                $"The demands give {CostBreakdown.Show(edges)} pairs of placements that must differ, and the "
                + $"most is {MostEdges}.",
                nameof(ColoringProblem<>.Demands));
        _starts = new int[demands.Length + 1];
        for (int node = 0; node < demands.Length; node++)
        {
            _starts[node + 1] = _starts[node] + demands[node];
        }

        var joined = Graph.FromEdges(Count, graph.Edges.SelectMany(edge => PairsOf(edge.First, edge.Second)));
        Graph = joined.WithRawNodeWeights(Array.ConvertAll(_nodeOf, graph.NodeWeight)).WithRawArcWeights(() =>
            joined.WeighArcs(joined.Edges.Select(
                edge => (edge.First, edge.Second, graph.EdgeWeight(NodeOf(edge.First), NodeOf(edge.Second))))));
    }

    /// <summary>The user's graph on the slots. A node's own slots are not joined.</summary>
    public Graph Graph { get; }

    public int Count => _nodeOf?.Length ?? Graph.NodeCount;

    public bool HasDemands => _nodeOf is not null;

    public int NodeOf(int slot) => _nodeOf?[slot] ?? slot;

    public int FirstOf(int node) => _starts?[node] ?? node;

    public int DemandOf(int node) => FirstOf(node + 1) - FirstOf(node);

    public bool IsFirst(int slot) => FirstOf(NodeOf(slot)) == slot;

    public int[] Of(int node) => [.. Enumerable.Range(FirstOf(node), DemandOf(node))];

    /// <summary>Each slot of one node with each of another; for one node, each two of its own.</summary>
    public IEnumerable<(int First, int Second)> PairsOf(int first, int second) =>
        from one in Of(first) from other in Of(second) where first != second || one < other select (one, other);

    /// <summary>Each slot's name, which is its node's.</summary>
    public IReadOnlyList<TNode> NamesFrom<TNode>(IReadOnlyList<TNode> nodes) =>
        _nodeOf is null ? nodes : Array.ConvertAll(_nodeOf, node => nodes[node]);

    /// <summary>Gives each slot what its node has.</summary>
    public T[] Spread<T>(T[] ofNodes) => _nodeOf is null ? ofNodes : Array.ConvertAll(_nodeOf, node => ofNodes[node]);
}
