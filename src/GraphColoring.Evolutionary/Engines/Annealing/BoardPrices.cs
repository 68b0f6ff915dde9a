using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Prices the annealing's moves under the general shapes, by making them on a <see cref="Board"/>. It also gives rooms
/// to
/// the slots of a move that names none.
/// </summary>
internal sealed class BoardPrices
{
    private readonly double[] _weights;
    private readonly (int Slot, int Color, int Room)[] _before;
    private readonly int[] _order;
    private readonly FunctionTracker[] _functions;

    // The slots in each room in each colour, as of the last move that was kept.
    private readonly List<int>?[] _cells;
    private int _length;

    public BoardPrices(AnnealingModel tables)
    {
        var model = tables.Model;
        Board = new Board(model, [.. Enumerable.Range(0, tables.Dropped)], model.General);
        _functions = [.. Board.All.OfType<FunctionTracker>()];
        Array.ForEach(_functions, tracker => tracker.IsDeferred = true);
        _weights = model.NodeWeights;
        _before = new (int, int, int)[model.NodeCount + CacheLineGap.Numbers];
        _order = new int[model.NodeCount + CacheLineGap.Numbers];
        _cells = new List<int>[Board.HasRooms ? (tables.Dropped + 1) * (Board.NoRoom + 1) : 0];
    }

    public Board Board { get; }

    public CacheLineGap Gap { get; }

    public void Load(int[] answer)
    {
        int count = Board.Colors.Length;
        Board.Clear();
        Array.ForEach(_cells, cell => cell?.Clear());
        for (int slot = 0; slot < count; slot++)
        {
            Board.Move(
                slot, answer[slot] < 0 ? Board.Dropped : answer[slot], Board.HasRooms ? answer[count + slot] : 0);
            if (Board.HasRooms)
            {
                Cell(Board.Colors[slot], Board.Rooms[slot]).Add(slot);
            }
        }

        Array.ForEach(_functions, tracker => tracker.Settle());
        EndMove(isUndone: false);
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
            gain += Board.MostGainOf(slot);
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
        var board = Board;
        board.Ledger.Cost = 0;
        _length = slots.Length;
        for (int index = 0; index < slots.Length; index++)
        {
            _before[index] = (slots[index], board.Colors[slots[index]], board.Rooms[slots[index]]);
        }

        bool choosesRooms = board.HasRooms && rooms.IsEmpty;
        for (int index = 0; !choosesRooms && index < slots.Length; index++)
        {
            board.Move(slots[index], colors[index], rooms.IsEmpty ? 0 : rooms[index]);
        }

        // What the functions gain is not known until they are asked.
        if (choosesRooms && !Rehouse(slots, colors, _functions is [] ? allowance : double.PositiveInfinity))
        {
            return double.PositiveInfinity;
        }

        for (int index = 0; index < _functions.Length && board.Ledger.Broken == 0; index++)
        {
            _functions[index].Settle();
        }

        return board.Ledger.Broken == 0 ? board.Ledger.Cost : double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        foreach (var (slot, color, room) in _before.AsSpan(0, _length))
        {
            if (color != Board.Colors[slot] || room != Board.Rooms[slot])
            {
                Board.Move(slot, color, room);
            }
        }

        EndMove(isUndone: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        foreach (var (slot, color, room) in _before.AsSpan(0, Board.HasRooms ? _length : 0))
        {
            Cell(color, room).Remove(slot);
            Cell(Board.Colors[slot], Board.Rooms[slot]).Add(slot);
        }

        EndMove(isUndone: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndMove(bool isUndone)
    {
        foreach (var tracker in _functions)
        {
            tracker.EndMove(isUndone);
        }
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
            board.Move(slots[index], colors[index], board.ChooseRoom(slots[index], colors[index], _before[index].Room));
            if (board.OnlyGrows && (board.Ledger.Broken > 0 || board.Ledger.Cost > allowance))
            {
                return false;
            }
        }

        return board.Ledger.Broken == 0;
    }
}
