namespace GraphColoring.Evolutionary;

/// <inheritdoc cref="ProgramOperators.BlockMutation"/>
internal sealed class BlockMutation : IOperator<ColoringProgram>, IBuiltInOperator
{
    public string Id => "BlockMutation";

    public ColoringProgram Apply(IReadOnlyList<ColoringProgram> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 1, context);
        var steps = parents[0].Sequence;
        if (steps.Length < 2)
        {
            return parents[0];
        }

        // Every scale is as likely as another, from one step to a quarter of them all.
        var random = context.Random;
        int length = 1 + random.Next(1 << random.Next(1 + int.Log2(steps.Length / 4)));
        int from = random.Next(steps.Length - length + 1);
        int to = random.Next(steps.Length - length + 1);
        int[] rest = [.. steps[..from], .. steps[(from + length)..]];
        return new ColoringProgram(
            [.. rest.AsSpan(..to), .. steps.Slice(from, length), .. rest.AsSpan(to..)], parents[0].Reference);
    }
}
