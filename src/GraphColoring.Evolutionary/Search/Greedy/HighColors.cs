using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The colours from <see cref="First"/> up that each node sees, for <see cref="DSatur"/>. A node has a bit for each
/// colour up to 64 times its degree, made on first need; the rare colour beyond that goes in a hash set.
/// </summary>
internal sealed class HighColors(Graph graph)
{
    public const int First = 32;

    private readonly HashSet<(int Node, int Color)> _beyond = [];
    private ulong[]?[]? _bits;

    /// <summary>Returns whether the node did not see that colour before.</summary>
    public bool Add(int node, int color)
    {
        int place = color - First;
        return place / 64 < graph.Degree(node) ? AddBit(node, place) : _beyond.Add((node, color));
    }

    public int FirstFree(int node)
    {
        ReadOnlySpan<ulong> bits = _bits?[node];
        int word = bits.IndexOfAnyExcept(ulong.MaxValue);
        return First + (word < 0 ? 64 * bits.Length : (64 * word) + BitOperations.TrailingZeroCount(~bits[word]));
    }

    private bool AddBit(int node, int place)
    {
        ref ulong[]? bits = ref (_bits ??= new ulong[graph.NodeCount][])[node];
        if (bits is null || place / 64 >= bits.Length)
        {
            Array.Resize(ref bits, Math.Min(2 * ((place / 64) + 1), graph.Degree(node)));
        }

        bool isNew = !BitWords.Has(bits, place);
        BitWords.Add(bits, place);
        return isNew;
    }
}
