using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Brélaz's DSatur: always colour next the node that sees the most colours; among those the one of highest degree,
/// then of lowest number. Memory is linear, and so is time but for a logarithm to the base 64.
/// </summary>
/// <remarks>
/// A node's rank is its place by falling degree. The waiting nodes of each saturation are a <see cref="RankSet"/>.
/// </remarks>
internal sealed class DSatur
{
    // A node this near the highest saturation is likely to be coloured soon.
    private const int PrefetchWithin = 3;

    private readonly Graph _graph;
    private readonly int[] _byRank;
    private readonly NodeState[] _nodes;
    private readonly List<RankSet> _waiting = [];
    private readonly HighColors _highColors;

    private DSatur(Graph graph)
    {
        _graph = graph;
        _byRank = FirstFit.ByFallingDegree(graph);
        _nodes = new NodeState[graph.NodeCount];
        _highColors = new HighColors(graph);
        _waiting.Add(new RankSet(graph.NodeCount));
        for (int rank = 0; rank < _byRank.Length; rank++)
        {
            int node = _byRank[rank];
            _nodes[node] = new NodeState { Rank = rank, RowStart = graph.Offsets[node] };
            _waiting[0].Add(rank);
        }
    }

    /// <summary>
    /// Returns each node's colour. If it is stopped, the nodes that are left get theirs by largest-first.
    /// </summary>
    public static int[] Color(Graph graph, StopSignal stop) => new DSatur(graph).Run(stop);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Run(StopSignal stop)
    {
        int saturation = 0;
        for (int step = 0; step < _nodes.Length; step++)
        {
            if (stop.IsRequestedAt(step))
            {
                int[] colors = Array.ConvertAll(_nodes, state => state.Rank < 0 ? ~state.Rank : FirstFit.Uncolored);
                FirstFit.Extend(_graph, colors, Array.FindAll(_byRank, node => colors[node] < 0));
                return colors;
            }

            // Colouring one node raises the highest saturation by one at most.
            for (saturation = Math.Min(saturation + 1, _waiting.Count - 1); _waiting[saturation].IsEmpty;)
            {
                saturation--;
            }

            int node = _byRank[_waiting[saturation].RemoveFirst()];
            var neighbors = _graph.Arcs.Slice(_nodes[node].RowStart, _graph.Degree(node));
            uint free = ~_nodes[node].LowColors;
            int color = free != 0 ? BitOperations.TrailingZeroCount(free) : _highColors.FirstFree(node);
            _nodes[node] = new NodeState { LowColors = uint.MaxValue, Rank = ~color };
            Show(color, neighbors, saturation);
        }

        return Array.ConvertAll(_nodes, state => ~state.Rank);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Show(int color, ReadOnlySpan<int> neighbors, int highest)
    {
        foreach (int neighbor in neighbors)
        {
            Prefetch.Item<NodeState>(_nodes, neighbor);
        }

        uint bit = color < HighColors.First ? 1u << color : 0;
        foreach (int neighbor in neighbors)
        {
            ref var state = ref _nodes[neighbor];
            if (bit != 0 ? (state.LowColors & bit) == 0 : state.Rank >= 0 && _highColors.Add(neighbor, color))
            {
                state.LowColors |= bit;
                int saturation = ++state.Saturation;
                Promote(state.Rank, saturation);
                if (saturation >= highest - PrefetchWithin)
                {
                    PrefetchTurn(neighbor, state);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Promote(int rank, int saturation)
    {
        if (saturation == _waiting.Count)
        {
            _waiting.Add(new RankSet(CountWithDegreeAtLeast(saturation)));
        }

        _waiting[saturation - 1].Remove(rank);
        _waiting[saturation].Add(rank);
    }

    /// <summary>Fetches what a node's turn will read, for one that is near the highest saturation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrefetchTurn(int node, in NodeState state)
    {
        Prefetch.Item<int>(_byRank, state.Rank);
        Prefetch.Item(_graph.Offsets, node);
        Prefetch.RowAt(_graph, state.RowStart);
    }

    // Only those nodes can reach that saturation, which keeps all the sets together linear in size.
    private int CountWithDegreeAtLeast(int degree)
    {
        int count = _waiting[degree - 1].Capacity;
        while (_graph.Degree(_byRank[count - 1]) < degree)
        {
            count--;
        }

        return count;
    }

    // All that a neighbour's update touches, in one place, as a huge graph's time goes in waiting for memory. A
    // coloured node sees every low colour, and has the complement of its own in place of a rank.
    private struct NodeState
    {
        public uint LowColors;
        public int Rank;
        public int Saturation;
        public int RowStart;
    }
}
