using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>Counts the colours that first-fit needs on a few graphs of one size, all taken in one order.</summary>
/// <remarks>
/// <para>
/// A colour keeps the set of nodes that it bars: the union of its members' adjacency rows. The sets are stored word
/// by word, <c>barred[graph][word][colour]</c>, so that all colours' bits for one node lie side by side and a vector
/// tests several at once. The rows are stored as <c>rows[node][graph][word]</c>.
/// </para>
/// <para>Each step waits for the stores of the step before. Taking several graphs in turn fills that wait.</para>
/// </remarks>
internal sealed unsafe class FirstFitBatch
{
    public const int MaxGraphs = 4;

    private const int WordsPerLine = 8;

    private readonly ulong[] _rows;
    private readonly int _graphCount;
    private readonly int _words;
    private readonly int _colorRoom;

    /// <summary>Renumbers each graph, so that its node <c>Order[i]</c> becomes node i.</summary>
    public FirstFitBatch(ReadOnlySpan<(Graph Graph, int[] Order)> graphs)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(graphs.Length, MaxGraphs);
        _graphCount = graphs.Length;
        _words = (graphs[0].Graph.NodeCount + 63) / 64;
        _rows = new ulong[checked(graphs[0].Graph.NodeCount * _graphCount * _words)];
        for (int index = 0; index < graphs.Length; index++)
        {
            WriteRows(index, graphs[index].Graph, graphs[index].Order);

            // Room to test 32 colours past the last. An odd number of lines spreads a set over the cache.
            int lines = ((graphs[index].Graph.MaxDegree / WordsPerLine) + 5) | 1;
            _colorRoom = Math.Max(_colorRoom, lines * WordsPerLine);
        }
    }

    /// <summary>The number of words of scratch memory that <see cref="CountColors"/> needs.</summary>
    public int ScratchLength => (_graphCount * _words * _colorRoom) + WordsPerLine;

    /// <summary>The sum of the graphs' colour counts.</summary>
    /// <param name="order">A permutation of the nodes. It is trusted.</param>
    /// <param name="scratch">Zeroed words, which are zero again afterwards.</param>
    /// <param name="width">The vector width in bits: 64, 128, 256 or 512.</param>
    public int CountColors(ReadOnlySpan<int> order, Span<ulong> scratch, int width)
    {
        fixed (ulong* rows = _rows, start = scratch[..ScratchLength])
        {
            ulong* barred = (ulong*)(((nuint)start + 63) & ~(nuint)63);
            return width switch
            {
                512 => Run<Vector512<ulong>>(order, rows, barred),
                256 => Run<Vector256<ulong>>(order, rows, barred),
                128 => Run<Vector128<ulong>>(order, rows, barred),
                64 => Run<ulong>(order, rows, barred),
                _ => throw new ArgumentOutOfRangeException(nameof(width)),
            };
        }
    }

    // From the last block of 32 colours down, with masks in place of an early exit that could not be predicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint FirstFree<TVector>(ulong* words, ulong bit, nint colorCount)
        where TVector : struct
    {
        nint color = 0;
        for (ulong* block = words + (colorCount & ~31); block >= words; block -= 32)
        {
            nint barred = BitOperations.TrailingZeroCount(
                FreeOfEight<TVector>(block, bit)
                | (FreeOfEight<TVector>(block + 8, bit) << 8)
                | (FreeOfEight<TVector>(block + 16, bit) << 16)
                | (FreeOfEight<TVector>(block + 24, bit) << 24));
            color = barred + (color & -(barred >> 5));
        }

        return color;
    }

    /// <summary>A mask of those among eight words in which the bit is clear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint FreeOfEight<TVector>(ulong* words, ulong bit)
        where TVector : struct => typeof(TVector) == typeof(Vector512<ulong>)
        ? (uint)Vector512.IsZero(Vector512.Load(words) & Vector512.Create(bit)).ExtractMostSignificantBits()
        : FreeOfFour<TVector>(words, bit) | (FreeOfFour<TVector>(words + 4, bit) << 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint FreeOfFour<TVector>(ulong* words, ulong bit)
        where TVector : struct => typeof(TVector) == typeof(Vector256<ulong>)
        ? Vector256.IsZero(Vector256.Load(words) & Vector256.Create(bit)).ExtractMostSignificantBits()
        : FreeOfTwo<TVector>(words, bit) | (FreeOfTwo<TVector>(words + 2, bit) << 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint FreeOfTwo<TVector>(ulong* words, ulong bit)
        where TVector : struct => typeof(TVector) == typeof(Vector128<ulong>)
        ? Vector128.IsZero(Vector128.Load(words) & Vector128.Create(bit)).ExtractMostSignificantBits()
        : ((words[0] & bit) == 0 ? 1u : 0) | (((words[1] & bit) == 0 ? 1u : 0) << 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Run<TVector>(ReadOnlySpan<int> order, ulong* rows, ulong* barred)
        where TVector : struct
    {
        nint words = _words, room = _colorRoom, graphCount = _graphCount;
        nint* colorCounts = stackalloc nint[MaxGraphs] { 0, 0, 0, 0 };
        foreach (int node in order)
        {
            ulong* row = rows + (node * graphCount * words);
            ulong* sets = barred;
            for (nint* count = colorCounts; count < colorCounts + graphCount; count++)
            {
                nint color = FirstFree<TVector>(sets + ((node >> 6) * room), 1UL << node, *count);
                *count += color == *count ? 1 : 0;
                for (ulong* end = row + words; row < end; row++, sets += room)
                {
                    sets[color] |= *row;
                }
            }
        }

        return ClearAndSum(barred, colorCounts);
    }

    private int ClearAndSum(ulong* sets, nint* colorCounts)
    {
        int total = 0;
        for (int graph = 0; graph < _graphCount; graph++)
        {
            total += (int)colorCounts[graph];
            for (int word = 0; word < _words; word++, sets += _colorRoom)
            {
                new Span<ulong>(sets, (int)colorCounts[graph]).Clear();
            }
        }

        return total;
    }

    private void WriteRows(int index, Graph graph, int[] order)
    {
        int[] placeOf = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            placeOf[order[place]] = place;
        }

        for (int place = 0; place < order.Length; place++)
        {
            var row = _rows.AsSpan(((place * _graphCount) + index) * _words, _words);
            foreach (int neighbor in graph.Neighbors(order[place]))
            {
                row[placeOf[neighbor] >> 6] |= 1UL << placeOf[neighbor];
            }
        }
    }
}
