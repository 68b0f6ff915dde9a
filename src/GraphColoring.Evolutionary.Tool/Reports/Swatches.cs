namespace GraphColoring.Evolutionary.Tool;

/// <summary>A fill for each colour number, light enough for dark text.</summary>
internal sealed class Swatches(ILookup<int, string> classes)
{
    // Steps of the golden angle keep any number of hues spread out.
    private const double HueStep = 137.508;

    private readonly Dictionary<int, int> _ranks =
        classes.Index().ToDictionary(entry => entry.Item.Key, entry => entry.Index);

    public string this[int color]
    {
        get
        {
            int rank = _ranks[color];
            int lightness = (rank / 5 % 3) switch { 0 => 68, 1 => 84, _ => 58 };
            return $"hsl({(212 + (rank * HueStep)) % 360:0} 72% {lightness}%)";
        }
    }
}
