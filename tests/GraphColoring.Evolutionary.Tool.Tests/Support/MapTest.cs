using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Writes maps, and finds out which of their regions the tool takes for neighbours.</summary>
public abstract class MapTest : ToolTest
{
    /// <summary>A closed ring through some points, given as x, y, x, y and so on.</summary>
    protected static string Ring(params double[] numbers) =>
        JsonSerializer.Serialize(numbers.Concat(numbers[..2]).Chunk(2));

    protected static string Box(double left, double bottom, double right, double top) =>
        Ring(left, bottom, right, bottom, right, top, left, top);

    /// <summary>A feature with a name and a polygon: its outline, and then any holes.</summary>
    protected static string Region(string name, params string[] rings) =>
        FeatureWith($"\"properties\":{{\"name\":\"{name}\"}}", rings);

    protected static string FeatureWith(string members, params string[] rings) => $$$"""
        {"type":"Feature",{{{members}}},"geometry":{"type":"Polygon","coordinates":[{{{string.Join(',', rings)}}}]}}
        """;

    protected static string Collection(params IEnumerable<string> features) =>
        $$"""{"type":"FeatureCollection","features":[{{string.Join(",\n", features)}}]}""";

    protected void WriteMap(params IEnumerable<string> features) => Write("map.geojson", Collection(features));

    /// <summary>The pairs of neighbours in order, such as "A-B A-C", and the doubts.</summary>
    protected (string Pairs, string Doubts) Neighbors(string options = "")
    {
        var outcome = Run($"color ~/map.geojson --json --generations 0 --save-problem ~/graph.json {options}");
        outcome.Expect(0);
        var pairs = JsonElement.Parse(Read("graph.json")).GetProperty("edges").EnumerateArray()
            .Select(edge => $"{edge[0]}-{edge[1]}");
        return (string.Join(' ', pairs.Order(StringComparer.Ordinal)), string.Join(' ', outcome.Strings("doubts")));
    }
}
