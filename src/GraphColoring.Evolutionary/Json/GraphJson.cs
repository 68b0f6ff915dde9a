using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A graph in the node-link form that <see cref="GraphFile"/> reads too. Unlike that reader, this one keeps the type
/// of the nodes, and refuses where that would warn: nobody sees the warnings of a graph that was posted.
/// </summary>
internal static class GraphJson
{
    private const string FormatName = "node-link";
    private const int Version = 1;

    public static void Write(JsonTarget output, Graph graph) => Write(output, graph, output.Json.WriteNumberValue);

    public static void Write<TNode>(JsonTarget output, Graph<TNode> graph)
        where TNode : notnull
    {
        var nodes = new JsonNodes<TNode>(output.Options);
        nodes.NamesOf(graph.Nodes);
        Write(output, graph.Indexed, node => nodes.Write(output.Json, graph.Nodes[node]));
    }

    /// <summary>Reads a graph whose nodes are the numbers from 0, in any order.</summary>
    public static Graph Read(JsonSource input)
    {
        int last = (input.Root["nodes"]?.Items().Count() ?? 0) - 1;
        int NumberOf(JsonPlace id) => id.Whole(0, Math.Max(last, 0));
        return Read(input, NumberOf, id => NumberOf(id) <= last ? NumberOf(id) : -1);
    }

    public static Graph<TNode> Read<TNode>(JsonSource input)
        where TNode : notnull
    {
        // Nodes are matched by their names, as a class of the app's may equal only itself.
        var nodes = new JsonNodes<TNode>(input.Options);
        NodeIndex<string> names = new(StringComparer.Ordinal);
        List<TNode> declared = [];
        return Read(input, Declare, id => names.IndexOf(nodes.NameOf(nodes.Read(id)))).WithNames(declared);

        int Declare(JsonPlace id)
        {
            declared.Add(nodes.Read(id));
            return names.Add(nodes.NameOf(declared[^1]));
        }
    }

    private static void Write(JsonTarget output, Graph graph, Action<int> writeNode) =>
        output.Format(FormatName, Version, () =>
        {
            var json = output.Json;
            json.WriteArray("nodes", Enumerable.Range(0, graph.NodeCount), node =>
            {
                Begin("id", node);
                End(graph.NodeWeight(node));
            });
            json.WriteArray("edges", graph.Edges, edge =>
            {
                Begin("source", edge.First);
                json.WritePropertyName("target");
                writeNode(edge.Second);
                End(graph.EdgeWeight(edge.First, edge.Second));
            });

            void Begin(string key, int node)
            {
                json.WriteStartObject();
                json.WritePropertyName(key);
                writeNode(node);
            }

            void End(double weight)
            {
                if (weight != 1)
                {
                    json.WritePropertyName("weight");
                    output.Number(weight);
                }

                json.WriteEndObject();
            }
        });

    private static Graph Read(JsonSource input, Func<JsonPlace, int> declare, Func<JsonPlace, int> find)
    {
        var root = input.Root;
        CheckFormat(root);
        var nodes = root.Required("nodes");
        double?[] weights = new double?[input.Context.CheckNodes(nodes.Items().Count())];
        foreach (var node in nodes.Items())
        {
            int number = declare(node.Kind == JsonValueKind.Object ? node.Required("id") : node);
            weights[number] = weights[number] is null
                ? WeightOf(node["weight"])
                : throw node.Error("This node is listed twice.");
        }

        var edges = new EdgeBuffer(input.Context);
        foreach (var edge in (root["links"] ?? root.Required("edges")).Items())
        {
            JsonPlace[] cells = edge.Kind == JsonValueKind.Object
                ? [edge.Required("source"), edge.Required("target")]
                : edge.Row(2, 3, "[first, second], or an object with 'source' and 'target'");
            var (first, second) = (Find(cells[0]), Find(cells[1]));
            edges.Add(
                first,
                first != second ? second : throw edge.Error("A node cannot be joined to itself."),
                WeightOf(cells.ElementAtOrDefault(2) ?? edge["weight"] ?? edge["value"]),
                line: null);
        }

        return edges.Build(weights.Length).WithRawNodeWeights(Array.ConvertAll(weights, weight => weight!.Value));

        int Find(JsonPlace id) => find(id) is >= 0 and var node ? node : throw id.Expected("one of the 'nodes'");
    }

    private static void CheckFormat(JsonPlace root)
    {
        string[] keys = [.. root.Members().Select(member => member.Key!)];
        if (keys.Intersect(["terms", "groups", "rooms"]).Any() || ProblemVocabulary.IsMeant(root.Element))
        {
            throw root.Error("This is a problem file, whose rules a graph would lose. Read it as a ProblemDocument.");
        }

        if (keys.Contains("edges") && keys.Contains("links"))
        {
            throw root.Error("Give 'edges' or 'links', and not both.");
        }

        root["format"]?.Choice("format of graphs", [FormatName]);
        JsonProperties.CheckVersion(root["format"] is null ? null : root["version"], Version);
    }

    // As with a file, a weight is checked when a rule or a cost uses it.
    private static double WeightOf(JsonPlace? weight) =>
        weight is null || weight.Kind == JsonValueKind.Null ? 1 : JsonProperties.Number(weight);
}
