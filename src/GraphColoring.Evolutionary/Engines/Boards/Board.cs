using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer that is being changed, with a <see cref="Tracker"/> for each general shape. A search prices a move by
/// making it and reading the ledger, and takes it back the same way. Edges and node costs are the search's own affair.
/// </summary>
/// <remarks>
/// A colour here is an index into the search's colours, or <see cref="Dropped"/>, or <see cref="Waiting"/>. A problem
/// without rooms has the one room 0.
/// </remarks>
internal sealed class Board
{
    /// <summary>The work of telling one tracker of one slot.</summary>
    public const int WorkPerTracker = 6;

    private readonly Tracker[] _trackers;
    private readonly Tracker[] _roomPricers;
    private readonly RoomTracker? _rooms;
    private readonly double _mostGain;

    /// <param name="model">The problem.</param>
    /// <param name="colors">The search's colours, rising, as the model has them.</param>
    /// <param name="shapes">The shapes to follow.</param>
    /// <param name="isForBounds">Whether to follow only those whose amounts grow as slots are placed.</param>
    public Board(ShapeModel model, int[] colors, IEnumerable<GeneralShape> shapes, bool isForBounds = false)
    {
        Model = model;
        Numbers = [.. colors.Select(model.NumberOf), Placements.Dropped, Placements.Dropped];
        Dropped = colors.Length;
        NoRoom = Math.Max(1, model.Ground.Rooms.Length);
        Colors = new int[model.NodeCount];
        Rooms = new int[model.NodeCount];
        _trackers = [.. Trackers.For(this, [.. shapes]).Where(tracker => tracker.OnlyGrows || !isForBounds)];
        _rooms = _trackers.OfType<RoomTracker>().FirstOrDefault();
        _roomPricers = [.. _trackers.Where(tracker => tracker is CellTracker or RoomTracker)];
        _mostGain = _trackers.Where(tracker => tracker != _rooms).Sum(tracker => tracker.MostGain);
        OnlyGrows = _trackers.All(tracker => tracker.OnlyGrows);
        HasHiddenRoomPrices = _rooms is not null && _trackers.Any(tracker => tracker.HasHiddenRoomPrices);
    }

    public ShapeModel Model { get; }

    public Ledger Ledger { get; } = new();

    /// <summary>The user's number for each colour, and -1 for the two that are none.</summary>
    public int[] Numbers { get; }

    /// <summary>The colour of a dropped slot, which is also the number of colours.</summary>
    public int Dropped { get; }

    /// <summary>The colour of a slot that is yet to be placed.</summary>
    public int Waiting => Dropped + 1;

    /// <summary>The room of a slot without a colour, which is also the number of rooms.</summary>
    public int NoRoom { get; }

    public int[] Colors { get; }

    public int[] Rooms { get; }

    public bool HasRooms => _rooms is not null;

    /// <inheritdoc cref="Tracker.OnlyGrows"/>
    public bool OnlyGrows { get; }

    /// <inheritdoc cref="Tracker.HasHiddenRoomPrices"/>
    public bool HasHiddenRoomPrices { get; set; }

    public IReadOnlyList<Tracker> All => _trackers;

    /// <summary>The answer as the model has it, given the model's colour for each of the board's.</summary>
    public int[] Answer(int[]? colors = null) =>
    [
        .. Colors.Select(color => color >= Dropped ? Placements.Dropped : colors?[color] ?? color),
        .. HasRooms ? Rooms.Select(room => room == NoRoom ? -1 : room) : [],
    ];

    /// <summary>Makes every slot wait.</summary>
    public void Clear(bool isWeighed = false)
    {
        Array.Fill(Colors, Waiting);
        Array.Fill(Rooms, NoRoom);
        Ledger.Clear(isWeighed);
        Array.ForEach(_trackers, tracker => tracker.Clear());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int slot, int color, int room)
    {
        var (fromColor, fromRoom) = (Colors[slot], Rooms[slot]);
        room = color < Dropped ? room : NoRoom;
        (Colors[slot], Rooms[slot]) = (color, room);
        foreach (var tracker in _trackers)
        {
            tracker.Move(slot, fromColor, fromRoom, color, room);
        }

        Ledger.Work += WorkPerTracker * _trackers.Length;
    }

    public void Lift(int slot) => Move(slot, Waiting, NoRoom);

    /// <inheritdoc cref="Tracker.MostGain"/>
    public double MostGainOf(int slot) => _mostGain + (_rooms?.CostOf(slot) ?? 0);

    /// <summary>
    /// The rooms that a slot could have on an empty board: the cheapest first, and of those the smallest.
    /// </summary>
    public int[] RoomsFor(int slot) => _rooms!.Choices[slot];

    public bool IsOpen(int room, int color) => _rooms!.IsOpen(room, color);

    /// <inheritdoc cref="Tracker.PriceOfRoom"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriceOfRoom(int slot, int color, int room, double enough = double.PositiveInfinity)
    {
        double price = 0;
        for (int index = 0; index < _roomPricers.Length && price < enough; index++)
        {
            price += _roomPricers[index].PriceOfRoom(slot, color, room);
            Ledger.Work += 3;
        }

        return price;
    }

    /// <summary>The cheapest room for a slot in a colour that it does not have now.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="color">The colour.</param>
    /// <param name="preferred">A room to keep unless another is cheaper, or <see cref="NoRoom"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ChooseRoom(int slot, int color, int preferred)
    {
        if (_rooms is null || color >= Dropped)
        {
            return 0;
        }

        int[] choices = _rooms.Choices[slot];
        int best = preferred == NoRoom ? choices[0] : preferred;
        double least = PriceOfRoom(slot, color, best);

        // Where sets care about rooms, a slot's own room is worth more than these prices show.
        bool stays = HasHiddenRoomPrices && best == preferred && least < Ledger.PriceOfBreaking;
        for (int place = 0; !stays && place < choices.Length && least > _rooms.CostIn(slot, choices[place]); place++)
        {
            if (PriceOfRoom(slot, color, choices[place], least) is var price && price < least)
            {
                (best, least) = (choices[place], price);
            }
        }

        return best;
    }

    /// <summary>
    /// For each colour, or for <see cref="By.Room"/> each room, its value as terms have it; -1 for none.
    /// </summary>
    public int[] ValuesBy(By by) => by == By.Room
        ? [.. Enumerable.Range(0, NoRoom), -1]
        : Array.ConvertAll(Numbers, number => number < 0 ? -1 : Model.Ground.ValueOf(by, number, room: 0));
}
