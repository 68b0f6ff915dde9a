using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows the costs in <see cref="BlockTables"/>. A slot that comes or goes flips one bit of each of its sets. Two
/// slots that meet in the course of a move flip it twice, which is right again once the move is whole.
/// </summary>
internal sealed class BlockTracker : Tracker
{
    // An estimate: two look-ups and two flips, and taking those back.
    private const int WorkPerSet = 3;

    private readonly BlockTables _tables;
    private readonly int[][] _setsOf;

    // For each colour, where its block's places begin, and its bit; 0 for the two that are none.
    private readonly (int First, int Bit)[] _seats;

    // For each block and set, the place of its present price in the tables.
    private readonly int[] _places;

    public BlockTracker(Board board, BlockTables tables)
        : base(board, entryCount: 0)
    {
        _tables = tables;
        _setsOf = SetsOfSlots(tables.Sets);
        _seats = [.. board.Numbers.Select(board.Model.Ground.Palette!.SeatOf)
            .Select(seat => seat.Block < 0 ? (0, 0) : (seat.Block * tables.Sets.Length, 1 << seat.Place))];
        _places = new int[tables.Starts.Length + CacheLineGap.Numbers];
    }

    public override void Clear()
    {
        _tables.Starts.CopyTo(_places, 0);
        Ledger.Cost += _tables.CostWhenEmpty;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        if (fromColor != toColor)
        {
            Ledger.Cost += FlipAndPrice(_setsOf[slot], fromColor) + FlipAndPrice(_setsOf[slot], toColor);
            Ledger.Work += WorkPerSet * _setsOf[slot].Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeBack(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        var (left, entered, places) = (_seats[fromColor], _seats[toColor], _places);
        foreach (int set in fromColor == toColor ? [] : _setsOf[slot])
        {
            places[left.First + set] ^= left.Bit;
            places[entered.First + set] ^= entered.Bit;
        }
    }

    // It follows no rule, so no search asks.
    public override void ListSlots(int entry, List<int> slots) => throw new NotSupportedException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FlipAndPrice(int[] sets, int color)
    {
        var (first, bit) = _seats[color];
        var places = _places.AsSpan(first);
        double[] prices = _tables.Prices;
        double change = 0;
        foreach (int set in sets)
        {
            int place = places[set];
            change += prices[places[set] = place ^ bit] - prices[place];
        }

        return change;
    }
}
