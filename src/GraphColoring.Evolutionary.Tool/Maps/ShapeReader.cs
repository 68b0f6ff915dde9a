using System.Text.Json;
using NetTopologySuite.Geometries;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Finds the features that have an area, and gives each one valid shape.</summary>
internal sealed class ShapeReader(ReadContext context)
{
    // Both are far beyond any unit's range, and well short of where an area would overflow or vanish.
    private const double LargestCoordinate = 1e30;
    private const double LeastCoordinate = 1e-30;

    // Three corners, and the first one again.
    private const int LeastRingLength = 4;

    private static readonly GeometryFactory Factory = new();

    private readonly List<Feature> _cut = [];
    private readonly List<Feature> _repaired = [];
    private readonly List<Feature> _points = [];
    private readonly List<Feature> _others = [];

    public (Feature[] Regions, Geometry[] Shapes) RegionsOf(Feature[] features)
    {
        List<(Feature Feature, Geometry Shape)> regions = [];
        foreach (var feature in features)
        {
            var drawn = ShapeOf(feature);
            var shape = drawn.IsValid ? drawn : Outlines.Repaired(drawn);
            if (shape.IsEmpty)
            {
                (Feature.TypeOf(feature.Geometry) is "Point" or "MultiPoint" ? _points : _others).Add(feature);
                continue;
            }

            regions.Add((feature, shape));
            if (!ReferenceEquals(shape, drawn))
            {
                _repaired.Add(feature);
            }
        }

        if (regions.Count == 0)
        {
            throw context.Error("The map has no regions: none of its features is a Polygon or a MultiPolygon.");
        }

        Report();
        return ([.. regions.Select(region => region.Feature)], [.. regions.Select(region => region.Shape)]);
    }

    private void Report()
    {
        if (_cut.Count > 0)
        {
            context.Warn($"Outlines that leap across the map were taken to cross 180°: {Feature.Listed(_cut)}.");
        }

        if (_repaired.Count > 0)
        {
            context.Warn($"Outlines that cross or retrace themselves were repaired: {Feature.Listed(_repaired)}.");
        }

        if (_points.Count > 0)
        {
            context.Warn($"Points are no regions, and get no colour: {Feature.Listed(_points)}.");
        }

        // A line or an empty geometry is often a region that an export has spoilt.
        if (_others.Count > 0)
        {
            context.Doubt($"Features with no area were left out, and get no colour: {Feature.Listed(_others)}.");
        }
    }

    private MultiPolygon ShapeOf(Feature feature)
    {
        try
        {
            CheckMembers(feature);
            var byCrossing = PolygonsOf(feature.Geometry).OfType<Polygon>().ToLookup(Antimeridian.IsCrossedBy);
            _cut.AddRange(byCrossing.Contains(true) ? [feature] : []);
            var halves = byCrossing[true].SelectMany(Antimeridian.Cut);
            return Factory.CreateMultiPolygon([.. byCrossing[false], .. halves]);
        }
        catch (FormatException exception)
        {
            throw context.Error($"Feature {feature.Number}: {exception.Message}");
        }
    }

    private static void CheckMembers(Feature feature)
    {
        if (feature.Geometry.ValueKind == JsonValueKind.Undefined && Feature.TypeOf(feature.Json) != "Feature")
        {
            throw Expected("a feature with a 'geometry'", feature.Json);
        }

        // PHP writes an empty object as an empty list.
        var properties = feature.Properties;
        if (properties.ValueKind != JsonValueKind.Object && !Feature.IsAbsent(properties) && $"{properties}" != "[]")
        {
            throw Expected("an object of properties", properties);
        }
    }

    private static IEnumerable<Polygon?> PolygonsOf(JsonElement geometry) => Feature.TypeOf(geometry) switch
    {
        "Polygon" => [PolygonOf(Feature.Member(geometry, "coordinates"))],
        "MultiPolygon" => Items(Feature.Member(geometry, "coordinates"), "polygons").Select(PolygonOf),
        "GeometryCollection" => Items(Feature.Member(geometry, "geometries"), "geometries").SelectMany(PolygonsOf),
        "Point" or "MultiPoint" or "LineString" or "MultiLineString" => [],
        null when Feature.IsAbsent(geometry) => [],
        null => throw new FormatException("Its geometry has no 'type'."),
        var type => throw new FormatException($"GeoJSON has no geometry of the type {ReadContext.Quote(type)}."),
    };

    /// <summary>Null if its outline has too few corners, as a simplified map's smallest islands do.</summary>
    private static Polygon? PolygonOf(JsonElement rings) => Items(rings, "rings").Select(RingOf).ToArray() is
        [{ } outline, .. var holes]
            ? Factory.CreatePolygon(outline, [.. holes.OfType<LinearRing>()])
            : null;

    private static LinearRing? RingOf(JsonElement positions)
    {
        var ring = new CoordinateList([.. Items(positions, "positions").Select(PositionOf)], allowRepeated: false);
        ring.CloseRing();
        return ring.Count < LeastRingLength ? null : Factory.CreateLinearRing(ring.ToCoordinateArray());
    }

    /// <summary>A third number is a height, which plays no part.</summary>
    private static Coordinate PositionOf(JsonElement position) =>
        position.ValueKind == JsonValueKind.Array && position.GetArrayLength() >= 2
            ? new(NumberOf(position[0]), NumberOf(position[1]))
            : throw Expected("a position, such as [4.5, 51]", position);

    private static double NumberOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number)
        && Math.Abs(number) <= LargestCoordinate
            ? (Math.Abs(number) < LeastCoordinate ? 0 : number)
            : throw Expected("a coordinate", value);

    private static JsonElement.ArrayEnumerator Items(JsonElement list, string what) =>
        list.ValueKind == JsonValueKind.Array ? list.EnumerateArray() : throw Expected($"a list of {what}", list);

    private static FormatException Expected(string what, JsonElement found) => new(
        $"Expected {what}, but found {(Feature.IsAbsent(found) ? "none" : ReadContext.Quote(found.GetRawText()))}.");
}
