using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>What silos and clients log. The events are numbered after the library's.</summary>
internal static partial class ClusterLog
{
    [LoggerMessage(101, LogLevel.Information, "Run {Run}: loaded its problem of {Bytes} bytes")]
    public static partial void ProblemLoaded(this ILogger logger, string run, int bytes);

    [LoggerMessage(102, LogLevel.Information, "Run {Run}: island {Island} begins at generation {Generation}")]
    public static partial void IslandBegan(this ILogger logger, string run, int island, long generation);

    [LoggerMessage(
        103, LogLevel.Information, "Run {Run}: island {Island} leaves at generation {Generation}, after {Moves} moves")]
    public static partial void IslandLeft(this ILogger logger, string run, int island, long generation, long moves);

    [LoggerMessage(104, LogLevel.Warning, "Run {Run}: could not {Step}, and will try again")]
    public static partial void WillRetry(this ILogger logger, Exception exception, string run, string step);

    [LoggerMessage(105, LogLevel.Warning, "Run {Run}: ignored {What} that did not fit its problem")]
    public static partial void Ignored(this ILogger logger, Exception exception, string run, string what);

    [LoggerMessage(106, LogLevel.Information, "Run {Run}: the cluster has it")]
    public static partial void RunJoined(this ILogger logger, string run);

    [LoggerMessage(107, LogLevel.Warning, "Run {Run} has ended early. {Error}")]
    public static partial void RunHadFailed(this ILogger logger, string run, string error);

    [LoggerMessage(108, LogLevel.Warning, "Run {Run}: the storage did not take its problem")]
    public static partial void StorageRefused(this ILogger logger, Exception exception, string run);
}
