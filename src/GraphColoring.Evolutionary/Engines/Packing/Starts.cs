namespace GraphColoring.Evolutionary;

/// <summary>The offsets at which each node may begin, by its list, its alignment and the palette's blocks.</summary>
internal sealed class Starts
{
    /// <summary>Above every offset.</summary>
    public const int None = Spacing.Ceiling;

    private readonly ShapeModel _model;
    private readonly int[] _widths;
    private readonly Extents? _extents;
    private readonly int _lowestEnd;
    private readonly int _highestFloor;

    public Starts(ShapeModel model, int[] widths)
    {
        (_model, _widths, _extents) = (model, widths, model.Ground.Extents);
        int[] nodes = [.. Enumerable.Range(0, widths.Length)];
        int[] listed = Array.FindAll(nodes, node => model.Lists[node] is not null);
        Homeless = Array.FindAll(listed, node => Next(node, 0) == None);
        _lowestEnd = listed.Select(node => Next(node, 0) + widths[node]).Append(0).Max();

        Period = _extents?.Alignments.Distinct().Aggregate(1, CommonMultiple) ?? 1;
        _highestFloor = listed is [] ? Period - 1 : listed.Min(node => Previous(node, None));
    }

    /// <summary>The nodes that can begin nowhere.</summary>
    public int[] Homeless { get; }

    /// <summary>
    /// Nodes without lists can be moved together by this: the least common multiple of the alignments.
    /// </summary>
    public int Period { get; }

    /// <summary>The listed colours and the alignments, which a common unit of all offsets must divide.</summary>
    public IEnumerable<int> Steps => _model.NamedColors.Concat(_extents?.Alignments.Where(step => step > 1) ?? []);

    public bool HasLists => _model.DistinctLists is not [];

    public bool IsFree(int node) => _model.Lists[node] is null && _extents?.Alignments[node] is null or 1;

    public bool IsFixed(int node) => _model.Lists[node] is [_];

    /// <summary>If there is an answer of some span, then one lies in a window that begins in this range.</summary>
    public (int Lowest, int Highest) FloorsFor(int span) => (Math.Max(0, _lowestEnd - span), _highestFloor);

    /// <summary>A node's lowest start from an offset up, or <see cref="None"/>.</summary>
    public int Next(int node, long offset)
    {
        for (offset = Math.Max(offset, 0); offset + _widths[node] <= Spacing.Ceiling;)
        {
            long start = _extents?.AlignUp(node, offset) ?? offset;
            if (_model.Lists[node] is { } list && start < None)
            {
                int place = list.BinarySearch((int)start);
                start = place >= 0 ? start : ~place < list.Length ? list[~place] : None;
            }

            long end = start == offset ? _model.Ground.EndOfRun((int)start) : start;
            if (start == offset && start + _widths[node] <= end)
            {
                return (int)start;
            }

            offset = end;
        }

        return None;
    }

    /// <summary>A node's highest start up to an offset; negative if there is none.</summary>
    public int Previous(int node, long offset)
    {
        for (offset = Math.Min(offset, Spacing.Ceiling - _widths[node]); offset >= 0;)
        {
            int start = (int)(_extents?.AlignDown(node, offset) ?? offset);
            if (_model.Lists[node] is { } list && list.BinarySearch(start) is < 0 and var place)
            {
                start = ~place > 0 ? list[~place - 1] : -1;
            }
            else if (start == offset)
            {
                start = (int)Math.Min(start, _model.Ground.EndOfRun(start) - _widths[node]);
            }

            if (start == offset)
            {
                return start;
            }

            offset = start;
        }

        return -1;
    }

    public static int GreatestCommonDivisor(int one, int other) =>
        one == 1 || other == 0 ? one : GreatestCommonDivisor(other, one % other);

    private static int CommonMultiple(int multiple, int step) =>
        (int)Math.Min(None, (long)multiple / GreatestCommonDivisor(multiple, step) * step);
}
