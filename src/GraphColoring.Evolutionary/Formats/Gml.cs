using System.Net;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The Graph Modelling Language: keys, each with a number, a string or a list of keys in brackets. A graph is
/// <c>graph [ node [ id 1 label "a" ] edge [ source 1 target 2 weight 3 ] ]</c>.
/// </summary>
internal sealed class Gml(LineReader lines)
{
    private const int MaxDepth = 100;

    private readonly TextCursor _text = new(lines);
    private readonly GraphBuffer _graph = new(lines.Context);
    private int _depth;
    private bool _hasGraph;

    public static ParsedGraph Read(Stream text, ReadContext context) => new Gml(new LineReader(text, context)).Read();

    private ParsedGraph Read()
    {
        for (SkipComments(); _text.Current != TextCursor.End; SkipComments())
        {
            ReadEntry(ReadTopList);
        }

        _graph.WarnOfUndeclaredNodes();
        return _hasGraph ? _graph.Build(GraphFormat.Gml) : throw lines.Context.Error("The GML has no 'graph [ ]'.");
    }

    private void ReadTopList(string key)
    {
        if (key == "graph" && _hasGraph)
        {
            lines.Warn("Only the file's first graph was read; this one was ignored.");
        }

        bool isFirstGraph = key == "graph" && !_hasGraph;
        _hasGraph |= isFirstGraph;
        if (ReadList(isFirstGraph ? ReadGraphList : SkipList).GetValueOrDefault("directed") == "1" && isFirstGraph)
        {
            lines.Context.Warn("The directions of edges were ignored.");
        }
    }

    private void ReadGraphList(string key)
    {
        long line = lines.Number;
        var values = ReadList(SkipList);
        string? weight = values.GetValueOrDefault("weight");
        if (key == "node" && values.GetValueOrDefault("isgroup") == "1")
        {
            lines.Context.Warn("A group box of yEd was not taken for a node.", line);
        }
        else if (key == "node")
        {
            int node = _graph.Declare(Required("id"), line);
            _graph.NodeWeights[node] = WeightText.Parse(weight ?? "1");
            _graph.Labels.Set(node, values.GetValueOrDefault("label") ?? values.GetValueOrDefault("name", ""));
        }
        else if (key == "edge")
        {
            _graph.Edges.Add(
                _graph.Node(Required("source"), line),
                _graph.Node(Required("target"), line),
                WeightText.Parse(weight ?? values.GetValueOrDefault("value", "1")),
                line);
        }

        string Required(string name) =>
            values.GetValueOrDefault(name) ?? throw lines.Context.Error($"The {key} has no '{name}'.", line);
    }

    private void SkipList(string key) => ReadList(SkipList);

    /// <summary>Reads a list's plain values. Each list within it goes to <paramref name="readList"/>.</summary>
    private Dictionary<string, string> ReadList(Action<string> readList)
    {
        if (++_depth > MaxDepth)
        {
            throw lines.Error($"Lists are nested more than {MaxDepth} deep.");
        }

        Dictionary<string, string> values = [];
        _text.Skip();
        for (SkipComments(); _text.Current != ']'; SkipComments())
        {
            if (ReadEntry(readList) is (var key, { } value))
            {
                values.TryAdd(key, value);
            }
        }

        _text.Skip();
        _depth--;
        return values;
    }

    private (string Key, string? Value) ReadEntry(Action<string> readList)
    {
        string key = ReadWord("a key").ToLowerInvariant();
        if (!char.IsLetter(key[0]) && key[0] != '_')
        {
            throw lines.Error($"GML needs a key here, but found {ReadContext.Quote(key)}.");
        }

        SkipComments();
        if (_text.Current == '[')
        {
            readList(key);
            return (key, null);
        }

        return (key, _text.Current == '"' ? ReadString() : ReadWord("a value"));
    }

    private string ReadWord(string what)
    {
        while (_text.Current is > ' ' and not ('[' or ']' or '"'))
        {
            _text.Keep();
        }

        return _text.TakeToken() is [_, ..] word ? word : throw lines.Error(_text.Current == TextCursor.End
            ? $"The file ends where GML needs {what}. It seems cut short."
            : $"GML needs {what} here, but found {ReadContext.Quote([(byte)_text.Current])}.");
    }

    private string ReadString()
    {
        _text.Skip();
        while (_text.Current != '"')
        {
            _text.Keep(closer: '"');
        }

        _text.Skip();
        return WebUtility.HtmlDecode(_text.TakeToken());
    }

    private void SkipComments()
    {
        for (_text.SkipBlanks(); _text.Current == '#'; _text.SkipBlanks())
        {
            _text.SkipLine();
        }
    }
}
