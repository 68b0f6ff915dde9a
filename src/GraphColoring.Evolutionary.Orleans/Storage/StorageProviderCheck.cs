using Microsoft.Extensions.DependencyInjection;
using Orleans.Storage;

namespace GraphColoring.Evolutionary;

/// <summary>Keeps a silo from starting without the provider that it names, as it would then fail every run.</summary>
/// <param name="name">The provider's name.</param>
/// <param name="services">The silo's services, which are complete only when it starts.</param>
/// <param name="registered">Their descriptions, which tell what providers there are.</param>
internal sealed class StorageProviderCheck(string name, IServiceProvider services, IServiceCollection registered)
    : IConfigurationValidator
{
    public void ValidateConfiguration()
    {
        if (services.GetRequiredService<IServiceProviderIsKeyedService>().IsKeyedService(typeof(IGrainStorage), name))
        {
            return;
        }

        var others = registered.Where(service => service.IsKeyedService && service.ServiceType == typeof(IGrainStorage))
            .Select(service => $"'{service.ServiceKey}'").Distinct().DefaultIfEmpty("none");
        throw new OrleansConfigurationException(
            $"{nameof(ColoringSiloOptions)}.StorageProvider is '{name}', but the silo has no grain storage of that "
            + $"name. It has {string.Join(", ", others)}.");
    }
}
