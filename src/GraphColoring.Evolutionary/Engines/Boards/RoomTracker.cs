using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows each slot's room. A slot has two entries: whether its room is forbidden or closed, and what the room costs
/// beyond the slot's least.
/// </summary>
internal sealed class RoomTracker : Tracker
{
    private const double Rule = double.PositiveInfinity;

    private readonly double[][] _prices;
    private readonly double[] _least;
    private readonly bool[] _isClosed;
    private readonly int _roomCount;

    public RoomTracker(Board board, RoomShape shape, bool areSeatsRules)
        : base(board, 2L * shape.Prices.Length)
    {
        var ground = board.Model.Ground;
        (_prices, _roomCount) = (shape.Prices, ground.Rooms.Length);
        _least = [.. _prices.Select((_, slot) => shape.LeastOf(slot))];
        _isClosed = [.. board.Numbers[..board.Dropped].SelectMany(
            color => ground.Rooms.Select((_, room) => !ground.IsOpen(room, color)))];
        double[] capacities = Array.ConvertAll(ground.Rooms, room => room.Capacity ?? double.PositiveInfinity);
        int[] bySize = [.. Enumerable.Range(0, _roomCount).OrderBy(room => capacities[room])];
        Choices = [.. _prices.Select((prices, slot) =>
        {
            double weight = areSeatsRules ? board.Model.NodeWeights[slot] : 0;
            int[] fitting =
                Array.FindAll(bySize, room => prices[room] < Rule && SetRow.Outside(weight, 0, capacities[room]) == 0);
            return fitting is [] ? bySize[^1..] : [.. fitting.OrderBy(room => prices[room])];
        })];
    }

    public override bool OnlyGrows => true;

    /// <summary>For each slot, the rooms that it could have. One that can have none is given the largest.</summary>
    public int[][] Choices { get; }

    public double CostOf(int slot) => Ledger[First + (2 * slot) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostIn(int slot, int room) => _prices[slot][room] - _least[slot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOpen(int room, int color) => !_isClosed[(color * _roomCount) + room];

    public override void Clear()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        bool isPlaced = toRoom < _roomCount;
        bool isBroken = isPlaced && IsBroken(slot, toColor, toRoom);
        double cost =
            isBroken ? 0 : isPlaced ? CostIn(slot, toRoom) : toColor == Board.Dropped ? Math.Max(0, -_least[slot]) : 0;
        Ledger.Set(First + (2 * slot), isBroken ? 1 : 0, Rule);
        Ledger.Set(First + (2 * slot) + 1, cost, rate: 1);
    }

    public override void ListSlots(int entry, List<int> slots) => slots.Add(entry / 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double PriceOfRoom(int slot, int color, int room) =>
        IsBroken(slot, color, room)
            ? Ledger.PriceOfBreaking * (1 + (Ledger.Weights?[First + (2 * slot)] ?? 0))
            : CostIn(slot, room);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBroken(int slot, int color, int room) => _prices[slot][room] == Rule || !IsOpen(room, color);
}
