namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds some items that need more than all the bins that are open to them hold, even if items could be split. By
/// Hall's theorem there are such items whenever a flow by augmenting paths leaves one short.
/// </summary>
/// <param name="amounts">What each item needs.</param>
/// <param name="binsOf">The bins that are open to each.</param>
/// <param name="capacities">What each bin holds.</param>
internal sealed class HallSet(double[] amounts, int[][] binsOf, double[] capacities)
{
    // Far above what the terms allow for rounding.
    private const double Margin = 1e-7;
    private const int WorkPerBin = 10;

    private readonly double[] _room = [.. capacities];
    private readonly Dictionary<int, double>?[] _flows = new Dictionary<int, double>[capacities.Length];

    // The item from which the latest search reached each bin, and the bin from which it reached each item.
    private readonly (int Search, int Item)[] _binReached = new (int, int)[capacities.Length];
    private readonly (int Search, int Bin)[] _itemReached = new (int, int)[amounts.Length];
    private readonly List<int> _items = [];
    private int _search;

    /// <summary>The items, with what they need and what their bins hold; null if all fit.</summary>
    public (int[] Items, double Need, double Room)? Find(Effort effort)
    {
        for (int item = 0; item < amounts.Length; item++)
        {
            for (double left = amounts[item]; left > Margin * amounts[item] && !effort.IsStopped;)
            {
                if (FindFreeBin(item, effort) is { } bin)
                {
                    left -= Augment(item, bin, left);
                    continue;
                }

                // The proof is this sum, and does not rest on the flow.
                double need = _items.Sum(reached => amounts[reached]);
                double room = _items.SelectMany(reached => binsOf[reached]).Distinct().Sum(open => capacities[open]);
                if (need > room * (1 + Margin))
                {
                    return ([.. _items.Order()], need, room);
                }

                break;
            }
        }

        return null;
    }

    private int? FindFreeBin(int start, Effort effort)
    {
        _items.Clear();
        _items.Add(start);
        _itemReached[start] = (++_search, -1);
        for (int next = 0; next < _items.Count; next++)
        {
            foreach (int bin in binsOf[_items[next]].Where(bin => _binReached[bin].Search != _search))
            {
                effort.Count(WorkPerBin);
                _binReached[bin] = (_search, _items[next]);
                if (_room[bin] > 0)
                {
                    return bin;
                }

                foreach (int other in _flows[bin]?.Keys.Where(other => _itemReached[other].Search != _search) ?? [])
                {
                    _itemReached[other] = (_search, bin);
                    _items.Add(other);
                }
            }
        }

        return null;
    }

    /// <summary>Shifts as much as it can along the path to a free bin, and returns that.</summary>
    private double Augment(int start, int end, double most)
    {
        double amount = Math.Min(most, _room[end]);
        for (int item = _binReached[end].Item; item != start; item = _binReached[_itemReached[item].Bin].Item)
        {
            amount = Math.Min(amount, _flows[_itemReached[item].Bin]![item]);
        }

        _room[end] -= amount;
        for (int bin = end; bin >= 0;)
        {
            int item = _binReached[bin].Item;
            var flows = _flows[bin] ??= [];
            flows[item] = flows.GetValueOrDefault(item) + amount;
            bin = _itemReached[item].Bin;
            if (bin >= 0 && (_flows[bin]![item] -= amount) <= 0)
            {
                _flows[bin]!.Remove(item);
            }
        }

        return amount;
    }
}
