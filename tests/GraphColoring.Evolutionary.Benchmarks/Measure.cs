using System.Diagnostics;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Timing, averages and Markdown output for the benchmarks.</summary>
internal static class Measure
{
    public static double Seconds(Action action)
    {
        GC.Collect();
        return OneCall(action);
    }

    /// <summary>The seconds of a call that is too short to collect the garbage for.</summary>
    public static double OneCall(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public static double GeometricMean(this IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));

    public static void Header(params string[] titles)
    {
        Console.WriteLine();
        Row([.. titles]);
        Console.WriteLine($"|{string.Concat(titles.Select(_ => "---|"))}");
    }

    public static void Row(params object?[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
