namespace GraphColoring.Evolutionary;

/// <summary>The crossover of the paper's section 2.</summary>
internal sealed class PrefixCrossover : IOperator<AcyclicOrientation>, IBuiltInOperator
{
    public string Id => "PrefixCrossover";

    public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        var graph = this.CheckParents(parents, context);
        int[] sequence = Permutation.Cross(parents[0].Sequence, parents[1].Sequence, context.Random);
        return AcyclicOrientation.FromSequence(graph, sequence);
    }
}
