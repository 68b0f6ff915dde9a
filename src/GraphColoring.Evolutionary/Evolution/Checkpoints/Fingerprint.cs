namespace GraphColoring.Evolutionary;

/// <summary>A 64-bit hash that is the same in every process. It catches accidents, not forgery.</summary>
internal static class Fingerprint
{
    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        ulong hash = (ulong)bytes.Length;
        foreach (byte value in bytes)
        {
            hash = Add(hash, value);
        }

        return hash;
    }

    public static ulong Of(ReadOnlySpan<int> numbers, ulong hash = 0)
    {
        foreach (int number in numbers)
        {
            hash = Add(hash, (uint)number);
        }

        return Add(hash, (uint)numbers.Length);
    }

    public static ulong Of(double[]? numbers) => (numbers ?? []).Select(BitConverter.DoubleToUInt64Bits)
        .Aggregate(0UL, (hash, bits) => Add(Add(hash, (uint)bits), (uint)(bits >> 32)));

    public static ulong Of(Graph graph, ulong hash = 0) => Of(graph.Arcs, Of(graph.Offsets, hash));

    private static ulong Add(ulong hash, uint value) => (ulong.RotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15;
}
