using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds the lightest members that a class must give up to take a node, by its capacity and its size.
/// </summary>
/// <remarks>
/// Equitable classes of n nodes in k colours have n / k nodes, and n mod k of them one more. As upper limits those sum
/// to n, so once all nodes are placed, no class is too small either.
/// </remarks>
/// <param name="model">The problem.</param>
/// <param name="answer">The classes.</param>
/// <param name="weights">What ejecting each node costs.</param>
internal sealed class ClassRoom(ShapeModel model, PartialAnswer answer, int[] weights)
{
    public const long NoRoom = long.MaxValue / 4;

    // Trying every two members takes quadratic time, which only pays where classes are small and must be filled well.
    private const int MostMembersForPairs = 8;

    // Measured.
    private const int WorkPerClass = 4;
    private const int WorkPerMember = 3;

    private readonly int[] _candidates = new int[model.NodeCount];
    private readonly double[] _sizes = model.NodeWeights;

    // For each neighbour of the marked node, that node plus one.
    private readonly int[] _marks = new int[model.NodeCount];
    private int _marked = -1;
    private double[] _capacities = [];
    private int _smallSize;
    private int _largeClassCount;

    // How many of the candidates, at their front, are to be ejected.
    private int _chosenCount;

    public CacheLineGap Gap { get; }

    public void Use(ColorSet set)
    {
        _capacities = set.Capacities;
        _smallSize = model.IsEquitable ? model.NodeCount / set.Count : int.MaxValue;
        _largeClassCount = model.NodeCount % set.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoom(int node, int color) => Excess(node, color) <= 0 && !IsFull(color);

    /// <summary>
    /// The weight of the members to eject besides the node's neighbours; above the most, it need not be exact.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Price(int node, int color, bool hasEjections, long most, ref long work)
    {
        work += WorkPerClass;
        if (HasRoom(node, color) || (hasEjections && model is { Capacities: null, Separations: null }))
        {
            return 0;
        }

        if (most == 0 && !hasEjections)
        {
            return NoRoom;
        }

        int marks = hasEjections && _marked != node ? model.Graph.Degree(node) : 0;
        work += WorkPerMember * (answer.Members(color).Length + marks);
        return Choose(node, color, hasEjections);
    }

    /// <summary>The members to eject, once the node's neighbours have left.</summary>
    public ReadOnlySpan<int> ToEject(int node, int color)
    {
        Choose(node, color, hasEjections: false);
        return _candidates.AsSpan(0, _chosenCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Excess(int node, int color) => answer.Load(color) + _sizes[node] - _capacities[color];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFull(int color) => answer.Members(color).Length is var size
        && (size > _smallSize || (size == _smallSize && answer.LargeClassCount >= _largeClassCount));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Choose(int node, int color, bool hasEjections)
    {
        _chosenCount = 0;
        if (_sizes[node] > _capacities[color])
        {
            return NoRoom;
        }

        if (hasEjections && _marked != node)
        {
            MarkNeighbors(node);
        }

        double excess = Excess(node, color);
        bool isFull = IsFull(color);
        int count = 0;
        foreach (int member in answer.Members(color))
        {
            if (hasEjections && _marks[member] == node + 1)
            {
                excess -= _sizes[member];
                isFull = false;
            }
            else
            {
                _candidates[count++] = member;
            }
        }

        return excess <= 0 && !isFull ? 0 : ChooseAmong(_candidates.AsSpan(0, count), excess);
    }

    private void MarkNeighbors(int node)
    {
        _marked = node;
        for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
        {
            _marks[model.Graph.Arcs[arc]] = model.Separation(arc) > 0 ? node + 1 : 0;
        }
    }

    /// <summary>Moves to the front one candidate or more that free so much, and returns their weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long ChooseAmong(Span<int> candidates, double excess)
    {
        var best = (Price: NoRoom, First: -1, Second: -1);
        for (int first = 0; first < candidates.Length; first++)
        {
            long price = weights[candidates[first]];
            double left = excess - _sizes[candidates[first]];
            if (price >= best.Price)
            {
                continue;
            }

            if (left <= 0)
            {
                best = (price, first, -1);
                continue;
            }

            for (int second = first + 1;
                second < candidates.Length && candidates.Length <= MostMembersForPairs; second++)
            {
                if (_sizes[candidates[second]] >= left && price + weights[candidates[second]] < best.Price)
                {
                    best = (price + weights[candidates[second]], first, second);
                }
            }
        }

        if (best.First < 0)
        {
            return ChooseGreedily(candidates, excess);
        }

        Take(candidates, best.First);
        if (best.Second >= 0)
        {
            Take(candidates, best.Second);
        }

        return best.Price;
    }

    /// <summary>Takes again and again the candidate that weighs least for what it frees.</summary>
    private long ChooseGreedily(Span<int> candidates, double excess)
    {
        long price = 0;
        while (excess > 0 && _chosenCount < candidates.Length)
        {
            int best = _chosenCount;
            for (int index = best + 1; index < candidates.Length; index++)
            {
                best = Yield(candidates[index], excess) > Yield(candidates[best], excess) ? index : best;
            }

            excess -= _sizes[candidates[best]];
            price += weights[candidates[best]];
            Take(candidates, best);
        }

        return price;
    }

    private double Yield(int member, double excess) => Math.Min(_sizes[member], excess) / weights[member];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(Span<int> candidates, int index)
    {
        (candidates[_chosenCount], candidates[index]) = (candidates[index], candidates[_chosenCount]);
        _chosenCount++;
    }
}
