using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>The classes of a partial colouring of a core, each with its members and its ceiling.</summary>
internal sealed class CeilingClasses
{
    /// <summary>The colour of a node that is to be placed.</summary>
    public const int Waiting = -1;

    /// <summary>The colour of a node that a search has yet to come to.</summary>
    public const int Absent = -2;

    private readonly HeaviestCore _core;

    // By colour, from that of the absent nodes on.
    private readonly List<int>[] _members;
    private readonly int[] _places;

    // The weights of each class's two heaviest members, or 0.
    private readonly (double First, double Second)[] _tops;

    public CeilingClasses(HeaviestCore core, int count)
    {
        (_core, Count) = (core, count);
        _members = [.. Enumerable.Range(0, count - Absent).Select(_ => new List<int>(CacheLineGap.Numbers))];
        _places = new int[core.NodeCount];
        _tops = new (double, double)[count + CacheLineGap.Numbers];
        Colors = new int[core.NodeCount];
        Heights = new float[CeilingPrices.Padded(count) + CacheLineGap.Numbers];
    }

    public int Count { get; }

    public int[] Colors { get; }

    /// <summary>Each class's ceiling as <see cref="CeilingPrices"/> takes it.</summary>
    public float[] Heights { get; }

    /// <summary>The sum of the ceilings, as a running total.</summary>
    public double Cost { get; private set; }

    public CacheLineGap Gap { get; }

    public ReadOnlySpan<int> this[int color] => CollectionsMarshal.AsSpan(_members[color - Absent]);

    /// <summary>Begins again from some colours.</summary>
    public void Load(int[] colors)
    {
        Array.ForEach(_members, members => members.Clear());
        Array.Clear(_tops);
        Heights.AsSpan(0, Count).Clear();
        Heights.AsSpan(Count).Fill(float.NegativeInfinity);
        Cost = 0;
        for (int node = 0; node < colors.Length; node++)
        {
            Join(node, colors[node]);
        }
    }

    /// <summary>How far the ceiling of a coloured node's class would fall without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FallWithout(int node) =>
        _core.Weights[node] - _tops[Colors[node]].Second is > 0 and var fall ? fall : 0;

    /// <summary>Returns the number of other members that it had to look at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Move(int node, int color)
    {
        int from = Colors[node];
        var members = _members[from - Absent];
        int last = members[^1];
        (members[_places[node]], _places[last]) = (last, _places[node]);
        members.RemoveAt(members.Count - 1);
        int looked = from >= 0 && _core.Weights[node] >= _tops[from].Second ? FindTops(from) : 0;
        Join(node, color);
        return looked;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double First, double Second) With((double First, double Second) tops, double weight) =>
        weight > tops.First ? (weight, tops.First) : weight > tops.Second ? (tops.First, weight) : tops;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int node, int color)
    {
        var members = _members[color - Absent];
        (Colors[node], _places[node]) = (color, members.Count);
        members.Add(node);
        if (color >= 0 && _core.Weights[node] > _tops[color].Second)
        {
            SetTops(color, With(_tops[color], _core.Weights[node]));
        }
    }

    private int FindTops(int color)
    {
        var members = this[color];
        (double First, double Second) tops = (0, 0);
        int place = 0;

        // Nothing is above two members that are as heavy as the ceiling was.
        for (double ceiling = _tops[color].First; place < members.Length && tops.Second < ceiling; place++)
        {
            tops = With(tops, _core.Weights[members[place]]);
        }

        SetTops(color, tops);
        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetTops(int color, (double First, double Second) tops)
    {
        if (tops.First != _tops[color].First)
        {
            Cost += tops.First - _tops[color].First;
            Heights[color] = _core.HeightOf(tops.First);
        }

        _tops[color] = tops;
    }
}
