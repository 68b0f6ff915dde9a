using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// For each node and colour, a set of other nodes, of which it keeps only the size and the exclusive or. That names
/// the member of a set of one, and the second of two.
/// </summary>
/// <remarks>
/// A table of nodes by colours would be too large where a few hubs need many colours. So each node's row is a hash
/// table, with a length that follows its degree. A row with a place for every colour has no collisions.
/// </remarks>
internal sealed class NeighborTable(Graph graph)
{
    // Up to 12 MB, rows are long enough for every colour, which saves a search the mispredicted branches of probing.
    private const long MostEntriesForFullRows = 1 << 20;

    private readonly int[] _starts = new int[graph.NodeCount + 1];
    private Entry[] _entries = [];
    private int _colorCount;

    /// <summary>Empties it for colours below a count. A node may have as many sets as it has neighbours.</summary>
    /// <exception cref="ArgumentException">The graph is too large.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear(int colorCount)
    {
        bool hasFullRows = 2L * colorCount * graph.NodeCount <= MostEntriesForFullRows;
        var offsets = graph.Offsets;
        long end = 0;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            int degree = offsets[node + 1] - offsets[node];
            int wanted = hasFullRows ? colorCount : Math.Min(colorCount, degree + (degree / 2) + 1);
            end += BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, wanted));
            _starts[node + 1] = end <= Array.MaxLength ? (int)end
                : throw new ArgumentException($"A graph of {graph} is too large for star or acyclic colouring.");
        }

        _colorCount = colorCount;
        Array.Clear(_entries);
        _entries = end > _entries.Length ? new Entry[end] : _entries;
    }

    /// <summary>A node's set for a colour. It is valid until the next removal.</summary>
    public ref Entry this[int node, int color]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _entries[PlaceOf(node, color)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, int color, int member)
    {
        ref var entry = ref this[node, color];
        entry = new() { Color = color, Count = entry.Count + 1, Members = entry.Members ^ member };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int node, int color, int member)
    {
        int place = PlaceOf(node, color);
        ref var entry = ref _entries[place];
        entry.Members ^= member;
        if (--entry.Count == 0 && _starts[node + 1] - _starts[node] < _colorCount)
        {
            CloseGap(node, place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int node, int color)
    {
        int start = _starts[node];
        int mask = _starts[node + 1] - start - 1;
        int place = color & mask;
        while (_entries[start + place].Color != color && _entries[start + place].Count != 0)
        {
            place = (place + 1) & mask;
        }

        return start + place;
    }

    /// <summary>Moves back the entries that a look-up would no longer reach across a new gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseGap(int node, int emptied)
    {
        var row = _entries.AsSpan(_starts[node].._starts[node + 1]);
        int mask = row.Length - 1;
        int gap = emptied - _starts[node];
        for (int place = (gap + 1) & mask; row[place].Count != 0; place = (place + 1) & mask)
        {
            if (((place - row[place].Color) & mask) >= ((place - gap) & mask))
            {
                (row[gap], row[place], gap) = (row[place], default, place);
            }
        }
    }

    public struct Entry
    {
        public int Color;
        public int Count;

        /// <summary>The exclusive or of the members.</summary>
        public int Members;
    }
}
