using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// One node's coloured neighbours, in a group for each colour. Groups of several come first, as most two-coloured
/// paths and all such cycles pass through one.
/// </summary>
internal sealed class Neighborhood(Graph graph)
{
    private readonly int[] _nodes = new int[graph.MaxDegree + CacheLineGap.Numbers];
    private readonly int[] _colorsSeen = new int[graph.MaxDegree + CacheLineGap.Numbers];
    private readonly (int Size, int End)[] _groups = new (int, int)[graph.NodeCount + CacheLineGap.Numbers];
    private int _seenCount;
    private int _count;
    private int _repeatedCount;

    /// <summary>The neighbours that share their colour with another, group after group.</summary>
    public ReadOnlySpan<int> Repeated => _nodes.AsSpan(0, _repeatedCount);

    /// <summary>The neighbours that have their colour to themselves.</summary>
    public ReadOnlySpan<int> Lone => _nodes.AsSpan(_repeatedCount.._count);

    public ReadOnlySpan<int> this[int color]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _nodes.AsSpan(_groups[color].End - _groups[color].Size, _groups[color].Size);
    }

    /// <summary>Turns to a node. The colours must be below the number of nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(int node, int[] colors)
    {
        foreach (int color in _colorsSeen.AsSpan(0, _seenCount))
        {
            _groups[color] = default;
        }

        (_seenCount, _count, _repeatedCount) = (0, 0, 0);
        var neighbors = graph.Neighbors(node);
        foreach (int neighbor in neighbors)
        {
            if (colors[neighbor] is >= 0 and var color)
            {
                _colorsSeen[_seenCount] = color;
                _seenCount += _groups[color].Size++ == 0 ? 1 : 0;
                _count++;
            }
        }

        int firstLone = _count;
        foreach (int color in _colorsSeen.AsSpan(0, _seenCount))
        {
            ref var group = ref _groups[color];
            group.End = group.Size == 1 ? --firstLone : _repeatedCount;
            _repeatedCount += group.Size == 1 ? 0 : group.Size;
        }

        foreach (int neighbor in neighbors)
        {
            if (colors[neighbor] is >= 0 and var color)
            {
                _nodes[_groups[color].End++] = neighbor;
            }
        }
    }
}
