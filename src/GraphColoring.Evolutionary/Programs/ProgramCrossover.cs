namespace GraphColoring.Evolutionary;

/// <inheritdoc cref="ProgramOperators.PrefixCrossover"/>
internal sealed class ProgramCrossover : IOperator<ColoringProgram>, IBuiltInOperator
{
    public string Id => "ProgramCrossover";

    public ColoringProgram Apply(IReadOnlyList<ColoringProgram> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 2, context);
        var first = parents[0];
        var second = parents[1];
        return first.NodeCount == second.NodeCount && first.Reference == second.Reference
            ? new ColoringProgram(Permutation.Cross(first.Sequence, second.Sequence, context.Random), first.Reference)
            : throw new ArgumentException("The parents differ in size or in reference sequence.", nameof(parents));
    }
}
