using System.Globalization;
using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A graph in JSON: <c>"nodes"</c> with <c>"links"</c> or <c>"edges"</c>, as D3, NetworkX and Cytoscape write them, or
/// an object that gives each node's neighbours.
/// </summary>
internal sealed class NodeLink(ReadContext context)
{
    private const int MaxDepth = 64;

    private readonly GraphBuffer _graph = new(context);
    private readonly Dictionary<string, int> _byLabel = [];

    public static ParsedGraph Read(Stream text, ReadContext context)
    {
        try
        {
            using var json = JsonDocument.Parse(text, EditedJson.Options with { MaxDepth = MaxDepth });
            return new NodeLink(context).Read(json.RootElement);
        }
        catch (JsonException exception)
        {
            throw context.Error(
                $"The JSON is malformed, cut short or nested more than {MaxDepth} deep.",
                exception.LineNumber + 1,
                exception);
        }
        catch (InvalidOperationException exception)
        {
            throw context.Error("A name is damaged, or not in UTF-8. Set GraphReadOptions.Encoding.", null, exception);
        }
    }

    /// <summary>The first of these members that an object has. Cytoscape keeps them one level down.</summary>
    private static JsonElement? Member(JsonElement element, params ReadOnlySpan<string> names)
    {
        foreach (string name in element.ValueKind == JsonValueKind.Object ? names : [])
        {
            if (element.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null)
            {
                return member;
            }
        }

        return element.ValueKind == JsonValueKind.Object && element.TryGetProperty("data", out var data)
            ? Member(data, names)
            : null;
    }

    private static JsonElement[]? List(JsonElement element, params ReadOnlySpan<string> names) =>
        Member(element, names) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : null;

    private static string Text(JsonElement id) => id.ValueKind switch
    {
        JsonValueKind.String => id.GetString()!,
        JsonValueKind.Array => $"({string.Join(", ", id.EnumerateArray().Select(Text))})",
        _ => CellValues.PlainNumber(id.GetRawText()),
    };

    private static double Weight(JsonElement? weight) => weight is { } value ? WeightText.Parse(Text(value)) : 1;

    private ParsedGraph Read(JsonElement root)
    {
        var graph = Member(root, "elements") ?? (List(root, "nodes") is null ? Member(root, "graph") : null) ?? root;
        var nodes = List(graph, "nodes", "vertices");
        if (List(graph, "links", "edges") is { } links)
        {
            ReadLinks(links, ReadNodes(nodes ?? []));
        }
        else if (nodes is not null && List(graph, "adjacency") is { } lists && lists.Length == nodes.Length)
        {
            ReadNeighbors(ReadNodes(nodes).Zip(lists));
            return Build(areDeclared: true) with { Listing = null };
        }
        else
        {
            ReadNeighborsByName(graph);
            return Build(areDeclared: false) with { Listing = null };
        }

        return Build(areDeclared: nodes is not null);
    }

    private ParsedGraph Build(bool areDeclared)
    {
        if (areDeclared)
        {
            _graph.WarnOfUndeclaredNodes();
        }

        return _graph.Build(GraphFormat.NodeLink);
    }

    /// <summary>Returns the node at each place. One with no id goes by its label, or else by its place.</summary>
    private int[] ReadNodes(JsonElement[] nodes)
    {
        _graph.Labels.AreNames =
            nodes.All(node => node.ValueKind == JsonValueKind.Object && Member(node, "id") is null);
        return [.. nodes.Select((element, place) =>
        {
            var id = element.ValueKind == JsonValueKind.Object ? Member(element, "id") : element;
            int node = _graph.Declare(id is null ? place.ToString(CultureInfo.InvariantCulture) : Text(id.Value), null);
            _graph.NodeWeights[node] = Weight(Member(element, "weight"));
            if (Member(element, "label", "name") is { } label)
            {
                _graph.Labels.Set(node, Text(label));
                _byLabel.TryAdd(Text(label), node);
            }

            return node;
        })];
    }

    private void ReadLinks(JsonElement[] links, int[] nodeAt)
    {
        // D3's older files link the places in the list of nodes, whatever ids those have.
        var ends = links.SelectMany(link => new[] { End(link, 0), End(link, 1) });
        bool areByPlace = !ends.All(end => _graph.Has(Text(end)))
            && ends.All(end => EditedJson.WholeNumber(end) is >= 0 and var place && place < nodeAt.Length);
        foreach (var link in links)
        {
            var weight = link.ValueKind == JsonValueKind.Array && link.GetArrayLength() > 2
                ? link[2]
                : Member(link, "weight", "value");
            _graph.Edges.Add(NodeOf(End(link, 0)), NodeOf(End(link, 1)), Weight(weight), line: null);
        }

        int NodeOf(JsonElement end) => areByPlace ? nodeAt[EditedJson.WholeNumber(end)!.Value] : Node(end);
    }

    private JsonElement End(JsonElement link, int side) =>
        link.ValueKind == JsonValueKind.Array && link.GetArrayLength() is 2 or 3
            ? link[side]
            : (side == 0 ? Member(link, "source", "from") : Member(link, "target", "to"))
                ?? throw context.Error(
                    $"A link has no \"source\" and \"target\": {ReadContext.Quote(link.GetRawText())}.");

    /// <summary>The node that an id or a label names. D3 saves the whole node in its place.</summary>
    private int Node(JsonElement end)
    {
        string id = Text(end.ValueKind != JsonValueKind.Object ? end : Member(end, "id", "name")
            ?? throw context.Error($"{ReadContext.Quote(end.GetRawText())} names no node."));
        return !_graph.Has(id) && _byLabel.TryGetValue(id, out int labeled) ? labeled : _graph.Node(id, line: null);
    }

    private void ReadNeighborsByName(JsonElement map)
    {
        JsonProperty[] lists = map.ValueKind == JsonValueKind.Object ? [.. map.EnumerateObject()] : [];
        var names = lists.Select(list => list.Name).ToHashSet();
        bool areLists = lists.Length > 1 && lists.All(list => list.Value.ValueKind == JsonValueKind.Array);
        var neighbors = areLists ? lists.SelectMany(list => list.Value.EnumerateArray()).Select(Text).ToList() : [];
        if (neighbors is [] || 2 * neighbors.Count(names.Contains) < neighbors.Count)
        {
            throw context.Error(
                "This JSON is no graph, which has \"nodes\" and \"links\" or \"edges\", or each node's neighbours.");
        }

        ReadNeighbors([.. lists.Select(list => (_graph.Node(list.Name, line: null), list.Value))]);
    }

    private void ReadNeighbors(IEnumerable<(int Node, JsonElement List)> lists)
    {
        foreach (var (node, list) in lists)
        {
            foreach (var neighbor in list.ValueKind == JsonValueKind.Array
                ? list.EnumerateArray()
                : throw context.Error($"{ReadContext.Quote(list.GetRawText())} is no list of neighbours."))
            {
                _graph.Edges.Add(node, Node(neighbor), Weight(Member(neighbor, "weight")), line: null);
            }
        }
    }
}
