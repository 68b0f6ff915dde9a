namespace GraphColoring.Evolutionary;

/// <inheritdoc cref="ProgramOperators.Inversion"/>
internal sealed class Inversion : IOperator<ColoringProgram>, IBuiltInOperator
{
    public string Id => "Inversion";

    public ColoringProgram Apply(IReadOnlyList<ColoringProgram> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 1, context);
        int[] steps = parents[0].Sequence.ToArray();
        Array.Reverse(steps);
        return new ColoringProgram(steps, parents[0].Reference);
    }
}
