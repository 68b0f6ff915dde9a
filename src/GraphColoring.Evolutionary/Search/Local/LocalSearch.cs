using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A search for a colouring of one graph in a given number of classes. It is one thread's scratch: it is run again
/// and again, and no run depends on the one before.
/// </summary>
internal abstract class LocalSearch(Graph graph)
{
    // The allocations of one run, measured.
    private const int WorkToSetUp = 500;

    private readonly int[] _best = new int[graph.NodeCount];
    private readonly int[] _changed = new int[graph.NodeCount + 1];
    private readonly bool[] _isChanged = new bool[graph.NodeCount];
    private int _changedCount;
    private long _bestCost;

    /// <summary>
    /// Padding after the last field, without which two threads' searches could share a cache line and slow each other
    /// down. A base class's fields come first in memory, so the most derived class must declare it.
    /// </summary>
    public abstract CacheLineGap Gap { get; }

    /// <summary>Where the last run stopped.</summary>
    public SearchState State => new([.. Colors], Memory);

    protected Graph Graph { get; } = graph;

    /// <summary>
    /// Each node's class now, or <see cref="FirstFit.Uncolored"/>. It changes through <see cref="Assign"/>.
    /// </summary>
    protected int[] Colors { get; } = new int[graph.NodeCount];

    /// <summary>What to hand to the run that goes on from this one.</summary>
    protected virtual int[] Memory => [];

    /// <summary>Searches until every node is coloured without conflict, or the effort is spent.</summary>
    /// <returns>The best state met, as a proper colouring in which some nodes may be uncoloured.</returns>
    public int[] Run(SearchState start, int classCount, RandomStream random, Effort effort)
    {
        start.Colors.CopyTo(Colors, 0);
        start.Colors.CopyTo(_best, 0);
        Array.Clear(_isChanged);
        _changedCount = 0;
        _bestCost = long.MaxValue;
        effort.Count(WorkToSetUp + (GraphWork.PerNode * Colors.Length));
        Search(classCount, start.Memory, random, effort);

        int[] best = [.. _best];
        UncolorConflicts(best, effort);
        return best;
    }

    /// <summary>Must call <see cref="Offer"/> at least once.</summary>
    protected abstract void Search(int classCount, int[] memory, RandomStream random, Effort effort);

    /// <summary>Uncolours one end of each conflict, for a search that allows conflicts.</summary>
    protected virtual void UncolorConflicts(int[] colors, Effort effort)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Assign(int node, int color)
    {
        // Listing the changes keeps the cost of a new best from growing with the graph.
        Colors[node] = color;
        _changed[_changedCount] = node;
        _changedCount += _isChanged[node] ? 0 : 1;
        _isChanged[node] = true;
    }

    /// <summary>
    /// Keeps the present state if none was cheaper. Of equals the latest is kept, as it differs most.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Offer(long cost)
    {
        if (cost <= _bestCost)
        {
            _bestCost = cost;
            KeepAsBest();
        }
    }

    /// <summary>Lists the uncoloured nodes in a random order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected Span<int> ListUncolored(int[] buffer, ref RandomStream random)
    {
        int count = 0;
        for (int node = 0; node < Colors.Length; node++)
        {
            if (Colors[node] == FirstFit.Uncolored)
            {
                buffer[count++] = node;
            }
        }

        random.Shuffle(buffer.AsSpan(0, count));
        return buffer.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepAsBest()
    {
        foreach (int node in _changed.AsSpan(0, _changedCount))
        {
            _best[node] = Colors[node];
            _isChanged[node] = false;
        }

        _changedCount = 0;
    }
}
