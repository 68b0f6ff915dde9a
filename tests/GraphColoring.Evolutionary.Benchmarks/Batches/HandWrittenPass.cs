using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>
/// First-fit with a 64-bit mask for each resource, as an engine's author would write it: a loop for each width, arrays
/// that are kept, and a further round for the items that found no colour.
/// </summary>
internal sealed class HandWrittenPass(BatchWork work)
{
    private readonly ulong[] _masks = new ulong[work.ResourceCount];
    private readonly int[] _waiting = new int[work.Count];

    public int[] Colors { get; } = new int[work.Count];

    /// <summary>Returns the number of colours.</summary>
    public int Color()
    {
        Array.Clear(_masks);
        return work.Width == 4 ? Quadruples() : work.Shareable is null ? Pairs() : PairsWithStatic(work.Shareable);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Pairs()
    {
        var (ends, masks, colors) = (work.Resources, _masks, Colors);
        int highest = -1;
        for (int item = 0; item < colors.Length; item++)
        {
            int a = ends[2 * item], b = ends[(2 * item) + 1];
            int color = BitOperations.TrailingZeroCount(~(masks[a] | masks[b]));
            masks[a] |= 1UL << color;
            masks[b] |= 1UL << color;
            colors[item] = color;
            highest = Math.Max(highest, color);
        }

        return highest + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PairsWithStatic(bool[] isStatic)
    {
        var (ends, masks, colors) = (work.Resources, _masks, Colors);
        int highest = -1;
        for (int item = 0; item < colors.Length; item++)
        {
            int a = ends[2 * item], b = ends[(2 * item) + 1];
            int color = BitOperations.TrailingZeroCount(~(masks[a] | masks[b]));
            masks[a] |= isStatic[a] ? 0 : 1UL << color;
            masks[b] |= isStatic[b] ? 0 : 1UL << color;
            colors[item] = color;
            highest = Math.Max(highest, color);
        }

        return highest + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Quadruples()
    {
        var (corners, masks, colors, waiting) = (work.Resources, _masks, Colors, _waiting);
        int highest = -1;
        for (int first = 0, count = colors.Length; ; first += 64)
        {
            int left = 0;
            for (int place = 0; place < count; place++)
            {
                int item = first == 0 ? place : waiting[place];
                int a = corners[4 * item], b = corners[(4 * item) + 1];
                int c = corners[(4 * item) + 2], d = corners[(4 * item) + 3];
                int color = BitOperations.TrailingZeroCount(~(masks[a] | masks[b] | masks[c] | masks[d]));
                if (color == 64)
                {
                    waiting[left++] = item;
                    continue;
                }

                ulong bit = 1UL << color;
                masks[a] |= bit;
                masks[b] |= bit;
                masks[c] |= bit;
                masks[d] |= bit;
                colors[item] = first + color;
                highest = Math.Max(highest, first + color);
            }

            if ((count = left) == 0)
            {
                return highest + 1;
            }

            Array.Clear(masks);
        }
    }
}
