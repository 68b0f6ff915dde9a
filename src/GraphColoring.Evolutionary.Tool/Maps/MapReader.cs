using System.Text.Json;
using System.Text.Unicode;
using NetTopologySuite.Geometries;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads GeoJSON (RFC 7946) as the graph of its regions, within the limits of any file.</summary>
internal static class MapReader
{
    public static (GraphDocument Document, RegionMap Map) Read(
        InputStream input, ReadContext context, MapSettings settings)
    {
        RefuseTableOptions(context.Options);
        var text = ReadText(input, context);
        try
        {
            using var json = JsonDocument.Parse(text);
            return Read(text, FeaturesOf(json.RootElement, context), context, settings);
        }
        catch (JsonException exception)
        {
            throw context.Error(
                "The JSON is malformed or cut short. A map is one FeatureCollection.", exception.LineNumber + 1);
        }
        catch (Exception exception) when (exception is TopologyException or AggregateException)
        {
            // An overlay tries several ways, and may throw all their failures together.
            throw context.Error($"The map's outlines are too tangled to compare: {exception.Message}");
        }
        catch (InvalidOperationException exception) when (exception.Source?.StartsWith("System.Text.Json") == true)
        {
            // An escape such as \ud800 is noticed only when its text is asked for.
            throw context.Error($"A text in the map is damaged. {exception.Message}");
        }
    }

    private static (GraphDocument, RegionMap) Read(
        ReadOnlyMemory<byte> text, Feature[] features, ReadContext context, MapSettings settings)
    {
        var (regions, shapes) = new ShapeReader(context).RegionsOf(features);
        var (names, source) = new RegionNames(regions, context).Choose(settings.NameProperty);
        var graph = Graph.FromEdges(context.CheckNodes(names.Length), Pairs(shapes, names, context, settings));
        string pairs = graph.EdgeCount == 1 ? "1 pair is" : $"{Wording.Count(graph.EdgeCount, "pair")} are";
        var parsed = new ParsedGraph(GraphFormat.NodeLink, graph, node => names[node])
        {
            Summary = $"{Wording.Count(names.Length, "region")} from a map, named by {source}; {pairs} neighbours",
        };
        return (new(parsed, context), new([.. names.Zip(shapes)], new GeoJsonText(text, regions)));
    }

    private static List<(int, int)> Pairs(Geometry[] shapes, string[] names, ReadContext context, MapSettings settings)
    {
        var atlas = new Atlas(shapes);
        var borders = new Borders(atlas, settings, context);
        new BorderDoubts(borders, names, settings).Report(context, other => new Borders(atlas, other, context));
        return [.. borders.Neighbors];
    }

    private static void RefuseTableOptions(GraphReadOptions options)
    {
        string? unused = options switch
        {
            { Separator: not null } => "--separator",
            { HasHeader: not null } => "--header",
            { Columns: not null } => "--columns",
            _ => null,
        };
        if (unused is not null)
        {
            throw new BadInputException($"{unused} is for tables, and cannot go with a map.");
        }
    }

    private static ReadOnlyMemory<byte> ReadText(InputStream input, ReadContext context)
    {
        var copy = new MemoryStream();
        TextDecoding.ToUtf8(input, context).CopyTo(copy);
        var text = copy.GetBuffer().AsMemory(0, (int)copy.Length);
        return Utf8.IsValid(text.Span)
            ? text
            : throw context.Error($"The map is damaged, or is not in UTF-8. {ReadOption.Encoding} sets the encoding.");
    }

    private static Feature[] FeaturesOf(JsonElement root, ReadContext context) =>
        (Feature.TypeOf(root), Feature.Member(root, "features")) switch
        {
            ("Feature", _) => [new(1, root)],
            ("Topology", _) => throw context.Error("This is TopoJSON, which cannot be read. Save the map as GeoJSON."),
            (_, { ValueKind: JsonValueKind.Array } list) =>
                [.. list.EnumerateArray().Select((feature, index) => new Feature(index + 1, feature))],
            _ => throw context.Error("It has no list of 'features'. A map has a feature for each region."),
        };
}
