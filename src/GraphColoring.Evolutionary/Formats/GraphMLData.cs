using System.Text;
using System.Xml;

namespace GraphColoring.Evolutionary;

/// <summary>Finds the labels and weights among GraphML's data, by what its keys declare.</summary>
internal sealed class GraphMLData(XmlReader xml, Func<bool> advance)
{
    private readonly Dictionary<string, Role> _roles = [];
    private readonly Dictionary<string, double> _defaultWeights = [];

    public enum Role
    {
        Other,
        Name,
        Label,
        Weight,
    }

    /// <summary>What a node or an edge weighs that has no data.</summary>
    public double DefaultWeight(string element) =>
        _defaultWeights.GetValueOrDefault(element, _defaultWeights.GetValueOrDefault("all", 1));

    /// <summary>Reads the <c>key</c> element at hand.</summary>
    public void ReadKey()
    {
        string id = xml.GetAttribute("id") ?? "";
        string domain = xml.GetAttribute("for") ?? "all";
        _roles[id] = (xml.GetAttribute("attr.name") ?? xml.GetAttribute("yfiles.type") ?? id).ToLowerInvariant() switch
        {
            _ when id == GraphMLWriter.NameKey => Role.Name,
            "label" or "name" or "nodegraphics" => Role.Label,
            "weight" => Role.Weight,
            _ => Role.Other,
        };
        if (ReadText(within: "default") is [_, ..] weight && _roles[id] == Role.Weight)
        {
            _defaultWeights[domain] = WeightText.Parse(weight);
        }
    }

    /// <summary>Reads the <c>data</c> element at hand. yEd has a node's label inside its drawing.</summary>
    public (Role Role, string Text) ReadData()
    {
        var role = _roles.GetValueOrDefault(xml.GetAttribute("key") ?? "");
        string text = role == Role.Other ? "" : ReadText(within: "NodeLabel");
        return (role, role == Role.Name ? text : text.Trim());
    }

    /// <summary>
    /// Reads to the element's end. Returns its own text, or else that of the elements of one name in it.
    /// </summary>
    private string ReadText(string within)
    {
        var text = new StringBuilder();
        int depth = xml.Depth;
        int wantedDepth = depth + 1;
        for (bool isOpen = !xml.IsEmptyElement; isOpen && advance() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                wantedDepth = xml.LocalName == within && !xml.IsEmptyElement ? xml.Depth + 1 : -1;
            }
            else if (xml.Depth == wantedDepth && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA
                or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                text.Append(xml.Value);
            }
        }

        return within == "default" ? text.ToString().Trim() : text.ToString();
    }
}
