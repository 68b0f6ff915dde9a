using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Zeroed words that never move and start on a cache line, so that no vector straddles two. There is a
/// <see cref="CacheLineGap"/> on either side.
/// </summary>
internal readonly unsafe struct AlignedWords(int length)
{
    private readonly ulong[] _array = GC.AllocateArray<ulong>(length + 48, pinned: true);

    /// <summary>The first word. It is valid while this value is reachable.</summary>
    public ulong* Start => (ulong*)(((nuint)Unsafe.AsPointer(ref _array[0]) + 255) & ~(nuint)127);
}
