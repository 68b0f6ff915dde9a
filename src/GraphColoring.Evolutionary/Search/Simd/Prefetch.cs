using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace GraphColoring.Evolutionary;

/// <summary>Asks the processor, where it can be asked, for memory that it could not foresee will be read.</summary>
/// <remarks>A prefetch never faults, so nothing is pinned or range-checked.</remarks>
internal static unsafe class Prefetch
{
    private const int NumbersPerLine = 16;

    // About as many rows as are worked through while one arrives. Where a row starts must be known as long before.
    private const int RowsInFlight = 8;
    private const int OffsetsAhead = 2 * RowsInFlight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Item<T>(ReadOnlySpan<T> items, int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref Unsafe.Add(ref MemoryMarshal.GetReference(items), index)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void All(ReadOnlySpan<int> row)
    {
        for (int index = 0; index < row.Length; index += 2 * NumbersPerLine)
        {
            Item(row, index);
            Item(row, index + NumbersPerLine);
        }
    }

    /// <summary>The first lines of the row that begins at that arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RowAt(Graph graph, int start)
    {
        Item(graph.Arcs, start);
        Item(graph.Arcs, start + NumbersPerLine);
    }

    /// <summary>For a pass over nodes in any order: a later node's row, and where a still later one's begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RowsAhead(Graph graph, ReadOnlySpan<int> order, int place)
    {
        if (place + OffsetsAhead < order.Length)
        {
            Item(graph.Offsets, order[place + OffsetsAhead]);
            RowAt(graph, graph.Offsets[order[place + RowsInFlight]]);
        }
    }
}
