using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>How full each class of an <see cref="EvictionBoard"/> is, and who must leave an overfull one.</summary>
internal sealed class Crowding(HeaviestCore core, CeilingClasses classes, int[] penalties)
{
    private readonly Fill[] _fills = new Fill[classes.Count + CacheLineGap.Numbers];

    public void Load()
    {
        for (int color = 0; color < classes.Count; color++)
        {
            Count(color);
        }
    }

    /// <summary>Sums a class afresh, so that no rounding builds up. Returns its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Count(int color)
    {
        if (color < 0)
        {
            return 0;
        }

        var (load, sum, least) = (0.0, 0.0, int.MaxValue);
        foreach (int member in classes[color])
        {
            load += core.Weights[member];
            sum += penalties[member];
            least = Math.Min(least, penalties[member]);
        }

        _fills[color] = new(load, classes[color].Length, least, load > 0 ? sum / load : 0);
        return classes[color].Length;
    }

    /// <summary>
    /// Raises the price of each class that has no room for a node to an estimate: the penalties of an average part of
    /// it that is large enough, or else of its cheapest member.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RaisePrices(int node, int[] prices)
    {
        for (int color = 0; color < classes.Count; color++)
        {
            ref var fill = ref _fills[color];
            if (ExcessOf(fill, node) is var excess && (excess > 0 || fill.Size >= core.Limits.Size))
            {
                int ofExcess = excess > 0 ? Saturating.ToInt(excess * fill.PenaltyPerWeight) : 0;
                prices[color] = Math.Max(prices[color], Math.Max(fill.LeastPenalty, ofExcess));
            }
        }
    }

    /// <summary>The member whose leaving makes room for a node most cheaply; null if there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? InTheWayOf(int node, int color)
    {
        double excess = ExcessOf(_fills[color], node);
        (int? Member, double Price) cheapest = (null, 0);
        foreach (int member in excess > 0 || _fills[color].Size >= core.Limits.Size ? classes[color] : [])
        {
            double price = penalties[member] / (excess > 0 ? Math.Min(core.Weights[member], excess) : 1);
            cheapest = cheapest.Member is null || price < cheapest.Price ? (member, price) : cheapest;
        }

        return cheapest.Member;
    }

    private double ExcessOf(in Fill fill, int node) => fill.Load + core.Weights[node] - core.Limits.Load;

    private readonly record struct Fill(double Load, int Size, int LeastPenalty, double PenaltyPerWeight);
}
