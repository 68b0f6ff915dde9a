using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The moves of a few nodes. A node takes another colour; or it kicks out those in its way, as Bellio, Ceschia, Di
/// Gaspero and Schaerf do; or two nodes swap colours, which full classes need.
/// </summary>
internal sealed class NodeMoves(AnnealingModel tables, Metropolis metropolis)
{
    // A kick that displaces more is hardly ever worth making.
    private const int MostDisplaced = 4;

    // Measured.
    private const int WorkPerMove = 25;
    private const int MissesPerNode = 6;
    private const int WorkPerSeparation = 4;

    // That covers a row of so many colours. A longer one takes more.
    private const int ColorsInShortRow = 64;
    private const int ColorsPerWork = 2;

    private readonly int _workPerMove = WorkPerMove + (Math.Max(0, tables.Stride - ColorsInShortRow) / ColorsPerWork);
    private readonly ShapeModel _model = tables.Model;

    // Whether a row of bits is quicker to read than a node's neighbours.
    private readonly bool _hasMatrix = tables.Model.Separations is null
        && tables.Adjacency?.Words * (long)tables.Model.NodeCount < tables.Model.Graph.Arcs.Length;

    private readonly int[] _nodes = new int[MostDisplaced + 1 + CacheLineGap.Numbers];
    private readonly int[] _colors = new int[MostDisplaced + 1 + CacheLineGap.Numbers];

    public CacheLineGap Gap { get; }

    private CostTable Table => metropolis.Table;

    /// <summary>Proposes a random colour for a random node, and where classes matter a random swap too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ProposeRandom()
    {
        ref var random = ref metropolis.Random;
        metropolis.Work += MissesPerNode * tables.WorkPerMiss;
        ProposeKick(random.Next(_model.NodeCount), random.Next(tables.ChoiceCount));
        if (Table.Classes.Matter)
        {
            metropolis.Work += MissesPerNode * tables.WorkPerMiss;
            ProposeSwap(random.Next(_model.NodeCount), random.Next(_model.NodeCount));
        }
    }

    /// <summary>Proposes that a node take a colour, and kick out the neighbours that block it there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProposeKick(int node, int color)
    {
        metropolis.Work += _workPerMove;
        _nodes[0] = node;
        _colors[0] = color;
        if (color == Table.Colors[node] || !tables.Allows(node, color))
        {
            return;
        }

        if (!Table.IsBlocked(node, color) && (Table.SharesDecide(node) || color == tables.Dropped))
        {
            metropolis.Propose(_nodes.AsSpan(0, 1), _colors.AsSpan(0, 1), Table.ChangeOf(node, color));
        }
        else if ((_hasMatrix ? ListNeighborsIn(node, color) : ListDisplaced(node, color)) is var count
            && count <= MostDisplaced)
        {
            // Two displaced nodes may be neighbours only with separations, and then the rules are checked in full.
            for (int index = 1; index <= count; index++)
            {
                _colors[index] = Refuge(_nodes[index], node);
                if (_colors[index] < 0)
                {
                    return;
                }
            }

            Propose(count + 1);
        }
    }

    /// <summary>
    /// Proposes the other colour with which a node shares the least weight. Where colours are short, a random one is
    /// nearly always refused.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProposeEmptiest(int node)
    {
        var shares = Table.Shares(node)[..tables.Dropped];
        int own = Table.Colors[node];
        int emptiest = -1;
        double least = double.PositiveInfinity;
        for (int tries = 0, color = metropolis.Random.Next(shares.Length); tries < shares.Length; tries++)
        {
            if (shares[color] < least && color != own)
            {
                least = shares[color];
                emptiest = color;
            }

            color = color + 1 == shares.Length ? 0 : color + 1;
        }

        // Only a dropped node gains enough by a kick.
        metropolis.Work += _workPerMove + shares.Length;
        if (emptiest >= 0 && (own == tables.Dropped || !Table.IsBlocked(node, emptiest)))
        {
            ProposeKick(node, emptiest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProposeSwap(int first, int second)
    {
        metropolis.Work += _workPerMove;
        _nodes[0] = first;
        _nodes[1] = second;
        _colors[0] = Table.Colors[second];
        _colors[1] = Table.Colors[first];

        // Neighbours swap as a kick or a Kempe chain.
        if (_colors[0] != _colors[1] && !Table.IsBlocked(first, _colors[0]) && !Table.IsBlocked(second, _colors[1]))
        {
            Propose(2);
        }
    }

    /// <summary>Proposes any colours for some nodes, whose edges are then checked one by one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProposeUnchecked(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors) =>
        metropolis.Propose(nodes, colors, ChangeOf(nodes, colors), mayBeBlocked: true);

    /// <summary>What moving some nodes at once changes in the table's costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ChangeOf(ReadOnlySpan<int> nodes, ReadOnlySpan<int> colors)
    {
        double change = 0;
        for (int index = 0; index < nodes.Length; index++)
        {
            change += Table.ChangeOf(nodes[index], colors[index]);
            for (int earlier = 0; tables.HasEdgeCosts && earlier < index; earlier++)
            {
                change += Interaction(nodes[earlier], colors[earlier], nodes[index], colors[index]);
            }
        }

        metropolis.Work += _workPerMove * nodes.Length;
        return change;
    }

    /// <summary>
    /// Lists the neighbours that are too close to a colour, after the node itself. It stops at too many.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListDisplaced(int node, int color)
    {
        var neighbors = _model.Graph.Neighbors(node);
        int firstArc = _model.Graph.Offsets[node];
        int[] colors = Table.Colors;
        int[]? separations = _model.Separations;
        int count = 0;
        int index = 0;
        for (; index < neighbors.Length && count <= MostDisplaced; index++)
        {
            int other = colors[neighbors[index]];
            if (separations is null
                ? other == color
                : Math.Abs(other - color) < separations[firstArc + index] && other != tables.Dropped)
            {
                _nodes[++count] = neighbors[index];
            }
        }

        metropolis.Work += (index * (separations is null ? 1 : WorkPerSeparation))
            + (count * MissesPerNode * tables.WorkPerMiss);
        return count;
    }

    /// <summary>The same from the matrix, where only a neighbour in the colour itself is too close.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListNeighborsIn(int node, int color)
    {
        var neighbors = tables.Adjacency!.Row(node);
        var members = metropolis.Members(color);
        int count = 0;
        for (int word = 0; word < neighbors.Length && count <= MostDisplaced; word++)
        {
            for (ulong both = neighbors[word] & members[word]; both != 0 && count <= MostDisplaced; both &= both - 1)
            {
                _nodes[++count] = (word * 64) + BitOperations.TrailingZeroCount(both);
            }
        }

        metropolis.Work += neighbors.Length + (count * MissesPerNode * tables.WorkPerMiss);
        return count;
    }

    /// <summary>
    /// A colour for a displaced node: the next free one from a random place, or else a drop; -1 if none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Refuge(int node, int kicker)
    {
        int color = metropolis.Random.Next(tables.Dropped);
        for (int tries = 0; tries < tables.Dropped; tries++)
        {
            if (color != Table.Colors[node] && Table.IsFreeOnceLeftBy(kicker, node, color)
                && tables.Allows(node, color))
            {
                metropolis.Work += _workPerMove + tries;
                return color;
            }

            color = color + 1 == tables.Dropped ? 0 : color + 1;
        }

        metropolis.Work += _workPerMove + tables.Dropped;
        return _model.AllowsDrops ? tables.Dropped : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Propose(int count) =>
        metropolis.Propose(
            _nodes.AsSpan(0, count), _colors.AsSpan(0, count), ChangeOf(_nodes.AsSpan(0, count), _colors));

    /// <summary>What two moves change together, beyond what each would alone.</summary>
    private double Interaction(int first, int firstColor, int second, int secondColor)
    {
        var before = tables.PairCosts(Table.Colors[first]);
        var after = tables.PairCosts(firstColor);
        double perWeight = after[secondColor] - after[Table.Colors[second]]
            - (before[secondColor] - before[Table.Colors[second]]);
        int place = perWeight == 0 ? -1 : _model.Graph.Neighbors(first).BinarySearch(second);
        return place < 0 ? 0 : perWeight * tables.ArcWeightsFrom(first)[place];
    }
}
