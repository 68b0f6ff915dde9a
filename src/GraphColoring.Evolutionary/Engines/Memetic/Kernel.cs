namespace GraphColoring.Evolutionary;

/// <summary>
/// The hard part of the user's graph: what is left of it once nodes that never cost a colour are set aside.
/// </summary>
internal sealed class Kernel
{
    private Kernel(Reduction reduction, CoreDecomposition cores, int floor) =>
        (Reduction, Cores, Floor) = (reduction, cores, floor);

    public Reduction Reduction { get; }

    public Graph Graph => Reduction.Remainder;

    public CoreDecomposition Cores { get; }

    /// <summary>The size of a clique. The nodes that are set aside need no more colours than this.</summary>
    public int Floor { get; }

    public CliqueSearch Cliques => field ??= new CliqueSearch(Graph, Cores);

    /// <summary>All of the graph.</summary>
    public static Kernel Whole(Graph graph, CoreDecomposition cores, int floor) =>
        new(Reduction.None(graph), cores, floor);

    /// <summary>The floor's core less its dominated nodes; null if stopped.</summary>
    public static Kernel? TryReduce(Graph graph, CoreDecomposition cores, int floor, StopSignal stop)
    {
        var reduction = Reduction.ToCore(graph, cores, floor);
        reduction = reduction.Without(Domination.Find(reduction.Remainder, stop));
        var ownCores = reduction.Remainder == graph ? cores : CoreDecomposition.TryCompute(reduction.Remainder, stop);
        return ownCores is null || stop.IsRequested ? null : new Kernel(reduction, ownCores, floor);
    }
}
