using System.Diagnostics;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>What a compiler sees, which calls once for each function.</summary>
internal sealed class SmallCallsBenchmark : IBenchmark
{
    public string Name => "small-calls";

    public string Usage =>
        "[--seeds N] [--first-seed N] [--only WORD]  Spills of small functions, and Solve beside Run.";

    public void Run(Arguments arguments)
    {
        int[] seeds = arguments.Seeds(20);
        (string Name, int Count, int Registers, double Pressure, bool HasHoles, double? Limit)[] cases =
        [
            ("tiny", 20, 4, 5, false, null), ("small", 60, 8, 12, false, null), ("small", 60, 8, 12, true, null),
            ("timed", 300, 8, 12, false, 2), ("timed", 300, 8, 12, true, 2), ("timed", 300, 16, 20, false, 2),
            ("timed", 300, 16, 20, true, 2),
            ("large", 300, 8, 12, false, null), ("sparse", 2000, 8, 5, false, null),
        ];
        Measure.Header("Ranges", "Registers", "Holes", "Limit, ms", "Median ms", "Over the least", "At worst");
        foreach (var (_, count, registers, pressure, hasHoles, limit) in
            cases.Where(one => one.Name == (arguments.Text("only") ?? one.Name)))
        {
            var problem = new ColoringProblem<int> { MaxColors = registers, DropCost = 1 };
            var functions = seeds.Select(seed => new LiveRanges(count, pressure, hasHoles, seed)).ToArray();
            double[] least = Array.ConvertAll(functions, function => hasHoles
                ? Cost(function, TimeSpan.FromMilliseconds(2 * count))
                : function.LeastCost(registers));
            var allowed = limit is null ? (TimeSpan?)null : TimeSpan.FromMilliseconds(limit.Value);
            Warm(() => Cost(functions[0], allowed));
            var runs = Array.ConvertAll(functions, function =>
            {
                double cost = 0;
                double seconds = Measure.OneCall(() => cost = Cost(function, allowed));
                return (Cost: cost, TotalMilliseconds: 1000 * seconds);
            });
            double[] over = [.. runs.Zip(least, (run, best) => run.Cost == best ? 0 : (run.Cost / best) - 1)];
            Measure.Row(
                count, registers, hasHoles ? "Yes" : "No", limit,
                $"{runs.Select(run => run.TotalMilliseconds).Median():F1}", $"{over.Average():P2}", $"{over.Max():P1}");

            double Cost(LiveRanges function, TimeSpan? time) =>
                EvolveAO.Optimize(function.Graph, problem, new() { Seed = 1, TimeLimit = time }).Assignment!.Cost.Total;
        }

        if (arguments.Text("only") is null or "solve")
        {
            CompareSolve(seeds);
        }
    }

    private static void CompareSolve(int[] seeds)
    {
        var graphs = seeds.Select(seed => new LiveRanges(60, 12, hasHoles: false, seed).Graph).ToArray();
        var three =
            new ColoringConstraints<int> { FixedColors = new Dictionary<int, int> { [0] = 0, [1] = 1, [2] = 2 } };
        EvolveAOOptions options = new() { Seed = 1 };
        Measure.Header("60 nodes", "Median µs", "Median KB");
        (string, Func<Graph, object>)[] calls =
        [
            ("Run", graph => EvolveAO.Run(graph, options)),
            ("Solve, three fixed", graph => EvolveAO.Solve(graph, three, options)),
        ];
        foreach (var (name, call) in calls)
        {
            const int Repeats = 50;
            Warm(() => call(graphs[0]));
            var runs = Array.ConvertAll(graphs, graph =>
            {
                long bytes = GC.GetTotalAllocatedBytes(precise: true);
                double seconds = Enumerable.Range(0, Repeats).Select(_ => Measure.OneCall(() => call(graph))).Median();
                return (Seconds: seconds, Bytes: (GC.GetTotalAllocatedBytes(precise: true) - bytes) / (double)Repeats);
            });
            Measure.Row(
                name, $"{1e6 * runs.Select(run => run.Seconds).Median():F0}",
                    $"{runs.Select(run => run.Bytes).Median() / 1000:F1}");
        }
    }

    // The runtime compiles hot code again in the background, a little after its thirtieth call.
    private static void Warm(Func<object> call)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < TimeSpan.FromSeconds(1);)
        {
            call();
        }
    }
}
