using System.Xml;
using System.Xml.Linq;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The formats of <see cref="AssignmentFile"/> that hold the edges too.</summary>
internal static class AssignmentGraph
{
    // Hues a golden section apart stay distinct, however many there are.
    private const double HueStep = 0.6180339887498949;

    // The library's reader takes data under this key for the nodes' names.
    private const string NameKey = "coloring.name";

    private static readonly XNamespace GraphML = "http://graphml.graphdrawing.org/xmlns";

    /// <summary>A dropped node is dashed, and has no fill.</summary>
    public static void WriteDot(Assignment<string> assignment, Stream stream)
    {
        using var writer = Output.Text(stream);
        writer.WriteLine("graph {");
        writer.WriteLine("  node [style=filled];");
        foreach (var (node, name) in assignment.Graph.Nodes.Index())
        {
            string look = assignment[name] is { } color
                ? $"class=\"color{color}\", fillcolor=\"{color * HueStep % 1:F3} 0.45 0.95\""
                : "class=\"dropped\", style=dashed";
            writer.WriteLine($"  {node} [label=\"{string.Concat(name.Select(InLabel))}\", {look}];");
        }

        foreach (var (first, second) in assignment.Graph.Indexed.Edges)
        {
            writer.WriteLine($"  {first} -- {second};");
        }

        writer.WriteLine("}");
    }

    /// <summary>A dropped node has no colour among its data.</summary>
    public static void WriteGraphML(Assignment<string> assignment, Stream stream)
    {
        var names = assignment.Graph.Nodes;
        bool namesAreIds = names.All(IsXmlId);
        string[] ids = [.. names.Select((name, node) => namesAreIds ? name : $"n{node}")];
        var nodes = names.Select((name, node) => Element(
            "node",
            new XAttribute("id", ids[node]),
            assignment[name] is { } color ? Data("color", color) : null,
            namesAreIds ? null : Data(NameKey, name)));
        var edges = assignment.Graph.Indexed.Edges.Select(edge =>
            Element("edge", new XAttribute("source", ids[edge.First]), new XAttribute("target", ids[edge.Second])));

        using var xml = XmlWriter.Create(stream, new XmlWriterSettings
        {
            Encoding = Output.StrictUtf8,
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        });
        var root = Element(
            "graphml",
            Key("color", "color", "int"),
            namesAreIds ? null : Key(NameKey, "name", "string"),
            Element("graph", new XAttribute("edgedefault", "undirected"), nodes, edges));
        root.Save(xml);
    }

    // In a label, a backslash begins an escape such as \N, and an ampersand an entity.
    private static string InLabel(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        '&' => "&amp;",
        '\n' => "\\n",
        < ' ' => $"&#{(int)letter};",
        _ => letter.ToString(),
    };

    private static bool IsXmlId(string name) =>
        name != "" && name.All(letter => letter == ':' || XmlConvert.IsNCNameChar(letter));

    private static XStreamingElement Key(string id, string name, string type) => Element(
        "key",
        new XAttribute("id", id),
        new XAttribute("for", "node"),
        new XAttribute("attr.name", name),
        new XAttribute("attr.type", type));

    private static XStreamingElement Data(string key, object value) =>
        Element("data", new XAttribute("key", key), value);

    // It makes its children as they are written, so a large graph is never held as XML.
    private static XStreamingElement Element(string name, params object?[] content) => new(GraphML + name, content);
}
