using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>The room left in a row of classes, as a tree of maxima, so that first-fit takes logarithmic time.</summary>
internal sealed class RoomTree
{
    // The children of entry i are 2i and 2i + 1, and the classes are the second half.
    private readonly double[] _most;
    private readonly int _count;

    public RoomTree(int leastCount, Func<int, double> roomOf)
    {
        _count = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(leastCount, 1));
        _most = new double[2 * _count];
        for (int entry = _most.Length - 1; entry > 0; entry--)
        {
            _most[entry] =
                entry >= _count ? roomOf(entry - _count) : Math.Max(_most[2 * entry], _most[(2 * entry) + 1]);
        }
    }

    /// <summary>Notes a class's room. One outside the row is ignored.</summary>
    public void Set(int index, double room)
    {
        for (int entry = (uint)index < _count ? _count + index : 0; entry > 0; entry /= 2)
        {
            _most[entry] = room;
            room = Math.Max(room, _most[entry ^ 1]);
        }
    }

    /// <summary>The first class from an index on that has so much room, or else the first beyond the row.</summary>
    public int FirstWith(double room, int from) =>
        from >= _count ? from : Search(entry: 1, first: 0, _count, room, from) ?? _count;

    private int? Search(int entry, int first, int width, double room, int from) =>
        _most[entry] < room || first + width <= from ? null
        : width == 1 ? first
        : Search(2 * entry, first, width / 2, room, from)
            ?? Search((2 * entry) + 1, first + (width / 2), width / 2, room, from);
}
