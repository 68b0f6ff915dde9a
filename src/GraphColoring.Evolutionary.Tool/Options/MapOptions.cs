using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The command line's form of <see cref="MapSettings"/>.</summary>
internal sealed class MapOptions
{
    private readonly Option<bool> _corners =
        Values.Flag(MapSettings.CornersOption, "On a map, regions that meet only at a point are neighbours too.");

    private readonly Option<double?> _tolerance = Values.Amount(
        MapSettings.ToleranceOption, "On a map, borders this far apart still meet. It is in the map's own units.");

    private readonly Option<string?> _nameProperty = Values.Parsed(
        MapSettings.NameOption, "NAME", "The property that names a map's regions.", "a property's name", text => text);

    public IEnumerable<Option> All => [_corners, _tolerance, _nameProperty];

    public MapFiles Open(ParseResult line) =>
        new(new(line.GetValue(_corners), line.GetValue(_tolerance), line.GetValue(_nameProperty)));
}
