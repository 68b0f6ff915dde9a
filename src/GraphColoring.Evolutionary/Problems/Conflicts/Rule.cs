namespace GraphColoring.Evolutionary;

/// <summary>One single rule of a problem: an edge, a node's list, one row of a term, or a limit on them all.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class Rule<TNode>
    where TNode : notnull
{
    private readonly RuleRow _row;

    internal Rule(RuleRow row, IReadOnlyList<TNode> nodes, Ground ground)
    {
        (_row, Nodes) = (row, nodes);
        Wording = RuleWording.Of(row, [.. nodes.Select(node => $"{node}")], ground);
    }

    /// <summary>
    /// The term's <see cref="Term.Kind"/>. An edge is <c>clashes</c> or <c>separations</c>, or <c>edge</c> where it
    /// only matters to another rule. The other properties give <c>allowed</c>, <c>fixed</c>, <c>max-colors</c>,
    /// <c>max-span</c>, and the kinds of the terms that they stand for.
    /// </summary>
    public string Kind => _row.Term.Kind;

    /// <inheritdoc cref="TermResult{TNode}.Name"/>
    public string Name => _row.Term.Name ?? Kind;

    /// <summary>
    /// Its term's place in <see cref="ColoringProblem{TNode}.Terms"/>; null if it comes from elsewhere.
    /// </summary>
    public int? TermIndex => _row.TermIndex;

    /// <summary>Its nodes. Of a set with an upper limit, only those that take part in the conflict.</summary>
    public IReadOnlyList<TNode> Nodes { get; }

    /// <summary>What it compares or counts.</summary>
    public By By => _row.Term.By;

    /// <summary>The colours, blocks or rooms that it lists, if any.</summary>
    public IReadOnlyList<Label> Values => [.. _row.Row.Values];

    /// <summary>The least of its range, if it has one.</summary>
    public double? Min => _row.Row.Min;

    /// <summary>The greatest of its range, if it has one.</summary>
    public double? Max => _row.Row.Max;

    internal RuleWording Wording { get; }

    /// <summary>The rule as a clause, such as "Theory is before Lab".</summary>
    public override string ToString() => Wording.ToString();
}
