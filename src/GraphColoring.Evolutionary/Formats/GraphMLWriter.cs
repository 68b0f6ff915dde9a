using System.Globalization;
using System.Xml;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A coloured graph in GraphML. The nodes' names serve as their ids if the schema allows every one of them. Otherwise
/// the ids are numbers, and the names are written as data.
/// </summary>
internal static class GraphMLWriter
{
    /// <summary>The key of data that are the nodes' names, and not mere labels.</summary>
    public const string NameKey = "coloring.name";

    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(NamedColors colors, Stream stream)
    {
        string[] names = colors.Names;
        if (Array.Find(names, name => name.Any(c => !XmlConvert.IsXmlChar(c) && !char.IsSurrogate(c))) is { } bad)
        {
            throw new ArgumentException($"The name {ReadContext.Quote(bad)} has a character that XML cannot hold.");
        }

        bool namesAreIds = names.All(name => name != "" && name.All(c => c == ':' || XmlConvert.IsNCNameChar(c)));
        string[] ids = namesAreIds ? names : [.. names.Select((_, node) => $"n{node}")];
        using var xml = XmlWriter.Create(stream, new XmlWriterSettings
        {
            Encoding = Output.StrictUtf8,
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        });
        Open("graphml");
        WriteKey("color", "color", "int");
        if (!namesAreIds)
        {
            WriteKey(NameKey, "name", "string");
        }

        Open("graph", ("edgedefault", "undirected"));
        foreach (var (node, id) in ids.Index())
        {
            Open("node", ("id", id));
            if (colors.ColorOf(node) is { } color)
            {
                WriteData("color", color.ToString(CultureInfo.InvariantCulture));
            }

            if (!namesAreIds)
            {
                WriteData(NameKey, names[node]);
            }

            xml.WriteEndElement();
        }

        foreach (var (first, second) in colors.Graph.Edges)
        {
            Open("edge", ("source", ids[first]), ("target", ids[second]));
            xml.WriteEndElement();
        }

        xml.WriteEndDocument();

        void WriteKey(string id, string name, string type)
        {
            Open("key", ("id", id), ("for", "node"), ("attr.name", name), ("attr.type", type));
            xml.WriteEndElement();
        }

        void WriteData(string key, string value)
        {
            Open("data", ("key", key));
            xml.WriteString(value);
            xml.WriteEndElement();
        }

        void Open(string element, params ReadOnlySpan<(string, string)> attributes)
        {
            xml.WriteStartElement(element, Namespace);
            foreach (var (name, value) in attributes)
            {
                xml.WriteAttributeString(name, value);
            }
        }
    }
}
