namespace GraphColoring.Evolutionary;

/// <summary>The mutation of the paper's section 2.</summary>
internal sealed class SourceMutation : IOperator<AcyclicOrientation>, IBuiltInOperator
{
    public string Id => "SourceMutation";

    /// <summary>Turns all of a node's edges outward, by moving it to the front of the sequence.</summary>
    public static AcyclicOrientation MakeSource(AcyclicOrientation parent, int node)
    {
        var sequence = parent.Sequence;
        int place = sequence.IndexOf(node);
        return AcyclicOrientation.FromSequence(parent.Graph, [node, .. sequence[..place], .. sequence[(place + 1)..]]);
    }

    public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 1, context);
        int nodeCount = parents[0].Graph.NodeCount;
        return nodeCount == 0 ? parents[0] : MakeSource(parents[0], context.Random.Next(nodeCount));
    }
}
