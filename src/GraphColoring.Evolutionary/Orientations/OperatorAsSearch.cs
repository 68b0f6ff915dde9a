namespace GraphColoring.Evolutionary;

/// <summary>Any operator, or none, in the place of a local search. First-fit then lets the nodes sink.</summary>
internal sealed class OperatorAsSearch(IOperator<AcyclicOrientation>? source) : ILocalSearch
{
    /// <summary>The work of a typical move of the library's searches. An operator's own cannot be counted.</summary>
    public const int WorkPerMove = 200;

    public static OperatorAsSearch None { get; } = new(null);

    public string Id => source is null ? "none" : Operators.IdOf(source);

    /// <summary>The operator itself if it is a local search of the library's, and else an adapter.</summary>
    public static ILocalSearch Of(IOperator<AcyclicOrientation> source) =>
        source as ILocalSearch ?? new OperatorAsSearch(source);

    public bool Fits(Graph graph, int k) => true;

    public SearchOutcome Improve(AcyclicOrientation start, int k, OperatorContext context)
    {
        var child = PartialLayers.Settle(source?.Breed(context, start) ?? start);
        return new SearchOutcome(child, GraphWork.ToRead(start.Graph) + ((long)context.MoveBudget * WorkPerMove), 0);
    }
}
