namespace GraphColoring.Evolutionary;

/// <summary>The crossover of the paper's section 2.</summary>
internal sealed class PrefixCrossover : IOperator<AcyclicOrientation>, IBuiltInOperator
{
    public string Id => "PrefixCrossover";

    public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 2, context);
        var first = parents[0];
        var second = parents[1];
        if (first.Graph != second.Graph)
        {
            throw new ArgumentException("The parents are orientations of different graphs.", nameof(parents));
        }

        int[] sequence = Permutation.Cross(first.Sequence, second.Sequence, context.Random);
        return AcyclicOrientation.FromSequence(first.Graph, sequence);
    }
}
