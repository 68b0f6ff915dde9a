using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GraphColoring.Evolutionary;

/// <summary>What all runs on one silo share: its search threads, and one copy of each problem.</summary>
internal sealed class Worker(
    ColoringSiloOptions options,
    RunStore store,
    TimeProvider clock,
    IHostApplicationLifetime lifetime,
    ILogger<ClusterRun> logger)
{
    // A problem stays for as long as a grain holds it.
    private readonly Dictionary<(string Run, string Hash), WeakReference<LoadedProblem>> _problems = [];

    public ColoringSiloOptions Options => options;

    public RunStore Store => store;

    public DateTimeOffset Now => clock.GetUtcNow();

    public ILogger Logger => logger;

    /// <summary>Ends all searches, even where the silo stops without deactivating its grains.</summary>
    public CancellationToken Stopping => lifetime.ApplicationStopping;

    public SharedWorkers Threads { get; } = options.Threads is { } count ? new(count) : SharedWorkers.OfProcess;

    /// <summary>A run's problem, which is fetched only if no grain here has it. Null if the storage lacks it.</summary>
    public async Task<LoadedProblem?> Load(string run, RunSettings settings)
    {
        var problem = Find(run, settings);
        return await problem.Loading is null ? null : problem;
    }

    /// <summary>The run of one island on this silo's threads.</summary>
    public EvolutionRun RunFor(int island, RunSettings settings, LoadedProblem problem, StopSignal stop)
    {
        var own = settings.Options with { Workers = Threads, MaxDegreeOfParallelism = EvolutionRun.TaskCount };
        return EvolutionRun.ForIsland(island, own, stop, problem.Shared);
    }

    private LoadedProblem Find(string run, RunSettings settings)
    {
        lock (_problems)
        {
            foreach (var key in _problems.Where(pair => Usable(pair.Value) is null).Select(pair => pair.Key).ToList())
            {
                _problems.Remove(key);
            }

            var problem = Usable(_problems.GetValueOrDefault((run, settings.Problem)))
                ?? new LoadedProblem(Task.Run(() => Fetch(run, settings)));
            _problems[(run, settings.Problem)] = new(problem);
            return problem;
        }

        static LoadedProblem? Usable(WeakReference<LoadedProblem>? reference) =>
            reference is not null && reference.TryGetTarget(out var problem) && !problem.HasFailed ? problem : null;
    }

    private async Task<IslandProblem?> Fetch(string run, RunSettings settings)
    {
        if (await store.ReadProblem(run, settings) is not { } bytes)
        {
            return null;
        }

        logger.ProblemLoaded(run, bytes.Length);
        return Payload.Read(bytes, reader => StatedProblem.Read(reader, options.Terms));
    }
}
