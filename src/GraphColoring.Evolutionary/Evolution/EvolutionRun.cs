using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GraphColoring.Evolutionary;

/// <summary>One run of either engine: its seed, threads and limits, and the generation loop.</summary>
internal sealed class EvolutionRun : IDisposable
{
    /// <summary>How many tasks a search runs side by side, whatever the number of threads.</summary>
    public const int TaskCount = 2;

    private readonly EvolutionOptions _options;
    private readonly IProgress<EvolutionProgress>? _progress;
    private readonly ILogger _logger;
    private readonly CheckpointFile? _checkpoint;
    private EvolutionProgress? _reported;
    private IEvolution? _outermost;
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

    public long Generation { get; private set; }

    public bool HasStarted { get; private set; }

    /// <summary>The island that this run is. The first, like a run without islands, is 0.</summary>
    public int Island { get; private init; }

    /// <summary>Whether it does the exact searches, which would only repeat themselves on other islands.</summary>
    public bool SeeksProofs => Island == 0;

    /// <summary>What the checkpoint that it resumes belongs to; null if there is none.</summary>
    public RunIdentity? ResumedIdentity => _checkpoint?.Found?.Identity;

    /// <summary>Who measures the run; null if nobody listens.</summary>
    public RunTelemetry? Telemetry { get; init; }

    /// <summary>
    /// Notes the findings as they are now, and returns what makes a result of them later, on any thread. It is null
    /// unless reports are to hold answers.
    /// </summary>
    public Func<Func<RunSummary, EvolutionResult?>>? TakeSnapshot { get; set; }

    private SharedResults? Shared { get; init; }

    /// <summary>
    /// The run of one island. It has a seed of its own, from that of the options, and keeps no records.
    /// </summary>
    public static EvolutionRun ForIsland(
        int island,
        EvolutionOptions options,
        StopSignal stop,
        SharedResults shared,
        IProgress<EvolutionProgress>? progress = null)
    {
        // No generation has so low an index.
        var seeds = new RandomStream((ulong)options.Seed!.Value).Fork(-1 - island);
        int seed = island == 0 ? options.Seed.Value : (int)seeds.NextBits();
        var own = options with { Seed = seed, CheckpointPath = null, Logger = null };
        return new(own, progress, stop) { Island = island, Shared = shared };
    }

    /// <summary>Makes something that all islands would make alike, unless one in this process has done so.</summary>
    public T Share<T>(object subject, object key, Func<T> make) =>
        Shared is null ? make() : Shared.GetOrMake(subject, key, make, Stop);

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
        Begin(evolution, _checkpoint?.Resume(identify(), Seed, evolution));
    }

    /// <summary>Starts the evolution, unless it has loaded its state at some generation.</summary>
    public void Begin(IEvolution evolution, long? resumedAt)
    {
        _outermost = evolution;
        Generation = resumedAt ?? 0;
        HasStarted = resumedAt is not null || evolution.Start(RandomFor(generation: -1));
        Report(evolution);
    }

    /// <summary>Works on one generation, unless there is a reason to stop.</summary>
    public bool TryAdvance()
    {
        var evolution = _outermost!;
        _reason = ReasonToStop(evolution);
        if (_reason is null && evolution.Advance(RandomFor(Generation)))
        {
            long before = Generation;
            Generation = evolution.Generations ?? Generation + 1;
            Telemetry?.Advanced(Generation - before);
            Report(evolution);
            _checkpoint?.WriteIfDue(evolution, Generation, Stop.Elapsed);
        }

        return _reason is null;
    }

    /// <summary>Ends a run that cannot advance.</summary>
    public RunSummary End()
    {
        if (HasStarted)
        {
            _checkpoint?.Write(_outermost!, Generation);
        }

        var summary = _outermost!.Conclude(new(Seed, _reason!.Value, Generation, Stop.Elapsed, _checkpoint?.Error));
        Report(_outermost);
        LogEnd(summary.StopReason, _outermost.Colors);
        return summary;
    }

    /// <summary>Reports the best and the bound if they changed. A slow start may call this as it goes.</summary>
    public void Report(IEvolution evolution)
    {
        // An evolution inside another works on some other graph, so its figures are not the user's.
        if (evolution != (_outermost ?? evolution))
        {
            return;
        }

        var now = new EvolutionProgress
        {
            Colors = evolution.Colors,
            Cost = evolution.Cost,
            LowerBound = evolution.LowerBound,
            Islands = evolution.Islands,
            Workers = evolution.Workers,
        };
        if (!double.IsNaN(now.Colors) && now != _reported)
        {
            _reported = now;
            if (now.Cost is { } cost)
            {
                _logger.CostImproved(Generation, cost, now.Colors);
            }
            else
            {
                _logger.Improved(Generation, now.Colors, now.LowerBound);
            }

            Telemetry?.Reported(now, Generation);
            _progress?.Report(now with { Generation = Generation, Elapsed = Stop.Elapsed, Best = NoteBest() });
        }
    }

    public StopReason? ReasonToStop(IEvolution evolution) =>
        evolution.Verdict is { } verdict ? verdict
        : HasStarted && Generation >= _options.MaxGenerations ? StopReason.GenerationLimit
        : Stop.IsCancelled ? StopReason.Cancelled
        : Stop.IsRequested ? StopReason.TimeLimit
        : _options is { TimeLimit: null, MaxGenerations: null } && evolution.HasStalled ? StopReason.Stalled
        : null;

    public void Dispose()
    {
        (_outermost as IDisposable)?.Dispose();
        Workers.Dispose();
    }

    private BestSoFar NoteBest() => TakeSnapshot is null
        ? default
        : new(TakeSnapshot(), new(Seed, StopReason.Running, Generation, Stop.Elapsed, _checkpoint?.Error));

    private RandomStream RandomFor(long generation) => new RandomStream((ulong)Seed).Fork(generation);

    private void LogEnd(StopReason reason, double colors)
    {
        if (double.IsNaN(colors))
        {
            _logger.RunEndedWithoutColoring(reason, Generation, Stop.Elapsed);
        }
        else
        {
            _logger.RunEnded(reason, Generation, colors, Stop.Elapsed);
        }
    }
}
