using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A map as SVG, with its regions in their colours.</summary>
internal sealed class MapDrawing(RegionMap map, IReadOnlyDictionary<string, int> colors, Swatches swatches)
{
    // More would make a page that a browser is slow to open.
    private const int MostRegions = 20_000;

    // Corners that lie closer than this many pixels look like one.
    private const double LeastStep = 0.6;

    // A part needs this many square pixels to hold its colour's number, and this many for a name too.
    private const double LeastAreaForNumber = 400;
    private const double LeastAreaForName = 6000;

    private const int LineHeight = 14;

    private readonly MapProjection _projection = new([.. map.Regions.Select(region => region.Shape)]);

    public static bool Suits(RegionMap map) => map.Regions.Count <= MostRegions;

    public Html Draw()
    {
        // The largest come first, so that none hides one that lies within it.
        (string Name, Geometry[] Parts)[] regions = [.. map.Regions.OrderByDescending(region => region.Shape.Area)
            .Select(region => (region.Name, _projection.PartsOf(region.Shape)))];
        return $"""
            <svg class="map" viewBox="-1 -1 {_projection.Width + 2:0} {_projection.Height + 2:0}" role="img"
            aria-label="The coloured map">
            <g class="regions">{regions.Select(region => Outline(region.Name, region.Parts))}</g>
            <g>{regions.Select(region => Label(region.Name, region.Parts.MaxBy(part => part.Area)!))}</g>
            </svg>
            <p class="note">A region shows its colour's number if there is room. Point at it for its name.</p>
            """;
    }

    private static string PathOf(Geometry[] parts)
    {
        var path = new StringBuilder();
        foreach (var ring in parts.SelectMany(LinearComponentExtracter.GetLines))
        {
            Coordinate? last = null;
            foreach (var corner in ring.Coordinates.SkipLast(1))
            {
                if (last is null || corner.Distance(last) >= LeastStep)
                {
                    path.Append($"{(last is null ? 'M' : ' ')}{corner.X:0.#},{corner.Y:0.#}");
                    last = corner;
                }
            }

            path.Append('Z');
        }

        return path.ToString();
    }

    private Html Outline(string name, Geometry[] parts)
    {
        var (fill, meaning) = colors.TryGetValue(name, out int color)
            ? (swatches[color], $"colour {color}")
            : (GraphDrawing.DroppedFill, "dropped");
        return $"""<path d="{PathOf(parts)}" fill="{fill}"><title>{name}: {meaning}</title></path>""";
    }

    private Html Label(string name, Geometry part)
    {
        if (part.Area < LeastAreaForNumber || part.InteriorPoint.Coordinate is not { X: var x, Y: var y })
        {
            return Html.Empty;
        }

        Html number = colors.TryGetValue(name, out int color)
            ? Html.Of($"""<text x="{x:0}" y="{y:0}">{color}</text>""")
            : Html.Empty;
        return part.Area < LeastAreaForName
            ? number
            : Html.Of($"""{number}<text x="{x:0}" y="{y + LineHeight:0}">{GraphDrawing.Shortened(name)}</text>""");
    }
}
