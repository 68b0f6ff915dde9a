using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows set functions, by asking again each one whose set a move touches. A function is not asked while one of its
/// slots is waiting. Each has two entries: whether it is broken, and its cost beyond its promise.
/// </summary>
internal sealed class FunctionTracker : Tracker
{
    private readonly SetFunction[] _functions;
    private readonly int[][] _functionsOf;
    private readonly int[] _waiting;
    private readonly int[] _colors;
    private readonly int[] _rooms;

    public FunctionTracker(Board board, SetFunction[] functions)
        : base(board, 2L * functions.Length)
    {
        _functions = functions;
        _functionsOf = SetsOfSlots(functions.Select(function => function.Slots));
        _waiting = new int[functions.Length];
        _colors = new int[functions.Max(function => function.Slots.Length) + CacheLineGap.Numbers];
        _rooms = new int[_colors.Length];
    }

    public override bool OnlyGrows => double.IsFinite(_functions[0].Least);

    public override bool HasHiddenRoomPrices => true;

    public override double MostGain =>
        _functions.All(function => double.IsInfinity(function.Rate)) ? 0 : double.PositiveInfinity;

    public override void Clear()
    {
        foreach (var (index, function) in _functions.Index())
        {
            _waiting[index] = function.Slots.Length;
            Count(index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        foreach (int index in _functionsOf[slot])
        {
            _waiting[index] += (toColor == Board.Waiting ? 1 : 0) - (fromColor == Board.Waiting ? 1 : 0);
            Count(index);
        }
    }

    public override void ListSlots(int entry, List<int> slots) => slots.AddRange(_functions[entry / 2].Slots);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int index)
    {
        var function = _functions[index];
        double amount = _waiting[index] > 0 ? function.Promise ?? 0 : Ask(function);
        bool isRule = double.IsInfinity(function.Rate);
        double broken = double.IsInfinity(amount) ? 1 : isRule ? amount : 0;
        Ledger.Set(First + (2 * index), broken, double.PositiveInfinity);
        Ledger.Set(
            First + (2 * index) + 1,
            isRule || broken > 0 ? 0 : amount - (function.Promise ?? 0),
            isRule ? 0 : function.Rate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Ask(SetFunction function)
    {
        int[] slots = function.Slots;
        for (int place = 0; place < slots.Length; place++)
        {
            int room = Board.Rooms[slots[place]];
            _colors[place] = Board.Numbers[Board.Colors[slots[place]]];
            _rooms[place] = Board.HasRooms && room != Board.NoRoom ? room : -1;
        }

        Ledger.Work += function.Size;
        return function.AmountOf(_colors.AsSpan(0, slots.Length), _rooms.AsSpan(0, slots.Length));
    }
}
