using System.Diagnostics;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary><see cref="BatchColorer"/> beside a hand-written pass, which must give the same colours.</summary>
internal sealed class BatchesBenchmark : IBenchmark
{
    public string Name => "batches";

    public string Usage =>
        "[--seconds 2]: contacts, meshes and dense rows, by BatchColorer and by a hand-written pass with bit masks. "
        + "The two take turns for that long, and the least time of each counts.";

    public void Run(Arguments arguments)
    {
        Measure.Header(
            "Work", "Batches", "By hand ms", "`Color` ms", "Ratio", "With grouping ms", "First call MB", "Warm bytes",
            "`Balanced` ms", "Its sizes");
        int seconds = arguments.Number("seconds", 2);
        Compare(BatchWork.Contacts(withGround: false), seconds);
        Compare(BatchWork.Contacts(withGround: true), seconds);
        Compare(BatchWork.Mesh("A mesh of 998,250 tetrahedra"), seconds);
        Compare(BatchWork.Mesh("The same, shuffled", shuffled: true), seconds);
        Compare(BatchWork.Mesh("The same, with crowded vertices", withHubs: true), seconds);
        Compare(BatchWork.Mesh("The same, crowded and shuffled", shuffled: true, withHubs: true), seconds);
        Compare(BatchWork.DenseRow(50_000), seconds);
        Compare(BatchWork.DenseRow(1_000_000), seconds);
    }

    private static void Compare(BatchWork work, int seconds)
    {
        var byHand = new HandWrittenPass(work);
        var (plain, even) = (new BatchColorer(), new BatchColorer { Balanced = true });
        long firstBytes = Allocated(Group);
        double[] least = LeastMilliseconds(seconds, () => byHand.Color(), () => Color(plain), Group);
        double balanced = LeastMilliseconds(seconds, () => Color(even))[0];
        if (byHand.Color() != plain.BatchCount || !plain.Colors.SequenceEqual(byHand.Colors))
        {
            throw new InvalidOperationException($"The two passes differ on '{work.Name}'.");
        }

        int[] sizes = [.. Enumerable.Range(0, even.BatchCount).Select(batch => even[batch].Length)];
        Measure.Row(
            work.Name, plain.BatchCount, $"{least[0]:F3}", $"{least[1]:F3}", $"{least[1] / least[0]:F2}",
            $"{least[2]:F3}", $"{firstBytes / 1e6:F1}", Allocated(Group), $"{balanced:F2}",
            $"{sizes.Min()} to {sizes.Max()}");

        void Color(BatchColorer colorer) =>
            colorer.Color(work.Resources, work.Width, work.ResourceCount, work.Shareable);

        void Group()
        {
            Color(plain);
            _ = plain.Items;
        }
    }

    private static long Allocated(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static double[] LeastMilliseconds(int seconds, params Action[] actions)
    {
        double[] least = [.. actions.Select(_ => double.PositiveInfinity)];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < seconds;)
        {
            for (int index = 0; index < actions.Length; index++)
            {
                long start = Stopwatch.GetTimestamp();
                actions[index]();
                least[index] = Math.Min(least[index], Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        return least;
    }
}
