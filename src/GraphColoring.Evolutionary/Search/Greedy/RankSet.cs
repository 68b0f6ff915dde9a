using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A set of small numbers that finds its least member fast: a tree of 64-bit words, in which a bit says that the word
/// below it is not empty.
/// </summary>
internal sealed class RankSet
{
    private readonly ulong[][] _levels;

    public RankSet(int capacity)
    {
        Capacity = capacity;
        List<ulong[]> levels = [];
        do
        {
            capacity = Math.Max(1, (int)((capacity + 63L) / 64));
            levels.Add(new ulong[capacity]);
        }
        while (capacity > 1);
        _levels = [.. levels];
    }

    public int Capacity { get; }

    public bool IsEmpty => _levels[^1][0] == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int rank)
    {
        foreach (ulong[] level in _levels)
        {
            ulong before = level[rank >> 6];
            level[rank >> 6] = before | (1UL << rank);
            if (before != 0)
            {
                return;
            }

            rank >>= 6;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int rank)
    {
        foreach (ulong[] level in _levels)
        {
            if ((level[rank >> 6] &= ~(1UL << rank)) != 0)
            {
                return;
            }

            rank >>= 6;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst()
    {
        int rank = 0;
        for (int level = _levels.Length - 1; level >= 0; level--)
        {
            rank = (rank << 6) + BitOperations.TrailingZeroCount(_levels[level][rank]);
        }

        Remove(rank);
        return rank;
    }
}
