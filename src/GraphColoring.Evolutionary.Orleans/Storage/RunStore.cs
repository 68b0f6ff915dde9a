using Microsoft.Extensions.DependencyInjection;
using Orleans.Storage;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Where the parts of each run are stored: its record, its problem in chunks, and each island's state.
/// </summary>
internal sealed class RunStore(IServiceProvider services, ColoringSiloOptions options)
{
    /// <summary>The name of the provider that serves where the user names none.</summary>
    public const string InMemory = "GraphColoring.Memory";

    /// <summary>
    /// Small enough that no message holds up Orleans' own. Stored runs and older clients depend on it, so it is the
    /// <see cref="StoredItem"/> that splits a chunk to fit the storage.
    /// </summary>
    public const int ChunkBytes = 1 << 20;

    private readonly IGrainStorage _storage =
        services.GetRequiredKeyedService<IGrainStorage>(options.StorageProvider ?? InMemory);

    public static int ChunkCount(int problemLength) => 1 + ((problemLength - 1) / ChunkBytes);

    public StoredItem Record(string run) => new(_storage, run);

    public StoredItem Chunk(string run, int index) => new(_storage, $"{run}+chunk+{index}");

    public StoredItem IslandState(string run, int island) => new(_storage, $"{run}+island+{island}");

    /// <summary>The problem's bytes; null if any are missing or not the ones that the settings name.</summary>
    public async Task<byte[]?> ReadProblem(string run, RunSettings settings)
    {
        var problem = new MemoryStream();
        for (int index = 0; index < ChunkCount(settings.ProblemLength); index++)
        {
            problem.Write(await Chunk(run, index).Read());
        }

        byte[] bytes = problem.ToArray();
        return RunSettings.HashOf(bytes) == settings.Problem ? bytes : null;
    }

    /// <summary>Clears all of a run but its record.</summary>
    public async Task ClearSearch(string run, RunRecord record)
    {
        var chunks = Enumerable.Range(0, record.ChunkCount).Select(index => Chunk(run, index));
        var islands = Enumerable.Range(0, record.IslandCount).Select(island => IslandState(run, island));
        foreach (var item in chunks.Concat(islands))
        {
            await item.Clear();
        }
    }
}
