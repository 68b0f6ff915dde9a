using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Frees a room where every slot needs one to itself. The rooms of a colour are then a matching, so a slot has a place
/// exactly if there is an augmenting path: a chain of slots that each move on to the next one's room.
/// </summary>
internal sealed class RoomMatching(Board board)
{
    // An estimate: three look-ups.
    private const int WorkPerRoom = 3;

    // The slot that was last put into each room in each colour. It may have left since.
    private readonly int[] _tenants = new int[(board.Dropped * board.NoRoom) + CacheLineGap.Numbers];
    private readonly int[] _queue = new int[board.NoRoom + CacheLineGap.Numbers];

    // For each room that a search has reached, the slot that would move into it.
    private readonly int[] _claimants = new int[board.NoRoom + CacheLineGap.Numbers];

    public CacheLineGap Gap { get; }

    public static bool Suits(ShapeModel model) => model.Ground.Rooms.Length > 1 && model.General.Any(
        shape => shape is AloneShape { Rate: double.PositiveInfinity } alone && !alone.IsCounted.Contains(false));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteMoveOf(int slot)
    {
        if (board.Colors[slot] < board.Dropped)
        {
            _tenants[(board.Colors[slot] * board.NoRoom) + board.Rooms[slot]] = slot;
        }
    }

    /// <summary>The slot in a room in a colour; -1 if it is free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TenantOf(int color, int room) =>
        _tenants[(color * board.NoRoom) + room] is var slot && board.Colors[slot] == color && board.Rooms[slot] == room
            ? slot
            : -1;

    /// <summary>The slot that moves into a room on the path that was found last.</summary>
    public int ClaimantOf(int room) => _claimants[room];

    /// <summary>Returns the free room at the end of a shortest path for a slot into a colour; -1 if none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindPath(int slot, int color)
    {
        _claimants.AsSpan(0, board.NoRoom).Fill(-1);
        for (int next = 0, count = 0, mover = slot; ; mover = _queue[next++])
        {
            int[] rooms = board.RoomsFor(mover);
            board.Ledger.Work += WorkPerRoom * rooms.Length;
            foreach (int room in rooms)
            {
                if (_claimants[room] < 0 && board.IsOpen(room, color))
                {
                    _claimants[room] = mover;
                    if ((_queue[count++] = TenantOf(color, room)) < 0)
                    {
                        return room;
                    }
                }
            }

            if (next == count)
            {
                return -1;
            }
        }
    }
}
