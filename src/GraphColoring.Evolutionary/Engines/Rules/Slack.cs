using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// How far each node can slide under separations. The colours direct the edges, and that acyclic orientation is what
/// matters: a node's lowest colour is the longest path below it, and its highest the span less the longest above.
/// </summary>
/// <remarks>
/// To make room at a colour, all nodes below it slide down and the others up. So the gap that an ejected node leaves
/// can be used anywhere along a path, where a search on colours alone would have to move each node between.
/// </remarks>
internal sealed class Slack
{
    /// <summary>Path lengths are 16-bit numbers, so that a vector holds many.</summary>
    public const int MostColors = 10_000;

    // Each move reads a matrix of all pairs, which on more nodes costs more than it gains.
    private const int MostNodes = 400;

    private const short NoEdge = -2 * MostColors;

    // Measured, with 256-bit vectors.
    private const int WorkPerNode = 12;
    private const int PairsPerWork = 16;

    private readonly ShapeModel _model;
    private readonly int[] _colors;
    private readonly int _stride;
    private readonly short[] _separations;
    private readonly short[] _below;
    private readonly short[] _above;
    private readonly int[] _lowest;
    private readonly int[] _highest;
    private readonly int[] _order;
    private int[] _starts = [];
    private int _count;

    /// <param name="model">The problem.</param>
    /// <param name="colors">The partial answer, which it changes.</param>
    public Slack(ShapeModel model, int[] colors)
    {
        _model = model;
        _colors = colors;
        _stride = (colors.Length + Vector<short>.Count - 1) / Vector<short>.Count * Vector<short>.Count;
        _separations = new short[colors.Length * _stride];
        _below = new short[_stride + CacheLineGap.Numbers];
        _above = new short[_stride + CacheLineGap.Numbers];
        _lowest = new int[colors.Length];
        _highest = new int[colors.Length];
        _order = new int[colors.Length];
        Array.Fill(_separations, NoEdge);
        for (int node = 0; node < colors.Length; node++)
        {
            for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
            {
                int separation = Math.Min(model.Separation(arc), MostColors);
                _separations[(node * _stride) + model.Graph.Arcs[arc]] = separation > 0 ? (short)separation : NoEdge;
            }
        }
    }

    public CacheLineGap Gap { get; }

    /// <summary>Sliding keeps only the separations and the lists.</summary>
    public static bool Suits(ShapeModel model) => model is { Separations: not null, NodeCount: <= MostNodes }
        && model.HasOnly(Shape.Prices | Shape.Lists | Shape.Separations);

    /// <summary>Finds each node's range, and moves all the same random share of the way across theirs.</summary>
    /// <returns>The <see cref="Work"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Measure(int colorCount, ref RandomStream random)
    {
        var order = SortByColor(colorCount);
        Array.Clear(_below);
        Array.Clear(_above);
        for (int place = 0; place < order.Length; place++)
        {
            // A node with a list stays where it is.
            int low = order[place];
            int high = order[^(place + 1)];
            _lowest[low] = _model.Lists[low] is null ? _below[low] : _colors[low];
            _highest[high] = _model.Lists[high] is null ? colorCount - 1 - _above[high] : _colors[high];
            Lengthen(_below, low, _lowest[low]);
            Lengthen(_above, high, colorCount - 1 - _highest[high]);
        }

        const int Whole = 256;
        int share = random.Next(Whole + 1);
        foreach (int node in order)
        {
            _colors[node] = _lowest[node] + ((_highest[node] - _lowest[node]) * share / Whole);
        }

        return colorCount + (order.Length * (WorkPerNode + (_colors.Length / PairsPerWork)));
    }

    /// <summary>The colours, up to but not including the last, that a node is too close to however it slides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int From, int To) InTheWay(int node, int separation)
    {
        int firstAbove = _colors[node] + 1;
        int from = Math.Min(_highest[node] - separation + 1, firstAbove);
        return (from, Math.Max(_lowest[node] + separation, firstAbove));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SlideAwayFrom(int color)
    {
        foreach (int node in _order.AsSpan(0, _count))
        {
            _colors[node] = _colors[node] < color ? _lowest[node] : _highest[node];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Lengthen(short[] paths, int node, int length)
    {
        var row = MemoryMarshal.Cast<short, Vector<short>>(_separations.AsSpan(node * _stride, _stride));
        var longest = MemoryMarshal.Cast<short, Vector<short>>(paths.AsSpan())[..row.Length];
        var start = new Vector<short>((short)length);
        for (int index = 0; index < row.Length; index++)
        {
            longest[index] = Vector.Max(longest[index], start + row[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> SortByColor(int colorCount)
    {
        _starts = _starts.Length > colorCount ? _starts : new int[colorCount + CacheLineGap.Numbers];

        // The uncoloured nodes count as the colour after the last.
        var starts = _starts.AsSpan(0, colorCount + 1);
        starts.Clear();
        foreach (int color in _colors)
        {
            starts[(int)Math.Min((uint)color, (uint)colorCount)]++;
        }

        _count = _colors.Length - starts[colorCount];
        int end = 0;
        foreach (ref int start in starts)
        {
            start = end += start;
        }

        for (int node = 0; node < _colors.Length; node++)
        {
            _order[--starts[(int)Math.Min((uint)_colors[node], (uint)colorCount)]] = node;
        }

        return _order.AsSpan(0, _count);
    }
}
