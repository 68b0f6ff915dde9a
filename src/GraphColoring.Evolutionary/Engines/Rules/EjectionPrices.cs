using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>What each colour would cost a node of an <see cref="EjectionSearch"/> in ejected neighbours.</summary>
/// <param name="model">The problem.</param>
/// <param name="colors">The search's present colours.</param>
/// <param name="weights">Its present weights of the nodes.</param>
/// <param name="slack">How far neighbours can slide out of the way, where the problem allows that.</param>
internal sealed class EjectionPrices(ShapeModel model, int[] colors, int[] weights, Slack? slack)
{
    /// <summary>The price of a colour that the node may not take.</summary>
    public const long Closed = long.MaxValue / 4;

    // Under separations, the colours this near to the barred one are the same move.
    private const int ReachOfBar = 3;

    // Measured.
    private const int WorkPerMove = 40;
    private const int WorkPerNeighbor = 2;
    private const int WorkPerRange = 5;
    private const int WorkPerColor = 2;

    private ColorSet _set = null!;
    private long[] _prices = [];

    public void Use(ColorSet set)
    {
        _set = set;
        _prices = _prices.Length > set.Count + 1 ? _prices : new long[set.Count + CacheLineGap.Numbers];
    }

    /// <summary>For each colour, the weight of the neighbours that would be too close.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<long> Of(int node, bool slides, ref long work)
    {
        var neighbors = model.HasEdgeRules ? model.Graph.Neighbors(node) : [];

        // The entry before the first colour's takes the uncoloured neighbours.
        var prices = _prices.AsSpan(0, _set.Count + 2);
        prices.Clear();
        if (model.Separations is null)
        {
            foreach (int neighbor in neighbors)
            {
                prices[colors[neighbor] + 1] += weights[neighbor];
            }
        }
        else
        {
            PriceRanges(node, slides, prices[1..]);
        }

        prices = prices[1..^1];
        CloseUnlisted(node, prices);
        int workEach = model.Separations is null ? WorkPerNeighbor : WorkPerRange;
        work += WorkPerMove + (workEach * neighbors.Length) + (WorkPerColor * prices.Length);
        return prices;
    }

    /// <summary>Makes dear every colour at which a node meets the one that ejected it, which had this colour.</summary>
    public void Bar(Span<long> prices, int color)
    {
        const long Dear = 1L << 40;
        int reach = model.Separations is null ? 0 : ReachOfBar;
        foreach (ref long price in prices[Math.Max(0, color - reach)..Math.Min(prices.Length, color + reach + 1)])
        {
            price += price > 0 ? Dear : 0;
        }
    }

    /// <summary>
    /// A neighbour is in the way of a range of colours: it is added at one end, and taken off at the other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PriceRanges(int node, bool slides, Span<long> prices)
    {
        var neighbors = model.Graph.Neighbors(node);
        var separations = model.Separations.AsSpan(model.Graph.Offsets[node], neighbors.Length);
        for (int index = 0; index < neighbors.Length; index++)
        {
            int neighbor = neighbors[index];
            if (colors[neighbor] is >= 0 and var color && separations[index] > 0)
            {
                var (from, to) = slides
                    ? slack!.InTheWay(neighbor, separations[index])
                    : (color - separations[index] + 1, color + separations[index]);
                prices[Math.Max(from, 0)] += weights[neighbor];
                prices[Math.Min(to, prices.Length - 1)] -= weights[neighbor];
            }
        }

        long sum = 0;
        foreach (ref long price in prices)
        {
            price = sum += price;
        }
    }

    private void CloseUnlisted(int node, Span<long> prices)
    {
        if (_set.Lists[node] is not { } list)
        {
            return;
        }

        int next = 0;
        foreach (int color in list)
        {
            prices[next..color].Fill(Closed);
            next = color + 1;
        }

        prices[next..].Fill(Closed);
    }
}
