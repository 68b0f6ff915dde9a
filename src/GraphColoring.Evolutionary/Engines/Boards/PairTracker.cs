using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Follows pairs that go by one kind of value. A move looks again at each pair of its slot.</summary>
internal sealed class PairTracker : Tracker
{
    private const int WorkPerLink = 3;

    private readonly PairRow[] _rows;
    private readonly Link[][] _links;
    private readonly int[] _valueOf;
    private readonly int[] _values;
    private readonly bool _isByRoom;

    public PairTracker(Board board, PairRow[] rows)
        : base(board, rows.Length)
    {
        _rows = rows;
        _isByRoom = rows[0].By == By.Room;
        _valueOf = board.ValuesBy(rows[0].By);
        _values = new int[board.Colors.Length];
        _links = [.. SetsOfSlots(rows.Select(row => new[] { row.First, row.Second }))
            .Select((indices, slot) => Array.ConvertAll(indices, index => LinkOf(slot, index)))];
        MostGain = rows.All(row => row.IsRule) ? 0 : double.PositiveInfinity;
    }

    public override bool OnlyGrows => true;

    public override bool HasHiddenRoomPrices => _isByRoom;

    public override double MostGain { get; }

    public override void Clear() => Array.Fill(_values, -1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        int[] values = _values;
        int value = _valueOf[_isByRoom ? toRoom : toColor];
        if (value == values[slot])
        {
            return;
        }

        values[slot] = value;
        var ledger = Ledger;
        foreach (ref readonly var link in _links[slot].AsSpan())
        {
            ledger.Set(link.Entry, AmountOf(link, value, values[link.Other]), link.Rate);
        }

        ledger.Work += WorkPerLink * _links[slot].Length;
    }

    public override void ListSlots(int entry, List<int> slots) =>
        slots.AddRange(_rows[entry].First, _rows[entry].Second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AmountOf(in Link link, int value, int other)
    {
        if ((value | other) < 0)
        {
            return 0;
        }

        if (link.HasFunction)
        {
            ref readonly var row = ref _rows[link.Entry - First];
            return link.Sign > 0 ? row.AmountOf(value, other) : row.AmountOf(other, value);
        }

        // Without branches, which the processor would guess wrong.
        int difference = (other - value) * link.Sign;
        difference = link.IsSigned ? difference : int.Max(difference, -difference);
        return difference < link.Min | difference > link.Max ? 1 : 0;
    }

    private Link LinkOf(int slot, int index) => _rows[index] is var row && row.First == slot
        ? new(row.Second, First + index, row.Min, row.Max, Sign: 1, row.IsSigned, row.Function is not null, row.Rate)
        : new(row.First, First + index, row.Min, row.Max, Sign: -1, row.IsSigned, row.Function is not null, row.Rate);

    /// <summary>A pair as one of its slots sees it. The sign is 1 for the first slot, and -1 for the second.</summary>
    private readonly record struct Link(
        int Other, int Entry, int Min, int Max, int Sign, bool IsSigned, bool HasFunction, double Rate);
}
