namespace GraphColoring.Evolutionary;

/// <inheritdoc cref="ProgramOperators.BlockMutation"/>
internal sealed class BlockMutation : IOperator<ColoringProgram>, IBuiltInOperator
{
    // A block is at most a quarter of the steps, as moving a longer one leaves little of the parent.
    private const int MinBlocksPerProgram = 4;

    public string Id => "BlockMutation";

    public ColoringProgram Apply(IReadOnlyList<ColoringProgram> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 1, context);
        var steps = parents[0].Sequence;
        if (steps.Length < 2)
        {
            return parents[0];
        }

        // Every scale of length is as likely as another.
        var random = context.Random;
        int scale = random.Next(1 + int.Log2(steps.Length / MinBlocksPerProgram));
        int length = 1 + random.Next(1 << scale);
        int from = random.Next(steps.Length - length + 1);
        int to = random.Next(steps.Length - length + 1);
        int[] rest = [.. steps[..from], .. steps[(from + length)..]];
        return new ColoringProgram(
            [.. rest.AsSpan(..to), .. steps.Slice(from, length), .. rest.AsSpan(to..)], parents[0].Reference);
    }
}
