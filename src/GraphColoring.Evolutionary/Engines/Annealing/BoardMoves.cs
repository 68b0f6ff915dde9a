using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The moves that only general shapes call for: of slots that are tied together, into a given room, and of all a node's
/// slots at once.
/// </summary>
internal sealed class BoardMoves(AnnealingModel tables, Metropolis metropolis, NodeMoves nodeMoves)
{
    // Measured.
    private const int WorkPerMove = 25;

    // Sets that count their rooms want a slot to keep its own, and other slots lose nothing by that.
    private const double ChanceOfOwnRoom = 0.5;

    // A slot changes only its room this often, as a random colour is seldom its own.
    private const double ChanceOfOwnColor = 0.15;

    // Such moves are long, and are seldom made.
    private const double ChanceOfWholeNode = 0.03;

    private readonly Board _board = metropolis.General!.Board;
    private readonly Slots _slots = tables.Model.Ground.Slots;
    private readonly Units _units = tables.Units!;
    private readonly int[] _nodes = new int[tables.Model.NodeCount + CacheLineGap.Numbers];
    private readonly int[] _colors = new int[tables.Model.NodeCount + CacheLineGap.Numbers];
    private readonly int[] _rooms = new int[tables.Model.NodeCount + CacheLineGap.Numbers];

    public CacheLineGap Gap { get; }

    private CostTable Table => metropolis.Table;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProposeRandom()
    {
        ref var random = ref metropolis.Random;
        metropolis.Work += WorkPerMove;
        int slot = random.Next(_board.Colors.Length);
        var unit = _units.Of[slot];
        if (_slots.HasDemands && random.Chance(ChanceOfWholeNode))
        {
            ProposeWholeNode(_slots.NodeOf(slot));
        }
        else if (_board.HasRooms && random.Chance(ChanceOfOwnColor))
        {
            ProposeRoom(slot, _board.Colors[slot], DrawRoom(slot));
        }
        else if (unit.Option(random.Next(unit.OptionCount)) is var colors && _board.HasRooms && colors is [var color])
        {
            bool keepsRoom = _board.Rooms[slot] != _board.NoRoom && random.Chance(ChanceOfOwnRoom);
            ProposeRoom(slot, color, keepsRoom ? _board.Rooms[slot] : DrawRoom(slot));
        }
        else if (colors.Length > 1)
        {
            nodeMoves.ProposeUnchecked(unit.Slots, colors);
        }
        else
        {
            nodeMoves.ProposeKick(slot, colors[0]);
        }
    }

    // The cheap rooms come first, and are drawn more often.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DrawRoom(int slot) =>
        _board.RoomsFor(slot) is var rooms
            ? rooms[Math.Min(metropolis.Random.Next(rooms.Length), metropolis.Random.Next(rooms.Length))]
            : 0;

    /// <summary>
    /// Proposes a colour and a room. If that has no place for the slot, one that is there swaps with it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProposeRoom(int slot, int color, int room)
    {
        var (fromColor, fromRoom) = (_board.Colors[slot], _board.Rooms[slot]);
        if (color == fromColor && (room == fromRoom || color == _board.Dropped))
        {
            return;
        }

        var cell = metropolis.General!.Cell(color, room);
        bool swaps = cell.Count > 0 && _board.PriceOfRoom(slot, color, room) is var price
            && (price >= Ledger.PriceOfBreaking || (price > 0 && metropolis.Random.Next(2) == 0));
        int other = swaps ? cell[metropolis.Random.Next(cell.Count)] : -1;
        if (color == fromColor || (Table.IsFreeOnceLeftBy(other, slot, color)
            && (!swaps || Table.IsFreeOnceLeftBy(slot, other, fromColor))))
        {
            (_nodes[0], _colors[0], _rooms[0]) = (slot, color, room);
            (_nodes[1], _colors[1], _rooms[1]) = (other, fromColor, fromRoom);
            int count = swaps ? 2 : 1;
            double change = color == fromColor ? 0 : nodeMoves.ChangeOf(_nodes.AsSpan(0, count), _colors);

            // If the other cannot have the room that is left, both look for one.
            bool fits = !swaps || color == fromColor || _board.RoomsFor(other).Contains(fromRoom);
            metropolis.Propose(
                _nodes.AsSpan(0, count), _colors.AsSpan(0, count), change, _rooms.AsSpan(0, fits ? count : 0));
        }
    }

    /// <summary>
    /// Proposes to drop all of a node's slots, or to colour them all again, or to give them all one room.
    /// </summary>
    private void ProposeWholeNode(int node)
    {
        int[] slots = _slots.Of(node);
        bool isDropped = _board.Colors[slots[0]] == _board.Dropped;
        if (tables.Model.MayDrop(slots[0]) && (isDropped || !_board.HasRooms || metropolis.Random.Next(2) == 0))
        {
            nodeMoves.ProposeUnchecked(
                slots, Array.ConvertAll(slots, slot => isDropped ? DrawFreeColor(slot) : _board.Dropped));
        }
        else if (_board.HasRooms)
        {
            int room = metropolis.Random.Next(2) == 0
                ? DrawRoom(slots[0])
                : _board.Rooms[slots[metropolis.Random.Next(slots.Length)]];
            ProposeOneRoom(slots, room);
        }
    }

    private int DrawFreeColor(int slot)
    {
        var unit = _units.Of[slot];
        int color = unit.Colors[metropolis.Random.Next(unit.Colors.Length)];
        for (int tries = 1; tries < unit.Colors.Length
            && (color == _board.Dropped || Table.IsBlocked(slot, color)); tries++)
        {
            color = unit.Colors[metropolis.Random.Next(unit.Colors.Length)];
            metropolis.Work += WorkPerMove;
        }

        return color;
    }

    private void ProposeOneRoom(int[] slots, int room)
    {
        int count = 0;
        foreach (int slot in slots)
        {
            var (color, fromRoom) = (_board.Colors[slot], _board.Rooms[slot]);
            if (fromRoom != room)
            {
                (_nodes[count], _colors[count], _rooms[count++]) = (slot, color, room);
                if (metropolis.General!.Cell(color, room) is [var other, ..]
                    && _board.PriceOfRoom(slot, color, room) >= Ledger.PriceOfBreaking)
                {
                    (_nodes[count], _colors[count], _rooms[count++]) = (other, color, fromRoom);
                }
            }
        }

        metropolis.Work += WorkPerMove * slots.Length;
        metropolis.Propose(_nodes.AsSpan(0, count), _colors.AsSpan(0, count), change: 0, _rooms.AsSpan(0, count));
    }
}
