namespace GraphColoring.Evolutionary.Tool;

/// <summary>Saves an answer as the map that was read, with each region's colour as a property.</summary>
internal static class MapOutput
{
    /// <summary>Before the search, refuses an answer that no map can hold, and warns of where the colours go.</summary>
    public static void Check(Problem problem, string path, InputFiles files)
    {
        if (problem is not { Map.Text: var text, OfEdges: false })
        {
            throw new BadInputException($"--output cannot be '{path}': " + (problem.Map is null
                ? $"GeoJSON is written only for a map, and {problem.Name} is none."
                : "a map holds the colours of regions, and --edges colours their borders."));
        }

        if (text.Property != GeoJsonText.ColorProperty)
        {
            files.Warn(path, $"The map has a '{GeoJsonText.ColorProperty}' of its own, so '{text.Property}' is used.");
        }

        if (text.ReplacesNumbers)
        {
            files.Warn(path, $"The new colours replace the numbers that the map has in '{text.Property}'.");
        }
    }

    public static void Save(Answer answer, string path)
    {
        var map = answer.Problem.Map!;
        var colors = map.Regions.Select(
            region => answer.Colors!.TryGetValue(region.Name, out int color) ? color : (int?)null);
        Output.ToFile(path, stream => map.Text.Write(stream, colors));
    }
}
