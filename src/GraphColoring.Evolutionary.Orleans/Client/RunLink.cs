using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A client's line to its run. It hands the run over, follows it, and hands it over again if the cluster has lost it.
/// </summary>
/// <param name="grain">The run.</param>
/// <param name="id">Its id.</param>
/// <param name="problem">The problem's bytes.</param>
/// <param name="settings">The <see cref="RunSettings"/>.</param>
/// <param name="stop">The client's signal, which knows the time that is left.</param>
/// <param name="logger">The client's logger.</param>
internal sealed class RunLink(
    IRunGrain grain, string id, byte[] problem, byte[] settings, StopSignal stop, ILogger logger) : IDisposable
{
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMilliseconds(500);

    // That many tries outlast a lost connection that is renewed within two seconds.
    private const int MostStorageFailures = 5;

    // A run that has begun waits for its storage, but must not flood it with whole problems meanwhile.
    private static readonly TimeSpan PauseForStorage = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource _closing = new();
    private readonly BlockingCollection<RunStatus> _statuses = [];
    private readonly Retrying _calls = new(logger, id, "reach the cluster");
    private bool _isOpen;
    private bool _hasEnded;
    private ulong _stamp;
    private int _storageFailures;

    /// <summary>The client's best, which a run that is handed over starts from.</summary>
    public byte[] Findings { get; set; } = [];

    /// <summary>Whether the cluster has ever answered.</summary>
    public bool HasReached { get; private set; }

    /// <summary>Whether the cluster has ever had the whole run. From then on, any failure is waited out.</summary>
    public bool HasBegun { get; private set; }

    /// <summary>Whether it has given up, as the storage would not let the run begin.</summary>
    public bool IsRefused => !HasBegun && _storageFailures >= MostStorageFailures;

    /// <summary>Why the last call failed, if it did.</summary>
    public Exception? Failure => _calls.Failure;

    public void Open()
    {
        var closing = _closing.Token;
        _ = Task.Run(() => Follow(closing), closing);
    }

    /// <summary>The next status, if one comes within that time.</summary>
    public RunStatus? Next(TimeSpan wait) => _statuses.TryTake(out var status, wait) ? status : null;

    /// <summary>Ends the run on the cluster. If that is out of reach, the run ends at its limit.</summary>
    public void Cancel(TimeSpan wait)
    {
        _closing.Cancel();
        Task.WaitAny([Task.Run(() => _calls.Try(grain.Cancel))], wait);
    }

    public void Dispose() => _closing.Cancel();

    private async Task Follow(CancellationToken closing)
    {
        while (!_hasEnded && !IsRefused && !closing.IsCancellationRequested)
        {
            if (!await _calls.Try(() => (_isOpen ? Watch() : HandOver(closing)).WaitAsync(closing)))
            {
                _isOpen = false;
                _storageFailures = Failure is StorageException ? _storageFailures + 1 : 0;
                var pause = _storageFailures < MostStorageFailures ? PauseAfterFailure : PauseForStorage;
                await Task.Delay(pause, CancellationToken.None);
            }
        }
    }

    private async Task HandOver(CancellationToken closing)
    {
        var status = await grain.Open(settings, stop.Remaining);
        bool needsProblem = status.Phase == RunPhase.NeedsProblem;
        if (status.Error is null && !needsProblem)
        {
            logger.RunJoined(id);
        }

        Post(status);
        if (needsProblem)
        {
            foreach (var (index, chunk) in problem.Chunk(RunStore.ChunkBytes).Index())
            {
                closing.ThrowIfCancellationRequested();
                await grain.Upload(index, chunk);
            }
        }

        if (!_hasEnded)
        {
            await grain.Offer(Findings);
        }

        if (needsProblem)
        {
            logger.RunJoined(id);
        }

        HasBegun = true;
        _isOpen = true;
    }

    private async Task Watch()
    {
        var status = await grain.Watch(_stamp);
        _isOpen = status.Phase is RunPhase.Searching or RunPhase.Ended;
        if (_isOpen)
        {
            Post(status);
        }
        else
        {
            await Task.Delay(PauseAfterFailure);
        }
    }

    private void Post(RunStatus status)
    {
        HasReached = true;
        HasBegun |= status.Findings is not null;
        _stamp = status.Stamp;
        _hasEnded = status.Phase == RunPhase.Ended;
        _statuses.Add(status);
    }
}
