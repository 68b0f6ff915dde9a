using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Fits a map to the page, with north up. Degrees are drawn true to scale at the middle latitude.</summary>
internal sealed class MapProjection
{
    // The page's width, and a height that fits on a screen.
    private const double MostWidth = 1070;
    private const double MostHeight = 700;

    private readonly bool _spansTheAntimeridian;
    private readonly AffineTransformation _toPage;

    public MapProjection(Geometry[] shapes)
    {
        var bounds = Atlas.BoundsOf(shapes);
        bool isInDegrees = Antimeridian.FitsTheGlobe(bounds);

        // Alaska's last islands would otherwise lie at the far side of an empty page.
        var joined = Atlas.BoundsOf(shapes.SelectMany(PolygonExtracter.GetPolygons).Select(Eastward));
        _spansTheAntimeridian = isInDegrees && joined.Width < bounds.Width / 2;
        bounds = _spansTheAntimeridian ? joined : bounds;

        double squeeze = isInDegrees ? Math.Cos(double.DegreesToRadians(bounds.Centre.Y)) : 1;
        double scale = Math.Min(MostWidth / (squeeze * bounds.Width), MostHeight / bounds.Height);
        (Width, Height) = (scale * squeeze * bounds.Width, scale * bounds.Height);
        _toPage = AffineTransformation.TranslationInstance(-bounds.MinX, -bounds.MaxY).Scale(scale * squeeze, -scale);
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>A shape's polygons, in pixels.</summary>
    public Geometry[] PartsOf(Geometry shape) =>
    [
        .. PolygonExtracter.GetPolygons(shape)
            .Select(part => _toPage.Transform(_spansTheAntimeridian ? Eastward(part) : part)),
    ];

    private static Geometry Eastward(Geometry part) =>
        part.EnvelopeInternal.MinX < 0 ? Antimeridian.TurnedEast(part) : part;
}
