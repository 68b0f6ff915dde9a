using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Runs programs on adjacency lists, in linear time and without allocating. One thread at a time.</summary>
/// <remarks>
/// A node keeps a colour below 64 as one bit of a word, so that the colours around a node are the union of its
/// neighbours' words: a load for each edge, and no store. Only a node that sees all 64 looks at its neighbours again.
/// </remarks>
internal sealed unsafe class FirstFitLists(int nodeCount)
{
    private const int StepsAhead = 4;

    private readonly ulong[] _colorBits = new ulong[nodeCount];
    private readonly bool[] _taken = new bool[nodeCount + 1];

    /// <summary>Each node's colour in the latest run.</summary>
    public int[] Colors { get; } = new int[nodeCount];

    /// <summary>Colours <c>reference[step]</c> for each step in turn, and returns the number of colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run(Graph graph, ReadOnlySpan<int> reference, ReadOnlySpan<int> steps)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(graph.NodeCount, Colors.Length);
        Array.Clear(_colorBits);
        Array.Clear(Colors);
        int colorCount = 0;
        fixed (ulong* colorBits = _colorBits)
        {
            for (int index = 0; index < steps.Length; index++)
            {
                Prefetch.All(graph.Neighbors(reference[steps[Math.Min(index + StepsAhead, steps.Length - 1)]]));
                int node = reference[steps[index]];
                var neighbors = graph.Neighbors(node);
                ulong free = ~Union(colorBits, neighbors);
                int color = free != 0 ? BitOperations.TrailingZeroCount(free) : FirstFreeFrom64(neighbors, colorCount);
                Colors[node] = color;
                colorBits[node] = free & (0 - free);
                colorCount = Math.Max(colorCount, color + 1);
            }
        }

        return colorCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Union(ulong* words, ReadOnlySpan<int> nodes)
    {
        ulong union = 0;
        for (; nodes.Length >= 4; nodes = nodes[4..])
        {
            union |= words[nodes[0]] | words[nodes[1]] | words[nodes[2]] | words[nodes[3]];
        }

        foreach (int node in nodes)
        {
            union |= words[node];
        }

        return union;
    }

    // Uncoloured nodes count as colour 0 here, which is taken anyway.
    private int FirstFreeFrom64(ReadOnlySpan<int> neighbors, int colorCount)
    {
        var taken = _taken.AsSpan(0, Math.Min(colorCount, neighbors.Length) + 1);
        int[] colors = Colors;
        taken.Clear();
        foreach (int neighbor in neighbors)
        {
            if (colors[neighbor] < taken.Length)
            {
                taken[colors[neighbor]] = true;
            }
        }

        return taken.IndexOf(false);
    }
}
