using System.Security.Cryptography;

namespace GraphColoring.Evolutionary;

/// <summary>What is stored under the key of an item that is split into pieces.</summary>
/// <param name="Side">Which of the item's two sets of keys holds the pieces: 0 or 1.</param>
/// <param name="Count">The number of pieces.</param>
/// <param name="Hash">The SHA-256 hash of the whole item.</param>
internal sealed record PieceIndex(int Side, int Count, byte[] Hash)
{
    // Release 1.1 takes an index for the item itself. As this is above its own version, it asks for an upgrade.
    private const byte Version = 2;

    /// <exception cref="InvalidDataException">The bytes are damaged, or of a later version.</exception>
    public static PieceIndex Read(byte[]? bytes) => Payload.Read(bytes, Version, reader =>
        new PieceIndex(reader.ReadBoolean() ? 1 : 0, reader.ReadInt32(), reader.ReadBytes(SHA256.HashSizeInBytes)));

    public byte[] ToBytes() => Payload.Of(Version, writer =>
    {
        writer.Write(Side == 1);
        writer.Write(Count);
        writer.Write(Hash);
    });
}
