using System.Xml;

namespace GraphColoring.Evolutionary;

/// <summary>
/// GraphML. Nested graphs are flattened, and a hyperedge is a conflict group. No DTD is read and no entity is resolved.
/// </summary>
internal sealed class GraphML(XmlReader xml, ReadContext context)
{
    private const int MaxDepth = 1000;

    private readonly GraphBuffer _graph = new(context);
    private readonly List<int> _endpoints = [];

    // For each depth of the open elements, the node or edge that data at the next depth describe.
    private readonly (int? Node, int? Edge)[] _owners = new (int?, int?)[MaxDepth];
    private bool _hasGraph;

    private GraphMLData Data => field ??= new(xml, Advance);

    private long Line => ((IXmlLineInfo)xml).LineNumber;

    public static ParsedGraph Read(InputStream text, ReadContext context)
    {
        // XML forbids blanks before its declaration, but pasted files have them.
        if (text.Head.TrimStart(Words.Blanks) is var start && start.StartsWith("<?xml"u8))
        {
            text.Skip(text.Head.Length - start.Length);
        }

        try
        {
            using var characters = new StreamReader(text, Output.StrictUtf8);
            using var xml = XmlReader.Create(
                characters, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
            return new GraphML(xml, context).Read();
        }
        catch (XmlException exception)
        {
            string cause = string.Concat(exception.Message.Take(200).Where(character => !char.IsControl(character)));
            long? line = exception.LineNumber > 0 ? exception.LineNumber : null;
            throw context.Error($"The XML is malformed or cut short. {cause}", line, exception);
        }
    }

    private ParsedGraph Read()
    {
        if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "graphml")
        {
            throw context.Error($"This is not GraphML: its root element is {ReadContext.Quote(xml.Name)}.", Line);
        }

        string space = xml.NamespaceURI;
        for (int ignoredBelow = MaxDepth; Advance();)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth <= ignoredBelow)
            {
                ignoredBelow = ReadElement(xml.NamespaceURI == space ? xml.LocalName : "") ? MaxDepth : xml.Depth;
            }
        }

        JoinEndpoints();
        _graph.WarnOfUndeclaredNodes();
        return _hasGraph
            ? _graph.Build(GraphFormat.GraphML)
            : throw context.Error("The GraphML file has no <graph> element.");
    }

    private bool Advance() => xml.Read() && (xml.Depth < MaxDepth
        ? true
        : throw context.Error($"Elements are nested more than {MaxDepth} deep.", Line));

    /// <summary>Returns whether the element's children matter.</summary>
    private bool ReadElement(string element)
    {
        if (xml.GetAttribute("edgedefault") == "directed" || xml.GetAttribute("directed") is "true" or "1")
        {
            context.Warn("The directions of edges were ignored.", Line);
        }

        _owners[xml.Depth] = default;
        switch (element)
        {
            case "graph" when xml.Depth == 1 && _hasGraph:
                context.Warn("Only the file's first graph was read; this one was ignored.", Line);
                return false;
            case "graph":
                return _hasGraph = true;
            case "node" when xml.GetAttribute("yfiles.foldertype") is not null:
                context.Warn("A group box of yEd was not taken for a node.", Line);
                return true;
            case "node":
                int node = _graph.Declare(Id("id"), Line);
                _graph.NodeWeights[node] = Data.DefaultWeight("node");
                _owners[xml.Depth].Node = node;
                return true;
            case "edge":
                ReadEdge();
                return true;
            case "hyperedge":
                context.Warn("A hyperedge was read as a group whose members must all differ.", Line);
                JoinEndpoints();
                return true;
            case "endpoint":
                context.CheckEdges(_endpoints.Count * (_endpoints.Count + 1L) / 2, Line);
                _endpoints.Add(Node("node"));
                return false;
            case "key":
                Data.ReadKey();
                return false;
            case "desc" or "port":
                return false;
            case "data":
                ReadData();
                return false;
            case "locator":
                context.Warn("A <locator> points to content outside the file, which was not read.", Line);
                return false;
            default:
                context.Warn("An element that is not GraphML's was ignored.", Line);
                return false;
        }
    }

    private void ReadEdge()
    {
        int source = Node("source");
        int target = Node("target");
        _owners[xml.Depth].Edge = source == target ? null : _graph.Edges.Count;
        _graph.Edges.Add(source, target, Data.DefaultWeight("edge"), Line);
    }

    private void ReadData()
    {
        switch (_owners[xml.Depth - 1], Data.ReadData())
        {
            case (({ } node, _), (GraphMLData.Role.Weight, var weight)):
                _graph.NodeWeights[node] = WeightText.Parse(weight);
                break;
            case ((_, { } edge), (GraphMLData.Role.Weight, var weight)):
                _graph.Edges.SetWeight(edge, WeightText.Parse(weight));
                break;
            case (({ } node, _), (GraphMLData.Role.Name, var name)):
                _graph.Labels.Set(node, name);
                _graph.Labels.AreNames = true;
                break;
            case (({ } node, _), (GraphMLData.Role.Label, [_, ..] label)):
                _graph.Labels.Set(node, label);
                break;
            case (_, (GraphMLData.Role.Other, _)):
                context.Warn("A <data> element that is neither a label nor a weight was ignored.", Line);
                break;
        }
    }

    /// <summary>A hyperedge becomes edges only once it is whole, so that one beyond the limit costs none.</summary>
    private void JoinEndpoints()
    {
        int[] members = [.. _endpoints.Distinct()];
        foreach (var (index, member) in members.Index())
        {
            foreach (int other in members.AsSpan(0, index))
            {
                _graph.Edges.Add(other, member, line: null);
            }
        }

        _endpoints.Clear();
    }

    private int Node(string attribute) => _graph.Node(Id(attribute), Line);

    private string Id(string attribute) =>
        xml.GetAttribute(attribute) ?? throw context.Error($"The <{xml.LocalName}> has no '{attribute}'.", Line);
}
