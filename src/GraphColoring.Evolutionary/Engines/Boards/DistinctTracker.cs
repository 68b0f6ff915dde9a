using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Follows the number of different values in each set. Each set is an entry.</summary>
internal sealed class DistinctTracker : Tracker
{
    private const int WorkPerSet = 6;

    private readonly SetRow[] _sets;
    private readonly int[][] _setsOf;
    private readonly bool _isByRoom;

    // Each colour's or room's value as an index from 0, or -1.
    private readonly int[] _indexOf;
    private readonly int _valueCount;
    private readonly int[] _counts;
    private readonly int[] _distinct;

    public DistinctTracker(Board board, By by, SetRow[] sets)
        : base(board, sets.Length)
    {
        (_sets, _isByRoom) = (sets, by == By.Room);
        _setsOf = SetsOfSlots(sets.Select(set => set.Slots));
        int[] values = [.. board.ValuesBy(by).Where(value => value >= 0).Distinct().Order()];
        _indexOf = Array.ConvertAll(board.ValuesBy(by), value => Math.Max(-1, values.BinarySearch(value)));
        _valueCount = values.Length;
        _counts = new int[checked((sets.Length * _valueCount) + CacheLineGap.Numbers)];
        _distinct = new int[sets.Length + CacheLineGap.Numbers];
        OnlyGrows = sets.All(set => set.Min <= 0);

        // One move changes each of its sets' numbers by one at most.
        MostGain = _setsOf.Select(own => own.Select(set => sets[set].Weight).Where(double.IsFinite).Sum())
            .DefaultIfEmpty().Max();
    }

    public override bool OnlyGrows { get; }

    public override double MostGain { get; }

    public override bool HasHiddenRoomPrices => _isByRoom;

    public override void Clear()
    {
        Array.Clear(_counts);
        Array.Clear(_distinct);
        foreach (var (index, set) in _sets.Index())
        {
            Ledger.Set(First + index, set.Outside(0), set.Weight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        int left = _indexOf[_isByRoom ? fromRoom : fromColor];
        int entered = _indexOf[_isByRoom ? toRoom : toColor];
        foreach (int set in left == entered ? [] : _setsOf[slot])
        {
            int change = (entered >= 0 && _counts[(set * _valueCount) + entered]++ == 0 ? 1 : 0)
                - (left >= 0 && --_counts[(set * _valueCount) + left] == 0 ? 1 : 0);
            if (change != 0)
            {
                Ledger.Set(First + set, _sets[set].Outside(_distinct[set] += change), _sets[set].Weight);
            }

            Ledger.Work += WorkPerSet;
        }
    }

    // With too many values, the rarest is the quickest to empty.
    public override void ListSlots(int entry, List<int> slots)
    {
        int[] members = _sets[entry].Slots;
        int rarest = members.Select(CountOf).Where(count => count > 0).DefaultIfEmpty().Min();
        slots.AddRange(members.Where(slot => _distinct[entry] <= _sets[entry].Max || CountOf(slot) == rarest));

        int CountOf(int slot) => _indexOf[_isByRoom ? Board.Rooms[slot] : Board.Colors[slot]] is >= 0 and var value
            ? _counts[(entry * _valueCount) + value]
            : 0;
    }
}
