using NetTopologySuite.Geometries;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>What the report and the output need of a map, besides its graph.</summary>
/// <param name="Regions">In the order of the graph's nodes.</param>
/// <param name="Text">The file, to be written back with the colours.</param>
internal sealed record RegionMap(IReadOnlyList<(string Name, Geometry Shape)> Regions, GeoJsonText Text);
