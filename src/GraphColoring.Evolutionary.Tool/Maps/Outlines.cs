using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Mends shapes whose outlines cross or retrace themselves, which cannot be compared as they are.</summary>
internal static class Outlines
{
    /// <summary>The area that a shape encloses, without the lines that the repair may leave over.</summary>
    public static MultiPolygon Repaired(Geometry shape) => shape.Factory.CreateMultiPolygon(
        [.. PolygonExtracter.GetPolygons(GeometryFixer.Fix(shape)).Cast<Polygon>().Where(part => part.Area > 0)]);
}
