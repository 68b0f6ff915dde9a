using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Steele, Lea and Flood's SplitMix64. <see cref="Random"/> does not promise the same numbers from one .NET version
/// to the next, and seeds and checkpoints need that.
/// </summary>
internal struct RandomStream(ulong seed)
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private ulong _state = seed;

    /// <summary>An independent stream, fixed by this stream's state and the index. This stream does not move.</summary>
    public readonly RandomStream Fork(long index) => new(Mix(Mix(_state) + (GoldenRatio * (ulong)(index + 1))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(_state += GoldenRatio);

    /// <summary>A number from 0 to <paramref name="bound"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int bound) => (int)(((NextBits() >> 32) * (uint)bound) >> 32);

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public bool Chance(double probability) => NextDouble() < probability;

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    /// <summary>The numbers from 0 to <paramref name="length"/> - 1 in a random order.</summary>
    public int[] NextPermutation(int length)
    {
        int[] numbers = [.. Enumerable.Range(0, length)];
        Shuffle<int>(numbers);
        return numbers;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
