using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A greedy answer where nodes may be dropped, which weighs their cost against how much they are in the way. It goes
/// through the nodes by a maximum cardinality search, so that on a chordal graph only a clique can block one. Each
/// block is charged to all the nodes in it, and the first that has used up its cost goes (Bar-Yehuda and Even's local
/// ratio). At the end, dropped nodes come back where later drops have made room.
/// </summary>
internal sealed class SpillScan(DropModel model)
{
    private readonly Graph _graph = model.Graph;
    private readonly int _dropped = model.ColorCount;
    private readonly double[] _prices = new double[model.ColorCount + 1];

    /// <summary>
    /// Each node's colour, or the number of colours if it is dropped; null if one that must stay has none.
    /// </summary>
    public int[]? Color(ref RandomStream random)
    {
        int[] order = ByCardinality(ref random);
        List<int> dropped = [];
        int[] colors = Scan(order, dropped);
        int[] again = Recolor(order, Readmit(order, colors, dropped));
        int[] better = model.CostOf(again) < model.CostOf(colors) ? again : colors;
        return double.IsFinite(model.CostOf(better)) ? better : null;
    }

    /// <summary>Always next the node with the most neighbours before it. Fixed nodes come first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ByCardinality(ref RandomStream random)
    {
        // The waiting nodes stand after those in order, by falling count. Each count's block has its start.
        int count = _graph.NodeCount;
        int[] order = random.NextPermutation(count);
        int[] places = new int[count];
        int[] counts = new int[count];
        int[] starts = new int[_graph.MaxDegree + 1];
        for (int place = 0; place < count; place++)
        {
            places[order[place]] = place;
        }

        for (int done = 0; done < count; done++)
        {
            foreach (int neighbor in _graph.Neighbors(order[done]))
            {
                if (places[neighbor] > done)
                {
                    // It changes places with the first of its block, which then begins one later.
                    int first = Math.Max(starts[counts[neighbor]], done + 1);
                    (order[places[neighbor]], places[order[first]]) = (order[first], places[neighbor]);
                    (order[first], places[neighbor]) = (neighbor, first);
                    starts[counts[neighbor]++] = first + 1;
                }
            }
        }

        return model.Fixed is [] ? order : [.. model.Fixed.Union(order)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Scan(int[] order, List<int> dropped)
    {
        int[] colors = [.. Enumerable.Repeat(_dropped, order.Length)];
        double[] left = Array.ConvertAll(model.Costs, cost => Math.Clamp(cost, DropModel.Tiny, DropModel.Huge));
        foreach (int node in order)
        {
            int color = model.Cheapest(node, colors, left, _prices);
            double price = color < 0 ? double.PositiveInfinity : _prices[color];
            bool stays = left[node] >= price;
            double charge = Math.Min(price, left[node]);
            foreach (int neighbor in price > 0 && color >= 0 ? _graph.Neighbors(node) : [])
            {
                if (colors[neighbor] != _dropped && model.Allows(node, colors[neighbor]))
                {
                    left[neighbor] =
                        Math.Max(DropModel.Tiny, left[neighbor] * (1 - (charge / _prices[colors[neighbor]])));
                    if (stays && colors[neighbor] == color)
                    {
                        colors[neighbor] = _dropped;
                        dropped.Add(neighbor);
                    }
                }
            }

            left[node] = Math.Max(DropModel.Tiny, left[node] - charge);
            colors[node] = stays ? color : _dropped;
            dropped.AddRange(stays ? [] : [node]);
        }

        return colors;
    }

    /// <summary>
    /// Which nodes to keep. A node fits if no kept node then has a neighbour before it for each colour.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool[] Readmit(int[] order, int[] colors, List<int> dropped)
    {
        bool[] isKept = Array.ConvertAll(colors, color => color != _dropped);
        int[] places = new int[order.Length];
        int[] before = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }

        Array.ForEach(Array.FindAll(order, node => isKept[node]), Keep);
        foreach (int node in dropped.AsEnumerable().Reverse())
        {
            bool fits = before[node] < _dropped;
            foreach (int neighbor in fits ? _graph.Neighbors(node) : [])
            {
                fits &= !isKept[neighbor] || places[neighbor] < places[node] || before[neighbor] + 1 < _dropped;
            }

            if (fits)
            {
                Keep(node);
            }
        }

        return isKept;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void Keep(int node)
        {
            isKept[node] = true;
            foreach (int neighbor in _graph.Neighbors(node))
            {
                before[neighbor] += places[neighbor] > places[node] ? 1 : 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Recolor(int[] order, bool[] isKept)
    {
        int[] colors = [.. Enumerable.Repeat(_dropped, order.Length)];
        foreach (int node in order.Where(node => isKept[node]))
        {
            colors[node] = model.FreeColor(node, colors, _prices);
        }

        return colors;
    }
}
