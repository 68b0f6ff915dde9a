using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace GraphColoring.Evolutionary;

/// <summary>Makes an Orleans silo a worker for colouring runs.</summary>
public static class ColoringSiloExtensions
{
    /// <summary>
    /// Lets this silo host the islands of any <see cref="ClusterRun"/>. Call it on every silo of the cluster.
    /// </summary>
    /// <param name="silo">The silo. If it has no reminder service by now, it gets one in memory.</param>
    /// <param name="configure">Changes the defaults.</param>
    /// <returns>The same builder.</returns>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static ISiloBuilder AddGraphColoring(this ISiloBuilder silo, Action<ColoringSiloOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(silo);
        var options = new ColoringSiloOptions();
        configure?.Invoke(options);
        if (!options.IsValid)
        {
            throw new ArgumentException(
                "Threads, SaveInterval and MaxProblemBytes must be above 0, Retention from 0, and no operator null. "
                    + "Each term needs a name of its own.",
                nameof(configure));
        }

        if (options.StorageProvider is { } provider)
        {
            silo.Services.AddSingleton<IConfigurationValidator>(
                services => new StorageProviderCheck(provider, services, silo.Services));
        }
        else
        {
            silo.AddMemoryGrainStorage(RunStore.InMemory);
        }

        if (!silo.Services.Any(service => service.ServiceType == typeof(IReminderTable)))
        {
            silo.UseInMemoryReminderService();
        }

        silo.Services.TryAddSingleton(TimeProvider.System);
        silo.Services.AddSingleton(options).AddSingleton<RunStore>().AddSingleton<Worker>();
        return silo;
    }
}
