using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Completes a partial colouring within the lists and a limit on the colours, disturbing it little. A waiting node
/// takes an open colour that is free, or else opens another, or else evicts its lightest neighbours and grows heavier.
/// If it may have no open colour at all, the colour that is least missed closes to make room.
/// </summary>
internal sealed partial class Repair
{
    private const long Immovable = 1L << 32;

    private readonly ListProblem _problem;
    private readonly int _limit;
    private readonly int[] _colors;
    private readonly long[] _weights;
    private readonly Queue<int> _waiting = [];
    private readonly Stack<(int Node, int Color)> _trail = [];
    private readonly List<int> _open;
    private readonly bool[] _isOpen;

    // By colour: the weight of the current node's neighbours that have it, and of the waiting nodes that list it.
    private readonly long[] _costs;
    private readonly long[] _demand;
    private RandomStream _random;
    private long _work;

    /// <param name="problem">The problem.</param>
    /// <param name="start">A proper partial colouring within the lists, which has all fixed nodes.</param>
    /// <param name="limit">The most colours to use, no fewer than are forced.</param>
    /// <param name="random">Breaks ties.</param>
    public Repair(ListProblem problem, int[] start, int limit, RandomStream random)
    {
        (_problem, _colors, _limit, _random) = (problem, [.. start], limit, random);
        _weights = [.. problem.Nodes.Select(node => problem.IsFixed(node) ? Immovable : 1)];
        _open = [.. start.Where(color => color != FirstFit.Uncolored).Distinct().Order()];
        _isOpen = new bool[problem.Numbers.Length];
        _costs = new long[_isOpen.Length];
        _demand = new long[_isOpen.Length];
        _open.ForEach(color => _isOpen[color] = true);

        var uncolored = FirstFit.ByFallingDegree(problem.Graph).Where(node => start[node] == FirstFit.Uncolored);
        foreach (int node in uncolored.OrderBy(node => problem.ListOf(node)?.Length ?? int.MaxValue))
        {
            Evict(node);
        }

        Close(_open.Count - limit);
    }

    /// <summary>The colours in use. After a failure, they are a promising palette for a stronger search.</summary>
    public IReadOnlyList<int> OpenColors => _open;

    private long Size => _colors.Length + (long)_problem.Graph.EdgeCount;

    private long Budget => Math.Min(20 * Work.Millisecond, 5000 * Size) + (10 * Size);

    /// <summary>Returns the colouring, or null if a budget of some milliseconds and linear time ran out.</summary>
    public int[]? TryComplete()
    {
        long end = _work + Budget;
        while (_waiting.Count > 0 && _work < end && TryPlaceNext(mayClose: true))
        {
            _trail.Clear();
        }

        return _waiting.Count == 0 ? _colors : null;
    }

    private bool TryPlaceNext(bool mayClose)
    {
        int node = _waiting.Peek();
        if (ChooseColor(node, mayClose) is not { } color)
        {
            return false;
        }

        _trail.Push((_waiting.Dequeue(), FirstFit.Uncolored));
        Recolor(node, color);
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            if (_colors[neighbor] == color)
            {
                Evict(neighbor);
            }
        }

        return true;
    }

    private int? ChooseColor(int node, bool mayClose)
    {
        var (color, cost) = CheapestOpenColor(node);
        if (cost == 0)
        {
            return color;
        }

        if ((_open.Count < _limit || (mayClose && cost >= Immovable && _limit > _problem.Forced.Length))
            && MostWantedClosedColor(node) is { } fresh)
        {
            Close(_open.Count + 1 - _limit);
            _open.Add(fresh);
            _isOpen[fresh] = true;
            return fresh;
        }

        _work += 50 + (12L * (_problem.Graph.Degree(node) + (_problem.ListOf(node)?.Length ?? _open.Count)));
        return cost < Immovable ? color : null;
    }

    private (int Color, long Cost) CheapestOpenColor(int node)
    {
        AddNeighborsToCosts(node, +1);
        (int Color, long Cost) best = (FirstFit.Uncolored, Immovable);
        int ties = 0;
        foreach (int color in _problem.ListOf(node) ?? (ReadOnlySpan<int>)CollectionsMarshal.AsSpan(_open))
        {
            ties = _isOpen[color] && _costs[color] < best.Cost ? 0 : ties;
            if (_isOpen[color] && _costs[color] <= best.Cost && _random.Next(++ties) == 0)
            {
                best = (color, _costs[color]);
            }

            if (best.Cost == 0)
            {
                break;
            }
        }

        AddNeighborsToCosts(node, -1);
        return best;
    }

    private void AddNeighborsToCosts(int node, int sign)
    {
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            if (_colors[neighbor] != FirstFit.Uncolored)
            {
                _costs[_colors[neighbor]] += sign * _weights[neighbor];
            }
        }
    }

    private int? MostWantedClosedColor(int node) => (_problem.ListOf(node) ?? _problem.ByPopularity)
        .Where(color => !_isOpen[color]).Cast<int?>().MaxBy(color => _demand[color!.Value]);

    private void Evict(int node)
    {
        _trail.Push((node, _colors[node]));
        _weights[node]++;
        _waiting.Enqueue(node);
        Recolor(node, FirstFit.Uncolored);
    }

    /// <summary>Gives a colour to a node that has none, or takes a node's colour away.</summary>
    private void Recolor(int node, int color)
    {
        _colors[node] = color;
        foreach (int listed in _problem.ListOf(node) ?? [])
        {
            _demand[listed] += color == FirstFit.Uncolored ? _weights[node] : -_weights[node];
        }
    }

    // A colour is missed most by the nodes that list no other open one; among equals, a small class goes first.
    private void Close(int count)
    {
        if (count <= 0)
        {
            return;
        }

        double[] loss = new double[_isOpen.Length];
        foreach (int node in _problem.Nodes.Where(node => _colors[node] != FirstFit.Uncolored))
        {
            int[]? list = _problem.ListOf(node);
            loss[_colors[node]] += list?.Count(color => _isOpen[color]) == 1 ? _weights[node] : 0.01;
            _work += 40 + (4 * (list?.Length ?? 0));
        }

        var closable = _open.Where(color => !_problem.IsForced(color));
        foreach (int color in closable.OrderBy(color => loss[color] * (1 + _random.NextDouble())).Take(count))
        {
            _isOpen[color] = false;
        }

        _open.RemoveAll(color => !_isOpen[color]);
        foreach (int node in _problem.Nodes.Where(node => _colors[node] >= 0 && !_isOpen[_colors[node]]))
        {
            Evict(node);
        }
    }
}
