using System.Security.Cryptography;
using Orleans.Storage;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Any number of bytes in a grain storage provider. A small item is one value. A large one is split into pieces, and
/// its own key holds their <see cref="PieceIndex"/>.
/// </summary>
/// <remarks>
/// The pieces alternate between two sets of keys, and the index is written last. So a write that is cut short leaves
/// the item as it was.
/// </remarks>
internal sealed class StoredItem(IGrainStorage storage, string key)
{
    /// <summary>
    /// As Base64 in JSON, a piece takes 342 KiB. DynamoDB takes 400 KiB, and Azure Table 960 KiB at up to two bytes a
    /// character.
    /// </summary>
    public const int PieceBytes = 256 << 10;

    private readonly StoredValue _head = new(storage, key);

    // Each is kept for its ETag, which saves reading it before it is cleared.
    private readonly Dictionary<(int Side, int Number), StoredValue> _pieces = [];
    private PieceIndex? _index;
    private Task _lastChange = Task.CompletedTask;

    /// <summary>The bytes; null if there are none, or if the storage has lost a piece.</summary>
    public async Task<byte[]?> Read()
    {
        var head = await ReadHead();
        if (_index is not { } index)
        {
            return head?.Bytes;
        }

        var whole = new MemoryStream();
        for (int number = 0; number < index.Count && await Piece(index.Side, number).Read() is { } piece; number++)
        {
            whole.Write(piece.Bytes);
        }

        byte[] bytes = whole.ToArray();
        return SHA256.HashData(bytes).SequenceEqual(index.Hash) ? bytes : null;
    }

    public Task Write(byte[] bytes) => _lastChange = After(_lastChange, () => WriteNow(bytes));

    /// <summary>Clears it, with any pieces that an unfinished write has left.</summary>
    public Task Clear() => _lastChange = After(_lastChange, ClearNow);

    /// <summary>An island may leave while it is being saved, and two changes at once would mix their pieces.</summary>
    private static async Task After(Task earlier, Func<Task> change)
    {
        await Task.WhenAny(earlier);
        await change();
    }

    private async Task WriteNow(byte[] bytes)
    {
        var index = bytes.Length > PieceBytes ? await WritePieces(bytes) : null;
        await _head.Write(new() { Bytes = index?.ToBytes() ?? bytes, IsIndex = index is not null });
        var replaced = Interlocked.Exchange(ref _index, index);
        if (replaced is not null)
        {
            await ClearPieces(replaced.Side, replaced.Count);
        }
    }

    private async Task ClearNow()
    {
        await ReadHead();
        foreach (int side in new[] { 0, 1 })
        {
            int count = _index?.Side == side ? _index.Count : 0;
            while (await Piece(side, count).Read() is not null)
            {
                count++;
            }

            await ClearPieces(side, count);
        }

        await _head.Clear();
        _index = null;
    }

    private async Task<StoredBytes?> ReadHead()
    {
        var head = await _head.Read();
        _index = head is { IsIndex: true } ? PieceIndex.Read(head.Bytes) : null;
        return head;
    }

    private async Task<PieceIndex> WritePieces(byte[] bytes)
    {
        // Another silo may have changed sides since this one last looked.
        await ReadHead();
        int side = _index is { Side: 0 } ? 1 : 0;
        int count = 0;
        foreach (byte[] piece in bytes.Chunk(PieceBytes))
        {
            await Piece(side, count++).Write(new() { Bytes = piece });
        }

        return new(side, count, SHA256.HashData(bytes));
    }

    /// <summary>The last goes first, so that whatever a failure leaves can be found by counting from 0.</summary>
    private async Task ClearPieces(int side, int count)
    {
        for (int number = count - 1; number >= 0; number--)
        {
            await Piece(side, number).Clear();
            _pieces.Remove((side, number));
        }
    }

    private StoredValue Piece(int side, int number) => _pieces.TryGetValue((side, number), out var piece)
        ? piece
        : _pieces[(side, number)] = new(storage, $"{key}+piece+{side}+{number}");
}
