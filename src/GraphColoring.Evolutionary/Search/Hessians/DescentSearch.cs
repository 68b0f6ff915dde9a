using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Fits a graph into ever fewer colours. It uncolours a class, and then gives each waiting node the colour that ejects
/// the least weight of other nodes. A node gains weight whenever it is placed, so the hard ones come to stay, and the
/// easy ones make way.
/// </summary>
internal sealed class DescentSearch(Graph graph, TwoColorRule rule)
{
    /// <summary>Weights stop growing here, so that none overflows.</summary>
    public const int OldestAge = 1 << 29;

    private readonly HessianColoring _coloring = HessianColoring.For(graph, rule);
    private readonly List<int> _waiting = [];
    private RandomStream _random;
    private int _colorCount;
    private Weighing _weighing;

    /// <summary>Goes on until the effort is spent. Also returns the last whole colouring that it found.</summary>
    /// <param name="from">Where it stands.</param>
    /// <param name="fewest">A number of colours that it need not go below; 1 or more.</param>
    /// <param name="weighing">The nodes' weights.</param>
    /// <param name="random">The random numbers.</param>
    /// <param name="effort">The budget.</param>
    public (Descent State, int[]? Found) Run(
        Descent from, int fewest, Weighing weighing, RandomStream random, Effort effort)
    {
        (_random, _weighing) = (random, weighing);
        if (!Load(from, effort))
        {
            return (from, null);
        }

        int[]? found = null;
        long began = -from.Spent;
        while (!effort.IsSpent && (_waiting.Count > 0 || _colorCount > fewest))
        {
            if (_waiting.Count == 0)
            {
                EmptyAClass();
                effort.Count(_coloring.TakeWork() + (GraphWork.PerNode * graph.NodeCount));
                began = effort.Work;
            }

            Refill(effort);
            found = _waiting.Count == 0 ? [.. _coloring.Colors] : found;
        }

        int[] ages = [.. _coloring.Weights.Select((weight, node) => weight - FirstWeight(node))];
        return (new(_colorCount, [.. _coloring.Colors], ages, effort.Work - began), found);
    }

    private int FirstWeight(int node) => 1 + (_weighing == Weighing.ByDegree ? graph.Degree(node) : 0);

    /// <summary>Returns false if the run was stopped. The budget does not limit it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Load(Descent state, Effort effort)
    {
        _colorCount = state.ColorCount;
        _coloring.TakeWork();
        _coloring.Clear(_colorCount);
        _waiting.Clear();
        for (int node = 0; node < graph.NodeCount; node++)
        {
            _coloring.Weights[node] = FirstWeight(node) + state.Ages[node];
            if (state.Colors[node] < 0)
            {
                _waiting.Add(node);
            }
            else
            {
                _coloring.Place(node, state.Colors[node]);
            }

            if (effort.IsStopped)
            {
                return false;
            }
        }

        effort.Count(_coloring.TakeWork());
        return true;
    }

    /// <summary>Uncolours the class with the fewest edges, and gives its number to the last class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EmptyAClass()
    {
        int[] colors = _coloring.Colors;
        long[] edges = new long[_colorCount];
        for (int node = 0; node < colors.Length; node++)
        {
            edges[colors[node]] += graph.Degree(node);
            _coloring.Weights[node] = _weighing == Weighing.Learned ? _coloring.Weights[node] : FirstWeight(node);
        }

        int emptied = Array.LastIndexOf(edges, edges.Min());
        int last = --_colorCount;
        List<int> renamed = [];
        for (int node = 0; node < colors.Length; node++)
        {
            if (colors[node] == emptied || colors[node] == last)
            {
                (colors[node] == emptied ? _waiting : renamed).Add(node);
                _coloring.Remove(node);
            }
        }

        renamed.ForEach(node => _coloring.Place(node, emptied));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refill(Effort effort)
    {
        while (_waiting.Count > 0 && !effort.IsSpent)
        {
            int drawn = _random.Next(_waiting.Count);
            int node = _waiting[drawn];
            _waiting[drawn] = _waiting[^1];
            _waiting.RemoveAt(_waiting.Count - 1);

            _coloring.Consider(node);
            int color = CheapestColor();
            _coloring.Price(color, limit: long.MaxValue);
            foreach (int victim in _coloring.Victims)
            {
                _coloring.Remove(victim);
                _waiting.Add(victim);
            }

            _coloring.Place(node, color);
            _coloring.Weights[node] += _coloring.Weights[node] < OldestAge ? 1 : 0;
            effort.CountMove(_coloring.TakeWork());
        }
    }

    /// <summary>Of equal colours it takes the first after a random one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CheapestColor()
    {
        int color = _random.Next(_colorCount);
        (int Color, long Price) best = (color, long.MaxValue);
        for (int tried = 0; tried < _colorCount && best.Price > 0; tried++)
        {
            long price = _coloring.Price(color, limit: best.Price - 1);
            best = price < best.Price ? (color, price) : best;
            color = color + 1 == _colorCount ? 0 : color + 1;
        }

        return best.Color;
    }
}
