using System.Collections;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>The colours that a search has taken into use, out of a limited number. It opens them one by one.</summary>
internal sealed class OpenColors
{
    private readonly List<int> _colors;
    private readonly BitArray _isOpen;

    public OpenColors(ListProblem problem, int limit, IEnumerable<int> colors)
        : this([], new BitArray(problem.Numbers.Length), limit) => Open(colors);

    private OpenColors(List<int> colors, BitArray isOpen, int limit)
    {
        _colors = colors;
        _isOpen = isOpen;
        Limit = limit;
    }

    public int Limit { get; }

    public int Count => _colors.Count;

    /// <summary>How many more may open. It is negative while too many are.</summary>
    public int Room => Limit - Count;

    /// <summary>The colours, in the order in which they opened.</summary>
    public IReadOnlyList<int> InOrder => _colors;

    public ReadOnlySpan<int> AsSpan() => CollectionsMarshal.AsSpan(_colors);

    public bool Contains(int color) => _isOpen[color];

    public void Open(int color)
    {
        if (!_isOpen[color])
        {
            _isOpen[color] = true;
            _colors.Add(color);
        }
    }

    public void Open(IEnumerable<int> colors)
    {
        foreach (int color in colors)
        {
            Open(color);
        }
    }

    public void Close(IEnumerable<int> colors)
    {
        foreach (int color in colors)
        {
            _isOpen[color] = false;
        }

        _colors.RemoveAll(color => !_isOpen[color]);
    }

    public OpenColors Copy() => new([.. _colors], new BitArray(_isOpen), Limit);
}
