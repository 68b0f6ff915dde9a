namespace GraphColoring.Evolutionary;

/// <summary>
/// For a <see cref="NearestSearch"/> with widths: squeezes the nodes under the cap, with few overlaps.
/// </summary>
internal static class NearestPacking
{
    private const long PassesPerSlice = 100;
    private const int MostSlices = 200;
    private const long MostWork = Work.Second;

    /// <summary>The offsets after each slice of an <see cref="OverlapSearch"/>.</summary>
    public static IEnumerable<int[]> Find(Incumbent best, RandomStream random, StopSignal stop)
    {
        var spacing = new Spacing(best.Model);
        int[] offsets = best.Answer is { } answer ? [.. answer.Colors]
            : new Stacker(spacing).Stack([.. Enumerable.Range(0, spacing.NodeCount)], 0, WorkMeter.Unstoppable())
                .Offsets;
        int span = best.Model.MaxColors ?? Spacing.Ceiling;
        var (lowest, highest) = spacing.Starts.FloorsFor(span);
        var window = new Window(Math.Max(0, Math.Min(lowest, highest)), span);
        int[] weights = [.. Enumerable.Repeat(OverlapSearch.FirstWeight, spacing.LinkCount)];
        var search = new OverlapSearch(spacing, countsDepth: false);
        long slice = PassesPerSlice * spacing.Pass;
        for (int count = 0; count < MostSlices; count++)
        {
            bool isClear = search.Run(window, offsets, weights, random.Fork(count), new(long.MaxValue, slice, stop));
            yield return [.. offsets];
            if (isClear || stop.IsRequested || count * slice > MostWork)
            {
                yield break;
            }
        }
    }
}
