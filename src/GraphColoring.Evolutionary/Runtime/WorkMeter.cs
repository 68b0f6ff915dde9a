namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts the <see cref="Work"/> of a step that is worth nothing unless it finishes, and abandons the step when the
/// run is stopped. Budgets are read from the count, so no result that is kept depends on the clock.
/// </summary>
/// <param name="stop">The run's signal.</param>
/// <param name="grace">The work that is done even if the run is stopped already.</param>
internal sealed class WorkMeter(StopSignal stop, long grace = 0)
{
    // Reading the clock then costs next to nothing.
    private const long WorkBetweenChecks = Work.Millisecond / 4;

    // A run that is stopped at once still gets the answer to a small problem, whose functions take far less than this.
    private static readonly TimeSpan GraceForUsersFunctions = TimeSpan.FromMilliseconds(50);

    private long _nextCheck = grace;
    private TimeSpan? _stoppedAt;

    public long Done { get; private set; }

    public static WorkMeter Unstoppable() => new(StopSignal.Never);

    /// <summary>Runs a step that counts its work on a meter. Returns the default value if it was abandoned.</summary>
    public static T? UnlessStopped<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (StoppedException)
        {
            return default;
        }
    }

    /// <summary>Adds to the count. If the run is stopped, this unwinds to <see cref="UnlessStopped"/>.</summary>
    public void Count(long work)
    {
        Done += work;
        if (Done > _nextCheck)
        {
            _nextCheck = stop.IsRequested ? throw new StoppedException() : Done + WorkBetweenChecks;
        }
    }

    /// <summary>
    /// The same for a call of the user's, whose work is unknown, so that only the clock can limit it.
    /// </summary>
    public void BeforeUsersFunction()
    {
        if (stop.IsRequested && stop.Elapsed - (_stoppedAt ??= stop.Elapsed) > GraceForUsersFunctions)
        {
            throw new StoppedException();
        }
    }

    private sealed class StoppedException : OperationCanceledException;
}
