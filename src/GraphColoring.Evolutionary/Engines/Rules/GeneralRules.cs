namespace GraphColoring.Evolutionary;

/// <summary>
/// What banned pairs of colours and set functions put in the way of an <see cref="EjectionSearch"/>. A function is
/// asked only when its last node is placed. If it forbids the colours, the lightest other node of its set gives way.
/// </summary>
/// <param name="model">The problem.</param>
/// <param name="colors">The search's present colours.</param>
/// <param name="weights">Its present weights of the nodes.</param>
internal sealed class GeneralRules(ShapeModel model, int[] colors, int[] weights)
{
    private readonly List<int> _blockers = [];

    public static GeneralRules? For(ShapeModel model, int[] colors, int[] weights) =>
        model is { PairBans: null, Functions: [] } ? null : new(model, colors, weights);

    /// <summary>Adds to each colour's price the weight of the nodes that would have to give way.</summary>
    public void AddPrices(int node, ColorSet set, Span<long> prices, ref long work)
    {
        for (int color = 0; color < prices.Length; color++)
        {
            foreach (int blocker in prices[color] < EjectionPrices.Closed ? Blockers(node, color, set, ref work) : [])
            {
                prices[color] = blocker == node ? EjectionPrices.Closed : prices[color] + weights[blocker];
            }
        }
    }

    /// <summary>
    /// The nodes that must give way for an uncoloured node to take a colour; the node itself, where no other can. The
    /// list is valid until the next call.
    /// </summary>
    public List<int> Blockers(int node, int color, ColorSet set, ref long work)
    {
        _blockers.Clear();
        foreach (int neighbor in model.PairBans is null ? [] : model.Graph.Neighbors(node))
        {
            work++;
            if (colors[neighbor] >= 0 && model.PairBans![set.Numbers[color]][set.Numbers[colors[neighbor]]])
            {
                _blockers.Add(neighbor);
            }
        }

        colors[node] = color;
        foreach (int index in model.FunctionsOf[node])
        {
            var function = model.Functions[index];
            double? price = function.PriceOf(colors, set.Numbers);
            work += price is null ? function.Nodes.Length : function.Work;
            if (price is double.PositiveInfinity)
            {
                _blockers.Add(function.Nodes.MinBy(member => member == node ? int.MaxValue : weights[member]));
            }
        }

        colors[node] = FirstFit.Uncolored;
        return _blockers;
    }
}
