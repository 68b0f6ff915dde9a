using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace GraphColoring.Evolutionary;

/// <summary>Sets of nodes as rows of 64-bit words: node v is bit v % 64 of word v / 64.</summary>
internal static class BitWords
{
    public static int For(int nodeCount) => (int)((nodeCount + 63L) / 64);

    public static bool Has(ReadOnlySpan<ulong> set, int node) => (set[node >> 6] >> node & 1) != 0;

    public static void Add(Span<ulong> set, int node) => set[node >> 6] |= 1UL << node;

    public static void Remove(Span<ulong> set, int node) => set[node >> 6] &= ~(1UL << node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> set)
    {
        int count = 0;
        foreach (ulong word in set)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>The member that has <paramref name="rank"/> smaller ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Select(ReadOnlySpan<ulong> set, int rank)
    {
        // Masks in place of an early exit, which the processor could not predict.
        int index = 0;
        int passed = 0;
        int total = 0;
        foreach (ulong word in set)
        {
            int count = BitOperations.PopCount(word);
            total += count;
            int isBefore = (total - rank - 1) >> 31;
            index -= isBefore;
            passed += count & isBefore;
        }

        return (index * 64) + Select(set[index], rank - passed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Select(ulong word, int rank)
    {
        if (Bmi2.X64.IsSupported)
        {
            return BitOperations.TrailingZeroCount(Bmi2.X64.ParallelBitDeposit(1UL << rank, word));
        }

        for (; rank > 0; rank--)
        {
            word &= word - 1;
        }

        return BitOperations.TrailingZeroCount(word);
    }
}
