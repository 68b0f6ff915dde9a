namespace GraphColoring.Evolutionary;

/// <summary>
/// Unit propagation: takes each fixed node's colour off its neighbours' lists, which may fix those in turn. A colour
/// is only marked as it goes, and a list is rebuilt once, so a long list with many fixed neighbours stays cheap.
/// </summary>
internal sealed class Propagation
{
    private const int WorkPerNeighbor = 10;
    private const int WorkPerColor = 2;

    private readonly Graph _graph;
    private readonly int[]?[] _lists;
    private readonly WorkMeter _meter;
    private readonly bool[]?[] _isStruck;
    private readonly int[] _struckCounts;
    private readonly int[] _fixed;
    private readonly Queue<int> _pending = [];

    private Propagation(Graph graph, int[]?[] lists, WorkMeter meter)
    {
        _graph = graph;
        _lists = lists;
        _meter = meter;
        _isStruck = new bool[lists.Length][];
        _struckCounts = new int[lists.Length];
        _fixed = FirstFit.Blank(lists.Length);
    }

    /// <summary>Replaces lists by narrower ones. If one would be left empty, it stops and returns that proof.</summary>
    public static Bound? Narrow(Graph graph, int[]?[] lists, WorkMeter meter)
    {
        var propagation = new Propagation(graph, lists, meter);
        var contradiction = propagation.Run();
        for (int node = 0; node < lists.Length; node++)
        {
            lists[node] = propagation._isStruck[node] is null ? lists[node] : propagation.ColorsLeft(node);
        }

        return contradiction;
    }

    private Bound? Run()
    {
        for (int node = 0; node < _lists.Length; node++)
        {
            if (_lists[node] is [var only])
            {
                Fix(node, only);
            }
        }

        while (_pending.TryDequeue(out int node))
        {
            _meter.Count((long)WorkPerNeighbor * _graph.Degree(node));
            foreach (int neighbor in _graph.Neighbors(node))
            {
                if (_fixed[neighbor] == _fixed[node])
                {
                    return Cornered(neighbor);
                }

                Strike(neighbor, _fixed[node]);
            }
        }

        return null;
    }

    private void Fix(int node, int color)
    {
        _fixed[node] = color;
        _pending.Enqueue(node);
    }

    private void Strike(int node, int color)
    {
        if (_lists[node] is not { } list || list.BinarySearch(color) is not (>= 0 and var place))
        {
            return;
        }

        bool[] isStruck = _isStruck[node] ??= new bool[list.Length];
        if (!isStruck[place])
        {
            isStruck[place] = true;
            if (++_struckCounts[node] == list.Length - 1)
            {
                Fix(node, list[isStruck.IndexOf(false)]);
            }
        }
    }

    private int[] ColorsLeft(int node)
    {
        int[] list = _lists[node]!;
        bool[] isStruck = _isStruck[node]!;
        _meter.Count((long)WorkPerColor * list.Length);
        int[] left = new int[list.Length - _struckCounts[node]];
        for (int place = 0, count = 0; place < list.Length; place++)
        {
            if (!isStruck[place])
            {
                left[count++] = list[place];
            }
        }

        return left;
    }

    private Bound Cornered(int node)
    {
        var takers = _graph.Neighbors(node).ToArray().Where(other => _lists[node].BinarySearch(_fixed[other]) >= 0);
        return ListBounds.Cornered(node, takers.DistinctBy(other => _fixed[other]));
    }
}
