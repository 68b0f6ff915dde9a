using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The Kempe chain move: a connected part of two classes exchanges its colours, which keeps a colouring proper.
/// </summary>
/// <remarks>
/// No edge joins two chains of one pair of colours, so each changes the cost by itself. One pass over the two classes
/// therefore prices them all, and the long chain, which is seldom worth making, is found once and not for each node.
/// </remarks>
internal sealed class KempeChains(AnnealingModel tables, Metropolis metropolis)
{
    // Measured. A node's work also grows with the rows that it reads.
    private const int WorkPerPass = 60;
    private const int WorkPerNode = 8;
    private const int NumbersPerWork = 8;

    private readonly bool _forbidsClashes = tables.Model.ForbidsClashes;
    private readonly bool _hasEdgeCosts = tables.HasEdgeCosts;
    private readonly ulong[] _left = new ulong[tables.Adjacency!.Words + CacheLineGap.Numbers];
    private readonly int[] _nodes = new int[tables.Model.NodeCount + CacheLineGap.Numbers];
    private readonly int[] _colors = new int[tables.Model.NodeCount + CacheLineGap.Numbers];

    // What an edge to each colour changes by, for a node that leaves the first colour, and then the second.
    private readonly double[] _pairChanges = new double[(2 * tables.Stride) + CacheLineGap.Numbers];

    public CacheLineGap Gap { get; }

    /// <summary>Proposes every chain of two colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProposeAll(int first, int second)
    {
        var adjacency = tables.Adjacency!;
        var left = _left.AsSpan(0, adjacency.Words);
        Unite(metropolis.Members(first), metropolis.Members(second), left);
        ListPairChanges(first, second, _pairChanges.AsSpan(0, tables.Stride));
        ListPairChanges(second, first, _pairChanges.AsSpan(tables.Stride, tables.Stride));
        bool followsWishes = tables.Ties is not null && metropolis.Random.Next(2) == 0;
        int visited = 0;
        for (int word = 0; word < left.Length; word++)
        {
            while (left[word] != 0)
            {
                int length =
                    Take((word * 64) + BitOperations.TrailingZeroCount(left[word]), first + second, left, _nodes);
                length = tables.Ties is null ? length : FollowTies(length, first + second, left, followsWishes);
                Propose(_nodes.AsSpan(0, length), first, second);
                visited += length;
            }
        }

        metropolis.Work += WorkPerPass + (visited * (WorkPerNode + ((tables.Stride + left.Length) / NumbersPerWork)));
    }

    /// <summary>Takes a node's chain out of those that are left, lists it, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take(int root, int sumOfColors, Span<ulong> left, Span<int> chain)
    {
        var table = metropolis.Table;
        BitWords.Remove(left, root);
        chain[0] = root;
        return _forbidsClashes && table.SharesDecide(root) && !table.IsBlocked(root, sumOfColors - table.Colors[root])
            ? 1
            : tables.Adjacency!.TakeComponent(root, left, chain);
    }

    /// <summary>Adds the chains of the nodes that share a colour with one of the chain, and must or should.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FollowTies(int length, int sumOfColors, Span<ulong> left, bool followsWishes)
    {
        int[] colors = metropolis.Table.Colors;
        for (int index = 0; index < length; index++)
        {
            foreach (var (other, isRule) in tables.Ties![_nodes[index]])
            {
                bool follows =
                    (isRule || followsWishes) && colors[other] == colors[_nodes[index]] && BitWords.Has(left, other);
                length += follows ? Take(other, sumOfColors, left, _nodes.AsSpan(length)) : 0;
            }
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unite(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second, Span<ulong> both)
    {
        for (int word = 0; word < both.Length; word++)
        {
            both[word] = first[word] | second[word];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListPairChanges(int from, int to, Span<double> changes)
    {
        CostVectors.Subtract(tables.PairCosts(to), tables.PairCosts(from), changes);

        // A neighbour in either class moves too. An edge across stays across; a clash moves, and has two ends.
        changes[to] = 0;
        changes[from] = (tables.PairCosts(to)[to] - tables.PairCosts(from)[from]) / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Propose(ReadOnlySpan<int> chain, int first, int second)
    {
        var table = metropolis.Table;
        int stride = tables.Stride;
        double change = 0;
        for (int index = 0; index < chain.Length; index++)
        {
            int node = chain[index];
            int from = table.Colors[node];
            int to = first + second - from;
            _colors[index] = to;

            // As a number and not as a branch, which the processor would guess wrong half the time.
            int row = from == second ? 1 : 0;
            var pairChanges = _pairChanges.AsSpan(row * stride, stride);
            change += _hasEdgeCosts ? CostVectors.Dot(table.Shares(node), pairChanges) : 0;
            change += tables.NodeCostChange(node, from, to);
        }

        metropolis.Propose(chain, _colors.AsSpan(0, chain.Length), change);
    }
}
