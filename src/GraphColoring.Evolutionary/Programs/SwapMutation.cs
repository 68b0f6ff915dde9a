namespace GraphColoring.Evolutionary;

/// <inheritdoc cref="ProgramOperators.SwapMutation"/>
internal sealed class SwapMutation : IOperator<ColoringProgram>, IBuiltInOperator
{
    public string Id => "SwapMutation";

    public ColoringProgram Apply(IReadOnlyList<ColoringProgram> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 1, context);
        int[] steps = parents[0].Sequence.ToArray();
        if (steps.Length > 1)
        {
            int first = context.Random.Next(steps.Length);
            int second = (first + context.Random.Next(1, steps.Length)) % steps.Length;
            (steps[first], steps[second]) = (steps[second], steps[first]);
        }

        return new ColoringProgram(steps, parents[0].Reference);
    }
}
