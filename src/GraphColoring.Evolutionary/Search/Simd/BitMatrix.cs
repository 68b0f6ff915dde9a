using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Evolutionary;

/// <summary>A graph's adjacency as one bit for each pair of nodes. A row is padded to whole vectors.</summary>
internal sealed class BitMatrix
{
    private readonly ulong[] _rows;

    public BitMatrix(Graph graph)
    {
        int perVector = Vector256<ulong>.Count;
        Words = (BitWords.For(graph.NodeCount) + perVector - 1) / perVector * perVector;
        _rows = new ulong[graph.NodeCount * Words];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                BitWords.Add(_rows.AsSpan(node * Words, Words), neighbor);
            }
        }
    }

    /// <summary>The length of a row, and of a set of nodes that meets one.</summary>
    public int Words { get; }

    /// <summary>Takes a node's connected component out of a set, and lists it. The node is out already.</summary>
    /// <returns>The size of the component, which is at the front of <paramref name="component"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int TakeComponent(int root, Span<ulong> set, Span<int> component)
    {
        var rows = MemoryMarshal.Cast<ulong, Vector256<ulong>>(_rows.AsSpan());
        var blocks = MemoryMarshal.Cast<ulong, Vector256<ulong>>(set);
        component[0] = root;
        int count = 1;

        // A level at a time, so that no branch depends on a single row.
        for (int first = 0, end = 1; first < end; first = end, end = count)
        {
            var level = component[first..end];
            for (int block = 0; block < blocks.Length; block++)
            {
                if (blocks[block] == Vector256<ulong>.Zero)
                {
                    continue;
                }

                var reached = Vector256<ulong>.Zero;
                foreach (int node in level)
                {
                    reached |= rows[(node * blocks.Length) + block];
                }

                reached &= blocks[block];
                blocks[block] ^= reached;
                uint words = ~Vector256.Equals(reached, Vector256<ulong>.Zero).ExtractMostSignificantBits() & 0b1111;
                for (; words != 0; words &= words - 1)
                {
                    int word = BitOperations.TrailingZeroCount(words);
                    int offset = ((block * Vector256<ulong>.Count) + word) * 64;
                    for (ulong bits = reached.GetElement(word); bits != 0; bits &= bits - 1)
                    {
                        component[count++] = offset + BitOperations.TrailingZeroCount(bits);
                    }
                }
            }
        }

        return count;
    }
}
