using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The size and load of each class of a changing answer, for the rules and the cost that speak of them.
/// </summary>
internal sealed class ClassLoads(ShapeModel model)
{
    private readonly int _colorCount = model.PaletteSize!.Value;
    private readonly double[] _capacities =
        [.. Enumerable.Range(0, model.PaletteSize!.Value).Select(model.CapacityOf), double.PositiveInfinity];
    private readonly double[] _loads = new double[model.PaletteSize!.Value + 1 + CacheLineGap.Numbers];
    private readonly int[] _sizes = new int[model.PaletteSize!.Value + 1 + CacheLineGap.Numbers];
    private double _coloredLoad;

    /// <summary>Whether any rule or cost speaks of them. If not, they need not be kept up.</summary>
    public bool Matter { get; } = model.HasClassRules || model.LoadVarianceCost > 0;

    public CacheLineGap Gap { get; }

    public void Load(int[] colors)
    {
        Array.Clear(_loads);
        Array.Clear(_sizes);
        _coloredLoad = 0;
        for (int node = 0; node < colors.Length; node++)
        {
            _sizes[colors[node]]++;
            _loads[colors[node]] += model.NodeWeights[node];
            _coloredLoad += colors[node] < _colorCount ? model.NodeWeights[node] : 0;
        }
    }

    /// <summary>Moves a node between classes, and returns what that changes in the cost of uneven load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Move(int node, int from, int to) =>
        Add(from, -1, -model.NodeWeights[node]) + Add(to, 1, model.NodeWeights[node]);

    public bool IsOverloaded(int color) => _loads[color] > _capacities[color];

    public bool AreEquitableIfNeeded()
    {
        int smallest = int.MaxValue;
        int largest = 0;
        foreach (int size in _sizes.AsSpan(0, model.IsEquitable ? _colorCount : 0))
        {
            smallest = size > 0 ? Math.Min(smallest, size) : smallest;
            largest = Math.Max(largest, size);
        }

        return largest - 1 <= smallest;
    }

    // The squared differences from the mean sum to the squared loads, less the squared total over the colours.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Add(int color, int count, double weight)
    {
        if (color == _colorCount)
        {
            return 0;
        }

        double change = weight * ((2 * _loads[color]) + weight - (((2 * _coloredLoad) + weight) / _colorCount));
        _sizes[color] += count;
        _loads[color] += weight;
        _coloredLoad += weight;
        return model.LoadVarianceCost > 0 ? model.LoadVarianceCost * change : 0;
    }
}
