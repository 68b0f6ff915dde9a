namespace GraphColoring.Evolutionary;

/// <summary>
/// What a run does for its client and its islands: it passes the best findings on, and decides when to end.
/// </summary>
/// <remarks>It is used on its grain's scheduler alone, where other calls may come in at any await.</remarks>
internal sealed class Coordinator(Worker worker, string id, RecordKeeper keeper, IslandRoster roster)
{
    private static readonly TimeSpan LongestWatch = TimeSpan.FromSeconds(1);

    // A client that has not brought the problem by then is gone.
    private static readonly TimeSpan PatienceWithUpload = TimeSpan.FromMinutes(10);

    // The islands stop this much early, so that their last findings reach the client within its limit.
    private static readonly TimeSpan TimeToReport = TimeSpan.FromMilliseconds(250);

    private Task<Collector?>? _collector;
    private DateTimeOffset _clientSeenAt = worker.Now;
    private (byte[]? Findings, ulong Value) _stamp;

    public RecordKeeper Keeper => keeper;

    public RunSettings Settings { get; } = RunSettings.Read(keeper.Latest.Settings, worker.Options);

    private RunRecord Record => keeper.Latest;

    private long Generations => Math.Max(Record.Generations, roster.Generations);

    public async Task Upload(int index, byte[] chunk)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Record.ChunkCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(chunk.Length, RunStore.ChunkBytes);
        _clientSeenAt = worker.Now;
        if (Record.Phase == RunPhase.NeedsProblem)
        {
            await worker.Store.Chunk(id, index).Write(chunk);
            if (index == Record.ChunkCount - 1)
            {
                keeper.Change(Record with { HasProblem = true });
                await keeper.Save();
            }
        }
    }

    public async Task Offer(byte[] findings)
    {
        if (Record.Phase == RunPhase.Searching)
        {
            await Collect(findings);
            await Supervise();
        }

        // A client offers once it has brought the problem. A cache that evicts it would have it brought for ever.
        if (Record.Phase == RunPhase.NeedsProblem)
        {
            throw new StorageException("It accepted the problem, but does not give it back. It may be evicting keys.");
        }
    }

    public async Task<RunStatus> Watch(ulong stamp)
    {
        _clientSeenAt = worker.Now;
        if (StatusFor(stamp) is { Phase: RunPhase.Searching, Findings: null })
        {
            await Task.WhenAny(keeper.NextPublication, Task.Delay(LongestWatch));
        }

        return StatusFor(stamp);
    }

    public RunStatus StatusFor(ulong stamp)
    {
        var record = keeper.Published;
        _stamp = _stamp.Findings == record.Findings ? _stamp : (record.Findings, Fingerprint.Of(record.Findings));
        return new(record.Phase)
        {
            Seed = Settings.Options.Seed!.Value,
            Generations = Generations,
            Workers = roster.WorkerCount,
            Islands = roster.PlacedCount,
            Stamp = _stamp.Value,
            Findings = stamp == _stamp.Value || record.Findings is [] ? null : record.Findings,
            Reason = record.Reason,
            Error = record.Error,
        };
    }

    public async Task<IslandNews> Exchange(IslandReport report)
    {
        if (report.Problem != Settings.Problem || (uint)report.Island >= EvolveAOOptions.MostIslands)
        {
            return new(RunPhase.Ended, report.Standing);
        }

        if (report.Error is not null)
        {
            End(reason: null, report.Error);
        }
        else if (report.LacksProblem && Record.Phase == RunPhase.Searching && !await IsProblemStored())
        {
            keeper.Change(Record with { HasProblem = false });
        }

        int[]? parent = roster.Hear(report);
        var best = (await Collect(report.Findings))?.Current ?? Collector.Best.None;

        // An island that has stalled may yet go on from the better answer that it is given now.
        bool hasNews = best.Standing.HasNewsFor(report.Standing);
        if (!hasNews && !report.Standing.HasNewsFor(best.Standing) && roster.CommonReason is { } reason)
        {
            End(reason);
        }

        return new(Record.Phase, best.Standing, hasNews ? best.Findings : null, parent);
    }

    /// <summary>Ends the run if its time is up, and else keeps its islands at work.</summary>
    public async Task Supervise()
    {
        if (worker.Now >= Record.Deadline)
        {
            End(StopReason.TimeLimit);
        }
        else if (Record.Phase == RunPhase.NeedsProblem && worker.Now - _clientSeenAt > PatienceWithUpload)
        {
            End(StopReason.Cancelled);
        }
        else if (Record.Phase == RunPhase.Searching && await Collect(findings: null) is { } collector)
        {
            await Deploy(collector.Problem.Value);
        }

        _ = keeper.Save();
    }

    public void End(StopReason? reason, string? error = null)
    {
        if (Record.Phase != RunPhase.Ended)
        {
            var ended = Record with { EndedAt = worker.Now, Reason = reason, Error = error, Generations = Generations };
            keeper.Change(ended);
        }
    }

    private async Task Deploy(IslandProblem problem)
    {
        int capacity = await roster.Survey(problem);
        int most = Settings.Options.MaxDegreeOfParallelism is { } threads
            ? Math.Max(1, threads / EvolutionRun.TaskCount)
            : EvolveAOOptions.MostIslands;
        int count = Settings.Options.Islands ?? Math.Min(capacity, most);
        if (count > Record.IslandCount)
        {
            keeper.Change(Record with { IslandCount = count });
        }

        if (roster.CommonRefusal is { } refusal)
        {
            End(reason: null, refusal);
        }

        if (Record.Phase == RunPhase.Searching)
        {
            var orders = new IslandOrders(Record.Settings, Record.Deadline - worker.Now - TimeToReport);
            roster.Deploy(Record.IslandCount, orders);
        }
    }

    /// <summary>
    /// Takes findings in, if they fit the problem. Returns null if there is no problem to check them by.
    /// </summary>
    private async Task<Collector?> Collect(byte[]? findings)
    {
        if (_collector is null or { IsFaulted: true } or { IsCompletedSuccessfully: true, Result: null })
        {
            _collector = Record.Phase == RunPhase.Searching ? LoadCollector() : null;
        }

        if (_collector is null || await _collector is not { } collector)
        {
            return null;
        }

        await Check(collector, findings);
        if (collector.Current is { Findings: not [] } best && best.Findings != Record.Findings)
        {
            keeper.Change(Record with { Findings = best.Findings, Generations = Generations });
        }

        if (collector.Current.Verdict is { } verdict)
        {
            End(verdict);
        }

        return collector;
    }

    private async Task<Collector?> LoadCollector()
    {
        try
        {
            if (await worker.Load(id, Settings) is not { } problem)
            {
                keeper.Change(Record with { HasProblem = false });
                return null;
            }

            var collector = await Task.Run(() => new Collector(worker, Settings, problem));
            await Check(collector, Record.Findings);
            return collector;
        }
        catch (InvalidDataException exception)
        {
            End(reason: null, exception.Message);
            return null;
        }
    }

    private async Task Check(Collector collector, byte[]? findings)
    {
        try
        {
            await (findings is null or [] ? Task.CompletedTask : Task.Run(() => collector.Offer(findings)));
        }
        catch (InvalidDataException exception)
        {
            worker.Logger.Ignored(exception, id, "findings");
        }
    }

    private async Task<bool> IsProblemStored() => await worker.Store.ReadProblem(id, Settings) is not null;
}
