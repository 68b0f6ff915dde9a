using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer that is being changed, with what makes a change quick to price: for each node and colour, the edge weight
/// that the node shares with that colour. Dropped nodes have an extra colour, which costs nothing beside any other.
/// </summary>
internal sealed class CostTable
{
    // Fractions leave a residue in the table when they are taken out again, far below this share of the heaviest.
    private const double Residue = 1e-9;

    private readonly AnnealingModel _tables;
    private readonly ShapeModel _model;
    private readonly double[] _shared;
    private readonly int _stride;
    private readonly double _blockingWeight;
    private readonly bool[]? _hasLightEdge;

    public CostTable(AnnealingModel tables)
    {
        _tables = tables;
        _model = tables.Model;
        _stride = tables.Stride;
        _shared = new double[_model.NodeCount * _stride];
        Colors = new int[_model.NodeCount];
        Classes = new ClassLoads(_model);
        double[] weights = _model.ArcWeights ?? [1];
        _blockingWeight = _model.HasEdgeRules ? Residue * weights.Max() : double.PositiveInfinity;
        _hasLightEdge = _model.Separations is null && (!_model.HasEdgeRules || weights.Min() > 2 * _blockingWeight)
            ? null
            : [.. Colors.Select((_, node) => _model.Separations is not null
                || weights.Skip(_model.Graph.Offsets[node]).Take(_model.Graph.Degree(node))
                .Any(weight => weight <= 2 * _blockingWeight))];
    }

    /// <summary>Each node's colour, or <see cref="AnnealingModel.Dropped"/>.</summary>
    public int[] Colors { get; }

    public ClassLoads Classes { get; }

    public CacheLineGap Gap { get; }

    /// <summary>The memory that one thread's table takes.</summary>
    public static long BytesFor(ShapeModel model) =>
        model.PaletteSize is { } size && ClassLimits.Of(model) is null
            ? sizeof(double) * (long)model.NodeCount * CostVectors.Padded(size + 1)
            : 0;

    /// <summary>The answer in the model's form.</summary>
    public int[] Answer => Array.ConvertAll(Colors, color => color == _tables.Dropped ? FirstFit.Uncolored : color);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int[] answer)
    {
        Array.Clear(_shared);
        for (int node = 0; node < Colors.Length; node++)
        {
            Colors[node] = answer[node] < 0 ? _tables.Dropped : answer[node];
        }

        var offsets = _model.Graph.Offsets;
        var arcs = _model.Graph.Arcs;
        for (int node = 0; node < Colors.Length; node++)
        {
            for (int arc = offsets[node]; arc < offsets[node + 1]; arc++)
            {
                _shared[(node * _stride) + Colors[arcs[arc]]] += _model.ArcWeight(arc);
            }
        }

        Classes.Load(Colors);
    }

    /// <summary>The edge weight that a node shares with each colour, padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Shares(int node) => _shared.AsSpan(node * _stride, _stride);

    /// <summary>Whether a node surely has a neighbour in a colour, with which it may not share that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBlocked(int node, int color) =>
        _shared[(node * _stride) + color] > _blockingWeight && color != _tables.Dropped;

    /// <summary>Whether <see cref="IsBlocked"/> tells all that a node's edges forbid, but for banned pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SharesDecide(int node) => _hasLightEdge is not { } light || !light[node];

    /// <summary>Whether nothing shows to block a node in a colour but another node, or -1, that leaves it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFreeOnceLeftBy(int leaver, int node, int color) => !IsBlocked(node, color)
        || (leaver >= 0 && color == Colors[leaver]
            && (_tables.Adjacency is not { } matrix || BitWords.Has(matrix.Row(node), leaver))
            && _model.Graph.Neighbors(node).BinarySearch(leaver) is >= 0 and var place
            && Shares(node)[color] == _model.ArcWeight(_model.Graph.Offsets[node] + place));

    /// <summary>What moving one node changes, but for the uneven load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ChangeOf(int node, int to)
    {
        int from = Colors[node];
        return _tables.NodeCostChange(node, from, to)
            + (_tables.HasEdgeCosts ? CostVectors.DotDifference(
                Shares(node), _tables.PairCosts(to), _tables.PairCosts(from)) : 0);
    }

    /// <summary>Whether a node is far enough from all its neighbours, and in no banned pair with one.</summary>
    public bool KeepsEdgeRules(int node)
    {
        int color = Colors[node];
        for (int arc = _model.Graph.Offsets[node]; arc < _model.Graph.Offsets[node + 1]; arc++)
        {
            int other = Colors[_model.Graph.Arcs[arc]];
            if (Math.Max(color, other) != _tables.Dropped
                && (Math.Abs(color - other) < _model.Separation(arc) || _model.PairBans?[color][other] == true))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Tells a node's neighbours that it has moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveShares(int node, int from, int to)
    {
        var neighbors = _model.Graph.Neighbors(node);
        var weights = _tables.ArcWeightsFrom(node);
        double[] shared = _shared;
        int stride = _stride;
        for (int index = 0; index < neighbors.Length; index++)
        {
            int row = neighbors[index] * stride;
            shared[row + from] -= weights[index];
            shared[row + to] += weights[index];
        }
    }
}
