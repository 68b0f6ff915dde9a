namespace GraphColoring.Evolutionary;

/// <summary>The built-in operators on <see cref="ColoringProgram"/>s. Each takes linear time.</summary>
public static class ProgramOperators
{
    /// <summary>
    /// The paper's crossover: the first parent's steps up to a random cut, then the rest in the second parent's order.
    /// </summary>
    public static IOperator<ColoringProgram> PrefixCrossover { get; } = new ProgramCrossover();

    /// <summary>The paper's mutation: two steps change places.</summary>
    public static IOperator<ColoringProgram> SwapMutation { get; } = new SwapMutation();

    /// <summary>The paper's inversion: all steps in reverse.</summary>
    public static IOperator<ColoringProgram> Inversion { get; } = new Inversion();

    /// <summary>Moves a run of steps elsewhere, so that nodes which share a colour can move together.</summary>
    public static IOperator<ColoringProgram> BlockMutation { get; } = new BlockMutation();

    /// <summary>Applies an operator, and refuses a child that the engine cannot use.</summary>
    internal static ColoringProgram Breed(
        this IOperator<ColoringProgram> source, OperatorContext context, params ColoringProgram[] parents)
    {
        int nodeCount = parents[0].NodeCount;
        var reference = parents[0].Reference;
        var child = source.Apply(parents, context) ?? throw Operators.InvalidChild(source, "null");
        if (child.NodeCount != nodeCount)
        {
            throw Operators.InvalidChild(source, $"a program for {child.NodeCount} nodes, not {nodeCount}");
        }

        return child.Reference == reference
            ? child
            : throw Operators.InvalidChild(
                source, $"a program with the reference sequence {child.Reference}, not its parents' {reference}");
    }
}
