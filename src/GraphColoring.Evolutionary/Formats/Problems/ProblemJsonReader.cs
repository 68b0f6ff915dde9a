using System.Text.Json;
using static GraphColoring.Evolutionary.ProblemVocabulary;

namespace GraphColoring.Evolutionary;

/// <summary>Reads the parts of a problem file: its colours, rooms, nodes, edges and groups, and its terms.</summary>
internal sealed class ProblemJsonReader(JsonPlace root, ReadContext context)
{
    /// <summary>A count of colours takes a few bytes to write, and each colour a hundred to hold.</summary>
    public const int MostColors = 1_000_000;

    private readonly ProblemNames _names = new();
    private readonly GroupBuffer _groups = new(context);
    private readonly List<double?> _weights = [];
    private readonly Dictionary<string, int> _demands = [];
    private readonly Dictionary<string, int> _widths = [];
    private readonly Dictionary<string, int> _alignments = [];

    public static ParsedGraph Read(JsonElement root, ReadContext context) =>
        new ProblemJsonReader(new(root, context), context).Read();

    public static PaletteColor[] ReadPalette(JsonPlace colors)
    {
        if (colors.Kind != JsonValueKind.Array)
        {
            return [.. Enumerable.Repeat(new PaletteColor(), colors.Whole(1, MostColors))];
        }

        HashSet<int> numbers = [];
        HashSet<string> names = [];
        return [.. colors.Row(1, MostColors, $"from 1 to {MostColors} colours").Select((item, place) =>
        {
            var color = ReadColor(item);
            return !numbers.Add(color.Number ?? place)
                ? throw item.Error($"Two colours have the number {color.Number ?? place}.")
                : color.Name is null || names.Add(color.Name) ? color
                : throw item.Error($"Two colours are named {ReadContext.Quote(color.Name)}.");
        })];
    }

    public static void ReadRooms(JsonPlace? rooms, ProblemNames names)
    {
        foreach (var item in rooms?.Items() ?? [])
        {
            var room = new Room(
                NameOf(item, OfRoom),
                item["capacity"]?.Amount(),
                item["colors"]?.Items().Select(color => names.Value(color, By.Color)).ToArray());
            if (!names.Rooms.TryAdd(room.Name, room))
            {
                throw item.Error($"Two rooms are named {ReadContext.Quote(room.Name)}.");
            }
        }
    }

    /// <summary>The name of an item that is either an object or its name alone.</summary>
    private static string NameOf(JsonPlace item, string[] properties) =>
        item.Kind == JsonValueKind.Object ? item.Having(properties).Required("name").Text() : item.Text();

    private static PaletteColor ReadColor(JsonPlace color) => color.Kind switch
    {
        JsonValueKind.String => new(color.Text()),
        JsonValueKind.Object => new(
            color.Having(OfColor)["name"]?.Text(),
            color["block"]?.Text(),
            color["number"]?.Whole(0, ShapeModel.HighestColor),
            color["capacity"]?.Amount()),
        _ => throw color.Expected("a name, or an object such as {\"number\": 7}"),
    };

    private ParsedGraph Read()
    {
        CheckFormat();
        var palette = root["colors"] is { } colors ? ReadPalette(colors) : null;
        _names.Palette = palette is null ? null : new(palette);
        WarnOfAlikeBlocks();
        ReadRooms(root["rooms"], _names);
        ReadNodes();
        var graph = ReadGraph();
        var groups = _names.Groups;
        var terms = new TermReader(_names, context);
        var problem = new ColoringProblem<string>
        {
            Palette = palette,
            Rooms = _names.Rooms.Count > 0 ? [.. _names.Rooms.Values] : null,
            Demands = _demands.Count > 0 ? _demands.AsReadOnly() : null,
            Widths = _widths.Count > 0 ? _widths.AsReadOnly() : null,
            Alignments = _alignments.Count > 0 ? _alignments.AsReadOnly() : null,
            MaxColors = root["maxColors"]?.Whole(0),
            MaxSpan = root["maxSpan"]?.Whole(0),
            Seek = (Seek?)root["seek"]?.Choice("goal", Seeks),
            Terms = [.. root["terms"]?.Items().Select(terms.Read) ?? []],
        };
        return problem is { HasCosts: true, Seek: not null }
            ? throw root.Required("seek").Error("A problem with a cost seeks the least cost, so leave 'seek' out.")
            : new(GraphFormat.NodeLink, graph, node => _names.Nodes.Nodes[node])
            {
                Problem = problem,
                Groups = _groups.Named(group => groups.GetAt(group).Key),
                Summary = Summaries.OfProblem(graph, problem),
            };
    }

    private void CheckFormat()
    {
        if (root["format"] is not { Kind: JsonValueKind.String } format || format.Text() != FormatName)
        {
            throw root.Error($"This JSON is not a problem file, which has \"format\": \"{FormatName}\".");
        }

        // A later version may have other properties, so its number is the better complaint.
        if (root.Required("version").Whole() is not ProblemVocabulary.Version and var version)
        {
            throw root.Error(
                $"The problem has version {version}, and this library reads version {ProblemVocabulary.Version}.");
        }

        root.Having(OfProblem)["$schema"]?.Text();
    }

    // A block is declared by being named, so a slip in its name makes another block and no error.
    private void WarnOfAlikeBlocks()
    {
        var byLetters = (_names.Palette?.BlockNames ?? []).OfType<string>().GroupBy(
            block => Spelling.Of(block).Trim().TrimEnd('.'), StringComparer.OrdinalIgnoreCase);
        if (byLetters.FirstOrDefault(alike => alike.Count() > 1)?.ToArray() is [var one, var other, ..])
        {
            context.Warn($"{ReadContext.Quote(one)} and {ReadContext.Quote(other)} were taken for two blocks.");
        }
    }

    private void ReadNodes()
    {
        foreach (var item in root.Required("nodes").Items())
        {
            string name = NameOf(item, OfNode);
            if (_names.Nodes.Add(name) < _weights.Count)
            {
                throw item.Error($"Two nodes are named {ReadContext.Quote(name)}.");
            }

            context.CheckNodes(_names.Nodes.Count);
            _weights.Add(item["weight"]?.Amount());
            Note(_demands, name, item["demand"]?.Whole(1));
            Note(_widths, name, item["width"]?.Whole(1, ShapeModel.HighestColor));
            Note(_alignments, name, item["align"]?.Whole(1, ShapeModel.HighestColor));
        }

        static void Note(Dictionary<string, int> sizes, string name, int? size)
        {
            if (size > 1)
            {
                sizes[name] = size.Value;
            }
        }
    }

    /// <summary>An edge weighs the most that it is listed with, plus the number of groups that hold it.</summary>
    private Graph ReadGraph()
    {
        int[] held = new int[_weights.Count];
        var (listed, grouped) = (ReadEdges(), ReadGroups(held));
        var graph = grouped.EdgeCount == 0 ? listed : listed.EdgeCount == 0 ? grouped : Joined();
        return graph.WithRawNodeWeights([.. _weights.Select((weight, node) => weight ?? Math.Max(held[node], 1))]);

        Graph Joined()
        {
            context.CheckEdges((long)listed.EdgeCount + grouped.EdgeCount);
            return Graph.FromEdges(held.Length, listed.Edges.Concat(grouped.Edges))
                .WithEdgeWeights((first, second) => WeightIn(listed, first, second) + WeightIn(grouped, first, second));
        }

        static double WeightIn(Graph part, int first, int second) =>
            part.HasEdge(first, second) ? part.EdgeWeight(first, second) : 0;
    }

    private Graph ReadEdges()
    {
        var edges = new EdgeBuffer(context);
        foreach (var item in root["edges"]?.Items() ?? [])
        {
            var cells = item.Row(2, 3, "[first, second] or [first, second, weight]");
            var (first, second) = (_names.NumberOf(cells[0]), _names.NumberOf(cells[1]));
            if (first == second)
            {
                throw item.Error(
                    $"{ReadContext.Quote(cells[0].Text())} is joined to itself. To keep a node's own colours apart, "
                    + "use a 'distance' term.");
            }

            edges.Add(first, second, cells is [_, _, var weight] ? weight.Amount() : 1, line: null);
        }

        return edges.Build(_weights.Count);
    }

    private Graph ReadGroups(int[] held)
    {
        foreach (var group in root["groups"]?.Members() ?? [])
        {
            int[] listed = [.. group.Items().Select(_names.NumberOf)];
            int[] members = [.. listed.Distinct()];
            if (members.Length < listed.Length)
            {
                context.Warn("A group lists a member again, which was taken for the same member.");
            }

            foreach (int member in members)
            {
                _groups.Add(_names.Groups.Count, member, line: null);
                held[member]++;
            }

            _names.Groups[group.Key!] = Array.ConvertAll(members, member => _names.Nodes.Nodes[member]);
        }

        return _groups.Build(held.Length);
    }
}
