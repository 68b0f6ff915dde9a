using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Prices the annealing's moves under the general shapes, by making them on a <see cref="Board"/>. It also gives rooms
/// to the slots of a move that names none.
/// </summary>
internal sealed class BoardPrices
{
    private readonly LateCosts _late;
    private readonly RoomMatching? _matching;
    private readonly double[] _weights;
    private readonly int[] _order;

    // The slots of the present move, and where they were.
    private readonly (int Slot, int Color, int Room)[] _before;

    // The slots in each room in each colour, as of the last move that was kept.
    private readonly List<int>?[] _cells;
    private int _length;
    private bool _isLateTold;

    public BoardPrices(AnnealingModel tables)
    {
        var model = tables.Model;
        Board = new Board(model, [.. Enumerable.Range(0, tables.Dropped)], LateCosts.EarlyShapesOf(model));
        _late = new LateCosts(Board, tables);
        _matching = RoomMatching.Suits(model) ? new RoomMatching(Board) : null;
        _weights = model.NodeWeights;
        _before = new (int, int, int)[model.NodeCount + CacheLineGap.Numbers];
        _order = new int[model.NodeCount + CacheLineGap.Numbers];
        _cells = new List<int>[Board.HasRooms ? (tables.Dropped + 1) * (Board.NoRoom + 1) : 0];
    }

    public Board Board { get; }

    public CacheLineGap Gap { get; }

    private ReadOnlySpan<(int Slot, int Color, int Room)> Before => _before.AsSpan(0, _length);

    public void Load(int[] answer)
    {
        int count = Board.Colors.Length;
        Board.Clear();
        Array.ForEach(_cells, cell => cell?.Clear());
        for (int slot = 0; slot < count; slot++)
        {
            Move(slot, answer[slot] < 0 ? Board.Dropped : answer[slot], Board.HasRooms ? answer[count + slot] : 0);
            if (Board.HasRooms)
            {
                Cell(Board.Colors[slot], Board.Rooms[slot]).Add(slot);
            }
        }

        _late.Load();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public List<int> Cell(int color, int room) => _cells[(color * (Board.NoRoom + 1)) + room] ??= [];

    /// <summary>The most that moving some slots can gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MostGainOf(ReadOnlySpan<int> slots)
    {
        double gain = 0;
        foreach (int slot in slots)
        {
            gain += Board.MostGainOf(slot) + _late.MostGain;
        }

        return gain;
    }

    /// <summary>
    /// Makes a move, which must then be kept or undone. Returns its change; infinite if it breaks a rule.
    /// </summary>
    /// <param name="slots">The slots, each once.</param>
    /// <param name="colors">Their new colours.</param>
    /// <param name="rooms">Their new rooms, or none for the cheapest.</param>
    /// <param name="allowance">A change beyond this need not be exact.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Make(ReadOnlySpan<int> slots, ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms, double allowance)
    {
        double earlyAllowance = allowance + (slots.Length * _late.MostGain);
        _isLateTold = MakeEarly(slots, colors, rooms, earlyAllowance) && Board.Ledger.Cost <= earlyAllowance;
        return _isLateTold && _late.Follow(Before, allowance) && Board.Ledger.Broken == 0
            ? Board.Ledger.Cost
            : double.PositiveInfinity;
    }

    /// <summary>What one slot in a colour and a room would change in the costs, rules aside.</summary>
    public double ChangeOf(int slot, int color, int room)
    {
        MakeEarly([slot], [color], [room], allowance: double.PositiveInfinity);
        _isLateTold = true;
        _late.Follow(Before, allowance: double.PositiveInfinity);
        double change = Board.Ledger.Cost;
        Undo();
        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        if (_isLateTold)
        {
            _late.TakeBack(Before);
        }

        foreach (var (slot, color, room) in Before)
        {
            if (color != Board.Colors[slot] || room != Board.Rooms[slot])
            {
                Move(slot, color, room);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        foreach (var (slot, color, room) in Board.HasRooms ? Before : [])
        {
            Cell(color, room).Remove(slot);
            Cell(Board.Colors[slot], Board.Rooms[slot]).Add(slot);
            _matching?.NoteMoveOf(slot);
        }

        _late.Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int slot, int color, int room)
    {
        Board.Move(slot, color, room);
        _matching?.NoteMoveOf(slot);
    }

    /// <summary>Makes a move on the board. Returns whether it is whole, and keeps the board's rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MakeEarly(ReadOnlySpan<int> slots, ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms, double allowance)
    {
        var board = Board;
        board.Ledger.Cost = 0;
        _length = slots.Length;
        for (int index = 0; index < slots.Length; index++)
        {
            _before[index] = (slots[index], board.Colors[slots[index]], board.Rooms[slots[index]]);
        }

        if (board.HasRooms && rooms.IsEmpty)
        {
            return Rehouse(slots, colors, allowance);
        }

        for (int index = 0; index < slots.Length; index++)
        {
            board.Move(slots[index], colors[index], rooms.IsEmpty ? 0 : rooms[index]);
        }

        return board.Ledger.Broken == 0;
    }

    /// <summary>Takes all slots out of their rooms, and gives the heaviest its new one first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Rehouse(ReadOnlySpan<int> slots, ReadOnlySpan<int> colors, double allowance)
    {
        var board = Board;
        for (int index = 0; index < slots.Length; index++)
        {
            int place = index;
            for (; place > 0 && _weights[slots[_order[place - 1]]] < _weights[slots[index]]; place--)
            {
                _order[place] = _order[place - 1];
            }

            _order[place] = index;
            board.Ledger.Work += index - place;
            if (slots.Length > 1 || colors[0] == _before[0].Color)
            {
                board.Lift(slots[index]);
            }
        }

        foreach (int index in _order.AsSpan(0, slots.Length))
        {
            var (slot, color) = (slots[index], colors[index]);
            int room = board.ChooseRoom(slot, color, _before[index].Room);
            if (color < board.Dropped && _matching?.TenantOf(color, room) >= 0 && (room = MakeWay(slot, color)) < 0)
            {
                return false;
            }

            Move(slot, color, room);
            if (board.OnlyGrows && (board.Ledger.Broken > 0 || board.Ledger.Cost > allowance))
            {
                return false;
            }
        }

        return board.Ledger.Broken == 0;
    }

    /// <summary>Moves others to free a room for a slot, and returns it; -1 if none can be freed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MakeWay(int slot, int color)
    {
        int room = _matching!.FindPath(slot, color);
        while (room >= 0 && _matching.ClaimantOf(room) is var other && other != slot)
        {
            int left = Board.Rooms[other];
            int place = 0;
            while (place < _length && _before[place].Slot != other)
            {
                place++;
            }

            if (place == _length)
            {
                _before[_length++] = (other, color, left);
            }

            Move(other, color, room);
            room = left;
        }

        return room;
    }
}
