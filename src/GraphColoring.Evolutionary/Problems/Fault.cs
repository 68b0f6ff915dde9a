namespace GraphColoring.Evolutionary;

/// <summary>One thing that a term finds wrong, such as one pair of nodes or one student's day.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class Fault<TNode>
    where TNode : notnull
{
    private readonly Func<string>? _describe;

    internal Fault(NumberedTerm term, IReadOnlyList<TNode> nodes, double count, Func<string>? describe) =>
        (Name, Kind, Nodes, Count, _describe) = (term.Name ?? term.Kind, term.Kind, nodes, count, describe);

    /// <inheritdoc cref="TermResult{TNode}.Name"/>
    public string Name { get; }

    /// <inheritdoc cref="Term.Kind"/>
    public string Kind { get; }

    /// <summary>The nodes at fault, each once.</summary>
    public IReadOnlyList<TNode> Nodes { get; }

    /// <summary>What it adds to the term's count.</summary>
    public double Count { get; }

    /// <summary>A broken rule as a sentence. For a cost, the nodes and the count.</summary>
    public override string ToString() =>
        _describe?.Invoke() ?? $"{string.Join(", ", Nodes)}: {CostBreakdown.Show(Count)}";
}
