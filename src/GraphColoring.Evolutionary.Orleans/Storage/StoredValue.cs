using Orleans.Storage;

namespace GraphColoring.Evolutionary;

/// <summary>One value in a grain storage provider. Unlike a grain's own state, it is read only on demand.</summary>
/// <remarks>The last writer wins, so a storage that comes back empty or out of date is simply written again.</remarks>
internal sealed class StoredValue(IGrainStorage storage, string key)
{
    private const string StateName = "graphcoloring";

    private readonly GrainId _id = GrainId.Create(StateName, key);
    private string? _eTag;

    /// <summary>The value; null if there is none.</summary>
    public async Task<StoredBytes?> Read()
    {
        var state = new GrainState<StoredBytes>(new());
        await StorageException.Around(() => storage.ReadStateAsync(StateName, _id, state));
        _eTag = state.ETag;

        // Some providers clear a value by writing an empty one.
        return state is { RecordExists: true, State.Bytes: not null } ? state.State : null;
    }

    public Task Write(StoredBytes value) => StorageException.Around(async () =>
    {
        try
        {
            await Change(value, storage.WriteStateAsync);
        }
        catch (InconsistentStateException)
        {
            await Read();
            await Change(value, storage.WriteStateAsync);
        }
    });

    public Task Clear() => StorageException.Around(async () =>
    {
        try
        {
            // Without the value's ETag, Azure Table deletes nothing and reports no conflict.
            await (_eTag is null ? ReadAndClear() : Change(new(), storage.ClearStateAsync));
        }
        catch (InconsistentStateException)
        {
            await ReadAndClear();
        }
    });

    private async Task ReadAndClear()
    {
        if (await Read() is not null)
        {
            await Change(new(), storage.ClearStateAsync);
        }
    }

    private async Task Change(StoredBytes value, Func<string, GrainId, IGrainState<StoredBytes>, Task> change)
    {
        var state = new GrainState<StoredBytes>(value, _eTag);
        await change(StateName, _id, state);
        _eTag = state.ETag;
    }
}

/// <summary>What the provider serialises. It may store this type's name, so that must never change.</summary>
[GenerateSerializer, Immutable, Alias("graphcoloring.stored-bytes")]
internal sealed class StoredBytes
{
    [Id(0)]
    public byte[]? Bytes { get; init; }

    /// <summary>Whether the bytes are a <see cref="PieceIndex"/>, and not the item itself.</summary>
    [Id(1)]
    public bool IsIndex { get; init; }
}
