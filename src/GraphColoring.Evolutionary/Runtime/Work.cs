namespace GraphColoring.Evolutionary;

/// <summary>
/// The unit in which searches count their effort, so that no decision rests on the clock. Each search prices its
/// steps so that a unit takes about a nanosecond on a current processor.
/// </summary>
internal static class Work
{
    public const long Millisecond = 1_000_000;

    public const long Second = 1000 * Millisecond;
}
