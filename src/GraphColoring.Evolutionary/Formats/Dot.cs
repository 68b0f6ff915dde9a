using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Graphviz's DOT. An edge statement joins all nodes on one side of each <c>--</c> or <c>-&gt;</c> to all on the other,
/// where a side is a list of nodes or a subgraph. Of the attributes, only labels and weights count.
/// </summary>
internal sealed partial class Dot(LineReader lines, bool isLatin1)
{
    private const int MaxDepth = 100;

    private readonly DotTokens _tokens = new(lines, isLatin1);
    private readonly GraphBuffer _graph = new(lines.Context);
    private readonly Dictionary<(Scope Parent, string Name), Scope> _subgraphs = [];

    // The place of each edge that a later statement can name again: any in a strict graph, and else one with a key.
    private readonly Dictionary<(int Tail, int Head, string? Key), int> _edgePlaces = [];
    private bool _isStrict;
    private bool _isDirected;

    public static ParsedGraph Read(InputStream text, ReadContext context)
    {
        // The charset holds for the names before it too, so it is looked for first.
        bool isLatin1 = context.Options.Encoding is null && Latin1().IsMatch(Encoding.Latin1.GetString(text.Head));
        return new Dot(new LineReader(text, context), isLatin1).Read();
    }

    /// <summary>In a label, a backslash begins an escape, and an ampersand an entity.</summary>
    private static string Unescape(string label, string id) => WebUtility.HtmlDecode(Escape().Replace(
        label, escape => escape.Value[1] switch { 'N' => id, 'n' or 'l' or 'r' => "\n", var other => $"{other}" }));

    private ParsedGraph Read()
    {
        _isStrict = _tokens.Accept("strict");
        _isDirected = _tokens.Accept("digraph");
        if (_isDirected)
        {
            lines.Context.Warn("The directions of edges were ignored.");
        }
        else
        {
            _tokens.Expect("graph");
        }

        _tokens.Accept(DotTokens.Id);
        ReadStatements(new Scope(parent: null));
        _tokens.Accept(";");
        if (_tokens.Symbol != DotTokens.End)
        {
            lines.Doubt("Only the file's first graph was read; what follows it was ignored.");
        }

        var parsed = _graph.Build(GraphFormat.Dot);
        return _isStrict ? parsed with { Listing = null } : parsed;
    }

    private void ReadStatements(Scope scope)
    {
        _tokens.Expect("{");
        while (!_tokens.Accept("}"))
        {
            if (_tokens.Accept("edge"))
            {
                scope.OwnEdgeDefaults = ReadAttributes().Over(scope.OwnEdgeDefaults);
            }
            else if (_tokens.Accept("node"))
            {
                scope.OwnNodeDefaults = ReadAttributes().Over(scope.OwnNodeDefaults);
            }
            else if (_tokens.Accept("graph"))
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

        var attributes = ReadAttributes();
        foreach (var (from, to) in sides.Zip(sides.Skip(1)))
        {
            Join(from, to, attributes, scope);
        }

        foreach (string id in sides is [var only] && !isSubgraph ? only : [])
        {
            SetNode(id, attributes);
        }
    }

    private void SetNode(string id, Attributes attributes)
    {
        int node = _graph.Node(id, lines.Number);
        _graph.NodeWeights[node] = attributes.Weight ?? _graph.NodeWeights[node];
        if (attributes.Label is { } label)
        {
            _graph.Labels.Set(node, Unescape(label, id));
        }
    }

    private void Join(List<string> from, List<string> to, Attributes attributes, Scope scope)
    {
        lines.Context.CheckEdges((long)from.Count * to.Count, lines.Number);
        int[] heads = [.. to.Select(id => _graph.Node(id, lines.Number))];
        foreach (int tail in from.Select(id => _graph.Node(id, lines.Number)))
        {
            Array.ForEach(heads, head => SetEdge(tail, head, attributes, scope));
        }
    }

    /// <summary>An edge that is named again takes a weight that the statement gives, but no default.</summary>
    private void SetEdge(int tail, int head, Attributes attributes, Scope scope)
    {
        var (first, second) = _isDirected || tail < head ? (tail, head) : (head, tail);
        var name = (first, second, _isStrict ? null : attributes.Key);
        bool hasName = tail != head && (_isStrict || attributes.Key is not null);
        if (!hasName || _edgePlaces.TryAdd(name, _graph.Edges.Count))
        {
            _graph.Edges.Add(tail, head, attributes.Weight ?? scope.EdgeDefaults.Weight ?? 1, lines.Number);
        }
        else if (attributes.Weight is { } weight)
        {
            _graph.Edges.SetWeight(_edgePlaces[name], weight);
        }
    }

    /// <summary>Reads a subgraph or a list of nodes, and returns their ids; none for a setting such as a=b.</summary>
    private List<string> ReadSide(Scope scope)
    {
        var ids = _tokens.Symbol is "subgraph" or "{" ? ReadSubgraph(scope) : ReadNodes(scope);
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
        var scope = new Scope(parent);
        if (_tokens.Accept("subgraph") && _tokens.Symbol == DotTokens.Id)
        {
            var key = (parent, _tokens.Expect(DotTokens.Id));
            scope = _subgraphs.TryAdd(key, scope) ? scope : _subgraphs[key];
        }

        ReadStatements(scope);
        return [.. scope.Members.Nodes];
    }

    private List<string> ReadNodes(Scope scope)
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

            // A node takes the defaults that hold where it is first named.
            if (!_graph.Has(id))
            {
                SetNode(id, scope.NodeDefaults);
            }

            ids.Add(id);
        }
        while (_tokens.Accept(","));

        return ids;
    }

    /// <summary>Reads any number of lists in brackets. igraph calls a label a name.</summary>
    private Attributes ReadAttributes()
    {
        Attributes found = default;
        while (_tokens.Accept("["))
        {
            while (!_tokens.Accept("]"))
            {
                string key = _tokens.Expect(DotTokens.Id);
                string value = _tokens.Accept("=") ? _tokens.Expect(DotTokens.Id) : "";
                found = key switch
                {
                    "label" => found with { Label = value },
                    "name" => found with { Label = found.Label ?? value },

                    // Graphviz writes an empty value for what was made before a default was set.
                    "weight" => found with { Weight = value == "" ? 1 : WeightText.Parse(value) },
                    "key" => found with { Key = value },
                    _ => found,
                };
                _ = _tokens.Accept(",") || _tokens.Accept(";");
            }
        }

        return found;
    }

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape();

    [GeneratedRegex("""\bcharset"?\s*=\s*"?(latin-?1|l1|iso[-_]?8859-1|iso-ir-100)\b""", RegexOptions.IgnoreCase)]
    private static partial Regex Latin1();

    /// <summary>The attributes that count; null where one is not given.</summary>
    private readonly record struct Attributes(string? Label, double? Weight, string? Key)
    {
        public Attributes Over(Attributes earlier) => new(Label ?? earlier.Label, Weight ?? earlier.Weight, Key);
    }

    /// <summary>The graph or one of its subgraphs, which has its parent's defaults unless it sets its own.</summary>
    private sealed class Scope(Scope? parent)
    {
        public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

        public NodeIndex<string> Members { get; } = new(StringComparer.Ordinal);

        public Attributes OwnNodeDefaults { get; set; }

        public Attributes OwnEdgeDefaults { get; set; }

        public Attributes NodeDefaults => OwnNodeDefaults.Over(parent?.NodeDefaults ?? default);

        public Attributes EdgeDefaults => OwnEdgeDefaults.Over(parent?.EdgeDefaults ?? default);
    }
}
