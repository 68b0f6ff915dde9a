using System.Buffers.Binary;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The checkpoint format, little-endian: a signature, the version, the seed, the generation, the
/// <see cref="RunIdentity"/>, the evolution's own state, and a <see cref="Fingerprint"/> of all that.
/// </summary>
internal sealed record Checkpoint(int Seed, long Generation, RunIdentity Identity, byte[] State)
{
    private const int LatestVersion = 3;

    /// <summary>The format version that the state is in. Every earlier one can be read.</summary>
    public int Version { get; private init; } = LatestVersion;

    private static ReadOnlySpan<byte> Signature => "GraphColoring checkpoint\n"u8;

    /// <exception cref="InvalidDataException">Its message is the cause, as a clause.</exception>
    public static Checkpoint Read(Stream stream)
    {
        byte[] head = new byte[Signature.Length + sizeof(int)];
        int length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        if (length < head.Length || !head.StartsWith(Signature))
        {
            throw new InvalidDataException("it is damaged, or not a checkpoint at all");
        }

        int version = BinaryPrimitives.ReadInt32LittleEndian(head.AsSpan(Signature.Length));
        if (version is < 1 or > LatestVersion)
        {
            throw new InvalidDataException(version > LatestVersion
                ? $"it has format version {version}, and this library reads up to {LatestVersion}: upgrade the library"
                : "it is damaged: it has no valid format version");
        }

        var body = new MemoryStream();
        stream.CopyTo(body);
        var bytes = body.GetBuffer().AsSpan(0, (int)body.Length);
        int end = bytes.Length - sizeof(ulong);
        if (end < 0 || Checksum(bytes[..end], version) != BinaryPrimitives.ReadUInt64LittleEndian(bytes[end..]))
        {
            throw new InvalidDataException("it is damaged: its checksum does not match");
        }

        body.Position = 0;
        using var reader = new BinaryReader(body);
        return new Checkpoint(
            reader.ReadInt32(),
            reader.ReadInt64(),
            RunIdentity.Read(reader),
            bytes[(int)body.Position..end].ToArray())
        {
            Version = version,
        };
    }

    public static byte[] Bytes(Action<BinaryWriter> write)
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }

    public void Write(Stream stream)
    {
        byte[] body = Bytes(writer =>
        {
            writer.Write(Seed);
            writer.Write(Generation);
            Identity.Write(writer);
            writer.Write(State);
        });
        stream.Write(Bytes(writer =>
        {
            writer.Write(Signature);
            writer.Write(Version);
            writer.Write(body);
            writer.Write(Checksum(body, Version));
        }));
    }

    // It covers the version too, so that a damaged version cannot pass for another.
    private static ulong Checksum(ReadOnlySpan<byte> body, int version) => Fingerprint.Of(body) + (ulong)(version - 1);
}
