using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GraphColoring.Evolutionary;

/// <summary>One run of either engine: its seed, threads and limits, and the generation loop.</summary>
internal sealed class EvolutionRun : IDisposable
{
    private readonly EvolutionOptions _options;
    private readonly IProgress<EvolutionProgress>? _progress;
    private readonly ILogger _logger;
    private readonly CheckpointFile? _checkpoint;
    private (double Colors, double? Cost, int LowerBound) _reported = (double.NaN, null, 0);
    private IEvolution? _outermost;
    private long _generation;
    private bool _hasStarted;
    private StopReason? _reason;

    public EvolutionRun(EvolutionOptions options, IProgress<EvolutionProgress>? progress, CancellationToken token)
        : this(options, progress, new StopSignal(options.TimeAllowed, token))
    {
    }

    /// <summary>A run whose clock has started already.</summary>
    public EvolutionRun(EvolutionOptions options, IProgress<EvolutionProgress>? progress, StopSignal stop)
    {
        _options = options;
        _progress = progress;
        _logger = options.Logger ?? NullLogger.Instance;
        Stop = stop;
        _checkpoint = options.CheckpointPath is { } path ? new(path, options.TimeBetweenCheckpoints, _logger) : null;
        Seed = options.Seed ?? _checkpoint?.Found?.Seed ?? Random.Shared.Next();
        Workers = new WorkerPool(options.ThreadCount, options.Workers);
    }

    public int Seed { get; }

    public StopSignal Stop { get; }

    public WorkerPool Workers { get; }

    /// <summary>Whether the clock alone ends this run, so that nobody can expect to repeat it exactly.</summary>
    public bool IsBoundedByTimeAlone => _options is { TimeLimit: not null, MaxGenerations: null };

    /// <summary>
    /// How many searches go side by side: an even number. Only a run that nobody can repeat may depend on the machine.
    /// </summary>
    public int TaskCount => IsBoundedByTimeAlone ? Math.Max(2, Workers.ThreadCount / 2 * 2) : 2;

    /// <summary>Starts or resumes the evolution, and advances it until something says stop.</summary>
    public RunSummary Evolve(IEvolution evolution, Func<RunIdentity> identify)
    {
        Begin(evolution, identify);
        while (TryAdvance())
        {
        }

        return End();
    }

    /// <summary>Starts or resumes the evolution.</summary>
    /// <param name="evolution">The search.</param>
    /// <param name="identify">Says what a checkpoint belongs to. It is called only if there is one.</param>
    public void Begin(IEvolution evolution, Func<RunIdentity> identify)
    {
        _outermost = evolution;
        _logger.RunStarted(Seed, Workers.ThreadCount);
        long? resumedAt = _checkpoint?.Resume(identify(), Seed, evolution);
        _generation = resumedAt ?? 0;
        _hasStarted = resumedAt is not null || evolution.Start(RandomFor(generation: -1));
        Report(evolution);
    }

    /// <summary>Works on one generation, unless there is a reason to stop.</summary>
    public bool TryAdvance()
    {
        var evolution = _outermost!;
        _reason = ReasonToStop(evolution);
        if (_reason is null && evolution.Advance(RandomFor(_generation)))
        {
            _generation++;
            Report(evolution);
            _checkpoint?.WriteIfDue(evolution, _generation, Stop.Elapsed);
        }

        return _reason is null;
    }

    /// <summary>Ends a run that cannot advance.</summary>
    public RunSummary End()
    {
        if (_hasStarted)
        {
            _checkpoint?.Write(_outermost!, _generation);
        }

        LogEnd(_reason!.Value, _outermost!.Colors);
        return new RunSummary(Seed, _reason.Value, _generation, Stop.Elapsed, _checkpoint?.Error);
    }

    /// <summary>Reports the best and the bound if they changed. A slow start may call this as it goes.</summary>
    public void Report(IEvolution evolution)
    {
        // An evolution inside another works on some other graph, so its figures are not the user's.
        if (evolution != (_outermost ?? evolution))
        {
            return;
        }

        var now = (evolution.Colors, evolution.Cost, evolution.LowerBound);
        if (!double.IsNaN(now.Colors) && now != _reported)
        {
            _reported = now;
            if (now.Cost is { } cost)
            {
                _logger.CostImproved(_generation, cost, now.Colors);
            }
            else
            {
                _logger.Improved(_generation, now.Colors, now.LowerBound);
            }

            _progress?.Report(new EvolutionProgress
            {
                Generation = _generation,
                Colors = now.Colors,
                Cost = now.Cost,
                LowerBound = now.LowerBound,
                Elapsed = Stop.Elapsed,
            });
        }
    }

    public void Dispose() => Workers.Dispose();

    private RandomStream RandomFor(long generation) => new RandomStream((ulong)Seed).Fork(generation);

    private void LogEnd(StopReason reason, double colors)
    {
        if (double.IsNaN(colors))
        {
            _logger.RunEndedWithoutColoring(reason, _generation, Stop.Elapsed);
        }
        else
        {
            _logger.RunEnded(reason, _generation, colors, Stop.Elapsed);
        }
    }

    private StopReason? ReasonToStop(IEvolution evolution) =>
        evolution.Verdict is { } verdict ? verdict
        : _hasStarted && _generation >= _options.MaxGenerations ? StopReason.GenerationLimit
        : Stop.IsCancelled ? StopReason.Cancelled
        : Stop.IsRequested ? StopReason.TimeLimit
        : _options is { TimeLimit: null, MaxGenerations: null } && evolution.HasStalled ? StopReason.Stalled
        : null;
}
