using System.Globalization;
using System.Text.Json;
using static GraphColoring.Evolutionary.JsonValues;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A graph in JSON: <c>"nodes"</c> with <c>"links"</c> or <c>"edges"</c>, as D3, NetworkX and Cytoscape write them, or
/// an object that gives each node's neighbours.
/// </summary>
internal sealed class NodeLink(ReadContext context, Advice advice)
{
    private readonly GraphBuffer _graph = new(context);
    private readonly Dictionary<string, int> _byLabel = [];
    private bool _hasListOfEdges;

    public static ParsedGraph Read(InputStream text, ReadContext context)
    {
        var advice = new Advice(text, context);
        string malformed = $"The JSON is malformed, cut short or nested more than {MaxDepth} deep.";
        var json = PythonJson.Read(text);
        var parsed = Parse(json.Text, context, malformed, root =>
            ProblemVocabulary.IsMeant(root) ? ReadProblem(root, json, context)
            : context.Options.Format is GraphFormat.Groups or GraphFormat.Memberships ? JsonGroups.Read(root, context)
            : new NodeLink(context, advice).Read(root));
        if (json.LineOfFirstWord is not null
            && Enumerable.Range(0, parsed.Graph.NodeCount).Any(node => parsed.NameOf(node) == "NaN"))
        {
            context.Doubt("NaN stands for a missing value, but was read as a node's name.");
        }

        return parsed;
    }

    private static ParsedGraph ReadProblem(JsonElement root, PythonJson json, ReadContext context) =>
        json.LineOfFirstWord is { } line ? throw context.Error("A problem file cannot hold NaN or Infinity.", line)
        : context.Options.TakesProblems ? ProblemJsonReader.Read(root, context)
        : throw context.Error(
            "This is a problem file, and reading it as a graph would lose its terms. ProblemFile.Load reads it, and "
            + "so do the tool's commands 'color' and 'verify'.");

    /// <summary>Cytoscape's nodes and edges, where they stand in one array.</summary>
    private static JsonElement[]? FlatElements(JsonElement root) =>
        (root.ValueKind == JsonValueKind.Array ? [.. root.EnumerateArray()] : List(root, "elements")) is [_, ..] all
        && all.All(element => Member(element, "data") is { ValueKind: JsonValueKind.Object })
        && (all.Any(IsEdge) || !all.Any(element => HoldsList(Member(element, "data")!.Value)))
        && List(root, "links", "edges") is null
            ? all
            : null;

    private static bool IsEdge(JsonElement element) => Member(element, "group") is { } group
        && Text(group) is ("nodes" or "edges") and var name
            ? name == "edges"
            : Member(element, "source") is not null && Member(element, "target") is not null;

    private static bool IsZero(JsonElement value) => value.ValueKind == JsonValueKind.Number && Weight(value) == 0;

    /// <summary>Whether there is a list anywhere within a value, which might be one of edges.</summary>
    private static bool HoldsList(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => element.GetArrayLength() > 0,
        JsonValueKind.Object => element.EnumerateObject().Any(member => HoldsList(member.Value)),
        _ => false,
    };

    /// <summary>Whether a graph has nothing but its nodes. Some writers leave out an empty list of edges.</summary>
    private static bool HasOnlyNodes(JsonElement graph, JsonElement[] nodes) => nodes is [_, ..]
        && !nodes.Any(HoldsList)
        && graph.EnumerateObject().All(member => member.Name is "nodes" or "vertices" or "graph"
            || member.Value.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object));

    private ParsedGraph Read(JsonElement root)
    {
        if (FlatElements(root) is { } elements)
        {
            ReadLinks([.. elements.Where(IsEdge)], ReadNodes([.. elements.Where(element => !IsEdge(element))]));
            return Build(areDeclared: true);
        }

        var graph = Member(root, "elements", "graph") is { } inner && List(inner, "nodes", "edges") is not null
            ? inner
            : root;
        var nodes = List(graph, "nodes", "vertices");
        if (List(graph, "links", "edges") is { } links)
        {
            _hasListOfEdges = true;
            ReadLinks(links, ReadNodes(nodes ?? []));
        }
        else if (nodes is not null && List(graph, "adjacency") is { } lists && lists.Length == nodes.Length)
        {
            ReadNeighbors(ReadNodes(nodes).Zip(lists));
            return Build(areDeclared: true) with { Listing = null };
        }
        else if (nodes is not null && HasOnlyNodes(graph, nodes))
        {
            ReadNodes(nodes);
        }
        else
        {
            ReadNeighborsByName(Member(graph, "adjacency") ?? graph);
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

        if (_graph.Edges.Listed == 0 && !_hasListOfEdges)
        {
            context.Doubt("The JSON has no \"links\" or \"edges\", so its nodes were read with no edge.");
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

        int NodeOf(JsonElement end) => areByPlace ? nodeAt[EditedJson.WholeNumber(end)!.Value] : Node(Id(end));
    }

    private JsonElement End(JsonElement link, int side) =>
        link.ValueKind == JsonValueKind.Array && link.GetArrayLength() is 2 or 3
            ? link[side]
            : (side == 0 ? Member(link, "source", "from") : Member(link, "target", "to"))
                ?? throw context.Error(
                    $"A link has no \"source\" and \"target\": {ReadContext.Quote(link.GetRawText())}.");

    /// <summary>The id that a value is or holds. D3 saves a whole node in its id's place.</summary>
    private string Id(JsonElement node) =>
        Text(node.ValueKind == JsonValueKind.Object ? Member(node, "id", "name") ?? throw NoGraph() : node);

    private int Node(string idOrLabel) => !_graph.Has(idOrLabel) && _byLabel.TryGetValue(idOrLabel, out int labeled)
        ? labeled
        : _graph.Node(idOrLabel, line: null);

    /// <summary>Reads an object from each node to its neighbours, or an array of nodes that each hold theirs.</summary>
    private void ReadNeighborsByName(JsonElement all)
    {
        (string Id, JsonElement List)[] lists = all.ValueKind switch
        {
            JsonValueKind.Object => [.. all.EnumerateObject().Select(node => (node.Name, OnlyList(node.Value)))],
            JsonValueKind.Array when all.EnumerateArray().All(node => node.ValueKind == JsonValueKind.Object) =>
                [.. all.EnumerateArray().Select(node => (Id(node), OnlyList(node)))],
            _ => [],
        };
        var ids = lists.Select(list => list.Id).ToHashSet();
        string[] neighbors = [.. lists.SelectMany(list => Neighbors(list.List)).Select(neighbor => neighbor.Id)];
        bool isEmptyGraph = neighbors is [] && ids.Overlaps(["nodes", "vertices", "elements"]);
        if (ids.Count < lists.Length || lists is [] || isEmptyGraph)
        {
            throw NoGraph();
        }

        if (2 * neighbors.Count(ids.Contains) < neighbors.Length)
        {
            throw advice.Refuse(
                "This JSON is no graph: what its lists hold has mostly no list of its own.", null, JsonGroups.Choices);
        }

        if (Array.Find(neighbors, neighbor => !ids.Contains(neighbor)) is { } stranger)
        {
            context.Doubt(
                $"Some neighbours, such as {ReadContext.Quote(stranger)}, have no list of their own. If the lists are "
                + $"groups, such as each student's exams, set {ReadOption.Format.To(GraphFormat.Groups)}.");
        }

        QuestionZeros(lists);
        ReadNeighbors([.. lists.Select(list => (_graph.Node(list.Id, line: null), list.List))]);
        foreach (var (node, element) in all.ValueKind == JsonValueKind.Array ? all.EnumerateArray().Index() : [])
        {
            _graph.Labels.Set(node, Member(element, "label", "name") is { } label ? Text(label) : "");
        }
    }

    /// <summary>In a full matrix, 0 is no edge. Where other pairs are left out, it may be an edge's weight.</summary>
    private void QuestionZeros((string Id, JsonElement List)[] lists)
    {
        var others = lists.Where(row => row.List.ValueKind == JsonValueKind.Object)
            .SelectMany(row => row.List.EnumerateObject().Where(entry => entry.Name != row.Id));
        if (others.Any(entry => IsZero(entry.Value)) && others.LongCount() != lists.Length * (lists.Length - 1L))
        {
            context.Doubt("A neighbour with the value 0 was taken for no edge. For an edge, write {\"weight\": 0}.");
        }
    }

    private void ReadNeighbors(IEnumerable<(int Node, JsonElement List)> lists)
    {
        _hasListOfEdges = true;
        foreach (var (node, list) in lists)
        {
            foreach (var (id, weight) in Neighbors(list))
            {
                _graph.Edges.Add(node, Node(id), weight, line: null);
            }
        }
    }

    /// <summary>A list holds nodes, or else maps them to attributes or to numbers, where 0 is no edge.</summary>
    private IEnumerable<(string Id, double Weight)> Neighbors(JsonElement list) => list.ValueKind switch
    {
        JsonValueKind.Array => list.EnumerateArray().Select(node => (Id(node), Weight(Member(node, "weight")))),
        JsonValueKind.Object => list.EnumerateObject().Where(node => !IsZero(node.Value))
            .Select(node => (node.Name, node.Value.ValueKind switch
            {
                JsonValueKind.Object => Weight(Member(node.Value, "weight")),
                JsonValueKind.Number => Weight(node.Value),
                _ => throw NoGraph(),
            })),
        _ => throw NoGraph(),
    };

    private GraphFormatException NoGraph() => context.Error(
        "This JSON is no graph, which has \"nodes\" and \"links\" or \"edges\", or each node's neighbours.");
}
