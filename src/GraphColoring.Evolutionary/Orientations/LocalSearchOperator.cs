namespace GraphColoring.Evolutionary;

/// <summary>
/// A <see cref="LocalSearch"/> as an operator: it brings nodes down into the target number of layers.
/// </summary>
/// <remarks>Without a target, it aims at one colour fewer than its parent has.</remarks>
internal abstract class LocalSearchOperator : IOperator<AcyclicOrientation>, IBuiltInOperator, ILocalSearch
{
    /// <summary>How many entries of 25 bytes or so make a hundred megabytes.</summary>
    protected const int MaxTableEntries = 4_000_000;

    public abstract string Id { get; }

    public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 1, context);
        var parent = context.TargetColors is null ? PartialLayers.Settle(parents[0]) : parents[0];
        int k = Math.Min(context.TargetColors ?? parent.LongestPathLength - 1, parent.Graph.NodeCount);
        return k < 1 ? parent : Improve(parent, k, context).Best;
    }

    public abstract bool Fits(Graph graph, int k);

    public SearchOutcome Improve(AcyclicOrientation start, int k, OperatorContext context)
    {
        using var lease = context.Workspace.Lease();
        var search = Find(context.Workspace, start.Graph, context.VectorBits);
        return Run(search, start.Graph, new SearchState(PartialLayers.ToColors(start, k), []), k, context);
    }

    protected static SearchOutcome Run(
        LocalSearch search, Graph graph, SearchState start, int k, OperatorContext context)
    {
        var effort = new Effort(context.MoveBudget, context.WorkBudget, context.Stop);
        int[] colors = search.Run(start, k, new RandomStream(context.Stream.NextBits()), effort);
        return new SearchOutcome(PartialLayers.ToOrientation(graph, colors, k), effort.Work, effort.Moves);
    }

    /// <summary>Whether a <see cref="MoveTable"/> is small enough.</summary>
    protected static bool MoveTableFits(Graph graph, int k) =>
        MoveTable.SuitsBits(graph) || (long)graph.NodeCount * k < MaxTableEntries;

    /// <summary>A search of this type on the one <see cref="MoveTable"/> that a thread's searches share.</summary>
    protected static TSearch OnMoveTable<TSearch>(
        Workspace workspace, Graph graph, int vectorBits, Func<Graph, MoveTable, TSearch> create)
        where TSearch : TableSearch
    {
        var table = workspace.Get((graph, vectorBits), static key => MoveTable.For(key.graph, key.vectorBits));
        return workspace.Get((graph, table, create), static key => key.create(key.graph, key.table));
    }

    /// <summary>This thread's search for the graph.</summary>
    protected abstract LocalSearch Find(Workspace workspace, Graph graph, int vectorBits);
}
