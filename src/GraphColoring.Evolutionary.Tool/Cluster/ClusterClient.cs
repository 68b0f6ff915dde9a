using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Clustering.Redis;
using Orleans.Configuration;
using StackExchange.Redis;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The tool's connection to a cluster, for one run.</summary>
internal sealed class ClusterClient(IHost host, IConnectionMultiplexer redis) : IDisposable
{
    // Workers that were started in the same breath are up by then.
    private static readonly TimeSpan PatienceForWorkers = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(250);

    // When its workers are all gone, it finds new ones this soon.
    private static readonly TimeSpan WorkerListLasts = TimeSpan.FromSeconds(2);

    // A call to a worker that has died is given up, and made again through another.
    private static readonly TimeSpan LongestCall = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan TimeToClose = TimeSpan.FromSeconds(1);

    public static ClusterClient Connect(ClusterAccess access)
    {
        var redis = access.Connect();
        var client = new ClusterClient(Build(access, redis), redis);
        try
        {
            client.Start();
            return client;
        }
        catch (Exception exception) when (exception is RedisException or RedisClusteringException)
        {
            // Even a client writes to Redis as it joins, so a full or read-only one fails here.
            client.Dispose();
            throw new BadInputException($"Redis at {access.Redis} does not serve the cluster. {exception.Message}");
        }
        catch (Exception exception) when (
            exception is OrleansException or OperationCanceledException or TimeoutException)
        {
            client.Dispose();
            throw new BadInputException(
                $"No worker of the cluster at {access.Redis} answers. Start one with 'graphcolor worker --cluster "
                + $"{access.Redis}'. Workers with a --certificate demand one of the same --authority here.");
        }
    }

    public IslandHost NewRun(string? id) => new ClusterRun(host.Services.GetRequiredService<IClusterClient>(), id);

    public void Dispose() => Task.WaitAny(
        [
            Task.Run(async () =>
            {
                using (redis)
                using (host)
                {
                    await host.StopAsync();
                }
            }),
        ],
        TimeToClose);

    private static IHost Build(ClusterAccess access, IConnectionMultiplexer redis)
    {
        var clock = Stopwatch.StartNew();
        var builder = ClusterAccess.NewHost();
        builder.UseOrleansClient(client =>
        {
            client.UseRedisClustering(options =>
            {
                options.ConfigurationOptions = access.Configuration();
                options.CreateMultiplexer = _ => Task.FromResult((redis, IsShared: true));
            });
            client.Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = WorkerListLasts);
            client.Configure<ClientMessagingOptions>(options => options.ResponseTimeout = LongestCall);
            client.UseConnectionRetryFilter(async (failure, token) =>
            {
                // Waiting for workers does not mend a refusal by Redis.
                await Task.Delay(BetweenTries, token);
                return failure is not RedisServerException && clock.Elapsed < PatienceForWorkers;
            });
            if (access.MutualTls is { } certificates)
            {
                client.UseTls(certificates.Demand);
            }
        });
        return builder.Build();
    }

    private void Start() => Task.Run(() => host.StartAsync()).WaitAsync(PatienceForWorkers).GetAwaiter().GetResult();
}
