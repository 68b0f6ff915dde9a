namespace GraphColoring.Evolutionary;

/// <summary>The sizes of a colouring's classes, with the colours in use kept in order of size.</summary>
internal sealed class ClassSizes
{
    private readonly int[] _sizes;
    private readonly int[] _rising;
    private readonly int[] _placeOf;

    public ClassSizes(int[] colors, int colorCount)
    {
        _sizes = new int[colorCount];
        Array.ForEach(colors, color => _sizes[color]++);
        var inUse = Enumerable.Range(0, colorCount).Where(color => _sizes[color] > 0);
        _rising = [.. inUse.OrderBy(color => _sizes[color])];
        _placeOf = new int[colorCount];
        foreach (var (place, color) in _rising.Index())
        {
            _placeOf[color] = place;
        }
    }

    /// <summary>The colours by rising size. The order changes with the sizes.</summary>
    public ReadOnlySpan<int> Rising => _rising;

    public int this[int color] => _sizes[color];

    /// <summary>Whether a node that went from one class to the other would make them more even.</summary>
    public bool AreUneven(int large, int small) => _sizes[small] + 1 < _sizes[large];

    /// <summary>Counts a node that changes its colour.</summary>
    public void Move(int from, int to)
    {
        // Each class first goes to the end of its equals on the side that it leaves them by.
        SwapTo(from, CountBelow(_sizes[from]));
        _sizes[from]--;
        SwapTo(to, CountBelow(_sizes[to] + 1) - 1);
        _sizes[to]++;
    }

    private int CountBelow(int size)
    {
        int low = 0;
        int high = _rising.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_sizes[_rising[middle]] < size)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private void SwapTo(int color, int place)
    {
        int other = _rising[place];
        (_rising[place], _rising[_placeOf[color]]) = (color, other);
        (_placeOf[color], _placeOf[other]) = (place, _placeOf[color]);
    }
}
