using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A branch-and-bound for a small core. It places the nodes from the heaviest down, so only a node that opens a class
/// costs anything. The nodes that fit no open class, and the floors, bound the ceilings that are still to come.
/// </summary>
/// <remarks>
/// All sums run from the highest ceiling down. They are then rounded alike, so that a tie is seen as one.
/// </remarks>
internal sealed class ExactCeilings
{
    /// <summary>A set of nodes is one word.</summary>
    public const int MostNodes = 64;

    private const int WorkPerStep = 30;
    private const int WorkPerClass = 5;

    private readonly HeaviestCore _core;
    private readonly Effort _effort;
    private readonly ulong[] _neighbors;
    private readonly int[] _colors;
    private readonly (ulong Barred, int Size, double Load)[] _classes;
    private double _costToBeat;

    public ExactCeilings(HeaviestCore core, double costToBeat, Effort effort)
    {
        (_core, _costToBeat, _effort) = (core, costToBeat, effort);
        _colors = new int[core.NodeCount];
        _classes = new (ulong, int, double)[core.NodeCount];
        _neighbors = new ulong[core.NodeCount];
        foreach (var (first, second) in core.Graph.Edges)
        {
            _neighbors[first] |= 1UL << second;
            _neighbors[second] |= 1UL << first;
        }
    }

    /// <summary>The cheapest colouring that it has found below the cost to beat, if any.</summary>
    public int[]? Found { get; private set; }

    /// <summary>Returns whether it has ruled out anything cheaper within its budget.</summary>
    public bool Run() => Search(node: 0, openCount: 0, cost: 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Search(int node, int openCount, double cost)
    {
        _effort.Count(WorkPerStep + (WorkPerClass * openCount));
        if (BoundOf(node, openCount, cost) >= _costToBeat)
        {
            return true;
        }

        if (node == _colors.Length)
        {
            (Found, _costToBeat) = ([.. _colors], cost);
            return true;
        }

        double weight = _core.Weights[node];
        for (int color = 0; color <= openCount && color < _core.MostClasses; color++)
        {
            var before = _classes[color];
            if ((before.Barred >> node & 1) == 0 && before.Size < _core.Limits.Size
                && before.Load + weight <= _core.Limits.Load)
            {
                _colors[node] = color;
                _classes[color] = (before.Barred | _neighbors[node], before.Size + 1, before.Load + weight);
                bool opens = color == openCount;
                if (_effort.IsSpent || !Search(node + 1, opens ? color + 1 : openCount, opens ? cost + weight : cost))
                {
                    return false;
                }

                _classes[color] = before;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BoundOf(int node, int openCount, double cost)
    {
        ulong homeless = node == _colors.Length ? 0 : ulong.MaxValue >> (MostNodes - _colors.Length) >> node << node;
        foreach (var (barred, size, _) in _classes.AsSpan(0, openCount))
        {
            homeless &= size < _core.Limits.Size ? barred : ulong.MaxValue;
        }

        // A clique of the homeless nodes needs a new class for each.
        double[] floors = _core.Bound.Floors;
        for (int color = openCount; homeless != 0 || color < floors.Length; color++)
        {
            int next = BitOperations.TrailingZeroCount(homeless);
            cost += Math.Max(homeless == 0 ? 0 : _core.Weights[next], color < floors.Length ? floors[color] : 0);
            homeless &= homeless == 0 ? 0 : _neighbors[next];
        }

        return cost;
    }
}
