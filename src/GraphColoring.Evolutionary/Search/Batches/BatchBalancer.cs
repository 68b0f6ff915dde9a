using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Evens out batches. Each item moves to the smallest batch that is free for it, if that has at least two items fewer
/// than its own, so no batch is ever emptied. A mask holds 64 batches, so more are dealt by size into hands of up to
/// 64, like cards. Each hand is evened out by itself, and then they are dealt again.
/// </summary>
internal sealed class BatchBalancer(BatchLists lists)
{
    private const int HandSize = MaskRound.Colors;

    // These bound the time where batches cannot be made even. A deal can spread a batch over 64 times as many, so
    // six are enough for any number of free items.
    private const int MostPasses = 8;
    private const int MostDeals = 6;

    private readonly int[] _sizes = new int[HandSize];
    private ulong[] _masks = [];
    private long[] _bySize = [];
    private (int Hand, int Place)[] _seats = [];
    private int[] _handOfItem = [];

    /// <summary>Changes the colours. It uses the lists as scratch space.</summary>
    public void Balance(in ItemResources items, Span<int> colors, int colorCount)
    {
        Reused.Cleared(ref _masks, items.ResourceCount);
        int handCount = ((colorCount - 1) / HandSize) + 1;
        bool moved = colorCount > 1;
        for (int deal = 0; moved && deal < (handCount == 1 ? 1 : MostDeals); deal++)
        {
            var bySize = SortBySize(colors, colorCount);
            if ((bySize[^1] >> 32) - (bySize[0] >> 32) <= 1)
            {
                return;
            }

            Deal(colors, bySize, handCount);
            moved = false;
            for (int hand = 0; hand < handCount; hand++)
            {
                moved |= EvenOut(items, lists[hand], colors, ((colorCount - hand - 1) / handCount) + 1);
                Collect(items, colors, bySize[hand..], handCount, lists[hand]);
            }
        }
    }

    private static (int Least, int Most) Extremes(ReadOnlySpan<int> sizes)
    {
        int least = int.MaxValue, most = 0;
        foreach (int size in sizes)
        {
            (least, most) = (Math.Min(least, size), Math.Max(most, size));
        }

        return (least, most);
    }

    // Each batch's size in the high half of a number, and its colour in the low half.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<long> SortBySize(ReadOnlySpan<int> colors, int colorCount)
    {
        var bySize = Reused.Span(ref _bySize, Math.Max(colorCount, HandSize))[..colorCount];
        for (int color = 0; color < colorCount; color++)
        {
            bySize[color] = color;
        }

        foreach (int color in colors)
        {
            bySize[color] += 1L << 32;
        }

        bySize.Sort();
        return bySize;
    }

    // Groups the items by hand, and replaces each one's colour by its batch's place in the hand.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deal(Span<int> colors, ReadOnlySpan<long> bySize, int handCount)
    {
        var seats = Reused.Span(ref _seats, Math.Max(bySize.Length, HandSize));
        for (int rank = 0; rank < bySize.Length; rank++)
        {
            seats[(int)bySize[rank]] = (rank % handCount, rank / handCount);
        }

        var handOfItem = Reused.Span(ref _handOfItem, colors.Length);
        for (int item = 0; item < colors.Length; item++)
        {
            (handOfItem[item], colors[item]) = seats[colors[item]];
        }

        lists.Fill(handOfItem, handCount);
    }

    // Turns a hand's places back into colours, and clears its masks.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(
        in ItemResources items, Span<int> colors, ReadOnlySpan<long> fromHand, int handCount, ReadOnlySpan<int> members)
    {
        foreach (int item in members)
        {
            colors[item] = (int)fromHand[colors[item] * handCount];
            Mark(items, item, left: ulong.MaxValue, joined: 0);
        }
    }

    // Takes clear masks, and colours below 64. Returns whether any item moved.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EvenOut(in ItemResources items, ReadOnlySpan<int> members, Span<int> colors, int colorCount)
    {
        var sizes = _sizes.AsSpan(0, colorCount);
        sizes.Clear();
        foreach (int item in members)
        {
            sizes[colors[item]]++;
            Mark(items, item, left: 0, joined: 1UL << colors[item]);
        }

        bool moved = false;
        for (int pass = 0; pass < MostPasses && Extremes(sizes) is var (least, most) && most - least > 1; pass++)
        {
            // At first only batches above the mean give items away, so that few items move twice.
            if (Pass(items, members, colors, sizes, keptSize: pass == 0 ? members.Length / colorCount : least + 1))
            {
                moved = true;
            }
            else if (pass > 0)
            {
                break;
            }
        }

        return moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Pass(ItemResources items, ReadOnlySpan<int> members, Span<int> colors, Span<int> sizes, int keptSize)
    {
        ulong all = ulong.MaxValue >> (HandSize - sizes.Length);
        bool moved = false;
        foreach (int item in members)
        {
            int own = colors[item];
            if (sizes[own] <= keptSize)
            {
                continue;
            }

            ulong free = all;
            foreach (int resource in items[item])
            {
                free &= ~_masks[resource];
            }

            int best = own, bestSize = sizes[own] - 1;
            for (; free != 0; free &= free - 1)
            {
                int other = BitOperations.TrailingZeroCount(free);
                (best, bestSize) = sizes[other] < bestSize ? (other, sizes[other]) : (best, bestSize);
            }

            if (best != own)
            {
                Mark(items, item, left: 1UL << own, joined: 1UL << best);
                sizes[own]--;
                sizes[best]++;
                colors[item] = best;
                moved = true;
            }
        }

        return moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(in ItemResources items, int item, ulong left, ulong joined)
    {
        foreach (int resource in items[item])
        {
            _masks[resource] = items.IsShareable(resource) ? 0 : (_masks[resource] & ~left) | joined;
        }
    }
}
