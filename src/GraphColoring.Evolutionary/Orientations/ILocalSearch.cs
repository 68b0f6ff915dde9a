namespace GraphColoring.Evolutionary;

/// <summary>A local search as an engine sees it: it improves an orientation, and says what work that took.</summary>
internal interface ILocalSearch
{
    /// <inheritdoc cref="IBuiltInOperator.Id"/>
    string Id { get; }

    /// <summary>
    /// Whether its tables for that graph and number of colours stay within about a hundred megabytes.
    /// </summary>
    bool Fits(Graph graph, int k);

    /// <summary>Brings nodes down into the lowest k layers, within the context's budget.</summary>
    SearchOutcome Improve(AcyclicOrientation start, int k, OperatorContext context);
}
