namespace GraphColoring.Evolutionary;

/// <summary>How one answer differs from another: what moves, what that costs, and what it breaks.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public class Revision<TNode>
    where TNode : notnull
{
    private readonly Lazy<Assignment<TNode>> _result;

    internal Revision(
        IReadOnlyList<Move<TNode>> moves,
        IReadOnlyList<TermChange> terms,
        IReadOnlyList<Fault<TNode>> broken,
        Func<Assignment<TNode>> result)
    {
        (Moves, Terms, Broken, _result) = (moves, terms, broken, new(result));
        Change = terms.Sum(term => term.Change);
    }

    /// <summary>The placements that differ in their colour or their room.</summary>
    public IReadOnlyList<Move<TNode>> Moves { get; }

    /// <summary>The new cost less the old, which is negative for a gain.</summary>
    public double Change { get; }

    /// <summary>The terms whose cost changes, in the order of <see cref="Assignment{TNode}.Terms"/>.</summary>
    public IReadOnlyList<TermChange> Terms { get; }

    /// <summary>The rules that are newly broken or broken by more, and those that a moved node still breaks.</summary>
    public IReadOnlyList<Fault<TNode>> Broken { get; }

    /// <summary>The answer after the moves, counted in full.</summary>
    public Assignment<TNode> Apply() => _result.Value;

    /// <summary>The number of moves, the change in cost, and the number of broken rules.</summary>
    public override string ToString() => $"{Plural.Of(Moves.Count, "move")}: {Effect}";

    private protected string Effect => $"cost {(Change < 0 ? "" : "+")}{CostBreakdown.Show(Change)}"
        + (Broken.Count > 0 ? $", breaks {Plural.Of(Broken.Count, "rule")}" : "");
}
