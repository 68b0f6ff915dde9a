namespace GraphColoring.Evolutionary;

/// <summary>The checks around a call of an operator on orientations.</summary>
internal static class OperatorCalls
{
    /// <summary>Checks what a built-in crossover is given, and returns the graph that both parents direct.</summary>
    public static Graph CheckParents(
        this IOperator<AcyclicOrientation> source, IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        Operators.CheckArguments(source, parents, 2, context);
        return parents[0].Graph == parents[1].Graph
            ? parents[0].Graph
            : throw new ArgumentException("The parents are orientations of different graphs.", nameof(parents));
    }

    /// <summary>Applies the operator, and refuses a child that the engine cannot use.</summary>
    public static AcyclicOrientation Breed(
        this IOperator<AcyclicOrientation> source, OperatorContext context, params AcyclicOrientation[] parents)
    {
        var graph = parents[0].Graph;
        var child = source.Apply(parents, context) ?? throw Operators.InvalidChild(source, "null");
        return child.Graph == graph
            ? child
            : throw Operators.InvalidChild(source, "an orientation of another graph than its parents'");
    }
}
