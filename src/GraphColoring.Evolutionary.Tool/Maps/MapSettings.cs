namespace GraphColoring.Evolutionary.Tool;

/// <summary>How a map becomes a graph.</summary>
/// <param name="Corners">Whether regions that meet only at a point are neighbours.</param>
/// <param name="Tolerance">How far apart borders may lie, in the map's units. Null if the user has not said.</param>
/// <param name="NameProperty">The property that names the regions. Null to have one chosen.</param>
internal sealed record MapSettings(bool Corners = false, double? Tolerance = null, string? NameProperty = null)
{
    public const string CornersOption = "--corners";
    public const string ToleranceOption = "--tolerance";
    public const string NameOption = "--name-property";

    /// <summary>The option of a setting that is given, if any is.</summary>
    public string? FirstGiven => Corners ? CornersOption
        : Tolerance is not null ? ToleranceOption
        : NameProperty is not null ? NameOption
        : null;
}
