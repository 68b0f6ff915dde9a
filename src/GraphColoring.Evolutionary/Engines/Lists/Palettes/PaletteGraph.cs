namespace GraphColoring.Evolutionary;

/// <summary>
/// Turns a list problem into a plain graph. Each colour of the palette is a new node, after the user's, and these form
/// a clique. A fixed node hands its edges to its colour's node, and stays behind alone so that no number changes.
/// </summary>
/// <remarks>Rows are written in order, with no list of edges to sort, so that a stop can come at any node.</remarks>
internal sealed class PaletteGraph(Palette palette, WorkMeter meter)
{
    private const int WorkPerNode = 20;
    private const int WorkPerNeighbor = 5;

    private readonly ListProblem _problem = palette.Problem;
    private readonly int _firstColorNode = palette.Problem.Graph.NodeCount;
    private readonly int[] _placeOf = palette.Places();
    private readonly bool[] _isMarked = new bool[palette.Colors.Length];
    private readonly List<int> _row = [];

    private int NodeCount => _firstColorNode + palette.Colors.Length;

    public Graph Build()
    {
        if (palette.Colors.Length == 0)
        {
            return _problem.Graph;
        }

        int[] offsets = CountArcs();
        int[] next = [.. offsets];
        int[] arcs = new int[offsets[^1]];
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (int neighbor in RowOf(node))
            {
                arcs[next[node]++] = neighbor;
                if (IsOneWay(node, neighbor))
                {
                    arcs[next[neighbor]++] = node;
                }
            }
        }

        return new Graph(offsets, arcs);
    }

    private int[] CountArcs()
    {
        int[] offsets = new int[NodeCount + 1];
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (int neighbor in RowOf(node))
            {
                offsets[neighbor + 1] += IsOneWay(node, neighbor) ? 1 : 0;
            }

            offsets[node + 1] += offsets[node] + _row.Count;
        }

        return offsets;
    }

    // An edge between a user's node and a colour is in the first one's row alone.
    private bool IsOneWay(int node, int neighbor) => node < _firstColorNode && neighbor >= _firstColorNode;

    /// <summary>A node's neighbours, rising, and valid until the next call.</summary>
    private List<int> RowOf(int node)
    {
        _row.Clear();
        if (node >= _firstColorNode)
        {
            _row.AddRange(Enumerable.Range(_firstColorNode, palette.Colors.Length));
            _row.Remove(node);
        }
        else if (!_problem.IsFixed(node))
        {
            AddUnfixedNeighbors(node);
            if (palette.IsClosed && _problem.ListOf(node) is { } list)
            {
                AddColorsOutside(list);
            }
            else
            {
                AddColorsOfFixedNeighbors(node);
            }
        }

        meter.Count(WorkPerNode + ((long)WorkPerNeighbor * _row.Count));
        return _row;
    }

    private void AddUnfixedNeighbors(int node)
    {
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            if (!_problem.IsFixed(neighbor))
            {
                _row.Add(neighbor);
            }
        }
    }

    // A list has lost the colours of fixed neighbours already, so these are among them.
    private void AddColorsOutside(int[] list)
    {
        meter.Count(list.Length + _isMarked.Length);
        foreach (int color in list)
        {
            if (_placeOf[color] >= 0)
            {
                _isMarked[_placeOf[color]] = true;
            }
        }

        for (int place = 0; place < _isMarked.Length; place++)
        {
            if (!_isMarked[place])
            {
                _row.Add(_firstColorNode + place);
            }
        }

        Array.Clear(_isMarked);
    }

    private void AddColorsOfFixedNeighbors(int node)
    {
        var neighbors = _problem.Graph.Neighbors(node);
        if (_row.Count < neighbors.Length)
        {
            meter.Count((long)WorkPerNode * neighbors.Length);
            var colors = neighbors.ToArray().Where(_problem.IsFixed).Select(neighbor => _problem.Fixed[neighbor]);
            _row.AddRange(colors.Distinct().Select(color => _firstColorNode + _placeOf[color]).Order());
        }
    }
}
