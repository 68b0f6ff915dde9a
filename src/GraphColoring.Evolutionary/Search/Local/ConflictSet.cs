using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A set of edges that adds, removes and draws in constant time. Either arc of an edge stands for it.
/// </summary>
internal sealed class ConflictSet
{
    private readonly int[] _twins;
    private readonly int[] _places;
    private readonly int[] _arcs;

    public ConflictSet(Graph graph)
    {
        _twins = new int[graph.Arcs.Length];
        _places = new int[graph.Arcs.Length];
        _arcs = new int[graph.EdgeCount];

        // Rows are sorted, so the arcs into a node are met in the order of its own row.
        int[] next = graph.Offsets.ToArray();
        for (int arc = 0; arc < _twins.Length; arc++)
        {
            _twins[arc] = next[graph.Arcs[arc]]++;
        }
    }

    public CacheLineGap Gap { get; }

    public int Count { get; private set; }

    /// <summary>The arc of the same edge that points the other way.</summary>
    public int Twin(int arc) => _twins[arc];

    public void Clear() => Count = 0;

    public int Draw(ref RandomStream random) => _arcs[random.Next(Count)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int arc) => Put(Math.Min(arc, _twins[arc]), Count++);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int arc) => Put(_arcs[--Count], _places[Math.Min(arc, _twins[arc])]);

    private void Put(int arc, int place)
    {
        _arcs[place] = arc;
        _places[arc] = place;
    }
}
