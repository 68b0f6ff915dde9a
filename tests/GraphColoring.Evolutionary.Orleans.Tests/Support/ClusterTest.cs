using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Orleans.Storage;
using Orleans.TestingHost;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>A test with a cluster of its own, whose silos have one search thread each.</summary>
public abstract class ClusterTest : IAsyncLifetime, IProgress<EvolutionProgress>
{
    // Only a hang takes this long.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private InProcessTestCluster? _cluster;

    /// <summary>No search proves its best colouring, so only a limit ends a run.</summary>
    protected static Graph Hard { get; } = GraphGenerator.Random(130, 0.5, seed: 1);

    protected InProcessTestCluster Cluster => _cluster!;

    protected ConcurrentQueue<EvolutionProgress> Reports { get; } = [];

    /// <summary>What the silos have logged of their runs.</summary>
    protected ConcurrentQueue<string> Log { get; } = [];

    private protected SharedStorage Storage { get; } = new();

    private protected RunStore Store => Cluster.Silos[0].ServiceProvider.GetRequiredService<RunStore>();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await (_cluster?.DisposeAsync() ?? default);

    public void Report(EvolutionProgress value) => Reports.Enqueue(value);

    protected static async Task Until(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!condition())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    /// <summary>Checks a colouring without the library's help, and counts its colours.</summary>
    protected static int CheckProper(Graph graph, IReadOnlyList<int> colors)
    {
        Assert.Equal(graph.NodeCount, colors.Count);
        Assert.DoesNotContain(graph.Edges, edge => colors[edge.First] == colors[edge.Second]);
        return colors.Distinct().Count();
    }

    protected async Task StartSilos(
        short count, Action<ColoringSiloOptions>? configure = null, Action<ISiloBuilder>? configureSilo = null)
    {
        var builder = new InProcessTestClusterBuilder(count);
        builder.Options.ConfigureFileLogging = false;
        builder.ConfigureSilo((_, silo) =>
        {
            silo.ConfigureLogging(logging => logging.ClearProviders());
            silo.Services.AddSingleton<ILogger<ClusterRun>>(new QueueLogger(Log));
            silo.Services.AddKeyedSingleton(
                "shared",
                (services, _) => Storage.ProviderWith(services.GetRequiredService<IGrainStorageSerializer>()));
            configureSilo?.Invoke(silo);
            silo.AddGraphColoring(options =>
            {
                options.Threads = 1;
                options.StorageProvider = "shared";
                options.SaveInterval = TimeSpan.FromMilliseconds(200);
                configure?.Invoke(options);
            });
        });
        builder.ConfigureClient(client => client.Services.AddLogging(logging => logging.ClearProviders()));
        _cluster = builder.Build();
        await _cluster.DeployAsync();
    }

    /// <summary>Options for a run on the cluster, which has no limit unless one is given.</summary>
    protected EvolveAOOptions On(string id, long? generations = null) => new()
    {
        Host = new ClusterRun(Cluster.Client, id),
        Seed = 1,
        MaxGenerations = generations,
        TimeLimit = generations is null ? Timeout.InfiniteTimeSpan : null,
    };

    /// <summary>
    /// Runs on <see cref="Hard"/> while something happens, cancels, and checks that nothing was lost.
    /// </summary>
    protected async Task RunThrough(EvolveAOOptions options, Func<Task> events)
    {
        using var cancellation = new CancellationTokenSource();
        var run = EvolveAO.RunAsync(Hard, options, this, cancellation.Token);
        try
        {
            await await Task.WhenAny(run, events());
        }
        finally
        {
            await cancellation.CancelAsync();
        }

        var result = await run;
        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.Equal(Reports.Min(report => report.Colors), CheckProper(Hard, result.Coloring));
        Assert.Equal(Reports.OrderByDescending(report => report.Colors), Reports);
    }

    private sealed class QueueLogger(ConcurrentQueue<string> lines) : ILogger<ClusterRun>
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter) =>
            lines.Enqueue($"{formatter(state, exception)}. {exception?.Message}".TrimEnd());
    }
}
