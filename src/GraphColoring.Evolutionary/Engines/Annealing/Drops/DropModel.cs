using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem whose only cost is that of dropping nodes, such as a compiler's spills. In its answers a dropped node has
/// the colour <see cref="ColorCount"/>.
/// </summary>
internal sealed class DropModel
{
    /// <summary>Below any price that matters, and yet not free.</summary>
    public const double Tiny = 1e-200;

    /// <summary>Above any price that matters, and yet a thousand million of it have a finite sum.</summary>
    public const double Huge = 1e295;

    private readonly int[]?[] _lists;
    private readonly int[] _all;

    public DropModel(ShapeModel model)
    {
        (Graph, Costs, _lists, ColorCount) = (model.Graph, model.DropCosts!, model.Lists, model.PaletteSize!.Value);
        _all = [.. Enumerable.Range(0, ColorCount)];
        Fixed = [.. Enumerable.Range(0, Costs.Length).Where(node => _lists[node] is [_] && !model.MayDrop(node))];

        // A node that is cheap to drop is the best to eject, and a short one is the likeliest to fit in elsewhere. The
        // root gives the dearer ones a chance: it came out better than the cost itself or its fourth root.
        double dearest = Costs.Where(double.IsFinite).Max();
        Reluctances = [.. Costs.Select(
            (cost, node) => Tiny + (Math.Sqrt(Math.Min(cost, dearest)) * Math.Sqrt(1 + Graph.Degree(node))))];
        Array.ForEach(Fixed, node => Reluctances[node] = Huge);
    }

    public Graph Graph { get; }

    public int ColorCount { get; }

    /// <summary>What it costs to drop each node; infinite if it must stay.</summary>
    public double[] Costs { get; }

    /// <summary>The nodes that must stay, and have only one colour.</summary>
    public int[] Fixed { get; }

    /// <summary>How unwilling a chain is to eject each node.</summary>
    public double[] Reluctances { get; }

    public static bool Suits(ShapeModel model) => model.AllowsDrops && model.HasOnly(Shape.Lists | Shape.Drops);

    public int[] ColorsOf(int node) => _lists[node] ?? _all;

    public bool Allows(int node, int color) => _lists[node] is not { } list || list.BinarySearch(color) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CostOf(int[] colors)
    {
        double cost = 0;
        for (int node = 0; node < colors.Length; node++)
        {
            cost += colors[node] == ColorCount ? Costs[node] : 0;
        }

        return cost;
    }

    /// <summary>Sums the prices of a node's neighbours for each colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Price(int node, int[] colors, double[] ofNodes, double[] ofColors)
    {
        ofColors.AsSpan(0, ColorCount + 1).Clear();
        foreach (int neighbor in Graph.Neighbors(node))
        {
            ofColors[colors[neighbor]] += ofNodes[neighbor];
        }
    }

    /// <summary>Prices a node's colours, and returns the first of the cheapest; -1 if it may have none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Cheapest(int node, int[] colors, double[] ofNodes, double[] ofColors)
    {
        Price(node, colors, ofNodes, ofColors);
        int cheapest = -1;
        foreach (int color in ColorsOf(node))
        {
            cheapest = cheapest < 0 || ofColors[color] < ofColors[cheapest] ? color : cheapest;
        }

        return cheapest;
    }

    /// <summary>The lowest colour that no neighbour has, or else <see cref="ColorCount"/>.</summary>
    public int FreeColor(int node, int[] colors, double[] scratch) =>
        Cheapest(node, colors, Reluctances, scratch) is >= 0 and var color && scratch[color] == 0 ? color : ColorCount;
}
