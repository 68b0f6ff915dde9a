namespace GraphColoring.Evolutionary;

/// <summary>
/// METIS: <c>%</c> comments, a header <c>NODES EDGES [FMT [NCON]]</c>, then a line for each node with its neighbours,
/// counted from 1. FMT's three digits say whether there are node sizes, NCON node weights, and edge weights.
/// </summary>
internal sealed class Metis
{
    private readonly LineReader _lines;
    private readonly long _nodeCount;
    private readonly long _edgeCount;
    private readonly long _sizeCount;
    private readonly long _weightCount;
    private readonly bool _hasEdgeWeights;
    private readonly List<int> _neighbors = [];
    private readonly List<double> _edgeWeights = [];
    private double _nodeWeight;

    private Metis(LineReader lines)
    {
        _lines = lines;
        var words = lines.TryReadContent((byte)'%', out var line)
            ? new Words(WithoutComment(line), lines)
            : throw lines.Error("The file ends before METIS's header 'NODES EDGES'.");
        _nodeCount = words.NextNumber("METIS's node count");
        _edgeCount = words.NextNumber("METIS's edge count");
        long code = words.Any ? words.NextNumber("METIS's format code") : 0;
        long weights = words.Any ? words.NextNumber("the number of node weights") : 1;
        if (code is not (0 or 1 or 10 or 11 or 100 or 101 or 110 or 111) || words.Any)
        {
            throw lines.Error(
                $"Expected METIS's header 'NODES EDGES [FMT [NCON]]', but found {ReadContext.Quote(line)}.");
        }

        _sizeCount = code / 100;
        _weightCount = code / 10 % 10 * Math.Max(weights, 1);
        _hasEdgeWeights = code % 10 == 1;
    }

    public static ParsedGraph Read(Stream text, ReadContext context) => new Metis(new LineReader(text, context)).Read();

    /// <summary>Tells METIS from other rows of numbers: its lines agree with the header and with each other.</summary>
    public static bool Recognizes(InputStream text) =>
        ReadContext.Probe(() => new Metis(text.PeekLines()).IsConsistent(text.HeadIsAll));

    private static ReadOnlySpan<byte> WithoutComment(ReadOnlySpan<byte> line) =>
        line.IndexOf((byte)'%') is >= 0 and var start ? line[..start] : line;

    private bool IsConsistent(bool isWholeFile)
    {
        HashSet<(int From, int To)> arcs = [];
        int nodes = 0;
        for (; nodes < _nodeCount && TryReadNeighbors(); nodes++)
        {
            arcs.UnionWith(_neighbors.Select(neighbor => (nodes, neighbor)));
        }

        var answerable = arcs.Where(arc => arc.To < nodes && arc.To != arc.From).ToList();
        bool isComplete = isWholeFile && arcs.Count == 2 * _edgeCount && answerable.Count == arcs.Count
            && nodes == _nodeCount;
        return answerable.TrueForAll(arc => arcs.Contains((arc.To, arc.From)))
            && (isComplete || answerable.Count >= 6)
            && !_lines.TryReadContent((byte)'%', out _);
    }

    private ParsedGraph Read()
    {
        var context = _lines.Context;
        long headerLine = _lines.Number;
        int nodeCount = context.CheckNodes(_nodeCount, headerLine);
        if (_sizeCount > 0 || _weightCount > 1)
        {
            _lines.Warn("Node sizes, and any weights of a node after its first, were ignored.");
        }

        var edges = new EdgeBuffer(context);
        var nodeWeights = new WeightBuffer();
        int node = 0;
        for (; node < nodeCount && TryReadNeighbors(); node++)
        {
            nodeWeights[node] = _nodeWeight;
            for (int index = 0; index < _neighbors.Count; index++)
            {
                edges.Add(node, _neighbors[index], _hasEdgeWeights ? _edgeWeights[index] : 1, _lines.Number);
            }
        }

        if (_lines.TryReadContent((byte)'%', out _))
        {
            throw _lines.Error(
                $"There are more lines than the header's {nodeCount} nodes. In METIS a blank line is a node too.");
        }

        // Editors strip blank lines from the end, so nodes may lack a line if no edge is missing.
        if (node < nodeCount && edges.Listed < 2 * _edgeCount && !context.Options.AllowMissingEdges)
        {
            throw _lines.Error($"The file is cut short: it has lines for {node} of its {nodeCount} nodes.");
        }

        var graph = edges.Build(nodeCount).WithRawNodeWeights(nodeWeights.ToArray(nodeCount));
        if (node < nodeCount)
        {
            context.Warn($"The last {nodeCount - node} nodes have no line of their own.");
        }

        context.CheckCount(_edgeCount, Math.Max(graph.EdgeCount, edges.Listed / 2), "edges", headerLine);
        if (edges.Listed < 2L * graph.EdgeCount)
        {
            context.Warn("Some edges are listed from one end only. They were kept.");
        }

        return new ParsedGraph(GraphFormat.Metis, graph, firstNumber: 1);
    }

    private bool TryReadNeighbors()
    {
        ReadOnlySpan<byte> line;
        do
        {
            if (!_lines.TryRead(out line))
            {
                return false;
            }
        }
        while (line.TrimStart(Words.Blanks) is [(byte)'%', ..]);

        var words = new Words(WithoutComment(line), _lines);
        _nodeWeight = 1;
        for (long value = 0; value < _sizeCount + _weightCount; value++)
        {
            double weight = NextWeight(ref words);
            _nodeWeight = value == _sizeCount ? weight : _nodeWeight;
        }

        _neighbors.Clear();
        _edgeWeights.Clear();
        while (words.Any)
        {
            long number = words.NextNumber("a node");
            _neighbors.Add(number >= 1 && number <= _nodeCount
                ? (int)(number - 1)
                : throw _lines.Error($"There is no node {number}: METIS's nodes count from 1 to {_nodeCount}."));
            if (_hasEdgeWeights)
            {
                _edgeWeights.Add(NextWeight(ref words));
            }
        }

        return true;
    }

    private double NextWeight(ref Words words) => words.Any
        ? WeightText.Parse(words.Next())
        : throw _lines.Error("The line lacks a weight that the header's format code announces.");
}
