using System.Diagnostics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Tells searches that a run was cancelled or is out of time. It reads the clock itself, as a timer can be late
/// when the thread pool is busy. Once requested, a stop stays requested.
/// </summary>
internal sealed class StopSignal(TimeSpan? timeLimit, CancellationToken cancellationToken)
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public static StopSignal Never { get; } = new(null, CancellationToken.None);

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    /// <summary>The time until the limit, if there is one.</summary>
    public TimeSpan? Remaining => timeLimit - Elapsed;

    public bool IsCancelled => cancellationToken.IsCancellationRequested;

    public bool IsRequested => IsCancelled || (timeLimit is { } limit && Elapsed >= limit);

    /// <summary>For tight loops: looks only at every 1,024th step.</summary>
    public bool IsRequestedAt(long step) => (step & 1023) == 1023 && IsRequested;
}
