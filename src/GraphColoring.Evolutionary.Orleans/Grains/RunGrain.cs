using Microsoft.Extensions.Options;
using Orleans.Concurrency;
using Orleans.Placement;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Gives a <see cref="Coordinator"/> its life in the cluster. A reminder wakes it even if its client and all its
/// islands were lost, and clears it away in the end.
/// </summary>
[GrainType("graphcoloring-run"), RandomPlacement, Reentrant]
internal sealed class RunGrain(Worker worker, ISiloStatusOracle membership, IOptions<ReminderOptions> reminders)
    : Grain, IRunGrain, IRemindable
{
    private const string Reminder = "graphcoloring";

    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(1);

    // The shortest period that Orleans allows by default. By then, too, the islands of an ended run have left.
    private static readonly TimeSpan UsualReminderPeriod = TimeSpan.FromMinutes(1);

    // Orleans' timers cannot wait much longer.
    private static readonly TimeSpan LongestReminder = TimeSpan.FromDays(30);

    // A longer limit could overflow a date.
    private static readonly TimeSpan AsGoodAsForever = TimeSpan.FromDays(100 * 365);

    private Coordinator? _coordinator;
    private IGrainTimer? _timer;
    private RunPhase _remindedIn = RunPhase.Unknown;
    private string? _lastRefusal;

    private string Id => this.GetPrimaryKeyString();

    private TimeSpan ReminderPeriod => new[] { UsualReminderPeriod, reminders.Value.MinimumReminderPeriod }.Max();

    private StoredItem Record => field ??= worker.Store.Record(Id);

    public override async Task OnActivateAsync(CancellationToken cancellationToken)
    {
        if (ClusterRun.IsId(Id) && await Record.Read() is { } bytes)
        {
            Adopt(RunRecord.Read(bytes));
        }
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken) =>
        _coordinator?.Keeper.SaveAgain().WaitAsync(cancellationToken) ?? Task.CompletedTask;

    public async Task<RunStatus> Open(byte[] settings, TimeSpan? timeLeft)
    {
        RunSettings asked;
        try
        {
            asked = ClusterRun.IsId(Id)
                ? RunSettings.Read(settings, worker.Options)
                : throw new InvalidDataException("The run's id is not valid.");
        }
        catch (InvalidDataException exception)
        {
            return RunStatus.Refusal(exception.Message);
        }

        if (_coordinator is null)
        {
            var deadline = timeLeft < AsGoodAsForever ? worker.Now + timeLeft : null;
            Adopt(new RunRecord(settings, RunStore.ChunkCount(asked.ProblemLength), deadline));
        }

        if (_coordinator!.Settings.Problem != asked.Problem)
        {
            return RunStatus.Refusal($"The cluster has a run '{Id}' of another problem. Give this one another id.");
        }

        // Nothing is stored that no reminder would clear. But a full storage must not keep a client from its answer.
        var opened = _coordinator;
        await (opened.Keeper.Latest.Phase == RunPhase.NeedsProblem
            ? TakeOver(_ => StorageException.Around(Remind))
            : new Retrying(worker.Logger, Id, "set a reminder").Try(Remind));
        await opened.Keeper.Save();
        return opened.StatusFor(stamp: 0);
    }

    public Task Upload(int index, byte[] chunk) => TakeOver(coordinator => coordinator.Upload(index, chunk));

    public Task Offer(byte[] findings) => TakeOver(coordinator => coordinator.Offer(findings));

    public Task<RunStatus> Watch(ulong stamp) =>
        _coordinator?.Watch(stamp) ?? Task.FromResult(new RunStatus(RunPhase.Unknown));

    public Task Cancel()
    {
        _coordinator?.End(StopReason.Cancelled);
        return _coordinator?.Keeper.Save() ?? Task.CompletedTask;
    }

    public Task<IslandNews> Exchange(IslandReport report) =>
        _coordinator?.Exchange(report) ?? Task.FromResult(new IslandNews(RunPhase.Unknown, report.Standing));

    public async Task ReceiveReminder(string reminderName, TickStatus status)
    {
        if (_coordinator?.Keeper.Latest is { EndedAt: { } end } record)
        {
            await worker.Store.ClearSearch(Id, record);
            var left = worker.Options.Retention - (worker.Now - end);
            if (left > TimeSpan.Zero)
            {
                _remindedIn = RunPhase.Ended;
                await this.RegisterOrUpdateReminder(Reminder, new[] { left, LongestReminder }.Min(), ReminderPeriod);
                return;
            }

            await _coordinator.Keeper.Save();
            _coordinator = null;
            await Record.Clear();
        }

        if (_coordinator is null && await this.GetReminder(Reminder) is { } reminder)
        {
            _remindedIn = RunPhase.Unknown;
            await this.UnregisterReminder(reminder);
        }
    }

    /// <summary>Takes a step of a client's hand-over. If the storage fails it, both sides learn why.</summary>
    private async Task TakeOver(Func<Coordinator, Task> step)
    {
        if (_coordinator is not { } coordinator)
        {
            return;
        }

        try
        {
            await step(coordinator);
        }
        catch (StorageException refusal)
        {
            if (Interlocked.Exchange(ref _lastRefusal, refusal.Message) != refusal.Message)
            {
                worker.Logger.StorageRefused(refusal, Id);
            }

            await new Retrying(worker.Logger, Id, "clear the run").Try(() => ForgetIfNeverBegun(coordinator));
            throw;
        }
    }

    /// <summary>Half a problem would keep the storage full, and its record would bind the id to a deadline.</summary>
    private async Task ForgetIfNeverBegun(Coordinator coordinator)
    {
        if (coordinator.Keeper.Latest is not { Phase: RunPhase.NeedsProblem, IslandCount: 0 } record)
        {
            return;
        }

        await worker.Store.ClearSearch(Id, record);
        if (coordinator == _coordinator)
        {
            _coordinator = null;
            _timer!.Dispose();

            // A save that is under way must not follow the clearing.
            await coordinator.Keeper.Save();
            await Record.Clear();
        }
    }

    private void Adopt(RunRecord record)
    {
        var keeper = new RecordKeeper(Record, new Retrying(worker.Logger, Id, "save the run"), record);
        var coordinator = new Coordinator(worker, Id, keeper, new IslandRoster(GrainFactory, membership, worker, Id));
        var supervising = new Retrying(worker.Logger, Id, "look after the run");
        _coordinator = coordinator;
        _timer?.Dispose();
        _timer = this.RegisterGrainTimer(
            token => supervising.Try(() => Tick(coordinator).WaitAsync(token)),
            new GrainTimerCreationOptions(TimeSpan.Zero, TickInterval) { Interleave = true, KeepAlive = true });
    }

    private async Task Tick(Coordinator coordinator)
    {
        await coordinator.Supervise();
        if (coordinator.Keeper.Latest.Phase == RunPhase.Ended && coordinator == _coordinator)
        {
            await Task.WhenAll(coordinator.Keeper.Save(), Remind());
            _timer!.Dispose();
        }
    }

    private async Task Remind()
    {
        var phase = _coordinator!.Keeper.Latest.Phase;
        if (phase != _remindedIn)
        {
            bool isClearedSooner = phase == RunPhase.Ended && worker.Options.Retention < ReminderPeriod;
            var due = isClearedSooner ? worker.Options.Retention : ReminderPeriod;
            await this.RegisterOrUpdateReminder(Reminder, due, ReminderPeriod);
            _remindedIn = phase;
        }
    }
}
