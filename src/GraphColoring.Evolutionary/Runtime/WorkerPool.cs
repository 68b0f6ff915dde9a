using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Does one run's parallel tasks, on the calling thread and on whichever <see cref="SharedWorkers"/> are free. A
/// generation can last under a millisecond, too short to wake a sleeping thread, so a helper spins for the next.
/// </summary>
internal sealed class WorkerPool(int threadCount, SharedWorkers? shared = null) : IJob, IDisposable
{
    // Together about two milliseconds, which bridges the work between two generations.
    private const int SpinsBeforeYield = 2000;
    private const int YieldsBeforeSleep = 2000;

    private readonly SharedWorkers _shared = shared ?? SharedWorkers.OfProcess;
    private readonly ExecutionContext? _callersContext = ExecutionContext.Capture();
    private ConcurrentStack<Workspace>? _helpersWorkspaces;
    private volatile Batch? _batch;
    private volatile bool _isDisposed;
    private int _helperCount;

    public int ThreadCount => threadCount;

    bool IJob.IsUrgent => false;

    private Workspace OwnWorkspace => field ??= new Workspace();

    /// <summary>Runs the tasks 0 to count - 1, and then rethrows the exception of the first that failed.</summary>
    /// <param name="count">The number of tasks.</param>
    /// <param name="task">What to do, given the task's number and its thread's scratch memory.</param>
    /// <param name="isBrief">Whether they would be over before another thread could wake.</param>
    public void For(int count, Action<int, Workspace> task, bool isBrief = false)
    {
        var batch = new Batch(count, task);
        _batch = batch;
        Invite(isBrief ? 0 : Math.Min(threadCount, count) - 1);
        batch.RunUnclaimedTasks(OwnWorkspace);
        if (!SpinUntil(() => batch.IsFinished))
        {
            batch.SleepUntilFinished();
        }

        batch.RethrowFirstFailure();
    }

    public void Dispose() => _isDisposed = true;

    bool IJob.Continue()
    {
        _callersContext.Run(Help);
        Interlocked.Decrement(ref _helperCount);
        return false;
    }

    private static bool SpinUntil(Func<bool> condition)
    {
        for (int round = 0; round < SpinsBeforeYield + YieldsBeforeSleep; round++)
        {
            if (condition())
            {
                return true;
            }

            if (round < SpinsBeforeYield)
            {
                Thread.SpinWait(1);
            }
            else
            {
                Thread.Yield();
            }
        }

        return false;
    }

    private void Invite(int wanted)
    {
        while (Volatile.Read(ref _helperCount) < wanted)
        {
            _helpersWorkspaces ??= new ConcurrentStack<Workspace>();
            if (!_shared.TryLend(this))
            {
                return;
            }

            Interlocked.Increment(ref _helperCount);
        }
    }

    private void Help()
    {
        var workspace = _helpersWorkspaces!.TryPop(out var used) ? used : new Workspace();
        Func<bool> hasNews = () => MustLeave() || _batch!.HasUnclaimedTasks;
        while (SpinUntil(hasNews) && !MustLeave())
        {
            _batch!.RunUnclaimedTasks(workspace);
        }

        _helpersWorkspaces.Push(workspace);

        bool MustLeave() => _isDisposed || _shared.IsCrowded;
    }

    private sealed class Batch(int count, Action<int, Workspace> task)
    {
        private readonly ExceptionDispatchInfo?[] _failures = new ExceptionDispatchInfo?[count];
        private readonly object _signal = new();
        private int _claimed;
        private int _finished;
        private bool _hasSleeper;

        public bool HasUnclaimedTasks => Volatile.Read(ref _claimed) < count;

        public bool IsFinished => Volatile.Read(ref _finished) == count;

        public void RunUnclaimedTasks(Workspace workspace)
        {
            for (int index; (index = Interlocked.Increment(ref _claimed) - 1) < count;)
            {
                try
                {
                    task(index, workspace);
                }
                catch (Exception exception)
                {
                    _failures[index] = ExceptionDispatchInfo.Capture(exception);
                }

                Interlocked.Increment(ref _finished);
            }

            lock (_signal)
            {
                if (_hasSleeper)
                {
                    Monitor.Pulse(_signal);
                }
            }
        }

        public void SleepUntilFinished()
        {
            lock (_signal)
            {
                _hasSleeper = true;
                while (!IsFinished)
                {
                    Monitor.Wait(_signal);
                }
            }
        }

        public void RethrowFirstFailure() => Array.Find(_failures, failure => failure is not null)?.Throw();
    }
}
