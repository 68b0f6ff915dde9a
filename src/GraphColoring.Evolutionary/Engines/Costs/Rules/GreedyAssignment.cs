using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// First-fit under lists, separations and capacities, in near linear time. With separations it is the paper's
/// colouring with lengths: the order directs the edges, and no colour is above the longest path to its node.
/// </summary>
internal sealed class GreedyAssignment(CostModel model)
{
    // Full classes pile up under a capacity, so only the latest are tried. That keeps it linear.
    private const int MostClassesTried = 512;

    private readonly int[] _colors = FirstFit.Blank(model.NodeCount);
    private readonly Dictionary<int, double> _loads = [];
    private readonly List<(int From, int To)> _barred = [];
    private int _firstOpen;

    /// <summary>Answers to begin with. Any of them may break a rule.</summary>
    public static IEnumerable<int[]> Starts(CostModel model)
    {
        int[] order = HardestFirst(model, random: null);
        if (model.WarmStart is { } warmStart)
        {
            yield return [.. warmStart];
            yield return new GreedyAssignment(model).Color(order, warmStart);
        }

        if (model.Costs is { Preferences: not null, ColorCount: > 0 and var colorCount })
        {
            int Favorite(int node) => Enumerable.Range(0, colorCount).MinBy(color => model.NodeCost(node, color));

            int[] favorites = [.. Enumerable.Range(0, order.Length).Select(Favorite)];
            yield return new GreedyAssignment(model).Color(order, favorites);
        }

        int[] colors = new GreedyAssignment(model).Color(order);
        yield return colors;
        if (model.IsEquitable)
        {
            yield return EquitableSplit.Of(colors);
        }

        if (model.IsEquitable && model.AllowsDrops)
        {
            yield return [.. model.Lists.Select((list, node) => model.IsFixed[node] ? list![0] : FirstFit.Uncolored)];
        }
    }

    /// <summary>A greedy answer in an order that is upset at random.</summary>
    public static int[] Random(CostModel model, RandomStream random) =>
        new GreedyAssignment(model).Color(HardestFirst(model, random));

    /// <summary>
    /// Nodes with few colours first; then the heavy ones, or those that bar most for their neighbours.
    /// </summary>
    private static int[] HardestFirst(CostModel model, RandomStream? random)
    {
        var keys = new (int Choices, double Ease, int Node)[model.NodeCount];
        for (int node = 0; node < keys.Length; node++)
        {
            double barred = 1;
            for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
            {
                barred += model.Separation(arc);
            }

            double hardness = model.Capacities is null ? barred * model.NodeWeights[node] : model.NodeWeights[node];
            int choices = model.IsFixed[node] ? 0 : model.Lists[node]?.Length ?? int.MaxValue;
            keys[node] = (choices, -hardness * (random?.Fork(node).NextDouble() ?? 1), node);
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => key.Node);
    }

    private int[] Color(int[] order, int[]? preferred = null)
    {
        foreach (int node in preferred is null ? [] : order)
        {
            int color = model.IsFixed[node] ? model.Lists[node]![0] : preferred![node];
            TryPlace(node, color >= 0 && model.Allows(node, color) ? [color] : []);
        }

        foreach (int node in order.Where(node => _colors[node] < 0))
        {
            // A colour that is in use costs no more.
            var listed = model.Lists[node]
                ?.OrderBy(color => model.Objective == Objective.Colors && !_loads.ContainsKey(color));
            if (!TryPlace(node, listed?.ToArray()) && !model.HasEdgeRules)
            {
                PlaceWithFewestClashes(node);
            }
        }

        return _colors;
    }

    /// <summary>Gives a node the first of these colours that fits, or for null the lowest of all.</summary>
    private bool TryPlace(int node, int[]? candidates)
    {
        ListBarred(node);
        int color = candidates is null ? LowestFree(node) : candidates.FirstOrDefault(IsFree, FirstFit.Uncolored);
        if (color < 0 || color >= model.Costs?.ColorCount)
        {
            return false;
        }

        Place(node, color);
        return true;

        bool IsFree(int color) =>
            HasRoom(node, color) && !_barred.Exists(range => range.From <= color && color <= range.To);
    }

    private int LowestFree(int node)
    {
        _barred.Sort();
        int next = 0;
        for (int color = _firstOpen; ; color++)
        {
            for (; next < _barred.Count && _barred[next].From <= color; next++)
            {
                color = Math.Max(color, _barred[next].To + 1);
            }

            if (HasRoom(node, color))
            {
                bool isPilingUp = model.Capacities is not null && model.Costs is null && model.Separations is null;
                _firstOpen = isPilingUp ? Math.Max(_firstOpen, color - MostClassesTried - _barred.Count) : 0;
                return color;
            }

            // An empty colour with the common capacity is too small, and so are all that follow.
            if (color >= model.Costs?.ColorCount
                || (!_loads.ContainsKey(color) && model.NamedColors.BinarySearch(color) < 0))
            {
                return model.NamedColors.FirstOrDefault(
                    named => HasRoom(node, named) && !_barred.Exists(range => range.From <= named && named <= range.To),
                    FirstFit.Uncolored);
            }
        }
    }

    private void PlaceWithFewestClashes(int node)
    {
        int[] clashes = new int[model.Costs!.ColorCount];
        _barred.ForEach(range => clashes[range.From]++);
        int[] fitting =
            [.. Enumerable.Range(0, clashes.Length).Where(color => model.Allows(node, color) && HasRoom(node, color))];
        if (fitting.Length > 0)
        {
            Place(node, fitting.MinBy(color => clashes[color]));
        }
    }

    private void ListBarred(int node)
    {
        _barred.Clear();
        for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
        {
            // A clash is avoided even where it is allowed.
            int reach = (model.Separations?[arc] ?? 1) - 1;
            if (_colors[model.Graph.Arcs[arc]] is >= 0 and var color && reach >= 0)
            {
                _barred.Add((color - reach, color + reach));
            }
        }
    }

    private bool HasRoom(int node, int color) =>
        model.Capacities is null
            || _loads.GetValueOrDefault(color) + model.NodeWeights[node] <= model.CapacityOf(color);

    private void Place(int node, int color)
    {
        _colors[node] = color;
        CollectionsMarshal.GetValueRefOrAddDefault(_loads, color, out _) += model.NodeWeights[node];
    }
}
