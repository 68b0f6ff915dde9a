using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Items grouped by colour, as in <see cref="Buckets"/>, but in arrays that are filled again.</summary>
internal sealed class BatchLists
{
    private int[] _items = [];
    private int[] _offsets = [];
    private int _colorCount;

    public ReadOnlySpan<int> Items => _items.AsSpan(0, _offsets[_colorCount]);

    public ReadOnlySpan<int> Offsets => _offsets.AsSpan(0, _colorCount + 1);

    public ReadOnlySpan<int> this[int color] => _items.AsSpan(_offsets[color].._offsets[color + 1]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<int> colors, int colorCount)
    {
        // Room for a whole round, so that a frame with one more batch than the last allocates nothing.
        var offsets = Reused.Cleared(ref _offsets, Math.Max(colorCount, MaskRound.Colors) + 1);
        var items = Reused.Span(ref _items, colors.Length);
        _colorCount = colorCount;
        foreach (int color in colors)
        {
            offsets[color]++;
        }

        for (int color = 1; color <= colorCount; color++)
        {
            offsets[color] += offsets[color - 1];
        }

        for (int item = colors.Length - 1; item >= 0; item--)
        {
            items[--offsets[colors[item]]] = item;
        }
    }
}
