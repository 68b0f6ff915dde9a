namespace GraphColoring.Evolutionary;

/// <summary>A <see cref="RandomStream"/> in the shape that users know.</summary>
internal sealed class SeededRandom(RandomStream stream) : Random(0)
{
    private RandomStream _stream = stream;

    public ref RandomStream Stream => ref _stream;

    public override int Next() => _stream.Next(int.MaxValue);

    public override int Next(int maxValue) => Next(0, maxValue);

    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    public override long NextInt64() => NextInt64(long.MaxValue);

    public override long NextInt64(long maxValue) => NextInt64(0, maxValue);

    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxValue, minValue);
        return minValue + (long)Math.BigMul(_stream.NextBits(), (ulong)(maxValue - minValue), out _);
    }

    public override void NextBytes(byte[] buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        NextBytes(buffer.AsSpan());
    }

    public override void NextBytes(Span<byte> buffer)
    {
        foreach (ref byte value in buffer)
        {
            value = (byte)_stream.NextBits();
        }
    }

    // The base class builds NextDouble and NextSingle on this.
    protected override double Sample() => _stream.NextDouble();
}
