namespace GraphColoring.Evolutionary;

/// <summary>
/// The bytes of whatever a cluster sends or stores: the format's version, and then the content. One number versions all
/// kinds but the <see cref="PieceIndex"/>, as they are written together.
/// </summary>
internal static class Payload
{
    private const byte Version = 1;

    public static byte[] Of(Action<BinaryWriter> write) => Of(Version, write);

    public static byte[] Of(byte version, Action<BinaryWriter> write) => Checkpoint.Bytes(writer =>
    {
        writer.Write(version);
        write(writer);
    });

    /// <exception cref="InvalidDataException">The bytes are damaged, or of a later version.</exception>
    public static T Read<T>(byte[]? bytes, Func<BinaryReader, T> read) => Read(bytes, Version, read);

    /// <inheritdoc cref="Read{T}(byte[], Func{BinaryReader, T})"/>
    public static T Read<T>(byte[]? bytes, byte version, Func<BinaryReader, T> read)
    {
        if (bytes is not [var found, ..] || found != version)
        {
            throw new InvalidDataException(bytes is [_, ..] && bytes[0] > version
                ? $"The data has format version {bytes[0]}, and this library reads up to {version}: upgrade it."
                : "The data is damaged.");
        }

        try
        {
            using var reader = new BinaryReader(new MemoryStream(bytes, 1, bytes.Length - 1));
            return read(reader);
        }
        catch (Exception exception) when (
            exception is IOException or FormatException or ArgumentException or OverflowException)
        {
            throw new InvalidDataException($"The data is damaged. {exception.Message}", exception);
        }
    }

    /// <summary>Writes a number that is never negative, or that there is none.</summary>
    public static void WriteOptional(this BinaryWriter writer, long? number) => writer.Write(number ?? -1);

    public static long? ReadOptional(this BinaryReader reader) =>
        reader.ReadInt64() is >= 0 and var number ? number : null;
}
