namespace GraphColoring.Evolutionary;

/// <summary>The offsets that a search may use.</summary>
/// <param name="Floor">The lowest.</param>
/// <param name="Span">How many.</param>
internal readonly record struct Window(int Floor, int Span)
{
    /// <summary>The first offset beyond it.</summary>
    public int End => (int)Math.Min((long)Floor + Span, Spacing.Ceiling);
}
