using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>The messages that a run logs.</summary>
internal static partial class RunLog
{
    [LoggerMessage(1, LogLevel.Information, "Run started with seed {Seed} on up to {Threads} threads")]
    public static partial void RunStarted(this ILogger logger, int seed, int threads);

    [LoggerMessage(2, LogLevel.Debug, "Generation {Generation}: {Colors} colours, lower bound {LowerBound}")]
    public static partial void Improved(this ILogger logger, long generation, double colors, int lowerBound);

    [LoggerMessage(
        3,
        LogLevel.Information,
        "Run ended ({Reason}) at generation {Generation} with {Colors} colours after {Elapsed}")]
    public static partial void RunEnded(
        this ILogger logger, StopReason reason, long generation, double colors, TimeSpan elapsed);

    [LoggerMessage(4, LogLevel.Information, "Resumed from {Path} at generation {Generation}")]
    public static partial void Resumed(this ILogger logger, string path, long generation);

    [LoggerMessage(5, LogLevel.Warning, "Could not write the checkpoint {Path}; the run goes on")]
    public static partial void CheckpointFailed(this ILogger logger, Exception exception, string path);

    [LoggerMessage(
        6, LogLevel.Information, "Run ended ({Reason}) at generation {Generation} with no colouring after {Elapsed}")]
    public static partial void RunEndedWithoutColoring(
        this ILogger logger, StopReason reason, long generation, TimeSpan elapsed);

    [LoggerMessage(7, LogLevel.Debug, "Generation {Generation}: cost {Cost} in {Colors} colours")]
    public static partial void CostImproved(this ILogger logger, long generation, double cost, double colors);
}
