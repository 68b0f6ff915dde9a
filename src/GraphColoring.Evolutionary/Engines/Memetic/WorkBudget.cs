namespace GraphColoring.Evolutionary;

/// <summary>How long things last, in the <see cref="Work"/> of each parallel task.</summary>
internal static class WorkBudget
{
    // A slice starts short, as most k fall at once, and grows with the work spent on this k.
    private const long ShortestSlice = Work.Millisecond / 10;
    private const int SpentPerSlice = 8;

    // Longer slices would make limits and progress coarse.
    private const long LongestSlice = 10 * Work.Millisecond;

    // Setting a search up takes a few passes over the graph, which must be little beside the longest slice.
    private const int FewestPassesPerSlice = 4;
    private const int MostPassesPerSlice = 40;

    // A run without limits takes a blink up to 100 nodes, and seconds from 400.
    private const double StallPerNodeSquared = 20_000;
    private const long ShortestStall = 200 * Work.Millisecond;
    private const long LongestStall = 3 * Work.Second;

    // On a huge graph, each strategy must still get a few slices.
    private const int FewestPassesToStall = 100;

    /// <summary>The length of a generation, after so much work was spent on the problem.</summary>
    public static long Slice(KColoringProblem problem, long spent)
    {
        long shortest = ShortestSlice + (FewestPassesPerSlice * problem.WorkPerPass);
        long longest = Math.Max(LongestSlice, MostPassesPerSlice * problem.WorkPerPass);
        return Math.Clamp(spent / SpentPerSlice, shortest, longest);
    }

    /// <summary>How long a run without limits stays on one problem.</summary>
    public static long Stall(Graph graph)
    {
        double nodes = graph.NodeCount;
        long bySize = (long)Math.Clamp(nodes * nodes * StallPerNodeSquared, ShortestStall, LongestStall);
        return Math.Max(bySize, FewestPassesToStall * GraphWork.ToRead(graph));
    }
}
