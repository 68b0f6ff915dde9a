namespace GraphColoring.Evolutionary;

/// <summary>A run as a job of the shared workers: a few generations at a time, while other jobs wait.</summary>
internal sealed class BackgroundRun<TResult>(
    Func<EvolutionRun> makeRun, Func<EvolutionRun, RunPlan<TResult>> makePlan, StopSignal stop, SharedWorkers workers)
    : IJob
{
    // Long enough to pay for filling the processor's caches anew.
    private static readonly TimeSpan ShortestTurn = TimeSpan.FromMilliseconds(5);

    private readonly TaskCompletionSource<TResult> _result = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ExecutionContext? _callersContext = ExecutionContext.Capture();
    private EvolutionRun? _run;
    private RunPlan<TResult>? _plan;

    public Task<TResult> Task => _result.Task;

    public bool IsUrgent => stop.IsRequested;

    public bool Continue()
    {
        try
        {
            _callersContext.Run(TakeTurn);
        }
        catch (Exception exception)
        {
            _run?.Dispose();
            _result.SetException(exception);
        }

        return !Task.IsCompleted;
    }

    private void TakeTurn()
    {
        var earliestEnd = stop.Elapsed + ShortestTurn;
        _run ??= makeRun();
        if (_plan is null)
        {
            _plan = makePlan(_run);
            _run.Begin(_plan.Evolution, _plan.Identify);
        }

        while (_run.TryAdvance())
        {
            if (workers.HasWaitingJob && stop.Elapsed >= earliestEnd)
            {
                return;
            }
        }

        var result = _plan.ToResult(_run.End());
        _run.Dispose();
        _result.SetResult(result);
    }
}
