namespace GraphColoring.Evolutionary;

/// <summary>
/// Evens out the sizes of a colouring's classes. Every step lowers the sum of their squares, keeps to the lists and
/// uses no new colour. It ends when no step is left, or after some milliseconds and linear time.
/// </summary>
internal sealed class Balancing
{
    private readonly ListProblem _problem;
    private readonly int[] _colors;
    private readonly int[] _inUse;
    private readonly int[] _sizes;
    private readonly long[] _seenAt;
    private readonly List<int> _free = [];
    private long _stamp;
    private long _workLeft;

    private Balancing(ListProblem problem, int[] colors)
    {
        (_problem, _colors) = (problem, colors);
        _inUse = [.. colors.Distinct().Order()];
        _sizes = new int[problem.Numbers.Length];
        _seenAt = new long[_sizes.Length];
        Array.ForEach(colors, color => _sizes[color]++);
        _workLeft = (30 * Work.Millisecond) + (1000L * colors.Length) + (30L * problem.Graph.EdgeCount);
    }

    private bool HasBudget => _workLeft > 0;

    public static void Apply(ListProblem problem, int[] colors)
    {
        var balancing = new Balancing(problem, colors);
        for (bool improved = true; improved && balancing.HasBudget;)
        {
            improved = balancing.MoveNodes() || balancing.ShiftAlongChain() || balancing.SwapKempeChains();
        }
    }

    /// <summary>Moves each node to its smallest free class, if that is smaller than its own by two.</summary>
    private bool MoveNodes()
    {
        bool moved = false;
        for (int node = 0; node < _colors.Length && HasBudget; node++)
        {
            int smallest = _colors[node];
            foreach (int color in FreeColors(node))
            {
                smallest = _sizes[color] < _sizes[smallest] ? color : smallest;
            }

            if (_sizes[smallest] + 1 < _sizes[_colors[node]])
            {
                Move(node, smallest);
                moved = true;
            }
        }

        return moved;
    }

    /// <summary>
    /// Finds a chain of classes from a large to a small one, of which each can pass a node to the next. A class that
    /// a larger one reached in vain is not searched again.
    /// </summary>
    private bool ShiftAlongChain()
    {
        var classes = Classes();
        bool[] reached = new bool[_sizes.Length];
        int[] newcomer = new int[_sizes.Length];
        foreach (int source in _inUse.OrderByDescending(color => _sizes[color]).Where(color => !reached[color]))
        {
            reached[source] = true;
            for (var queue = new Queue<int>([source]); HasBudget && queue.TryDequeue(out int from);)
            {
                foreach (int node in classes[from])
                {
                    foreach (int color in FreeColors(node).Where(color => !reached[color]))
                    {
                        (reached[color], newcomer[color]) = (true, node);
                        queue.Enqueue(color);
                        if (_sizes[color] + 1 < _sizes[source])
                        {
                            for (int to = color; to != source;)
                            {
                                to = Move(newcomer[to], to);
                            }

                            return true;
                        }
                    }
                }
            }
        }

        return false;
    }

    /// <summary>Swaps two colours in connected parts of their classes, for the first pair where that helps.</summary>
    private bool SwapKempeChains()
    {
        var classes = Classes();
        int[] bySize = [.. _inUse.OrderBy(color => _sizes[color])];
        var pairs = from large in Enumerable.Reverse(bySize)
                    from small in bySize.TakeWhile(color => _sizes[color] + 1 < _sizes[large])
                    select (large, small);
        return pairs.TakeWhile(_ => HasBudget)
            .Any(pair => SwapKempeChains(classes[pair.large], pair.large, pair.small));
    }

    private bool SwapKempeChains(ReadOnlySpan<int> members, int large, int small)
    {
        bool swapped = false;
        HashSet<int> visited = [];
        foreach (int first in members)
        {
            var chain = KempeChain(first, large, small, visited);
            int surplus = chain.Sum(node => _colors[node] == large ? 1 : -1);
            if (surplus > 0
                && surplus < _sizes[large] - _sizes[small]
                && chain.All(node => _problem.Allows(node, large + small - _colors[node])))
            {
                chain.ForEach(node => Move(node, large + small - _colors[node]));
                swapped = true;
            }
        }

        return swapped;
    }

    private List<int> KempeChain(int first, int large, int small, HashSet<int> visited)
    {
        List<int> chain = visited.Add(first) ? [first] : [];
        for (int index = 0; index < chain.Count; index++)
        {
            _workLeft -= 100 + (2 * _problem.Graph.Degree(chain[index]));
            foreach (int neighbor in _problem.Graph.Neighbors(chain[index]))
            {
                if ((_colors[neighbor] == large || _colors[neighbor] == small) && visited.Add(neighbor))
                {
                    chain.Add(neighbor);
                }
            }
        }

        return chain;
    }

    /// <summary>The colours in use that the node may have and no neighbour has, valid until the next call.</summary>
    private List<int> FreeColors(int node)
    {
        _workLeft -= 20 + (2 * (_problem.Graph.Degree(node) + _inUse.Length));
        long stamp = ++_stamp;
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            _seenAt[_colors[neighbor]] = stamp;
        }

        _free.Clear();
        foreach (int color in _inUse)
        {
            if (_seenAt[color] != stamp && _problem.Allows(node, color))
            {
                _free.Add(color);
            }
        }

        return _free;
    }

    private Buckets Classes()
    {
        _workLeft -= 5L * (_colors.Length + _sizes.Length);
        return new Buckets(_colors, _sizes.Length);
    }

    /// <summary>Recolours a node, and returns the colour that it had.</summary>
    private int Move(int node, int color)
    {
        int old = _colors[node];
        _sizes[old]--;
        _sizes[_colors[node] = color]++;
        return old;
    }
}
