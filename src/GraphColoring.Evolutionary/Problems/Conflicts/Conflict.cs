namespace GraphColoring.Evolutionary;

/// <summary>
/// Some rules that cannot hold together. It is proven that these nodes alone, with these rules alone, have no answer
/// in the problem's colours and rooms. So at least one of the rules must give way.
/// </summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class Conflict<TNode>
    where TNode : notnull
{
    private readonly RuleWording[] _givens;

    internal Conflict(
        IReadOnlyList<Rule<TNode>> rules, IReadOnlyList<TNode> nodes, bool isMinimal, string reason,
            RuleWording[] givens) =>
        (Rules, Nodes, IsMinimal, Reason, _givens) = (rules, nodes, isMinimal, reason, givens);

    /// <summary>The rules. There are none if the colours and rooms are too few even without any.</summary>
    public IReadOnlyList<Rule<TNode>> Rules { get; }

    /// <summary>The nodes, in the graph's order.</summary>
    public IReadOnlyList<TNode> Nodes { get; }

    /// <summary>
    /// Whether it is proven that none of it can go: the rest has an answer without any one rule, and without any one
    /// node and the rules that cannot do without it. The problem may have other conflicts too.
    /// </summary>
    public bool IsMinimal { get; }

    /// <summary>Why they cannot hold together, as a sentence in your nodes' names.</summary>
    public string Reason { get; }

    /// <summary>
    /// The rules as one clause, such as "Theory is before Lab, Lab is before Viva, and Viva is before Theory". It also
    /// names the nodes' demands, and when the listed rooms are open. A long list is cut short.
    /// </summary>
    public override string ToString() =>
        Rules.Count + _givens.Length == 0
            ? Reason.TrimEnd('.')
            : RuleWording.Join([.. Rules.Select(rule => rule.Wording), .. _givens]);
}
