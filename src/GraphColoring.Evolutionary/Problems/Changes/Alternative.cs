namespace GraphColoring.Evolutionary;

/// <summary>What would happen if one node had another colour, and all others stayed.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class Alternative<TNode> : Revision<TNode>
    where TNode : notnull
{
    private readonly Func<int, Revision<TNode>?> _mend;

    internal Alternative(Revision<TNode> move, Func<int, Revision<TNode>?> mend)
        : base(move.Moves, move.Terms, move.Broken, move.Apply) => _mend = mend;

    /// <summary>The placement that the node leaves; null if it is dropped now.</summary>
    public Placement<TNode>? From => Moves[0].From;

    /// <summary>The other colour, with the room that breaks the least there and then costs the least.</summary>
    public Placement<TNode> To => Moves[0].To!.Value;

    /// <summary>Seeks the cheapest few moves of other nodes that would make this move break no rule.</summary>
    /// <param name="maxMoves">The most further moves.</param>
    /// <returns>
    /// This move and then the further ones; null if none were found. That is no proof that there are none: a run with
    /// this node fixed, a warm start and a move cost searches much further.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxMoves"/> is negative.</exception>
    public Revision<TNode>? Mend(int maxMoves = 6)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxMoves);
        return _mend(maxMoves);
    }

    /// <summary>The colour, any room, the change in cost, and the number of broken rules.</summary>
    public override string ToString() => $"{Move<TNode>.Show(To)}: {Effect}";
}
