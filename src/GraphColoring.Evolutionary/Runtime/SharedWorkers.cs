namespace GraphColoring.Evolutionary;

/// <summary>
/// The threads that all runs of a process share: as many as there are processors, started on need and ended when idle.
/// Jobs take turns on them. They are not .NET's pool threads, which a server needs for its requests.
/// </summary>
/// <remarks>
/// A watchdog lends one more thread to an urgent job, or when the queue stands still. Without it a limit could be
/// overrun by another run's long generation, and an operator that waits for another run would wait for ever.
/// </remarks>
internal sealed class SharedWorkers(int limit)
{
    // Well within the 100 ms in which a limit or a cancellation must take effect.
    private const int MillisecondsPerInspection = 20;

    // Half a second: longer than a generation on any graph of DIMACS size.
    private const int InspectionsToStandstill = 25;

    // Long enough that a steady stream of runs starts no thread.
    private const int MillisecondsToRetire = 2000;

    [ThreadStatic]
    private static bool _isThreadCounted;

    private readonly Lock _gate = new();
    private readonly List<IJob> _queue = [];
    private readonly List<Worker> _idle = [];
    private volatile int _waiting;
    private volatile int _busy;
    private int _callers;
    private int _inspectionsSinceMove;
    private bool _isWatched;

    public static SharedWorkers OfProcess { get; } = new(Environment.ProcessorCount);

    public int Limit => limit;

    /// <summary>Whether a job waits for a thread.</summary>
    public bool HasWaitingJob => _waiting > 0;

    /// <summary>Whether a thread that merely helps a run should leave it.</summary>
    public bool IsCrowded => HasWaitingJob || ThreadsAtWork > limit;

    private int ThreadsAtWork => _busy + Volatile.Read(ref _callers);

    /// <summary>Does work on the caller's own thread, which counts as taking a processor meanwhile.</summary>
    public T OnCallersThread<T>(Func<T> work)
    {
        if (_isThreadCounted)
        {
            return work();
        }

        _isThreadCounted = true;
        Interlocked.Increment(ref _callers);
        try
        {
            return work();
        }
        finally
        {
            Interlocked.Decrement(ref _callers);
            _isThreadCounted = false;
        }
    }

    /// <summary>Starts the job, or queues it behind the others.</summary>
    public void Post(IJob job)
    {
        lock (_gate)
        {
            if (_busy < limit)
            {
                Dispatch(job);
            }
            else
            {
                Enqueue(job);
            }
        }
    }

    /// <summary>Starts the job only if a processor has nothing else to do.</summary>
    public bool TryLend(IJob job)
    {
        lock (_gate)
        {
            bool isFree = !HasWaitingJob && ThreadsAtWork < limit;
            if (isFree)
            {
                Dispatch(job);
            }

            return isFree;
        }
    }

    private static void StartThread(ThreadStart body) =>
        new Thread(body) { IsBackground = true, Name = "Graph colouring" }.UnsafeStart();

    private void Dispatch(IJob job)
    {
        if (_idle is [.., var worker])
        {
            _idle.RemoveAt(_idle.Count - 1);
            worker.Give(job);
        }
        else
        {
            StartThread(() => Serve(job));
        }

        _busy++;
    }

    private void Enqueue(IJob job)
    {
        _queue.Add(job);
        _waiting = _queue.Count;
        if (!_isWatched)
        {
            _isWatched = true;
            StartThread(Watch);
        }
    }

    /// <summary>Takes an urgent job, or else the first if any job will do.</summary>
    private IJob? Dequeue(bool takesAny)
    {
        var job = _queue.Find(job => job.IsUrgent) ?? (takesAny ? _queue.FirstOrDefault() : null);
        if (job is not null)
        {
            _queue.Remove(job);
            _waiting = _queue.Count;
            _inspectionsSinceMove = 0;
        }

        return job;
    }

    private void Serve(IJob? job)
    {
        _isThreadCounted = true;
        var worker = new Worker();
        while (job is not null)
        {
            job = job.Continue() ? job : null;
            job = Exchange(worker, unfinished: job);
            job ??= AwaitJob(worker);
        }
    }

    /// <summary>Puts a job back and takes the next. With none, or too many threads at work, it goes idle.</summary>
    private IJob? Exchange(Worker worker, IJob? unfinished)
    {
        lock (_gate)
        {
            if (unfinished is not null)
            {
                Enqueue(unfinished);
            }

            var next = Dequeue(takesAny: _busy <= limit);
            if (next is null)
            {
                _busy--;
                _idle.Add(worker);
            }

            return next;
        }
    }

    private IJob? AwaitJob(Worker worker)
    {
        if (worker.Take(MillisecondsToRetire) is { } job)
        {
            return job;
        }

        lock (_gate)
        {
            // If it is no longer listed, a job came just now.
            return _idle.Remove(worker) ? null : worker.Take(0);
        }
    }

    private void Watch()
    {
        while (true)
        {
            Thread.Sleep(MillisecondsPerInspection);
            lock (_gate)
            {
                _inspectionsSinceMove = HasWaitingJob ? _inspectionsSinceMove + 1 : 0;
                if (Dequeue(takesAny: _inspectionsSinceMove >= InspectionsToStandstill) is { } job)
                {
                    Dispatch(job);
                }

                _isWatched = _busy > 0;
                if (!_isWatched)
                {
                    return;
                }
            }
        }
    }

    /// <summary>Where an idle thread is handed its next job.</summary>
    private sealed class Worker
    {
        private readonly object _signal = new();
        private IJob? _job;

        public void Give(IJob job)
        {
            lock (_signal)
            {
                _job = job;
                Monitor.Pulse(_signal);
            }
        }

        public IJob? Take(int milliseconds)
        {
            lock (_signal)
            {
                if (_job is null)
                {
                    Monitor.Wait(_signal, milliseconds);
                }

                return Interlocked.Exchange(ref _job, null);
            }
        }
    }
}
