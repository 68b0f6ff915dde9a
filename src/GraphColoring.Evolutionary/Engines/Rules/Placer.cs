using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds where the units of a <see cref="RepairSearch"/> break the least weight of rules, and moves them.
/// </summary>
internal sealed class Placer
{
    // Penalties are sums of fractions, and two that are this near count as equal.
    private const double Tolerance = 1e-6;

    private readonly Board _board;
    private readonly Ledger _ledger;
    private readonly double[] _edgePrices;
    private readonly double[] _optionPrices;
    private readonly int[] _fromColors;
    private readonly int[] _fromRooms;
    private readonly int[] _chosenRooms;

    // Without a palette or a cap, an answer is only as narrow as its start. Nor is a further class free where
    // each costs as much as its heaviest slot.
    private readonly bool _startsLow;
    private (Unit? Unit, int Option, double Change) _choice;
    private RandomStream _random;

    public Placer(Board board, Units units)
    {
        (_board, _ledger, Units) = (board, board.Ledger, units);
        Edges = EdgeTracker.Of(board);
        int slots = units.All.Select(unit => unit.Slots.Length).DefaultIfEmpty().Max() + CacheLineGap.Numbers;
        (_fromColors, _fromRooms, _chosenRooms) = (new int[slots], new int[slots], new int[slots]);
        _edgePrices = new double[board.Waiting + 1];
        _optionPrices =
            new double[units.All.Select(unit => unit.OptionCount).DefaultIfEmpty().Max() + CacheLineGap.Numbers];
        _startsLow = board.Model is { HasCosts: false, Target: null } or { PaysForHeaviest: true };
    }

    public Units Units { get; }

    public EdgeTracker Edges { get; }

    public ref RandomStream Random => ref _random;

    public CacheLineGap Gap { get; }

    /// <summary>Gives a waiting unit the placements that an answer has for it. Returns whether it could.</summary>
    public bool TryRestore(Unit unit, int[] answer, bool isOnlyIfFree)
    {
        // In a wish, a slot without a colour is one that did not fit.
        int[] colors =
            Array.ConvertAll(unit.Slots, slot => answer[slot] >= 0 ? answer[slot] : isOnlyIfFree ? -1 : _board.Dropped);
        if (unit.IndexOf(colors) < 0)
        {
            return false;
        }

        _ledger.Penalty = 0;
        foreach (var (place, slot) in unit.Slots.Index())
        {
            int room = answer.Length > _board.Colors.Length ? answer[_board.Colors.Length + slot] : -1;
            Move(
                slot,
                colors[place],
                (uint)room < _board.NoRoom ? room : _board.ChooseRoom(slot, colors[place], _board.NoRoom));
        }

        bool isKept = !isOnlyIfFree || _ledger.Penalty < Tolerance;
        Array.ForEach(isKept ? [] : unit.Slots, slot => Move(slot, _board.Waiting, _board.NoRoom));
        return isKept;
    }

    /// <summary>Places a waiting unit where it breaks the least.</summary>
    public void PlaceBest(Unit unit)
    {
        _choice = (null, 0, double.PositiveInfinity);
        _fromColors.AsSpan().Fill(_board.Waiting);
        _fromRooms.AsSpan().Fill(_board.NoRoom);
        PriceEdges(unit);
        TryOptions(unit, present: 0, first: _startsLow ? 0 : _random.Next(unit.OptionCount));
        MakeChoice();
    }

    /// <summary>Begins to look for a move that loses nothing.</summary>
    public void BeginChoice() => _choice = (null, 0, 2 * Tolerance);

    /// <summary>Prices the other placements of a unit, and remembers the best of all that were considered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Consider(Unit unit)
    {
        int[] slots = unit.Slots;
        _ledger.Penalty = 0;
        for (int place = 0; place < slots.Length; place++)
        {
            (_fromColors[place], _fromRooms[place]) = (_board.Colors[slots[place]], _board.Rooms[slots[place]]);
            _board.Lift(slots[place]);
        }

        TryOptions(unit, present: PriceEdges(unit) - _ledger.Penalty, first: _random.Next(unit.OptionCount));
        for (int place = 0; place < slots.Length; place++)
        {
            _board.Move(slots[place], _fromColors[place], _fromRooms[place]);
        }
    }

    /// <summary>Makes the best move, if there is one. Returns whether it gained anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MakeChoice()
    {
        for (int place = 0; place < _choice.Unit?.Slots.Length; place++)
        {
            Move(_choice.Unit.Slots[place], _choice.Unit.Option(_choice.Option)[place], _chosenRooms[place]);
        }

        return _choice.Change < -Tolerance;
    }

    private void Move(int slot, int color, int room)
    {
        _board.Move(slot, color, room);
        Edges.Move(slot, fromColor: default, fromRoom: default, color, room);
    }

    /// <summary>Prices the edges of a lifted unit in each option, and returns their price where it was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceEdges(Unit unit)
    {
        double present = 0;
        _optionPrices.AsSpan(0, unit.OptionCount).Clear();
        for (int place = 0; place < unit.Slots.Length; place++)
        {
            Edges.Price(unit.Slots[place], _edgePrices);
            present += _edgePrices[_fromColors[place]];
            for (int option = 0; option < unit.OptionCount; option++)
            {
                _optionPrices[option] += _edgePrices[unit.Colors[(option * unit.Slots.Length) + place]];
            }
        }

        return present;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryOptions(Unit unit, double present, int first)
    {
        _ledger.Work += 2 * unit.OptionCount;
        for (int tries = 0, option = first; tries < unit.OptionCount; tries++, option = option
            + 1 == unit.OptionCount ? 0 : option + 1)
        {
            double change = _optionPrices[option] - present;
            if (_board.OnlyGrows && change >= _choice.Change - Tolerance)
            {
                continue;
            }

            Try(unit, option, change, room: -1);

            // Rules between the rooms of several slots show only once a slot is there.
            int[] rooms = _board.HasHiddenRoomPrices ? _board.RoomsFor(unit.Slots[0]) : [];
            bool staysInColor = unit.Option(option)[0] == _fromColors[0];
            for (int count = staysInColor ? rooms.Length : Math.Min(rooms.Length, 1); count > 0; count--)
            {
                Try(unit, option, change, _random.Next(_board.NoRoom));
            }
        }
    }

    /// <summary>Tries an option with the cheapest rooms, or with one given room for some of its slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(Unit unit, int option, double change, int room)
    {
        int[] slots = unit.Slots;
        var colors = unit.Option(option);
        bool isOther = false;
        _ledger.Penalty = 0;
        for (int place = 0; place < slots.Length; place++)
        {
            int slot = slots[place];
            bool takesRoom = room >= 0 && (slots.Length == 1 || _random.Next(2) == 0);
            int preferred = _board.HasHiddenRoomPrices ? _fromRooms[place] : _board.NoRoom;
            _board.Move(slot, colors[place], takesRoom ? room : _board.ChooseRoom(slot, colors[place], preferred));
            isOther |= colors[place] != _fromColors[place] || _board.Rooms[slot] != _fromRooms[place];
        }

        change += _ledger.Penalty;
        bool isBest = isOther
            && (change < _choice.Change - Tolerance || (_choice.Unit is null && _fromColors[0] == _board.Waiting));
        _choice = isBest ? (unit, option, change) : _choice;
        for (int place = 0; place < slots.Length; place++)
        {
            _chosenRooms[place] = isBest ? _board.Rooms[slots[place]] : _chosenRooms[place];
            _board.Lift(slots[place]);
        }
    }
}
