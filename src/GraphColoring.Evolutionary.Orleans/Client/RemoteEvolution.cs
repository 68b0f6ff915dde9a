using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A run on a cluster as the client's generation loop sees it. A search at home makes the start, and from then on only
/// collects the cluster's findings. So the client checks each answer itself, and never loses one that it has reported.
/// </summary>
internal sealed class RemoteEvolution(
    IGrainFactory? client,
    string id,
    IslandProblem problem,
    EvolveAOOptions options,
    EvolutionRun run,
    IEvolution home,
    IIslandSearch collector) : IEvolution, IDisposable
{
    // Well within the 100 ms in which a limit must take effect.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(20);

    // A cluster that has never answered within this is not there. Once it has, it may be away for any time.
    private static readonly TimeSpan PatienceAtStart = TimeSpan.FromSeconds(20);

    // A process often ends right after its run, so the news of a cancellation must be out by then.
    private static readonly TimeSpan TimeToCancel = TimeSpan.FromSeconds(1);

    private EmbeddedSilo? _embedded;
    private RunLink? _link;
    private RunStatus? _status;
    private long _generationsBefore;
    private long _generationsThere;
    private TimeSpan _linkedAt;

    public double Colors => home.Colors;

    public double? Cost => home.Cost;

    public int LowerBound => home.LowerBound;

    public int Islands => _status?.Islands ?? 0;

    public int Workers => _status?.Workers ?? 0;

    /// <summary>Those of the fastest island. The limit counts as reached only when all have reached it.</summary>
    public long? Generations => Math.Min(
        _generationsBefore + _generationsThere,
        _status?.Phase == RunPhase.Ended ? long.MaxValue : options.MaxGenerations - 1 ?? long.MaxValue);

    /// <summary>The cluster may say why it has ended, but only the findings can show a proof.</summary>
    public StopReason? Verdict => collector.Verdict ?? _status?.Reason switch
    {
        StopReason.Optimal or StopReason.Impossible => StopReason.Stalled,
        var reason => reason,
    };

    public bool HasStalled => false;

    private ILogger Logger => options.Logger ?? NullLogger.Instance;

    public bool Start(RandomStream random) => home.Start(random);

    public bool Advance(RandomStream random)
    {
        _link ??= Connect();
        if (_link.Next(LongestWait) is { } status)
        {
            Take(status);
            return true;
        }

        bool isAbsent = !_link.HasReached && run.Stop.Elapsed - _linkedAt >= PatienceAtStart;
        return isAbsent || _link.IsRefused ? throw NeverBegun() : false;
    }

    public RunSummary Conclude(RunSummary summary)
    {
        // The greedy start must not pass for the result of a search that never took place.
        if (_link is { HasBegun: false, Failure: not null } && summary.StopReason != StopReason.Cancelled)
        {
            throw NeverBegun();
        }

        // At its own limit or target a client just leaves: another may have begun the run, and asked for more.
        if (summary.StopReason is StopReason.Cancelled or StopReason.Optimal or StopReason.Impossible
            && _status?.Phase != RunPhase.Ended)
        {
            _link?.Cancel(TimeToCancel);
        }

        return home.Conclude(summary with { Seed = _status?.Seed ?? summary.Seed });
    }

    public void Save(BinaryWriter writer) => home.Save(writer);

    public void Load(CheckpointReader reader)
    {
        home.Load(reader);
        _generationsBefore = reader.Generation;
    }

    public void Dispose()
    {
        _link?.Dispose();
        _embedded?.Dispose();
        (home as IDisposable)?.Dispose();
    }

    private RunLink Connect()
    {
        _embedded = client is null ? EmbeddedSilo.Start(options, problem.TermsWithFunctions) : null;
        byte[] bytes = Payload.Of(problem.Write);
        var remaining = options with { Seed = run.Seed, MaxGenerations = options.MaxGenerations - _generationsBefore };
        byte[] settings = new RunSettings(RunSettings.HashOf(bytes), bytes.Length, remaining)
        {
            Terms = [.. problem.TermsWithFunctions.Select(term => term.Name!)],
        }.ToBytes();
        var grain = (client ?? _embedded!.Grains).GetGrain<IRunGrain>(id);
        var link = new RunLink(grain, id, bytes, settings, run.Stop, Logger)
        {
            Findings = Payload.Of(collector.Emigrate().Write),
        };
        _linkedAt = run.Stop.Elapsed;
        link.Open();
        return link;
    }

    private void Take(RunStatus status)
    {
        if (status.Error is not null)
        {
            status = status with { Reason = StopReason.Cancelled };
            RefuseUnlessBackForAnswer(status);
        }

        // A run that the cluster had lost may count from 0 again.
        _generationsThere = Math.Max(_generationsThere, status.Generations);
        _status = status;
        if (status.Findings is not null)
        {
            var before = Standing.Of(collector);
            collector.Immigrate(Payload.Read(status.Findings, collector.ReadMigrant));
            _link!.Findings = Standing.Of(collector).HasNewsFor(before) ? status.Findings : _link.Findings;
        }
    }

    /// <summary>A failure is thrown at whoever sees it happen. Whoever comes back later gets what was found.</summary>
    private void RefuseUnlessBackForAnswer(RunStatus failed)
    {
        if (_status is not null || failed.Findings is null)
        {
            throw new InvalidOperationException(failed.Generations > 0 && client is not null
                ? $"{failed.Error} Come back to the run '{id}' for its best answer."
                : failed.Error);
        }

        Logger.RunHadFailed(id, failed.Error!);
    }

    private IOException NeverBegun() => _link!.Failure is StorageException refusal
        ? new($"The cluster's storage did not take the problem. {refusal.Message}", refusal)
        : new($"The cluster does not answer. {_link.Failure?.Message}".TrimEnd(), _link.Failure);
}
