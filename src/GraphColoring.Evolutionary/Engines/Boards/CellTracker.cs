using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows what is together in each room in each colour, or in each whole colour. Each such cell is an entry.
/// </summary>
/// <param name="board">The board.</param>
/// <param name="rate">The price of each unit.</param>
/// <param name="isOfRooms">Whether a cell is one room, and not a whole colour.</param>
internal abstract class CellTracker(Board board, double rate, bool isOfRooms)
    : Tracker(board, (long)board.Dropped * (isOfRooms ? board.NoRoom : 1))
{
    private readonly int _colorCount = board.Dropped;
    private readonly int _perColor = isOfRooms ? board.NoRoom : 1;

    public override bool OnlyGrows => true;

    public override double MostGain => IsRule ? 0 : double.PositiveInfinity;

    protected double Rate { get; } = rate;

    protected bool IsRule { get; } = double.IsInfinity(rate);

    protected int CellCount => _colorCount * _perColor;

    public override void ListSlots(int entry, List<int> slots)
    {
        Ledger.Work += Board.Colors.Length;
        for (int slot = 0; slot < Board.Colors.Length; slot++)
        {
            if (CellOf(Board.Colors[slot], Board.Rooms[slot]) == entry)
            {
                slots.Add(slot);
            }
        }
    }

    /// <summary>The cell of a colour and a room; -1 if the colour is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int CellOf(int color, int room) =>
        color >= _colorCount ? -1 : _perColor == 1 ? color : (color * _perColor) + room;
}

/// <summary>Follows the weight beyond each cell's capacity.</summary>
internal sealed class SeatsTracker : CellTracker
{
    private readonly double[] _capacities;
    private readonly double[] _weights;
    private readonly double[] _loads;
    private readonly int[] _sizes;
    private readonly double _unit;

    public SeatsTracker(Board board, SeatsShape shape)
        : base(board, shape.Rate, shape.IsOfRooms)
    {
        int perColor = shape.IsOfRooms ? board.NoRoom : 1;
        _capacities = [.. Enumerable.Range(0, CellCount).Select(
            cell => shape.CapacityOf(board.Numbers[cell / perColor], cell % perColor))];
        _weights = board.Model.NodeWeights;
        _loads = new double[CellCount + CacheLineGap.Numbers];
        _sizes = new int[CellCount + CacheLineGap.Numbers];
        _unit = UnitOf(board.Model);
    }

    /// <summary>The mean weight, by which a rule on weights is measured so that it counts like the others.</summary>
    public static double UnitOf(ShapeModel model) =>
        model.NodeWeights.DefaultIfEmpty().Average() is > 0 and var mean ? mean : 1;

    public override void Clear()
    {
        Array.Clear(_loads);
        Array.Clear(_sizes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        var (left, entered) = (CellOf(fromColor, fromRoom), CellOf(toColor, toRoom));
        if (left >= 0 && left != entered)
        {
            // An empty cell keeps no residue of fractions.
            _loads[left] = --_sizes[left] == 0 ? 0 : _loads[left] - _weights[slot];
            Ledger.Set(First + left, _sizes[left] == 0 ? 0 : AmountOf(left, _loads[left]), Rate);
        }

        if (entered >= 0 && left != entered)
        {
            _sizes[entered]++;
            Ledger.Set(First + entered, AmountOf(entered, _loads[entered] += _weights[slot]), Rate);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double PriceOfRoom(int slot, int color, int room) => CellOf(color, room) is var cell
        ? Ledger.PriceOf(First + cell, AmountOf(cell, _loads[cell] + _weights[slot]), Rate)
        : 0;

    // As a rule, any excess at all counts as much as a clash.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AmountOf(int cell, double load) =>
        load <= _capacities[cell] ? 0
        : SetRow.Outside(load, double.MinValue, _capacities[cell]) is var excess && IsRule
        && excess > 0 ? 1 + (excess / _unit)
        : excess;
}

/// <summary>Follows the counted slots that are not alone in their cell.</summary>
internal sealed class AloneTracker(Board board, AloneShape shape) : CellTracker(board, shape.Rate, isOfRooms: true)
{
    private readonly bool[] _isCounted = shape.IsCounted;
    private readonly (int Size, int Counted)[] _cells =
        new (int, int)[(board.Dropped * board.NoRoom) + CacheLineGap.Numbers];

    public override void Clear() => Array.Clear(_cells);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        int counted = _isCounted[slot] ? 1 : 0;
        Add(CellOf(fromColor, fromRoom), -1, -counted);
        Add(CellOf(toColor, toRoom), 1, counted);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double PriceOfRoom(int slot, int color, int room) =>
        CellOf(color, room) is var cell && _cells[cell].Size > 0
        ? Ledger.PriceOf(First + cell, _cells[cell].Counted + (_isCounted[slot] ? 1 : 0), Rate)
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int cell, int size, int counted)
    {
        if (cell >= 0)
        {
            ref var members = ref _cells[cell];
            members = (members.Size + size, members.Counted + counted);
            Ledger.Set(First + cell, members.Size > 1 ? members.Counted : 0, Rate);
        }
    }
}

/// <summary>Follows the different tags in each cell.</summary>
internal sealed class MixedTracker : CellTracker
{
    private readonly int[] _tags;
    private readonly int _tagCount;
    private readonly int[] _counts;
    private readonly int[] _distinct;

    public MixedTracker(Board board, MixedShape shape)
        : base(board, shape.Rate, isOfRooms: true)
    {
        _tags = shape.Tags;
        _tagCount = _tags.Append(0).Max() + 1;
        _counts = new int[checked((CellCount * _tagCount) + CacheLineGap.Numbers)];
        _distinct = new int[CellCount + CacheLineGap.Numbers];
    }

    public override double MostGain => IsRule ? 0 : Rate;

    public override void Clear()
    {
        Array.Clear(_counts);
        Array.Clear(_distinct);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        var (left, entered, tag) = (CellOf(fromColor, fromRoom), CellOf(toColor, toRoom), _tags[slot]);
        if (tag >= 0 && left >= 0 && --_counts[(left * _tagCount) + tag] == 0)
        {
            Ledger.Set(First + left, Math.Max(0, --_distinct[left] - 1), Rate);
        }

        if (tag >= 0 && entered >= 0 && _counts[(entered * _tagCount) + tag]++ == 0)
        {
            Ledger.Set(First + entered, _distinct[entered]++, Rate);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double PriceOfRoom(int slot, int color, int room) =>
        CellOf(color, room) is var cell && _tags[slot] >= 0 && _counts[(cell * _tagCount) + _tags[slot]] == 0
            ? Ledger.PriceOf(First + cell, _distinct[cell], Rate)
            : 0;
}
