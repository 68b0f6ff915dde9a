using static GraphColoring.Evolutionary.JsonText;

namespace GraphColoring.Evolutionary;

/// <summary>Writes a problem file. Making one checks all, so that a refusal comes before the first byte.</summary>
internal sealed class ProblemJsonWriter<TNode>
    where TNode : notnull
{
    private readonly Graph<TNode> _graph;
    private readonly ColoringProblem<TNode> _problem;
    private readonly string[] _names;
    private readonly WrittenGroups _groups;

    public ProblemJsonWriter(
        Graph<TNode> graph, ColoringProblem<TNode> problem, IReadOnlyDictionary<string, IReadOnlyList<TNode>>? groups)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(problem);
        _names = ColoringFile.Names(graph.Indexed, node => graph.Nodes[node], nameof(graph));

        // A weight from a file is unchecked until something uses it, and these calls check each.
        _graph = graph.WithNodeWeights(graph.NodeWeight).WithEdgeWeights(graph.EdgeWeight);
        _problem = new Longhand<TNode>(graph, problem).Restate();
        if (_problem.Palette?.Count > ProblemJsonReader.MostColors)
        {
            throw new ArgumentException(
                $"A problem file cannot hold more than {ProblemJsonReader.MostColors} colours.", nameof(problem));
        }

        _groups = WrittenGroups.Of(_graph, groups);
        if (_groups.Misfit is var (first, second))
        {
            throw new ArgumentException(
                $"More groups hold '{_names[first]}' and '{_names[second]}' than their edge weighs.", nameof(groups));
        }
    }

    public void Write(Stream stream)
    {
        using var writer = Output.Text(stream);
        bool isCount = _problem.Palette?.Index().All(color => ColorText(color.Item, color.Index) == "{}") == true;
        writer.Write("{\n  ");
        writer.Write(Properties(
            ("format", Of(ProblemVocabulary.FormatName)),
            ("version", Of(ProblemVocabulary.Version)),
            ("maxColors", Of(_problem.MaxColors)),
            ("maxSpan", Of(_problem.MaxSpan)),
            ("seek", _problem.Seek is { } seek ? Of(ProblemVocabulary.Seeks[(int)seek]) : null),
            ("colors", isCount ? Of(_problem.Palette!.Count) : null)));
        WritePart("colors", isCount ? null : _problem.Palette?.Select(ColorText), writer.Write);
        WritePart("rooms", _problem.Rooms?.Select(RoomText), writer.Write);
        WritePart("nodes", NodeTexts(), writer.Write);
        WritePart("edges", _graph.Indexed.Edges.Select(EdgeText).OfType<string>(), writer.Write);
        WritePart("groups", _groups.All is [] ? null : _groups.All.Select(GroupText), writer.Write, brackets: "{}");
        var terms = new TermWriter(writer, node => Of(_names[NumberOf(node)])!, AreTheGroups);
        WritePart("terms", _problem.Terms, terms.Write);
        writer.Write("\n}\n");

        void WritePart<T>(string name, IEnumerable<T>? items, Action<T> write, string brackets = "[]")
        {
            if (items is not null)
            {
                writer.Write($",\n  \"{name}\": ");
                WriteLines(writer, brackets, "  ", items, write);
            }
        }
    }

    public static string ColorText(PaletteColor color, int place) => Named(
        color.Name,
        ("number", color.Number == place ? null : Of(color.Number)),
        ("block", Of(color.Block)),
        ("capacity", Of(color.Capacity)));

    public static string RoomText(Room room) => Named(
        room.Name,
        ("capacity", Of(room.Capacity)),
        ("colors", room.Colors is { } colors ? List(colors.Select(Of)) : null));

    private static string? UnlessOne(double number) => number == 1 ? null : Of(number);

    private IEnumerable<string> NodeTexts()
    {
        var (demands, widths, alignments) =
            (ByNumber(_problem.Demands), ByNumber(_problem.Widths), ByNumber(_problem.Alignments));
        return _names.Select((name, node) => Named(
            name,
            ("weight", Weight(node)),
            ("demand", UnlessOne(demands[node])),
            ("width", UnlessOne(widths[node])),
            ("align", UnlessOne(alignments[node]))));

        string? Weight(int node) =>
            _graph.Indexed.NodeWeight(node) == _groups.DefaultWeightOf(node)
                ? null
                : Of(_graph.Indexed.NodeWeight(node));
    }

    private int[] ByNumber(IReadOnlyDictionary<TNode, int>? given)
    {
        int[] sizes = [.. Enumerable.Repeat(1, _names.Length)];
        foreach (var (node, size) in given?.AsEnumerable() ?? [])
        {
            sizes[_graph.IndexOf(node)] = size;
        }

        return sizes;
    }

    private string? EdgeText((int First, int Second) edge) => _groups.RestOf(edge) is { } weight
        ? List(Of(_names[edge.First]), Of(_names[edge.Second]), UnlessOne(weight))
        : null;

    private string GroupText((string Name, int[] Members) group) =>
        $"{Of(group.Name)}: {List(group.Members.Select(node => Of(_names[node])))}";

    private int NumberOf(object node) => _graph.IndexOf((TNode)node);

    private bool AreTheGroups(IReadOnlyList<TermRow> rows) =>
        _groups.Are(rows.Select(row => row.Nodes.Select(NumberOf).Order()), rows.Count);
}
