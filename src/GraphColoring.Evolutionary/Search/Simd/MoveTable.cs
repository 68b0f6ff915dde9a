using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// What a tabu search knows: how many neighbours each node has in each class, and which classes it is barred from.
/// From that it picks the next move. Every implementation picks the same one for the same dice.
/// </summary>
/// <remarks>
/// A node's trouble is the number of its neighbours in its own class, counted up to 3, or 1 if it is in no class.
/// A move takes a troubled node to a class where it has at most 2 neighbours, and costs that number less the trouble,
/// but no less than -2. Of the nodes with a cheapest move, the dice's high half draws one; of that node's best
/// classes, the one wins whose number is least when XORed with the dice. Good moves are nearly always in that narrow
/// range, which lets a vector hold one bit a node.
/// </remarks>
internal abstract class MoveTable
{
    protected const int MostNear = 2;

    /// <summary>The widest vector that the processor is fast at, in bits; 64 if it has none.</summary>
    public static int WidestVector =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 64;

    /// <summary>Only the final class can put it last.</summary>
    public abstract CacheLineGap Gap { get; }

    public int ClassCount { get; private set; }

    /// <summary>The number of troubled nodes at the last <see cref="Pick"/>.</summary>
    public int TroubledCount { get; protected set; }

    /// <summary>The <see cref="Work"/> of picking and making a move now. It does not depend on the vectors.</summary>
    public abstract int WorkPerMove { get; }

    /// <summary>The <see cref="Work"/> of clearing the table and placing every node.</summary>
    public abstract long WorkToFill { get; }

    /// <summary>Whether the graph is small or dense enough for a matrix of bits to pay.</summary>
    public static bool SuitsBits(Graph graph)
    {
        // Bits are faster from a density of about 1 in 64. But each thread has a matrix, so one of over 64 MB must
        // also be small beside the graph.
        long matrixBytes = (long)graph.NodeCount * graph.NodeCount / 8;
        return matrixBytes <= Math.Max(Math.Clamp(16L * graph.EdgeCount, 8 << 20, 64 << 20), 2L * graph.EdgeCount);
    }

    /// <summary>The form of table that suits the graph.</summary>
    public static MoveTable For(Graph graph, int vectorBits) => !SuitsBits(graph)
        ? new ListMoveTable(graph)
        : vectorBits switch
        {
            512 => new BitMoveTable<Bits512>(graph),
            256 => new BitMoveTable<Bits256>(graph),
            128 => new BitMoveTable<Bits128>(graph),
            _ => new BitMoveTable<Bits64>(graph),
        };

    /// <summary>Starts anew, with every node in no class and barred from none.</summary>
    public virtual void Clear(int classCount) => ClassCount = classCount;

    /// <summary>Puts a node that is in no class into one, and bars it from there.</summary>
    public abstract void Place(int node, int color);

    /// <summary>Takes a node out of its class. It stays barred from there.</summary>
    public abstract void Lift(int node, int color);

    /// <summary><see cref="Lift"/> and then <see cref="Place"/>.</summary>
    public abstract void Move(int node, int from, int to);

    /// <summary>Ends a node's bar from a class that it has left.</summary>
    public abstract void Allow(int node, int color);

    /// <summary>The number of the node's neighbours in the class.</summary>
    public abstract int Count(int node, int color);

    /// <summary>Lists the node's neighbours in the class, in rising order, and returns their number.</summary>
    public abstract int NeighborsIn(int node, int color, Span<int> found);

    /// <summary>
    /// The next move; some node must be troubled. If no move is in range, a troubled node is drawn and given its
    /// <see cref="LeastCrowded"/> class.
    /// </summary>
    public abstract (int Node, int Color) Pick(ulong dice);

    /// <summary>
    /// A random move to a class with at most <paramref name="near"/> neighbours, from 0 to 2, of a troubled node or of
    /// any node. Its class is -1 if there is none. The dice choose as in <see cref="Pick"/>.
    /// </summary>
    public abstract (int Node, int Color) PickAtRandom(int near, bool troubledOnly, ulong dice);

    /// <summary>The class with the fewest of the node's neighbours; -1 if it is barred from all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int LeastCrowded(int node, ulong dice)
    {
        var least = (Key: long.MaxValue, Color: -1);
        for (int color = 0; color < ClassCount; color++)
        {
            long key = ((long)Count(node, color) << 32) | (uint)(color ^ (int)dice);
            if (key < least.Key && !IsBarred(node, color))
            {
                least = (key, color);
            }
        }

        return least.Color;
    }

    protected static int Draw(ulong dice, int count) => (int)(((dice >> 32) * (uint)count) >> 32);

    protected abstract bool IsBarred(int node, int color);
}
