using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A partial colouring that keeps all rules. A node enters a class by evicting those in its way, and pays their
/// penalties. Searches raise the penalties of the nodes that wait, so that those which are hard to place come to stay.
/// </summary>
internal sealed class EvictionBoard
{
    /// <summary>An ordinary node's penalty at first. It is large, so that it can grow by small shares.</summary>
    public const int UnitPenalty = 1024;

    // A table of prices by node and class is kept up to this size, or this many times the graph's.
    private const long MostEntries = 4_000_000;
    private const long MostEntriesPerPass = 4;

    // Measured.
    private const int WorkPerMove = 30;
    private const int WorkPerMember = 3;

    private readonly HeaviestCore _core;
    private readonly int _width;
    private readonly int _mostPenalty;
    private readonly int[]? _table;
    private readonly int[] _row;
    private readonly Crowding? _crowding;
    private readonly List<int> _evicted = new(CacheLineGap.Numbers);

    public EvictionBoard(HeaviestCore core, int classCount)
    {
        (_core, _width) = (core, CeilingPrices.Padded(classCount));
        _mostPenalty = ClassCosts.MaxWeight(core.Graph);
        long entries = (long)core.NodeCount * _width;
        bool hasTable = entries <= Math.Max(MostEntries, MostEntriesPerPass * GraphWork.ToRead(core.Graph));
        _table = hasTable ? new int[entries] : null;
        _row = new int[_width + CacheLineGap.Numbers];
        Classes = new(core, classCount);
        Prices = new(_width);
        Penalties = new int[core.NodeCount];
        _crowding = core.Limits == ClassLimits.None ? null : new(core, Classes, Penalties);
    }

    public HeaviestCore Core => _core;

    public CeilingClasses Classes { get; }

    public CeilingPrices Prices { get; }

    public int[] Penalties { get; }

    public ReadOnlySpan<int> Waiting => Classes[CeilingClasses.Waiting];

    /// <summary>Those that the last <see cref="Place"/> evicted.</summary>
    public List<int> Evicted => _evicted;

    /// <summary>The budget, on which it counts its work.</summary>
    public Effort Effort { get; set; } = null!;

    public CacheLineGap Gap { get; }

    /// <summary>Begins again from some colours and penalties, which may be its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int[] colors, int[] penalties)
    {
        _table.AsSpan().Clear();
        for (int node = 0; node < colors.Length; node++)
        {
            Penalties[node] = Math.Clamp(penalties[node], 1, _mostPenalty);
            Tell(node, colors[node], Penalties[node]);
        }

        Classes.Load(colors);
        _crowding?.Load();
        Effort.Count((WorkPerMove * (long)colors.Length) + ((_table?.Length ?? 0) / CeilingPrices.Lanes));
    }

    /// <summary>Raises the penalty of a node that waits.</summary>
    public void Penalize(int node, int amount) => Penalties[node] = Math.Min(Penalties[node] + amount, _mostPenalty);

    /// <summary>What a node would pay for its evictions from each class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> EvictionsOf(int node)
    {
        Effort.Count(_width / 4);
        return _table is not null && _crowding is null ? _table.AsSpan(node * _width, _width) : WorkOutEvictions(node);
    }

    /// <summary>Puts a node into another class, and makes those in its way wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int node, int color)
    {
        _evicted.Clear();
        var neighbors = _core.Graph.Neighbors(node);
        int[] colors = Classes.Colors;
        int place = 0;
        for (int unpaid = _table?[(node * _width) + color] ?? int.MaxValue; unpaid > 0 && place < neighbors.Length;)
        {
            int neighbor = neighbors[place++];
            if (colors[neighbor] == color)
            {
                unpaid -= Penalties[neighbor];
                Evict(neighbor);
            }
        }

        while (_crowding?.InTheWayOf(node, color) is { } member)
        {
            Evict(member);
        }

        Move(node, color);
        Effort.CountMove(place / 2);
    }

    /// <summary>Gives a node another colour, and evicts nobody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int node, int color)
    {
        int from = Classes.Colors[node];
        Tell(node, from, -Penalties[node]);
        Tell(node, color, Penalties[node]);
        int looked = Classes.Move(node, color);
        looked += _crowding is null ? 0 : _crowding.Count(from) + _crowding.Count(color);
        Effort.Count(WorkPerMove + (WorkPerMember * looked));
    }

    private void Evict(int node)
    {
        _evicted.Add(node);
        Move(node, CeilingClasses.Waiting);
    }

    /// <summary>Adds to what a node's neighbours would pay in a class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Tell(int node, int color, int amount)
    {
        if (color >= 0 && _table is not null)
        {
            var column = _table.AsSpan(color);
            var neighbors = _core.Graph.Neighbors(node);
            int width = _width;
            foreach (int neighbor in neighbors)
            {
                column[neighbor * width] += amount;
            }

            Effort.Count(neighbors.Length * 2 / 3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] WorkOutEvictions(int node)
    {
        if (_table is not null)
        {
            _table.AsSpan(node * _width, _width).CopyTo(_row);
        }
        else
        {
            Array.Clear(_row);
            foreach (int neighbor in _core.Graph.Neighbors(node))
            {
                int color = Classes.Colors[neighbor];
                _row[color < 0 ? _width : color] += Penalties[neighbor];
            }

            Effort.Count(WorkPerMember * _core.Graph.Degree(node));
        }

        _crowding?.RaisePrices(node, _row);
        Effort.Count(_crowding is null ? 0 : WorkPerMember * _width);
        return _row;
    }
}
