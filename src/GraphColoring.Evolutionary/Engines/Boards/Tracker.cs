namespace GraphColoring.Evolutionary;

/// <summary>Keeps one shape's entries in a <see cref="Ledger"/> up to date as the slots of a board move.</summary>
/// <param name="board">The board.</param>
/// <param name="entryCount">The number of its entries.</param>
internal abstract class Tracker(Board board, long entryCount)
{
    /// <summary>The index of its first entry in the ledger.</summary>
    public int First { get; } = board.Ledger.Reserve(entryCount);

    /// <summary>Whether placing a slot never lowers an amount, so that a part of an answer bounds the whole.</summary>
    public virtual bool OnlyGrows => false;

    /// <summary>Whether it depends on the rooms in a way that <see cref="PriceOfRoom"/> does not show.</summary>
    public virtual bool HasHiddenRoomPrices => false;

    /// <summary>The most that moving one slot can lower its cost by, in an answer that keeps the rules.</summary>
    public virtual double MostGain => double.PositiveInfinity;

    public CacheLineGap Gap { get; }

    protected Board Board { get; } = board;

    protected Ledger Ledger { get; } = board.Ledger;

    /// <summary>Forgets all slots, and sets the entries that an empty board has. The ledger is clear.</summary>
    public abstract void Clear();

    /// <summary>Follows a slot that the board has moved.</summary>
    public abstract void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom);

    /// <summary>Takes such a move back. The ledger's cost need not follow.</summary>
    public virtual void TakeBack(int slot, int fromColor, int fromRoom, int toColor, int toRoom) =>
        Move(slot, toColor, toRoom, fromColor, fromRoom);

    /// <summary>Adds the slots whose moves could lower an entry, which counts from its own first.</summary>
    public abstract void ListSlots(int entry, List<int> slots);

    /// <summary>What a slot that is not in a room would add there, with <see cref="Ledger.PriceOf"/>.</summary>
    public virtual double PriceOfRoom(int slot, int color, int room) => 0;

    /// <summary>For each slot, the indices of the sets that hold it.</summary>
    protected int[][] SetsOfSlots(IEnumerable<int[]> sets)
    {
        var lookup = sets.SelectMany((slots, set) => slots.Select(slot => (slot, set)))
            .ToLookup(pair => pair.slot, pair => pair.set);
        return [.. Board.Colors.Select((_, slot) => lookup[slot].ToArray())];
    }
}
