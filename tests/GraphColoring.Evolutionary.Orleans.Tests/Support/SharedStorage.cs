using System.Collections.Concurrent;
using Orleans.Storage;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>
/// A storage outside the silos, as a database is. A test can take it away, empty it and look into it.
/// </summary>
/// <remarks>It has DynamoDB's limit of size. Like Azure Table, it ignores an order to clear that has no ETag.</remarks>
internal sealed class SharedStorage
{
    private const int LargestItem = 400 << 10;

    /// <summary>What Orleans' serialiser made of each item. The text is also its tag.</summary>
    public ConcurrentDictionary<string, string> Items { get; } = [];

    /// <summary>The key of every read that found something.</summary>
    public ConcurrentQueue<string> Reads { get; } = [];

    public bool IsAway { get; set; }

    /// <summary>Says by its key whether an item is refused, as by a storage that is full.</summary>
    public Func<string, bool> Refuses { get; set; } = _ => false;

    /// <summary>Says by its key whether an item is accepted and then lost, as by a cache.</summary>
    public Func<string, bool> Evicts { get; set; } = _ => false;

    public IGrainStorage ProviderWith(IGrainStorageSerializer serializer) => new Provider(this, serializer);

    /// <summary>Like most providers' exceptions, it cannot travel to a client.</summary>
    private sealed class RefusalException(string message) : Exception(message);

    private sealed class Provider(SharedStorage storage, IGrainStorageSerializer serializer) : IGrainStorage
    {
        public Task ReadStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            grainState.ETag = Current(grainId);
            grainState.RecordExists = grainState.ETag is not null;
            if (grainState.ETag is { } text)
            {
                storage.Reads.Enqueue($"{grainId.Key}");
                grainState.State = serializer.Deserialize<T>(BinaryData.FromString(text));
            }

            return Task.CompletedTask;
        }

        public Task WriteStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            RefuseIfStale(grainId, grainState.ETag);
            var (key, text) = ($"{grainId.Key}", serializer.Serialize(grainState.State).ToString());
            grainState.ETag = text.Length > LargestItem ? throw new RefusalException("The item is too large.")
                : storage.Refuses(key) ? throw new RefusalException("The disk is full.")
                : text;
            if (!storage.Evicts(key))
            {
                storage.Items[key] = text;
            }

            return Task.CompletedTask;
        }

        public Task ClearStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            if (grainState.ETag is not null)
            {
                RefuseIfStale(grainId, grainState.ETag);
                storage.Items.TryRemove($"{grainId.Key}", out _);
                grainState.ETag = null;
            }

            return Task.CompletedTask;
        }

        private string? Current(GrainId id) => storage.IsAway
            ? throw new IOException("The storage is away.")
            : storage.Items.GetValueOrDefault($"{id.Key}");

        private void RefuseIfStale(GrainId id, string? tag)
        {
            if (Current(id) != tag)
            {
                throw new InconsistentStateException("The item has changed.");
            }
        }
    }
}
