using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A colouring of some of the nodes that always keeps a <see cref="TwoColorRule"/>. It tells which nodes must lose
/// their colours, so that another can take one. The greedy passes, the search and the proof all work on it.
/// </summary>
internal abstract class HessianColoring(Graph graph)
{
    /// <summary>The <see cref="Evolutionary.Work"/> of a look into the table, with what goes round it.</summary>
    protected const int WorkPerLookUp = 10;

    private const int WorkPerNode = 40;
    private const int WorkPerNeighbor = 10;

    private readonly int[] _victims = new int[graph.MaxDegree + CacheLineGap.Numbers];
    private readonly bool[] _isVictim = new bool[graph.NodeCount + CacheLineGap.Bytes];
    private int _victimCount;
    private long _work;

    public Graph Graph => graph;

    public int[] Colors { get; } = FirstFit.Blank(graph.NodeCount);

    /// <summary>What it costs to take each node's colour away; 1 or more.</summary>
    public int[] Weights { get; } = [.. Enumerable.Repeat(1, graph.NodeCount)];

    /// <summary>The nodes that the last <see cref="Price"/> was for, if it was within its limit.</summary>
    public ReadOnlySpan<int> Victims => _victims.AsSpan(0, _victimCount);

    protected NeighborTable Table { get; } = new(graph);

    /// <summary>The neighbours of the node under consideration.</summary>
    protected Neighborhood Around { get; } = new(graph);

    /// <summary>The weight of the victims so far.</summary>
    protected long Toll { get; private set; }

    /// <summary>A colouring whose nodes can also lose their colours.</summary>
    public static HessianColoring For(Graph graph, TwoColorRule rule) =>
        rule == TwoColorRule.Star ? new StarColoring(graph) : new AcyclicColoring(graph);

    /// <summary>Uncolours all nodes, for a number of colours that is at most that of the nodes.</summary>
    public void Clear(int colorCount)
    {
        Array.Fill(Colors, FirstFit.Uncolored);
        Table.Clear(colorCount);
        Count(GraphWork.ToRead(graph));
    }

    /// <summary>The work since the last call.</summary>
    public long TakeWork()
    {
        (long work, _work) = (_work, 0);
        return work;
    }

    /// <summary>Turns to an uncoloured node, which the prices are for until a colour changes.</summary>
    public virtual void Consider(int node)
    {
        Around.Gather(node, Colors);
        CountVisit(node);
    }

    public virtual bool Fits(int color) => Around[color].IsEmpty && Price(color, limit: 0) == 0;

    /// <summary>
    /// The weight of some nodes without which a colour fits. Once that is above a limit, it counts no further.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Price(int color, long limit)
    {
        foreach (int victim in Victims)
        {
            _isVictim[victim] = false;
        }

        (_victimCount, Toll) = (0, 0);
        Count(WorkPerLookUp);
        foreach (int neighbor in Around[color])
        {
            Eject(neighbor);
        }

        if (Toll <= limit)
        {
            FindVictims(color, limit);
        }

        return Toll;
    }

    /// <summary>Gives an uncoloured node a colour that fits.</summary>
    public void Place(int node, int color)
    {
        Colors[node] = color;
        Join(node, color);
        CountVisit(node);
    }

    public void Remove(int node)
    {
        Leave(node, Colors[node]);
        Colors[node] = FirstFit.Uncolored;
        CountVisit(node);
    }

    /// <summary>Ejects at most one node for each neighbour, until the toll is above the limit.</summary>
    protected abstract void FindVictims(int color, long limit);

    protected abstract void Join(int node, int color);

    protected abstract void Leave(int node, int color);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool IsVictim(int node) => _isVictim[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Eject(int node)
    {
        _isVictim[node] = true;
        _victims[_victimCount++] = node;
        Toll += Weights[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int Lighter(int one, int other) => Weights[other] < Weights[one] ? other : one;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Count(long work) => _work += work;

    private void CountVisit(int node) => Count(WorkPerNode + ((long)WorkPerNeighbor * graph.Degree(node)));
}
