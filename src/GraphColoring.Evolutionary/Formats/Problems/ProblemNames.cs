using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>What a problem file has declared so far. It looks up each mention, and refuses an unknown one.</summary>
internal sealed class ProblemNames
{
    public NodeIndex<string> Nodes { get; } = new(StringComparer.Ordinal);

    /// <summary>Each group's members, which differ.</summary>
    public OrderedDictionary<string, string[]> Groups { get; } = [];

    public OrderedDictionary<string, Room> Rooms { get; } = [];

    /// <summary>The file's colours; null if it has none.</summary>
    public NumberedPalette? Palette { get; set; }

    /// <summary>For terms that come without a graph: names the node that a value or a key mentions.</summary>
    public (Func<JsonPlace, string> OfValue, Func<JsonPlace, string> OfKey)? Undeclared { get; init; }

    private HashSet<string> Blocks => field ??= [.. Palette!.BlockNames.OfType<string>()];

    public int NumberOf(JsonPlace node) => NumberOf(node.Text(), node);

    public string Node(JsonPlace node) => Undeclared?.OfValue(node) ?? Nodes.Nodes[NumberOf(node)];

    /// <summary>The node that a value stands under.</summary>
    public string KeyNode(JsonPlace member) =>
        Undeclared?.OfKey(member) ?? Nodes.Nodes[NumberOf(member.Key!, member)];

    public string[] Group(JsonPlace name) =>
        Groups.GetValueOrDefault(name.Text()) ?? throw name.Unknown("group", name.Text(), Groups.Keys);

    public Label Value(JsonPlace value, By by) => by switch
    {
        By.Block => Blocks.Contains(value.Text()) ? value.Text() : throw value.Unknown("block", value.Text(), Blocks),
        By.Room => Rooms.ContainsKey(value.Text())
            ? value.Text()
            : throw value.Unknown("room", value.Text(), Rooms.Keys),
        _ => ColorNumber(value) is var number && value.Kind == JsonValueKind.Number
            ? new Label(number)
            : new Label(value.Text()),
    };

    public int ColorNumber(JsonPlace color)
    {
        if (color.Kind == JsonValueKind.String)
        {
            return Palette?.NumberOf(color.Text()) ?? throw color.Unknown(
                "colour named", color.Text(), Palette?.Colors.Select(known => known.Name).OfType<string>() ?? []);
        }

        int number = color.Whole(0, ShapeModel.HighestColor);
        return Palette is null || Palette.IndexOf(number) >= 0 ? number : throw color.Error(
            $"There is no colour {number}. The nearest is {Palette.Numbers.MinBy(known => Math.Abs(known - number))}.");
    }

    private int NumberOf(string name, JsonPlace place) =>
        Nodes.IndexOf(name) is >= 0 and var node ? node : throw place.Unknown("node", name, Nodes.Nodes);
}
