using System.Net;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Graphviz's DOT. An edge statement joins all nodes on one side of each <c>--</c> or <c>-&gt;</c> to all on the other,
/// where a side is a list of nodes or a subgraph. Of the attributes, only labels and weights count.
/// </summary>
internal sealed partial class Dot(LineReader lines)
{
    private const int MaxDepth = 100;

    private readonly DotTokens _tokens = new(lines);
    private readonly GraphBuffer _graph = new(lines.Context);
    private readonly Dictionary<(Scope Parent, string Name), Scope> _subgraphs = [];

    public static ParsedGraph Read(Stream text, ReadContext context) => new Dot(new LineReader(text, context)).Read();

    /// <summary>In a label, a backslash begins an escape, and an ampersand an entity.</summary>
    private static string Unescape(string label, string id) => WebUtility.HtmlDecode(Escape().Replace(
        label, escape => escape.Value[1] switch { 'N' => id, 'n' or 'l' or 'r' => "\n", var other => $"{other}" }));

    private ParsedGraph Read()
    {
        bool isStrict = _tokens.Accept("strict");
        if (_tokens.Accept("digraph"))
        {
            lines.Context.Warn("The directions of edges were ignored.");
        }
        else
        {
            _tokens.Expect("graph");
        }

        _tokens.Accept(DotTokens.Id);
        ReadStatements(new Scope(depth: 0));
        _tokens.Accept(";");
        if (_tokens.Symbol != DotTokens.End)
        {
            lines.Doubt("Only the file's first graph was read; what follows it was ignored.");
        }

        var parsed = _graph.Build(GraphFormat.Dot);
        return isStrict ? parsed with { Listing = null } : parsed;
    }

    private void ReadStatements(Scope scope)
    {
        _tokens.Expect("{");
        while (!_tokens.Accept("}"))
        {
            if (_tokens.Accept("edge"))
            {
                scope.EdgeWeight = ReadAttributes().Weight ?? scope.EdgeWeight;
            }
            else if (_tokens.Accept("node") || _tokens.Accept("graph"))
            {
                ReadAttributes();
            }
            else if (!_tokens.Accept(";"))
            {
                ReadNodesOrEdges(scope);
            }
        }
    }

    private void ReadNodesOrEdges(Scope scope)
    {
        bool isSubgraph = _tokens.Symbol is "subgraph" or "{";
        List<List<string>> sides = [ReadSide(scope)];
        while (_tokens.Accept("--"))
        {
            sides.Add(ReadSide(scope));
        }

        var (label, weight) = ReadAttributes();
        foreach (var (from, to) in sides.Zip(sides.Skip(1)))
        {
            Join(from, to, weight ?? scope.EdgeWeight);
        }

        foreach (string id in sides is [var only] && !isSubgraph ? only : [])
        {
            int node = _graph.Node(id, lines.Number);
            _graph.NodeWeights[node] = weight ?? _graph.NodeWeights[node];
            if (label is not null)
            {
                _graph.Labels.Set(node, Unescape(label, id));
            }
        }
    }

    private void Join(List<string> from, List<string> to, double weight)
    {
        lines.Context.CheckEdges((long)from.Count * to.Count, lines.Number);
        int[] heads = [.. to.Select(id => _graph.Node(id, lines.Number))];
        foreach (int tail in from.Select(id => _graph.Node(id, lines.Number)))
        {
            Array.ForEach(heads, head => _graph.Edges.Add(tail, head, weight, lines.Number));
        }
    }

    /// <summary>Reads a subgraph or a list of nodes, and returns their ids; none for a setting such as a=b.</summary>
    private List<string> ReadSide(Scope scope)
    {
        var ids = _tokens.Symbol is "subgraph" or "{" ? ReadSubgraph(scope) : ReadNodes();
        if (scope.Depth > 0)
        {
            scope.Members.AddRange(ids);
        }

        return ids;
    }

    private List<string> ReadSubgraph(Scope parent)
    {
        if (parent.Depth == MaxDepth)
        {
            throw lines.Error($"Subgraphs are nested more than {MaxDepth} deep.");
        }

        // A subgraph that is opened again still holds its earlier nodes.
        var scope = new Scope(parent.Depth + 1) { EdgeWeight = parent.EdgeWeight };
        if (_tokens.Accept("subgraph") && _tokens.Symbol == DotTokens.Id)
        {
            var key = (parent, _tokens.Expect(DotTokens.Id));
            scope = _subgraphs.TryAdd(key, scope) ? scope : _subgraphs[key];
        }

        ReadStatements(scope);
        return [.. scope.Members.Nodes];
    }

    private List<string> ReadNodes()
    {
        List<string> ids = [];
        do
        {
            string id = _tokens.Expect(DotTokens.Id);
            if (ids is [] && _tokens.Accept("="))
            {
                _tokens.Expect(DotTokens.Id);
                break;
            }

            // A port and a compass point say only where an edge meets its node.
            while (_tokens.Accept(":"))
            {
                _tokens.Expect(DotTokens.Id);
            }

            _graph.Node(id, lines.Number);
            ids.Add(id);
        }
        while (_tokens.Accept(","));

        return ids;
    }

    /// <summary>Reads any number of lists in brackets. igraph calls a label a name.</summary>
    private (string? Label, double? Weight) ReadAttributes()
    {
        (string? Label, double? Weight) found = default;
        while (_tokens.Accept("["))
        {
            while (!_tokens.Accept("]"))
            {
                string key = _tokens.Expect(DotTokens.Id);
                string value = _tokens.Accept("=") ? _tokens.Expect(DotTokens.Id) : "";
                found.Label = key == "label" || (key == "name" && found.Label is null) ? value : found.Label;
                found.Weight = key == "weight" ? WeightText.Parse(value) : found.Weight;
                _ = _tokens.Accept(",") || _tokens.Accept(";");
            }
        }

        return found;
    }

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape();

    /// <summary>The graph or one of its subgraphs.</summary>
    private sealed class Scope(int depth)
    {
        public int Depth => depth;

        public NodeIndex<string> Members { get; } = new(StringComparer.Ordinal);

        public double EdgeWeight { get; set; } = 1;
    }
}
