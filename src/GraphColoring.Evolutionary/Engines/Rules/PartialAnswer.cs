using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer in which some nodes are uncoloured. It lists those, and where classes can be full also each one's members.
/// </summary>
internal sealed class PartialAnswer(ShapeModel model)
{
    private readonly List<int> _uncolored = new(model.NodeCount);
    private readonly List<List<int>> _members = [];
    private readonly bool _keepsClasses = model.HasClassRules;

    // Each node's place in the list that holds it.
    private readonly int[] _places = new int[model.NodeCount];
    private double[] _loads = [];
    private int _smallSize;

    public int[] Colors { get; } = new int[model.NodeCount];

    public int UncoloredCount => _uncolored.Count;

    /// <summary>How many classes have more than the nodes divided by the colours.</summary>
    public int LargeClassCount { get; private set; }

    public CacheLineGap Gap { get; }

    /// <summary>Uncolours all nodes.</summary>
    public void Clear(int colorCount)
    {
        Array.Fill(Colors, FirstFit.Uncolored);
        _uncolored.Clear();
        for (int node = 0; node < Colors.Length; node++)
        {
            Add(_uncolored, node);
        }

        _members.ForEach(members => members.Clear());
        while (_keepsClasses && _members.Count < colorCount)
        {
            _members.Add([]);
        }

        _loads = new double[colorCount + CacheLineGap.Numbers];
        _smallSize = Colors.Length / colorCount;
        LargeClassCount = 0;
    }

    public int DrawUncolored(ref RandomStream random) => _uncolored[random.Next(_uncolored.Count)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Members(int color) => CollectionsMarshal.AsSpan(_members[color]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Load(int color) => _loads[color];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int node, int color)
    {
        Remove(_uncolored, node);
        Colors[node] = color;
        if (_keepsClasses)
        {
            LargeClassCount += _members[color].Count == _smallSize ? 1 : 0;
            Add(_members[color], node);
            _loads[color] += model.NodeWeights[node];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Lift(int node)
    {
        int color = Colors[node];
        if (_keepsClasses)
        {
            Remove(_members[color], node);
            LargeClassCount -= _members[color].Count == _smallSize ? 1 : 0;

            // An empty class keeps no residue of fractions.
            _loads[color] = _members[color].Count == 0 ? 0 : _loads[color] - model.NodeWeights[node];
        }

        Colors[node] = FirstFit.Uncolored;
        Add(_uncolored, node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(List<int> list, int node)
    {
        _places[node] = list.Count;
        list.Add(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Remove(List<int> list, int node)
    {
        int last = list[^1];
        list[_places[node]] = last;
        _places[last] = _places[node];
        list.RemoveAt(list.Count - 1);
    }
}
