using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows set functions, by asking again each one whose set a move touches. A function is not asked while one of its
/// slots is waiting. Each is an entry, which holds its amount beyond its promise.
/// </summary>
internal sealed class FunctionTracker : Tracker
{
    private readonly SetFunction[] _functions;
    private readonly int[][] _functionsOf;
    private readonly int[] _waiting;
    // In a deferred tracker: the functions that moves have touched, and the amounts that their entries had.
    private readonly List<(int Index, double Amount)> _touched = [];
    private readonly bool[] _isTouched;
    private readonly int[] _colors;
    private readonly int[] _rooms;
    private double _costOfTouched;
    private bool _hasSeenReward;

    public FunctionTracker(Board board, SetFunction[] functions)
        : base(board, functions.Length)
    {
        _functions = functions;
        _functionsOf = SetsOfSlots(functions.Select(function => function.Slots));
        _waiting = new int[functions.Length];
        _isTouched = new bool[functions.Length];
        _colors = new int[functions.Max(function => function.Slots.Length) + CacheLineGap.Numbers];
        _rooms = new int[_colors.Length];
    }

    /// <summary>
    /// Whether moves only note the functions that they touch, for <see cref="Settle"/>. A move of several slots then
    /// asks each once, and taking it back asks none.
    /// </summary>
    public bool IsDeferred { get; set; }

    public override bool OnlyGrows => double.IsFinite(_functions[0].Least);

    public override bool HasHiddenRoomPrices => true;

    public override double MostGain =>
        _functions.All(function => double.IsInfinity(function.Rate)) ? 0 : double.PositiveInfinity;

    /// <summary>
    /// The most that the functions that a deferred move has touched are likely to gain. One that promises nothing is
    /// taken to stay above 0 until any has been below, which may cost a search a move but is no part of a proof.
    /// </summary>
    public double MostGainOfTouched => _hasSeenReward ? double.PositiveInfinity : _costOfTouched;

    public override void Clear()
    {
        _hasSeenReward = false;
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
            if (!IsDeferred)
            {
                Count(index);
            }
            else if (!_isTouched[index])
            {
                _isTouched[index] = true;
                _touched.Add((index, Ledger[First + index]));
                _costOfTouched += CostOf(index, Ledger[First + index]);
            }
        }
    }

    /// <summary>Asks the functions that moves have touched, unless the move turns out too dear first.</summary>
    /// <param name="allowance">The most that the ledger's cost may end at.</param>
    /// <param name="mostGain">What all functions that are yet to be asked could gain.</param>
    /// <returns>Whether it asked them all.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Settle(double allowance, ref double mostGain)
    {
        foreach (var (index, amount) in _touched)
        {
            if (Ledger.Cost - mostGain > allowance || (Ledger.Broken > 0 && double.IsFinite(allowance)))
            {
                return false;
            }

            Count(index);
            _hasSeenReward |= Ledger[First + index] < 0;
            mostGain -= CostOf(index, amount);
        }

        return true;
    }

    /// <summary>Ends a deferred move. If the board has taken it back, the entries get their old amounts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndMove(bool isUndone)
    {
        foreach (var (index, amount) in _touched)
        {
            _isTouched[index] = false;
            if (isUndone)
            {
                Ledger.Set(First + index, amount, _functions[index].Rate);
            }
        }

        _touched.Clear();
        _costOfTouched = 0;
    }

    public override void ListSlots(int entry, List<int> slots) => slots.AddRange(_functions[entry].Slots);

    private double CostOf(int index, double amount) =>
        _functions[index].Rate is var rate && double.IsFinite(rate) ? rate * amount : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int index)
    {
        var function = _functions[index];
        Ledger.Set(First + index, _waiting[index] > 0 ? 0 : Ask(function) - (function.Promise ?? 0), function.Rate);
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
