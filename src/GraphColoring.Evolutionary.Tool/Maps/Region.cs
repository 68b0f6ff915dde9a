using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.RelateNG;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A node's shape, with indexes that are built when they are first needed.</summary>
internal sealed class Region(int node, Geometry shape)
{
    public int Node => node;

    public Geometry Shape => shape;

    /// <summary>The side of a square of its area.</summary>
    public double Size { get; } = Math.Sqrt(shape.Area);

    public int PointCount { get; } = shape.NumPoints;

    public IEnumerable<LineSegment> Segments => LinearComponentExtracter.GetLines(shape)
        .Select(ring => ring.Coordinates)
        .SelectMany(ring => ring.Zip(ring.Skip(1), (from, to) => new LineSegment(from, to)));

    public RelateNG Relations => field ??= RelateNG.Prepare(shape);

    public IndexedFacetDistance Distances => field ??= new(shape);

    private IndexedPointInAreaLocator Locator => field ??= new(shape);

    private STRtree<LineSegment> SegmentIndex => field ??= IndexOf(Segments);

    public Location Locate(Coordinate point) => Locator.Locate(point);

    /// <summary>The segments of its outline that may be within some distance of another segment.</summary>
    public IList<LineSegment> SegmentsNear(LineSegment other, double distance)
    {
        var bounds = new Envelope(other.P0, other.P1);
        bounds.ExpandBy(distance);
        return bounds.Intersects(shape.EnvelopeInternal) ? SegmentIndex.Query(bounds) : [];
    }

    private static STRtree<LineSegment> IndexOf(IEnumerable<LineSegment> segments)
    {
        var index = new STRtree<LineSegment>();
        foreach (var segment in segments)
        {
            index.Insert(new(segment.P0, segment.P1), segment);
        }

        return index;
    }
}
