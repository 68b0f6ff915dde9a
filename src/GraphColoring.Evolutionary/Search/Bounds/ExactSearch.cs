using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Decides whether k colours suffice, by branch-and-bound in DSatur's order with Prosser's conflict-directed
/// backjumping. It does not recurse, and can stop and go on later.
/// </summary>
/// <remarks>
/// Unused colours are all alike, so a node tries only the first of them. A node with no colour left jumps back to the
/// latest choice that is to blame, over any that are not, such as those in another component.
/// </remarks>
internal sealed class ExactSearch
{
    /// <summary>The most nodes that it is meant for: each step scans them all.</summary>
    public const int MaxNodeCount = 1024;

    private const int Saturated = 2 * MaxNodeCount;
    private const int Colored = 1 << 30;

    private readonly Graph _graph;
    private readonly int _k;
    private readonly int _words;

    // For each node: its saturation and then its uncoloured neighbours, as one number; negative once coloured.
    private readonly int[] _priorities;

    // For each colour and node: one more than the depth of the first neighbour with that colour, or 0.
    private readonly short[] _takenAt;

    // For each depth: the choice there, and the depths to blame for the colours that have failed there.
    private readonly Choice[] _choices;
    private readonly ulong[] _blame;
    private int _depth;

    /// <param name="graph">The graph.</param>
    /// <param name="k">The number of colours.</param>
    /// <param name="position">An earlier search's <see cref="Position"/> to go on from, or empty.</param>
    public ExactSearch(Graph graph, int k, ReadOnlySpan<int> position)
    {
        _graph = graph;
        _k = k;
        _words = BitWords.For(graph.NodeCount);
        _priorities = [.. Enumerable.Range(0, graph.NodeCount).Select(graph.Degree)];
        _takenAt = new short[k * graph.NodeCount];
        _choices = new Choice[graph.NodeCount];
        _blame = new ulong[graph.NodeCount * _words];
        int depth = position.Length / (1 + (2 * _words));
        position[depth..].CopyTo(MemoryMarshal.Cast<ulong, int>(_blame.AsSpan()));
        foreach (int color in position[..depth])
        {
            Push(MostSaturated(), color);
        }
    }

    /// <summary>Whether it has proved that k colours do not suffice.</summary>
    public bool IsRefuted { get; private set; }

    /// <summary>The colouring, once it has found one.</summary>
    public int[]? Solution =>
        _depth < _choices.Length ? null : [.. _choices.OrderBy(choice => choice.Node).Select(choice => choice.Color)];

    /// <summary>The colour chosen at each depth, and then the blame.</summary>
    public int[] Position =>
    [
        .. _choices[.._depth].Select(choice => choice.Color),
        .. MemoryMarshal.Cast<ulong, int>(_blame.AsSpan(0, _depth * _words)),
    ];

    private int ColorsInUse => _depth == 0 ? 0 : _choices[_depth - 1].ColorsInUse;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Effort effort)
    {
        while (_depth < _choices.Length && !effort.IsSpent)
        {
            int node = MostSaturated();
            Blame(_depth).Clear();
            int color = NextFreeColor(node, after: -1);
            while (color < 0)
            {
                if (!JumpBack(node))
                {
                    IsRefuted = true;
                    return;
                }

                node = _choices[_depth].Node;
                color = NextFreeColor(node, after: _choices[_depth].Color);
            }

            Push(node, color);
            effort.CountMove(WorkToColor(node));
        }
    }

    // Measured: a fixed part, the vector scan for the next node, its neighbours there and back, and its colours.
    private int WorkToColor(int node)
    {
        const int Fixed = 60, NodesPerWork = 4, PerNeighbor = 6, PerColor = 2;
        return Fixed + (_choices.Length / NodesPerWork) + (PerNeighbor * _graph.Degree(node)) + (PerColor * _k);
    }

    private int MostSaturated() => _priorities.AsSpan().IndexOf(_priorities.Max());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextFreeColor(int node, int after)
    {
        for (int color = after + 1; color < Math.Min(_k, ColorsInUse + 1); color++)
        {
            if (TakenAt(color)[node] == 0)
            {
                return color;
            }
        }

        return -1;
    }

    /// <summary>Undoes the choices back to the latest that is to blame for a dead end; false if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool JumpBack(int node)
    {
        var blame = Blame(_depth);
        for (int color = 0; color < ColorsInUse; color++)
        {
            if (TakenAt(color)[node] is > 0 and var depthPlusOne)
            {
                BitWords.Add(blame, depthPlusOne - 1);
            }
        }

        int word = blame.LastIndexOfAnyExcept(0UL);
        if (word < 0)
        {
            return false;
        }

        int culprit = (word * 64) + BitOperations.Log2(blame[word]);
        BitWords.Remove(blame, culprit);
        for (; word >= 0; word--)
        {
            Blame(culprit)[word] |= blame[word];
        }

        while (_depth > culprit)
        {
            Pop();
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int node, int color)
    {
        _choices[_depth] = new Choice(node, color, Math.Max(ColorsInUse, color + 1));
        _priorities[node] -= Colored;
        _depth++;
        var takenAt = TakenAt(color);
        foreach (int neighbor in _graph.Neighbors(node))
        {
            int isFirst = takenAt[neighbor] == 0 ? 1 : 0;
            takenAt[neighbor] += (short)(isFirst * _depth);
            _priorities[neighbor] += (isFirst * Saturated) - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pop()
    {
        var (node, color, _) = _choices[_depth - 1];
        var takenAt = TakenAt(color);
        foreach (int neighbor in _graph.Neighbors(node))
        {
            int wasFirst = takenAt[neighbor] == _depth ? 1 : 0;
            takenAt[neighbor] -= (short)(wasFirst * _depth);
            _priorities[neighbor] -= (wasFirst * Saturated) - 1;
        }

        _priorities[node] += Colored;
        _depth--;
    }

    private Span<short> TakenAt(int color) => _takenAt.AsSpan(color * _choices.Length, _choices.Length);

    private Span<ulong> Blame(int depth) => _blame.AsSpan(depth * _words, _words);

    private readonly record struct Choice(int Node, int Color, int ColorsInUse);
}
