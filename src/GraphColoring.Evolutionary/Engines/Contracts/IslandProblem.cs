namespace GraphColoring.Evolutionary;

/// <summary>A problem of any kind in numbered nodes: all that an island needs, here or in another process.</summary>
internal abstract class IslandProblem(Graph graph)
{
    // An estimate of what the plain searches of an island hold on a large graph, where it matters.
    private const long BytesPerNode = 100;
    protected const long BytesPerEdge = 24;

    /// <summary>What follows the graph in a stored problem.</summary>
    public enum Kind : byte
    {
        Plain,
        Solve,
        Optimize,
        Extended,
    }

    public Graph Graph => graph;

    /// <summary>The memory that each island takes for itself.</summary>
    public virtual long BytesPerIsland => (BytesPerNode * graph.NodeCount) + (BytesPerEdge * graph.EdgeCount);

    /// <summary>The terms with a user's function. No code is sent, so another process must have them too.</summary>
    public virtual IReadOnlyList<Term> TermsWithFunctions => [];

    public abstract IIslandSearch CreateSearch(EvolveAOOptions options, EvolutionRun run);

    /// <summary>
    /// Writes the graph, the <see cref="Kind"/> and the rest. A cluster knows a run's problem by the hash of these
    /// bytes, so a problem that a release could state must keep the bytes that it had there.
    /// </summary>
    public abstract void Write(BinaryWriter writer);
}
