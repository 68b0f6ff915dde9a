using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// One round of <see cref="MaskFirstFit"/>; most inputs need only the first. An item takes a few nanoseconds, so the
/// loop is compiled once for each common width, each kind of sharing, and first or later rounds.
/// </summary>
internal static class MaskRound
{
    /// <summary>The colours of a round. An item that must wait gets the next one for now, as its bit is 0.</summary>
    public const int Colors = 64;

    private interface IWidth
    {
        static abstract int Value { get; }
    }

    private interface IFlag
    {
        static abstract bool IsSet { get; }
    }

    /// <summary>Colours all items, and returns the bits of the colours that it used.</summary>
    public static ulong First(in ItemResources items, Span<ulong> masks, Span<int> colors) => items.Shareable.IsEmpty
        ? Color<No, No>(items, masks, colors, [], 0)
        : Color<Yes, No>(items, masks, colors, [], 0);

    /// <summary>Colours the waiting items from <paramref name="firstColor"/> up.</summary>
    public static ulong Later(
        in ItemResources items, Span<ulong> masks, Span<int> colors, ReadOnlySpan<int> waiting, int firstColor) =>
        items.Shareable.IsEmpty
            ? Color<No, Yes>(items, masks, colors, waiting, firstColor)
            : Color<Yes, Yes>(items, masks, colors, waiting, firstColor);

    /// <summary>The lowest bit that is not set, or 0 if all are.</summary>
    public static ulong LowestFree(ulong taken) => ~taken & (taken + 1);

    private static ulong Color<TShared, TLater>(
        in ItemResources items, Span<ulong> masks, Span<int> colors, ReadOnlySpan<int> waiting, int firstColor)
        where TShared : struct, IFlag
        where TLater : struct, IFlag => items.Width switch
        {
            2 => ColorNarrow<Two, TShared, TLater>(items, masks, colors, waiting, firstColor),
            3 => ColorNarrow<Three, TShared, TLater>(items, masks, colors, waiting, firstColor),
            4 => ColorNarrow<Four, TShared, TLater>(items, masks, colors, waiting, firstColor),
            _ => ColorAny<TShared, TLater>(items, masks, colors, waiting, firstColor),
        };

    // An item's numbers and masks stay in registers, and one comparison both checks a number and guards its reads.
    // The tests of the type arguments are decided when the method is compiled.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong ColorNarrow<TWidth, TShared, TLater>(
        in ItemResources items, Span<ulong> masks, Span<int> colors, ReadOnlySpan<int> waiting, int firstColor)
        where TWidth : struct, IWidth
        where TShared : struct, IFlag
        where TLater : struct, IFlag
    {
        ref int all = ref MemoryMarshal.GetReference(items.All);
        ref bool shareable = ref MemoryMarshal.GetReference(items.Shareable);
        ref ulong mask = ref MemoryMarshal.GetReference(masks);
        nuint count = (uint)masks.Length;
        ulong used = 0;
        for (int place = 0; place < (TLater.IsSet ? waiting.Length : colors.Length); place++)
        {
            int item = TLater.IsSet ? waiting[place] : place;
            ref int next = ref Unsafe.Add(ref all, (nuint)(uint)item * (uint)TWidth.Value);
            nuint a = (uint)next, b = (uint)Unsafe.Add(ref next, 1);
            nuint c = TWidth.Value > 2 ? (uint)Unsafe.Add(ref next, 2) : 0;
            nuint d = TWidth.Value > 3 ? (uint)Unsafe.Add(ref next, 3) : 0;
            if (a >= count || b >= count || (TWidth.Value > 2 && c >= count) || (TWidth.Value > 3 && d >= count))
            {
                throw items.Refusal(item);
            }

            ulong ofA = Unsafe.Add(ref mask, a), ofB = Unsafe.Add(ref mask, b);
            ulong ofC = TWidth.Value > 2 ? Unsafe.Add(ref mask, c) : 0;
            ulong ofD = TWidth.Value > 3 ? Unsafe.Add(ref mask, d) : 0;
            ulong bit = LowestFree(ofA | ofB | ofC | ofD);
            Unsafe.Add(ref mask, a) = ofA | Kept<TShared>(bit, ref shareable, a);
            Unsafe.Add(ref mask, b) = ofB | Kept<TShared>(bit, ref shareable, b);
            if (TWidth.Value > 2)
            {
                Unsafe.Add(ref mask, c) = ofC | Kept<TShared>(bit, ref shareable, c);
            }

            if (TWidth.Value > 3)
            {
                Unsafe.Add(ref mask, d) = ofD | Kept<TShared>(bit, ref shareable, d);
            }

            colors[item] = (TLater.IsSet ? firstColor : 0) + BitOperations.TrailingZeroCount(bit);
            used |= bit;
        }

        return used;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong ColorAny<TShared, TLater>(
        in ItemResources items, Span<ulong> masks, Span<int> colors, ReadOnlySpan<int> waiting, int firstColor)
        where TShared : struct, IFlag
        where TLater : struct, IFlag
    {
        ref bool shareable = ref MemoryMarshal.GetReference(items.Shareable);
        ulong used = 0;
        for (int place = 0; place < (TLater.IsSet ? waiting.Length : colors.Length); place++)
        {
            int item = TLater.IsSet ? waiting[place] : place;
            var resources = items[item];
            ulong taken = 0;
            foreach (int resource in resources)
            {
                taken |= (uint)resource < (uint)masks.Length ? masks[resource] : throw items.Refusal(item);
            }

            ulong bit = LowestFree(taken);
            foreach (int resource in resources)
            {
                masks[resource] |= Kept<TShared>(bit, ref shareable, (uint)resource);
            }

            colors[item] = (TLater.IsSet ? firstColor : 0) + BitOperations.TrailingZeroCount(bit);
            used |= bit;
        }

        return used;
    }

    // What a resource keeps of an item's bit. A branch on its flag would often be mispredicted, so this uses that
    // only the byte of false is negative after the subtraction.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Kept<TShared>(ulong bit, ref bool shareable, nuint resource)
        where TShared : struct, IFlag => TShared.IsSet
        ? bit & (ulong)((Unsafe.As<bool, byte>(ref Unsafe.Add(ref shareable, resource)) - 1L) >> 63)
        : bit;

    private readonly struct Two : IWidth
    {
        public static int Value => 2;
    }

    private readonly struct Three : IWidth
    {
        public static int Value => 3;
    }

    private readonly struct Four : IWidth
    {
        public static int Value => 4;
    }

    private readonly struct No : IFlag
    {
        public static bool IsSet => false;
    }

    private readonly struct Yes : IFlag
    {
        public static bool IsSet => true;
    }
}
