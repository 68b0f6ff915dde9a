using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GraphColoring.Evolutionary;

/// <summary>A cluster of one silo in this process, in memory. It listens on loopback, and takes no clients.</summary>
internal sealed class EmbeddedSilo(IHost host) : IDisposable
{
    private const int NoGateway = 0;

    public IGrainFactory Grains => host.Services.GetRequiredService<IGrainFactory>();

    public static EmbeddedSilo Start(EvolveAOOptions options, IEnumerable<Term> terms)
    {
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>();
        int port = FreePorts.On(IPAddress.Loopback, count: 1)[0];
        builder.UseOrleans(silo => silo
            .UseLocalhostClustering(port, NoGateway)
            .AddGraphColoring(own =>
            {
                own.Threads = options.ThreadCount;
                own.MaxProblemBytes = Array.MaxLength;
                IOperator<AcyclicOrientation>?[] all = [options.Crossover, options.Mutation, .. options.LocalSearches];
                all.OfType<IOperator<AcyclicOrientation>>().ToList().ForEach(own.Operators.Add);
                terms.ToList().ForEach(own.Terms.Add);
            }));
        var host = builder.Build();
        Task.Run(() => host.StartAsync()).GetAwaiter().GetResult();
        return new(host);
    }

    /// <summary>Stops it in the background, as the run's result need not wait for that.</summary>
    public void Dispose() => _ = Task.Run(async () =>
    {
        using (host)
        {
            await host.StopAsync();
        }
    });
}
