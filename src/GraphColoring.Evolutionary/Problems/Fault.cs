namespace GraphColoring.Evolutionary;

/// <summary>One thing that a term finds wrong, such as one pair of nodes or one student's day.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class Fault<TNode>
    where TNode : notnull
{
    internal Fault(IReadOnlyList<TNode> nodes, double count) => (Nodes, Count) = (nodes, count);

    /// <summary>The nodes at fault, each once.</summary>
    public IReadOnlyList<TNode> Nodes { get; }

    /// <summary>What it adds to the term's count.</summary>
    public double Count { get; }

    /// <summary>The nodes and the count.</summary>
    public override string ToString() => $"{string.Join(", ", Nodes)}: {CostBreakdown.Show(Count)}";
}
