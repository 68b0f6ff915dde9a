using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer that a greedy pass builds node by node, and the colours that are free for the next node.
/// </summary>
internal sealed class GreedyState(ShapeModel model)
{
    private readonly Dictionary<int, double> _loads = [];
    private readonly List<(int From, int To)> _barred = [];
    private int _node;

    public int[] Colors { get; } = FirstFit.Blank(model.NodeCount);

    /// <summary>
    /// The colour from which free nodes count up: 0, unless the span is to be least and must be elsewhere.
    /// </summary>
    public int Floor { get; } = model.Objective == Objective.Span ? ColorSets.FloorOfSpan(model) : 0;

    // No pass fills more classes than there are nodes.
    private RoomTree? Rooms => model.Capacities is null ? null : field ??= new(
        Math.Min(model.NodeCount, model.PaletteSize ?? int.MaxValue), index => model.CapacityOf(Floor + index));

    public bool IsInUse(int color) => _loads.ContainsKey(color);

    /// <summary>Turns to a node, which the other methods then speak of.</summary>
    public void Consider(int node)
    {
        _node = node;
        _barred.Clear();
        for (int arc = model.Graph.Offsets[node]; arc < model.Graph.Offsets[node + 1]; arc++)
        {
            if (Colors[model.Graph.Arcs[arc]] is >= 0 and var color)
            {
                Bar(color, reach: (model.Separations?[arc] ?? 1) - 1);
            }
        }
    }

    public bool HasRoom(int color) =>
        model.Capacities is null
            || _loads.GetValueOrDefault(color) + model.NodeWeights[_node] <= model.CapacityOf(color);

    public bool IsFree(int color) =>
        HasRoom(color) && !_barred.Exists(range => range.From <= color && color <= range.To);

    /// <summary>The lowest free colour from the floor up, or <see cref="FirstFit.Uncolored"/>.</summary>
    public int LowestFree()
    {
        _barred.Sort();
        for (int color = Floor, next = 0; ; color++)
        {
            color = Floor + Rooms?.FirstWith(model.NodeWeights[_node], from: color - Floor) ?? color;
            for (; next < _barred.Count && _barred[next].From <= color; next++)
            {
                color = Math.Max(color, _barred[next].To + 1);
            }

            if (HasRoom(color))
            {
                return color;
            }

            // An empty colour with the common capacity is too small, and so are all that follow.
            if (color >= model.PaletteSize || (!IsInUse(color) && model.NamedColors.BinarySearch(color) < 0))
            {
                return model.NamedColors.FirstOrDefault(IsFree, FirstFit.Uncolored);
            }
        }
    }

    /// <summary>Gives the node a colour, and returns that colour's load.</summary>
    public double Place(int color)
    {
        Colors[_node] = color;
        double load = CollectionsMarshal.GetValueRefOrAddDefault(_loads, color, out _) += model.NodeWeights[_node];
        Rooms?.Set(color - Floor, model.CapacityOf(color) - load);
        return load;
    }

    // A clash is avoided even where it is allowed.
    private void Bar(int color, int reach)
    {
        if (reach >= 0)
        {
            _barred.Add((color - reach, color + reach));
        }

        for (int other = 0; other < model.PairBans?.Length; other++)
        {
            if (model.PairBans[color][other])
            {
                _barred.Add((other, other));
            }
        }
    }
}
