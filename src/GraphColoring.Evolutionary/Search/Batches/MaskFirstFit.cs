using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// First-fit over items and resources, 64 colours a round. Each resource has a mask of the round's colours that it
/// has seen. An item that finds all 64 taken waits for the next round, which changes nothing in the result.
/// </summary>
internal sealed class MaskFirstFit
{
    // Rounds go on while each colours a sixteenth of its items, so all together cost at most 16 passes. A dense row
    // would need a round for every 64 of its items.
    private const int LeastShareDivisor = 16;

    private SparseFirstFit? _sparse;
    private ulong[] _masks = [];
    private int[] _waiting = [];

    /// <summary>Fills in the colours, and returns their number.</summary>
    public int Color(in ItemResources items, Span<int> colors)
    {
        var masks = Reused.Cleared(ref _masks, items.ResourceCount);
        int colorCount = BitOperations.PopCount(MaskRound.First(items, masks, colors));
        if (colorCount < MaskRound.Colors)
        {
            return colorCount;
        }

        var waiting = FindWaiting(colors);
        int tried = items.Count;
        while (!waiting.IsEmpty && tried - waiting.Length >= tried / LeastShareDivisor)
        {
            tried = waiting.Length;
            masks.Clear();
            ulong used = MaskRound.Later(items, masks, colors, waiting, colorCount);
            waiting = KeepWaiting(waiting, colors, colorCount + MaskRound.Colors);
            colorCount += BitOperations.PopCount(used);
        }

        return waiting.IsEmpty ? colorCount : (_sparse ??= new()).Color(items, waiting, colors, colorCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<int> KeepWaiting(Span<int> waiting, ReadOnlySpan<int> colors, int waitingColor)
    {
        int count = 0;
        foreach (int item in waiting)
        {
            waiting[count] = item;
            count += colors[item] == waitingColor ? 1 : 0;
        }

        return waiting[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> FindWaiting(ReadOnlySpan<int> colors)
    {
        var waiting = Reused.Span(ref _waiting, colors.Count(MaskRound.Colors));
        for (int place = 0, item = 0; place < waiting.Length; place++, item++)
        {
            item += colors[item] == MaskRound.Colors ? 0 : colors[item..].IndexOf(MaskRound.Colors);
            waiting[place] = item;
        }

        return waiting;
    }
}
