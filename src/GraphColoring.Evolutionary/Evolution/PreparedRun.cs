namespace GraphColoring.Evolutionary;

/// <summary>A run whose arguments are checked and whose clock has started.</summary>
/// <param name="options">The checked options.</param>
/// <param name="progress">Who is told of improvements.</param>
/// <param name="stop">The run's limit and token.</param>
/// <param name="makePlan">Sets the search up. All slow work belongs here, so that no caller is held up by it.</param>
internal sealed class PreparedRun<TResult>(
    EvolutionOptions options,
    IProgress<EvolutionProgress>? progress,
    StopSignal stop,
    Func<EvolutionRun, RunPlan<TResult>> makePlan)
    where TResult : EvolutionResult
{
    private RunTelemetry? _telemetry;

    /// <summary>What metrics and traces say that the run is.</summary>
    public required RunSubject Subject { get; init; }

    private bool IsMeasured => RunTelemetry.IsWanted && !options.IsInnerRun;

    /// <summary>Does the run on the caller's thread.</summary>
    public TResult Run()
    {
        _telemetry = IsMeasured ? new(Subject, stop) : null;
        TResult result;
        try
        {
            result = options.WaitsOnHost ? Evolve() : options.Workers.OnCallersThread(Evolve);
        }
        catch (Exception exception) when (_telemetry is not null)
        {
            _telemetry.Fail(exception);
            throw;
        }

        _telemetry?.End(result);
        return result;
    }

    /// <summary>Does the run on the shared workers, where it takes turns with others between generations.</summary>
    public Task<TResult> RunAsync() => IsMeasured ? PostMeasured() : Post();

    // As this method is async, the run's activity is current for the run, and not for the caller.
    private async Task<TResult> PostMeasured()
    {
        _telemetry = new(Subject, stop);
        TResult result;
        try
        {
            result = await Post().ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            _telemetry.Fail(exception);
            throw;
        }

        _telemetry.End(result);
        return result;
    }

    private Task<TResult> Post()
    {
        if (options.WaitsOnHost)
        {
            return Task.Factory.StartNew(
                Evolve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        var job = new BackgroundRun<TResult>(NewRun, makePlan, stop, options.Workers);
        options.Workers.Post(job);
        return job.Task;
    }

    private EvolutionRun NewRun() => new(options, progress, stop) { Telemetry = _telemetry };

    private TResult Evolve()
    {
        using var run = NewRun();
        var plan = makePlan(run);
        return plan.ToResult(run.Evolve(plan.Evolution, plan.Identify));
    }
}
