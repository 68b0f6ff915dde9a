using System.Runtime.ExceptionServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Runs each generation's tasks on the calling thread and on threads of its own, which end when it is disposed.
/// A generation can last under a millisecond, too short to wake a sleeping thread, so idle threads spin first.
/// </summary>
internal sealed class WorkerPool(int threadCount) : IDisposable
{
    private const int SpinsBeforeYield = 2000;
    private const int YieldsBeforeSleep = 2000;

    private readonly List<Thread> _helpers = [];
    private readonly Workspace _ownWorkspace = new();
    private readonly object _gate = new();
    private volatile Batch? _batch;
    private volatile bool _disposed;
    private int _sleepers;

    public int ThreadCount => threadCount;

    /// <summary>Runs the tasks 0 to count - 1, and then rethrows the exception of the first that failed.</summary>
    public void For(int count, Action<int, Workspace> task)
    {
        while (_helpers.Count < Math.Min(threadCount, count) - 1)
        {
            var helper = new Thread(Help) { IsBackground = true, Name = "Graph colouring" };
            helper.Start();
            _helpers.Add(helper);
        }

        var batch = _batch = new Batch(count, task);
        Wake();
        Drain(batch, _ownWorkspace);
        WaitUntil(() => batch.IsFinished);
        batch.RethrowFirstFailure();
    }

    public void Dispose()
    {
        _disposed = true;
        Wake();
        _helpers.ForEach(helper => helper.Join());
    }

    private void Help()
    {
        var workspace = new Workspace();
        Func<bool> hasNews = () => _disposed || _batch is { HasUnclaimedTasks: true };
        for (WaitUntil(hasNews); !_disposed; WaitUntil(hasNews))
        {
            Drain(_batch!, workspace);
        }
    }

    private void Drain(Batch batch, Workspace workspace)
    {
        batch.RunUnclaimedTasks(workspace);
        Wake();
    }

    private void Wake()
    {
        // The fence pairs with a sleeper's count: either it sees the news, or this sees it.
        Interlocked.MemoryBarrier();
        if (Volatile.Read(ref _sleepers) > 0)
        {
            lock (_gate)
            {
                Monitor.PulseAll(_gate);
            }
        }
    }

    private void WaitUntil(Func<bool> condition)
    {
        // With more threads than processors, the one that is waited for may need this one's.
        for (int round = threadCount > Environment.ProcessorCount ? 0 : -SpinsBeforeYield; !condition(); round++)
        {
            if (round < 0)
            {
                Thread.SpinWait(1);
            }
            else if (round < YieldsBeforeSleep)
            {
                Thread.Yield();
            }
            else
            {
                SleepUntil(condition);
            }
        }
    }

    private void SleepUntil(Func<bool> condition)
    {
        lock (_gate)
        {
            Interlocked.Increment(ref _sleepers);
            while (!condition())
            {
                Monitor.Wait(_gate);
            }

            Interlocked.Decrement(ref _sleepers);
        }
    }

    private sealed class Batch(int count, Action<int, Workspace> task)
    {
        private readonly ExceptionDispatchInfo?[] _failures = new ExceptionDispatchInfo?[count];
        private int _claimed;
        private int _finished;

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
        }

        public void RethrowFirstFailure() => Array.Find(_failures, failure => failure is not null)?.Throw();
    }
}
