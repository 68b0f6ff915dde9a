using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>How two regions lie to each other: whether they touch, overlap, or run side by side.</summary>
internal sealed class Contact
{
    // Two outlines that miss a common corner by some distance can run side by side for that distance on either side.
    private const int SidesOfCorner = 2;

    private readonly Atlas _atlas;

    // The longer outline is indexed, and the shorter one is walked.
    private readonly Region _long;
    private readonly Region _short;
    private readonly IntersectionMatrix _relation;

    public Contact(Atlas atlas, Region first, Region second)
    {
        _atlas = atlas;
        (_long, _short) = first.PointCount >= second.PointCount ? (first, second) : (second, first);
        _relation = _long.Relations.Evaluate(_short.Shape);
        OverlapWidth = _relation[Location.Interior, Location.Interior] == Dimension.False ? 0 : MeasureOverlap();
    }

    public bool Touches => _relation.IsIntersects();

    /// <summary>Whether the outlines have a line in common, exactly.</summary>
    public bool SharesLine => _relation[Location.Boundary, Location.Boundary] == Dimension.Curve;

    /// <summary>How wide the widest part is that both cover: a square's side, or twice a thin strip's width.</summary>
    public double OverlapWidth { get; }

    /// <summary>The distance between the outlines' nearest points.</summary>
    public double Distance => Nearest[0].Distance(Nearest[1]);

    /// <summary>Whether a third region lies between those points.</summary>
    public bool IsParted => _atlas.IsFilled(Nearest[0], Nearest[1], _long, _short);

    private Coordinate[] Nearest => field ??= _long.Distances.NearestPoints(_short.Shape);

    /// <summary>
    /// If the outlines run within some distance of each other, for longer than a corner explains and with no region
    /// between them, the median gap along the way. Otherwise null.
    /// </summary>
    public double? GapWithin(double distance)
    {
        var stretches = _short.Segments
            .SelectMany(own => _long.SegmentsNear(own, distance).Select(other => Beside(own, other, distance)))
            .Where(stretch => stretch.Length > 0).OrderBy(stretch => stretch.Gap).ToArray();
        double length = stretches.Sum(stretch => stretch.Length);
        double passed = 0;
        return length > SidesOfCorner * distance
            ? stretches.First(stretch => (passed += stretch.Length) >= length / 2).Gap
            : null;
    }

    /// <summary>The stretch where two segments face each other, if it is all within the distance.</summary>
    private (double Length, double Gap) Beside(LineSegment own, LineSegment other, double distance)
    {
        var (start, end) = (own.ProjectionFactor(other.P0), own.ProjectionFactor(other.P1));
        var (from, to) = (Math.Clamp(start, 0, 1), Math.Clamp(end, 0, 1));
        if (from == to || double.IsNaN(from - to))
        {
            return default;
        }

        double gap = Math.Max(Across(from).Length, Across(to).Length);
        var middle = Across((from + to) / 2);
        return gap > distance || _atlas.IsFilled(middle.P0, middle.P1, _long, _short)
            ? default
            : (Math.Abs(to - from) * own.Length, gap);

        LineSegment Across(double along) =>
            new(own.PointAlong(along), other.PointAlong((along - start) / (end - start)));
    }

    private double MeasureOverlap() => PolygonExtracter
        .GetPolygons(OverlayNGRobust.Overlay(_long.Shape, _short.Shape, SpatialFunction.Intersection))
        .Where(part => !part.IsEmpty).Select(part => 4 * part.Area / part.Length).Append(0).Max();
}
