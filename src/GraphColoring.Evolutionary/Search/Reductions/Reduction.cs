namespace GraphColoring.Evolutionary;

/// <summary>
/// A graph split into a hard remainder and nodes that are set aside. First-fit colours those last, in their order,
/// without going over k colours or the remainder's number, whichever is more.
/// </summary>
internal sealed class Reduction
{
    // The copy of a larger graph takes more memory and time than the loss of a sixteenth of it saves.
    private const int MostEdgesToCopyFreely = 250_000;
    private const int LeastGain = 16;

    private readonly Graph _whole;
    private readonly int[] _kept;
    private readonly int[] _setAside;

    private Reduction(Graph whole, int[] kept, int[] setAside, Graph remainder)
    {
        _whole = whole;
        _kept = kept;
        _setAside = setAside;
        Remainder = remainder;
    }

    /// <summary>The subgraph on the nodes that are kept, in their old order.</summary>
    public Graph Remainder { get; }

    /// <summary>Sets nothing aside.</summary>
    public static Reduction None(Graph graph) => new(graph, [.. Enumerable.Range(0, graph.NodeCount)], [], graph);

    /// <summary>Keeps the k-core. Every other node has fewer than k coloured neighbours when its turn comes.</summary>
    public static Reduction ToCore(Graph graph, CoreDecomposition cores, int k, bool isThrifty = false) =>
        None(graph).Without(cores.SmallestLast[cores.CoreSize(k)..], isThrifty);

    /// <summary>
    /// Sets aside some nodes of the remainder too. They are coloured in this order, before the others.
    /// </summary>
    /// <param name="nodes">The nodes.</param>
    /// <param name="isThrifty">
    /// Whether to keep them after all, if a large graph would be copied for little gain.
    /// </param>
    public Reduction Without(int[] nodes, bool isThrifty = false)
    {
        if (isThrifty && !PaysForCopy(nodes))
        {
            return this;
        }

        bool[] isLeaving = new bool[Remainder.NodeCount];
        foreach (int node in nodes)
        {
            isLeaving[node] = true;
        }

        int[] staying = [.. Enumerable.Range(0, isLeaving.Length).Where(node => !isLeaving[node])];
        return new Reduction(_whole, InWhole(staying), [.. InWhole(nodes), .. _setAside], Remainder.Subgraph(staying));
    }

    public bool KeepsSameNodesAs(Reduction other) => _kept.AsSpan().SequenceEqual(other._kept);

    /// <summary>The whole graph's numbers for nodes of the remainder.</summary>
    public int[] InWhole(int[] nodes) => Array.ConvertAll(nodes, node => _kept[node]);

    /// <summary>A proof about the remainder, in the whole graph's numbers.</summary>
    public Proof InWhole(Proof proof) => proof.In(_kept);

    /// <summary>The remainder's part of a colouring of the whole graph.</summary>
    public int[] Restrict(int[] colors) => Array.ConvertAll(_kept, node => colors[node]);

    /// <summary>A value for each node of the whole graph: those of the remainder, and one for all others.</summary>
    public int[] Spread(int[] values, int others)
    {
        int[] whole = new int[_whole.NodeCount];
        Array.Fill(whole, others);
        for (int node = 0; node < _kept.Length; node++)
        {
            whole[_kept[node]] = values[node];
        }

        return whole;
    }

    /// <summary>A first-fit colouring of the whole graph, from a colouring of the remainder.</summary>
    public int[] Extend(ReadOnlySpan<int> colors) =>
        FirstFit.Color(_whole, [.. InWhole(FirstFit.ByRisingColor(colors.ToArray())), .. _setAside]);

    private bool PaysForCopy(int[] leaving) => Remainder.EdgeCount <= MostEdgesToCopyFreely
        || leaving.Sum(node => GraphWork.PerNode + Remainder.Degree(node)) >= GraphWork.ToRead(Remainder) / LeastGain;
}
