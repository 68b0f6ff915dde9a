namespace GraphColoring.Evolutionary;

/// <summary>How long things last, in each lane's <see cref="Work"/>.</summary>
internal static class Pace
{
    /// <summary>
    /// The length of a generation. It starts short, as most levels fall at once, and grows until setting a search up
    /// costs little beside it.
    /// </summary>
    public static long Turn(Level level, long spent) => Math.Clamp(
        spent / 8, (Work.Millisecond / 10) + (4 * level.Size), Math.Max(10 * Work.Millisecond, 40 * level.Size));

    /// <summary>
    /// How long a run without limits stays on one level: a blink for a small graph, seconds for a large one.
    /// </summary>
    public static long Patience(Level level)
    {
        double nodes = level.Graph.NodeCount;
        long bySize = (long)Math.Clamp(nodes * nodes * 20_000, 200 * Work.Millisecond, 3 * Work.Second);
        return Math.Max(bySize, 100 * level.Size);
    }
}
