using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The line of 180° longitude, where a flat map's east edge meets its west edge.</summary>
internal static class Antimeridian
{
    public const double FullTurn = 360;

    // No drawn side is this long, so it is a short step from one edge of the map to the other.
    private const double LeastLeap = 350;

    private static readonly Envelope Globe = new(-180, 180, -90, 90);

    /// <summary>Whether coordinates within these bounds can be longitudes and latitudes.</summary>
    public static bool FitsTheGlobe(Envelope bounds) => Globe.Contains(bounds);

    public static Geometry TurnedEast(Geometry shape) => Shifted(shape, FullTurn);

    /// <summary>
    /// Whether an outline steps over the line, as in maps made for D3. RFC 7946 has it cut there instead. A band
    /// around the globe also has sides from -180 to 180, but it either crosses 0° or has no other corners.
    /// </summary>
    public static bool IsCrossedBy(Polygon polygon)
    {
        if (polygon.EnvelopeInternal.Width < LeastLeap || !FitsTheGlobe(polygon.EnvelopeInternal))
        {
            return false;
        }

        var corners = polygon.Shell.Coordinates;
        return corners.Any(corner => Math.Abs(corner.X) < Globe.MaxX) && corners.Zip(corners.Skip(1))
            .Where(side => (side.First.X < 0) != (side.Second.X < 0))
            .All(side => Math.Abs(side.First.X - side.Second.X) > LeastLeap);
    }

    /// <summary>The parts on either side of the line, of a polygon that crosses it.</summary>
    public static IEnumerable<Polygon> Cut(Polygon polygon)
    {
        var factory = polygon.Factory;
        var joined = factory.CreatePolygon(Joined(polygon.Shell), [.. polygon.Holes.Select(Joined)]);
        var whole = Outlines.Repaired(joined);
        return new[] { whole, Shifted(whole, -FullTurn) }
            .Select(copy => OverlayNGRobust.Overlay(copy, factory.ToGeometry(Globe), SpatialFunction.Intersection))
            .SelectMany(PolygonExtracter.GetPolygons).Cast<Polygon>();

        LinearRing Joined(LinearRing ring) => factory.CreateLinearRing(Array.ConvertAll(
            ring.Coordinates, corner => new Coordinate(corner.X < 0 ? corner.X + FullTurn : corner.X, corner.Y)));
    }

    private static Geometry Shifted(Geometry shape, double degrees) =>
        AffineTransformation.TranslationInstance(degrees, 0).Transform(shape);
}
