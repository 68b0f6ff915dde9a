using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A map's regions, indexed by where they lie.</summary>
internal sealed class Atlas
{
    // A double has 16 digits, and a few are lost where a corner is computed to lie on another region's side.
    private const double RoundingShare = 1e-12;

    private readonly Region[] _regions;
    private readonly STRtree<Region> _index = new();

    public Atlas(Geometry[] shapes)
    {
        var bounds = BoundsOf(shapes);
        Rounding = RoundingShare * new[] { bounds.MinX, bounds.MaxX, bounds.MinY, bounds.MaxY }.Max(Math.Abs);
        _regions = [.. shapes.Select((shape, node) => new Region(node, shape))];
        _regions = [.. _regions, .. AcrossTheAntimeridian(_regions, bounds)];
        Array.ForEach(_regions, region => _index.Insert(region.Shape.EnvelopeInternal, region));
    }

    /// <summary>The distance below which two points differ only by the rounding of their coordinates.</summary>
    public double Rounding { get; }

    public static Envelope BoundsOf(IEnumerable<Geometry> shapes) =>
        shapes.Aggregate(new Envelope(), (bounds, shape) => bounds.ExpandedBy(shape.EnvelopeInternal));

    /// <summary>The pairs whose bounds are within the reach of the first, which has the lower node.</summary>
    public IEnumerable<(Region First, Region Second)> PairsWithin(Func<Region, double> reachOf)
    {
        foreach (var first in _regions)
        {
            var bounds = first.Shape.EnvelopeInternal.Copy();
            bounds.ExpandBy(reachOf(first));
            foreach (var second in _index.Query(bounds).Where(other => other.Node > first.Node).OrderBy(NodeOf))
            {
                yield return (first, second);
            }
        }

        static int NodeOf(Region region) => region.Node;
    }

    /// <summary>Whether a third region fills the gap between two regions' points, so that there is none.</summary>
    public bool IsFilled(Coordinate from, Coordinate to, Region first, Region second)
    {
        var middle = new LineSegment(from, to).MidPoint;

        // One that has both points inside it lies over the two, and not between them.
        return _index.Query(new Envelope(middle)).Any(third =>
            third.Node != first.Node && third.Node != second.Node && third.Locate(middle) != Location.Exterior
            && (third.Locate(from) != Location.Interior || third.Locate(to) != Location.Interior));
    }

    /// <summary>On a map of the whole globe, the regions at its west edge are copied to beyond its east edge.</summary>
    private static IEnumerable<Region> AcrossTheAntimeridian(Region[] regions, Envelope bounds) =>
        Antimeridian.FitsTheGlobe(bounds) && bounds.Width == Antimeridian.FullTurn
            ? regions.Where(region => region.Shape.EnvelopeInternal.MinX == bounds.MinX)
                .Select(region => new Region(region.Node, Antimeridian.TurnedEast(region.Shape)))
            : [];
}
