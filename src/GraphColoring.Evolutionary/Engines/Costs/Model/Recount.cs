using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer, counted from nothing but the problem: its costs, and the rules that it breaks. Searches keep running
/// totals, but only this is believed.
/// </summary>
internal sealed class Recount
{
    private readonly Dictionary<int, (int Size, double Load)> _classes = [];
    private readonly List<(int First, int Second)> _clashes = [];
    private readonly List<(int First, int Second, int Separation)> _tooClose = [];

    /// <summary>Takes ownership of the colours.</summary>
    public Recount(CostModel model, int[] colors)
    {
        Model = model;
        Colors = colors;
        Cost = CountNodes(CountEdges());
        Span = _classes.Count == 0 ? 0 : _classes.Keys.Max() - _classes.Keys.Min() + 1;
    }

    public CostModel Model { get; }

    public int[] Colors { get; }

    public CostBreakdown Cost { get; }

    public int ColorCount => _classes.Count;

    public int Span { get; }

    /// <summary>
    /// What the cap on colours and the lower bound speak of: the span with separations, else the count.
    /// </summary>
    public int Size => Model.Separations is null ? ColorCount : Span;

    /// <summary>What the problem asks to have least of.</summary>
    public double Value => Model.Objective == Objective.Cost ? Cost.Total : Size;

    public IReadOnlyList<(int First, int Second)> Clashes => _clashes;

    /// <summary>Whether it keeps every rule, but perhaps the cap on colours of a problem without costs.</summary>
    public bool KeepsRules => !BrokenRules().Any();

    public bool IsWithinCap => !(Size > Model.MaxColors);

    public IEnumerable<string> Violations() => IsWithinCap || Model.Costs is not null
        ? BrokenRules()
        : BrokenRules().Append(Model.Separations is null
            ? $"It has {Size} colours, but may have {Model.MaxColors}."
            : $"It has a span of {Size}, but may have {Model.MaxColors}.");

    /// <summary>The rules that stay broken however the uncoloured nodes are coloured.</summary>
    public IEnumerable<string> BrokenWhateverFollows() => BrokenEdgeRules().Concat(BrokenCapacities());

    private IEnumerable<string> BrokenRules() =>
        BrokenNodeRules().Concat(BrokenWhateverFollows()).Concat(BrokenEquity());

    private IEnumerable<string> BrokenNodeRules()
    {
        foreach (var (node, color) in Colors.Index())
        {
            if (color < 0 && !Model.MayDrop(node))
            {
                yield return $"{Model.NameOf(node)} has no colour.";
            }
            else if (color >= Model.Costs?.ColorCount || (color >= 0 && Model.Lists[node]?.BinarySearch(color) < 0))
            {
                yield return $"{Model.NameOf(node)} may not have colour {color}.";
            }
        }
    }

    private IEnumerable<string> BrokenEdgeRules() => _tooClose.Select(edge => Model.Separations is null
        ? $"{Model.NameOf(edge.First)} and {Model.NameOf(edge.Second)} share colour {Colors[edge.First]}."
        : $"{Model.NameOf(edge.First)} and {Model.NameOf(edge.Second)} have colours {Colors[edge.First]} and "
            + $"{Colors[edge.Second]}, but must be {edge.Separation} apart.");

    private IEnumerable<string> BrokenCapacities()
    {
        foreach (var (color, (_, load)) in _classes.Where(pair => pair.Value.Load > Model.CapacityOf(pair.Key)))
        {
            yield return $"Colour {color} has a load of {CostBreakdown.Show(load)}, but a capacity of "
                + $"{CostBreakdown.Show(Model.Capacities!.Of(color) ?? 0)}.";
        }
    }

    private IEnumerable<string> BrokenEquity()
    {
        if (Model.IsEquitable && _classes.Count > 0)
        {
            var smallest = _classes.MinBy(pair => pair.Value.Size);
            var largest = _classes.MaxBy(pair => pair.Value.Size);
            if (largest.Value.Size > smallest.Value.Size + 1)
            {
                yield return $"Colour {largest.Key} has {largest.Value.Size} nodes and colour {smallest.Key} has "
                    + $"{smallest.Value.Size}, but they may differ by one at most.";
            }
        }
    }

    private CostBreakdown CountEdges()
    {
        var offsets = Model.Graph.Offsets;
        var arcs = Model.Graph.Arcs;
        var costs = Model.Costs;
        double spread = 0, pairs = 0, clashes = 0;
        for (int node = 0; node < Colors.Length; node++)
        {
            int color = Colors[node];
            for (int arc = offsets[node]; color >= 0 && arc < offsets[node + 1]; arc++)
            {
                if (arcs[arc] < node || Colors[arcs[arc]] is not (>= 0 and var other))
                {
                    continue;
                }

                int distance = Math.Abs(color - other);
                spread += Model.ArcWeight(arc) * costs?.SpreadAt(distance) ?? 0;
                pairs += Model.ArcWeight(arc) * costs?.Pair(color, other) ?? 0;
                if (distance == 0)
                {
                    clashes += Model.ArcWeight(arc) * costs?.ClashCost ?? 0;
                    _clashes.Add((node, arcs[arc]));
                }

                if (distance < Model.Separation(arc))
                {
                    _tooClose.Add((node, arcs[arc], Model.Separation(arc)));
                }
            }
        }

        return new CostBreakdown { Spread = spread, Pairs = pairs, Clashes = clashes };
    }

    private CostBreakdown CountNodes(CostBreakdown edgeCosts)
    {
        var costs = Model.Costs;
        double drops = 0, preferences = 0, moves = 0;
        for (int node = 0; node < Colors.Length; node++)
        {
            int color = Colors[node];
            moves += Model.IsMoved(node, color) ? costs?.MoveCost ?? 0 : 0;
            if (color < 0)
            {
                drops += Model.NodeWeights[node] * costs?.DropCost ?? 0;
                continue;
            }

            preferences += costs?.Preference(node, color) ?? 0;
            ref var members = ref CollectionsMarshal.GetValueRefOrAddDefault(_classes, color, out _);
            members.Size++;
            members.Load += Model.NodeWeights[node];
        }

        double unevenLoad = CountUnevenLoad();
        return edgeCosts with { Drops = drops, Preferences = preferences, Moves = moves, UnevenLoad = unevenLoad };
    }

    private double CountUnevenLoad()
    {
        if (Model.Costs is not { UnevenLoadCost: > 0, ColorCount: > 0 } costs)
        {
            return 0;
        }

        double[] loads =
            [.. Enumerable.Range(0, costs.ColorCount).Select(color => _classes.GetValueOrDefault(color).Load)];
        double mean = loads.Aggregate((sum, load) => sum + load) / loads.Length;
        return costs.UnevenLoadCost * loads.Aggregate(0.0, (sum, load) => sum + ((load - mean) * (load - mean)));
    }
}
