using System.Collections.Concurrent;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Many runs in one process. A wait's limit here only turns a hang into a failure.</summary>
public class SharedWorkersTests
{
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    private static Graph Hard => Presets.HardGraph;

    [Fact]
    public async Task Many_endless_runs_all_advance_on_a_few_threads()
    {
        const int Runs = 35;
        var workers = new SharedWorkers(2);
        using var source = new CancellationTokenSource();
        using var unserved = new CountdownEvent(Runs);
        ConcurrentDictionary<Thread, bool> threads = [];

        var tasks = Enumerable.Range(0, Runs)
            .Select(_ => EvolveAO.RunAsync(Hard, Endless(), null, source.Token)).ToList();

        Assert.True(unserved.Wait(Hang));
        Assert.InRange(threads.Count, 1, Runs / 4);
        Assert.DoesNotContain(threads.Keys, thread => thread == Thread.CurrentThread);
        await source.CancelAsync();
        Assert.All(await Task.WhenAll(tasks), result => Assert.Equal(StopReason.Cancelled, result.StopReason));

        EvolveAOOptions Endless()
        {
            int calls = 0;
            var crossover = LambdaOperator.Watching(OrientationOperators.LayerCrossover, () =>
            {
                threads[Thread.CurrentThread] = true;
                if (Interlocked.Increment(ref calls) == 10)
                {
                    unserved.Signal();
                }
            });
            return new() { MaxGenerations = long.MaxValue, Workers = workers, Crossover = crossover };
        }
    }

    [Fact]
    public async Task A_run_that_waits_for_another_does_not_wait_for_ever()
    {
        var options = new EvolveAOOptions { MaxGenerations = 1, Workers = new SharedWorkers(1) };
        int innerColors = 0;
        var waiting = new ProgressLog(_ =>
            innerColors = EvolveAO.RunAsync(TestGraphs.Ring(5), options).GetAwaiter().GetResult().Coloring.ColorCount);

        await EvolveAO.RunAsync(Hard, options, waiting).WaitAsync(Hang);

        Assert.Equal(3, innerColors);
    }

    [Fact]
    public void An_urgent_job_goes_before_those_that_came_first()
    {
        var workers = new SharedWorkers(1);
        using var release = new ManualResetEventSlim();
        using var done = new CountdownEvent(2);
        ConcurrentQueue<string> order = [];
        workers.Post(new Job(IsUrgent: false, () => release.Wait(Hang)));

        workers.Post(new Job(IsUrgent: false, () => Finish("ordinary")));
        workers.Post(new Job(IsUrgent: true, () => Finish("urgent")));
        release.Set();

        Assert.True(done.Wait(Hang));
        Assert.Equal(["urgent", "ordinary"], order);

        void Finish(string name)
        {
            order.Enqueue(name);
            done.Signal();
        }
    }

    [Fact]
    public void A_run_is_helped_by_a_free_thread()
    {
        using var pool = new WorkerPool(2, new SharedWorkers(2));
        using var both = new Barrier(2);

        pool.For(2, (_, _) => Assert.True(both.SignalAndWait(Hang)));
    }

    [Fact]
    public void A_callers_own_thread_takes_a_processor()
    {
        var workers = new SharedWorkers(1);
        var job = new Job(IsUrgent: false, () => { });

        Assert.False(workers.OnCallersThread(() => workers.TryLend(job)));
        Assert.True(workers.TryLend(job));
    }

    [Fact]
    public async Task Users_code_sees_its_callers_context_on_every_thread()
    {
        var scope = new AsyncLocal<string> { Value = "request" };
        ConcurrentBag<string?> seen = [];
        var crossover = LambdaOperator.Watching(OrientationOperators.LayerCrossover, () => seen.Add(scope.Value));

        await EvolveAO.RunAsync(Hard, Presets.Named(Presets.Default, 20) with { Crossover = crossover });

        Assert.Equal(["request"], seen.Distinct());
    }

    private sealed record Job(bool IsUrgent, Action Work) : IJob
    {
        public bool Continue()
        {
            Work();
            return false;
        }
    }
}
