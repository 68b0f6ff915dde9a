namespace GraphColoring.Evolutionary;

/// <summary>Collects a graph whose nodes have ids, and perhaps labels and weights, in the order they appear.</summary>
internal sealed class GraphBuffer(ReadContext context)
{
    private readonly NodeIndex<string> _ids = new(StringComparer.Ordinal);
    private readonly HashSet<int> _declared = [];

    public EdgeBuffer Edges { get; } = new(context);

    public NodeLabels Labels { get; } = new(context);

    public WeightBuffer NodeWeights { get; } = new();

    public bool Has(string id) => _ids.IndexOf(id) >= 0;

    /// <summary>The node of an id, which is added if it is new.</summary>
    public int Node(string id, long? line)
    {
        int node = _ids.Add(id);
        context.CheckNodes(_ids.Count, line);
        return node;
    }

    /// <summary>As <see cref="Node"/>, in a format that declares each node once.</summary>
    public int Declare(string id, long? line)
    {
        int node = Node(id, line);
        if (!_declared.Add(node))
        {
            context.Warn("A node is declared again, and was taken for the same node.", line);
        }

        return node;
    }

    public void WarnOfUndeclaredNodes()
    {
        if (_declared.Count < _ids.Count)
        {
            string id = _ids.Nodes.Where((_, node) => !_declared.Contains(node)).First();
            context.Doubt($"Edges name undeclared nodes, such as {ReadContext.Quote(id)}. They were added.");
        }
    }

    public ParsedGraph Build(GraphFormat format)
    {
        var graph = Edges.Build(_ids.Count).WithRawNodeWeights(NodeWeights.ToArray(_ids.Count));
        return new ParsedGraph(format, graph, Labels.Names(_ids.Count, node => _ids.Nodes[node])) { Listing = Edges };
    }
}
