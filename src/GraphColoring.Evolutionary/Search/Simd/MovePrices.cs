using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The price of every move of a tabu search in which a class charges a toll besides its conflicts. A node's price in a
/// class is <see cref="PricePerConflict"/> for each neighbour there, plus the toll. A <see cref="MoveTable"/> is
/// faster, but its range is too narrow for tolls.
/// </summary>
/// <remarks>
/// A row has a byte for each node, and sums stop at <see cref="Closed"/>. Each class has a row of neighbour counts, one
/// of bars, and a leaf in a tree whose entries hold the least of their two children. So the root shows every node's
/// best move, and a change to a class takes time in (n / width) log k.
/// </remarks>
internal sealed class MovePrices
{
    /// <summary>A toll can so be less than a conflict.</summary>
    public const int PricePerConflict = 4;

    public const byte Closed = byte.MaxValue;

    /// <summary>A neighbour count must fit in a byte.</summary>
    public const int LargestClass = byte.MaxValue;

    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // Measured with 256-bit vectors, and the same for all, so that no result depends on the processor.
    private const int FixedWorkPerMove = 100;
    private const int NodesPerWorkAndLevel = 20;

    private readonly int _nodeCount;
    private readonly int _stride;
    private readonly byte[] _adjacency;
    private readonly byte[] _handicaps;
    private readonly byte[] _keys;
    private byte[] _counts = [];
    private byte[] _bars = [];
    private byte[] _tree = [];
    private byte[] _tolls = [];
    private int _classCount;

    public MovePrices(Graph graph)
    {
        _nodeCount = graph.NodeCount;
        _stride = (_nodeCount + Vector<byte>.Count - 1) / Vector<byte>.Count * Vector<byte>.Count;
        _adjacency = new byte[_nodeCount * _stride];
        _handicaps = new byte[_stride + CacheLineGap.Bytes];
        _keys = new byte[_stride + CacheLineGap.Bytes];
        _handicaps.AsSpan().Fill(Closed);
        for (int node = 0; node < _nodeCount; node++)
        {
            foreach (int neighbor in graph.Neighbors(node))
            {
                _adjacency[(node * _stride) + neighbor] = 1;
            }
        }
    }

    public CacheLineGap Gap { get; }

    /// <summary>The <see cref="Work"/> of picking a move, and of repricing its two classes.</summary>
    public int WorkPerMove => FixedWorkPerMove + (_nodeCount * int.Log2(2 * _classCount) / NodesPerWorkAndLevel);

    /// <summary>Starts anew with empty classes, which are all closed until they are priced.</summary>
    public void Clear(int classCount)
    {
        if (classCount != _classCount)
        {
            _classCount = classCount;
            _counts = new byte[classCount * _stride];
            _bars = new byte[classCount * _stride];
            _tree = new byte[2 * classCount * _stride];
            _tolls = new byte[classCount + CacheLineGap.Bytes];
        }

        Array.Clear(_counts);
        Array.Clear(_bars);
        Array.Fill(_tree, Closed);
    }

    /// <summary>The number of the node's neighbours in the class.</summary>
    [MethodImpl(Inline)]
    public int Count(int node, int color) => _counts[(color * _stride) + node];

    /// <summary>Sets what is added to all prices of a node.</summary>
    [MethodImpl(Inline)]
    public void SetHandicap(int node, byte handicap) => _handicaps[node] = handicap;

    /// <summary>Ends a bar at once.</summary>
    [MethodImpl(Hot)]
    public void Allow(int node, int color)
    {
        _bars[(color * _stride) + node] = 0;
        byte price = (byte)Math.Min((PricePerConflict * Count(node, color)) + _tolls[color], Closed);
        for (int entry = _classCount + color; entry > 0 && price < _tree[(entry * _stride) + node]; entry /= 2)
        {
            _tree[(entry * _stride) + node] = price;
        }
    }

    /// <summary>Counts a node in a class, and bars it from there. The class must then be priced.</summary>
    [MethodImpl(Hot)]
    public void Place(int node, int color)
    {
        _bars[(color * _stride) + node] = Closed;
        var counts = Row(_counts, color);
        var neighbors = Row(_adjacency, node)[..counts.Length];
        for (int index = 0; index < counts.Length; index++)
        {
            counts[index] += neighbors[index];
        }
    }

    /// <summary>Takes a node out of its class, from which it stays barred. The class must then be priced.</summary>
    [MethodImpl(Hot)]
    public void Lift(int node, int color)
    {
        var counts = Row(_counts, color);
        var neighbors = Row(_adjacency, node)[..counts.Length];
        for (int index = 0; index < counts.Length; index++)
        {
            counts[index] -= neighbors[index];
        }
    }

    /// <summary>Prices a class anew for all nodes.</summary>
    [MethodImpl(Hot)]
    public void Price(int color, byte toll)
    {
        _tolls[color] = toll;
        var leaf = Row(_tree, _classCount + color);
        var counts = Row(_counts, color)[..leaf.Length];
        var bars = Row(_bars, color)[..leaf.Length];
        var tolls = new Vector<byte>(toll);
        for (int index = 0; index < leaf.Length; index++)
        {
            var twice = Vector.AddSaturate(counts[index], counts[index]);
            leaf[index] = Vector.AddSaturate(Vector.AddSaturate(twice, twice), tolls) | bars[index];
        }

        for (int entry = (_classCount + color) / 2; entry > 0; entry /= 2)
        {
            var least = Row(_tree, entry);
            var left = Row(_tree, 2 * entry)[..least.Length];
            var right = Row(_tree, (2 * entry) + 1)[..least.Length];
            for (int index = 0; index < least.Length; index++)
            {
                least[index] = Vector.Min(left[index], right[index]);
            }
        }
    }

    /// <summary>A move of the least price plus handicap, drawn by the dice. Its node is -1 if all are closed.</summary>
    [MethodImpl(Hot)]
    public (int Node, int Color) Pick(ulong dice)
    {
        byte least = FillKeys();
        if (least == Closed)
        {
            return (-1, -1);
        }

        var keys = _keys.AsSpan(0, _nodeCount);
        int start = (int)(((dice >> 32) * (uint)_nodeCount) >> 32);
        int node = keys[start..].IndexOf(least) is >= 0 and var later ? start + later : keys.IndexOf(least);
        byte price = _tree[_stride + node];
        int entry = 1;
        for (; entry < _classCount; dice >>= 1)
        {
            int preferred = (2 * entry) + (int)(dice & 1);
            entry = preferred ^ (_tree[(preferred * _stride) + node] == price ? 0 : 1);
        }

        return (node, entry - _classCount);
    }

    /// <summary>Writes each node's least price plus its handicap, and returns the least of those.</summary>
    [MethodImpl(Inline)]
    private byte FillKeys()
    {
        var keys = Row(_keys, 0);
        var root = Row(_tree, 1)[..keys.Length];
        var handicaps = Row(_handicaps, 0)[..keys.Length];
        var lanes = new Vector<byte>(Closed);
        for (int index = 0; index < keys.Length; index++)
        {
            keys[index] = Vector.AddSaturate(root[index], handicaps[index]);
            lanes = Vector.Min(lanes, keys[index]);
        }

        // A bisection, as there is no portable instruction for the least lane.
        int least = 0;
        for (int bit = 128; bit > 0; bit /= 2)
        {
            least += Vector.LessThanAny(lanes, new Vector<byte>((byte)(least + bit))) ? 0 : bit;
        }

        return (byte)least;
    }

    [MethodImpl(Inline)]
    private Span<Vector<byte>> Row(byte[] rows, int index) =>
        MemoryMarshal.Cast<byte, Vector<byte>>(rows.AsSpan(index * _stride, _stride));
}
