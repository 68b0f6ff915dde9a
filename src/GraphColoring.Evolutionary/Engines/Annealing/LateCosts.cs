using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The shapes that the annealing looks at only once a move has its rooms and keeps the other rules: the costs of pairs
/// and sets, and users' functions. In a tight problem most moves never get that far.
/// </summary>
internal sealed class LateCosts
{
    private readonly Board _board;
    private readonly Tracker[] _trackers;
    private readonly FunctionTracker[] _functions;

    public LateCosts(Board board, AnnealingModel tables)
    {
        _board = board;
        var blocks = tables.BlockTables;
        var shapes = tables.Model.General.Select(shape => shape switch
        {
            SetShape sets => sets.Where(row => !row.IsRule && blocks?.Rows.Contains(row) != true),
            PairShape pairs => pairs.Where(row => !row.IsRule),
            SetFunction => shape,
            _ => null,
        });
        _trackers =
        [
            .. Trackers.For(board, [.. shapes.OfType<GeneralShape>()]),
            .. blocks is null ? [] : new[] { new BlockTracker(board, blocks) },
        ];
        _functions = [.. _trackers.OfType<FunctionTracker>()];
        Array.ForEach(_functions, tracker => tracker.IsDeferred = true);
        MostGain = _trackers.Sum(tracker => tracker.MostGain);
        board.HasHiddenRoomPrices |= board.HasRooms && _trackers.Any(tracker => tracker.HasHiddenRoomPrices);
    }

    /// <inheritdoc cref="Tracker.MostGain"/>
    public double MostGain { get; }

    /// <summary>The other shapes, which the board follows itself.</summary>
    public static IEnumerable<GeneralShape> EarlyShapesOf(ShapeModel model) => model.General
        .Select(shape => shape switch
        {
            SetShape sets => sets.Where(row => row.IsRule),
            PairShape pairs => pairs.Where(row => row.IsRule),
            SetFunction => null,
            _ => shape,
        })
        .OfType<GeneralShape>();

    /// <summary>Begins again from what a board holds, whose ledger was cleared before it was filled.</summary>
    public void Load()
    {
        Array.ForEach(_trackers, tracker => tracker.Clear());
        Follow([.. _board.Colors.Select((_, slot) => (slot, _board.Waiting, _board.NoRoom))], double.PositiveInfinity);
        Keep();
    }

    /// <summary>Follows the slots that the board has moved from these places.</summary>
    /// <returns>False if it gave up, as the ledger's cost would end above the allowance.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Follow(ReadOnlySpan<(int Slot, int Color, int Room)> before, double allowance)
    {
        foreach (var tracker in _trackers)
        {
            foreach (var (slot, color, room) in before)
            {
                tracker.Move(slot, color, room, _board.Colors[slot], _board.Rooms[slot]);
            }
        }

        _board.Ledger.Work += Board.WorkPerTracker * _trackers.Length * before.Length;
        double mostGain = 0;
        foreach (var functions in _functions)
        {
            mostGain += functions.MostGainOfTouched;
        }

        foreach (var functions in _functions)
        {
            if (!functions.Settle(allowance, ref mostGain))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes back what <see cref="Follow"/> did. The board must not have moved since.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TakeBack(ReadOnlySpan<(int Slot, int Color, int Room)> before)
    {
        foreach (var tracker in _trackers)
        {
            foreach (var (slot, color, room) in before)
            {
                tracker.TakeBack(slot, color, room, _board.Colors[slot], _board.Rooms[slot]);
            }
        }

        EndMove(isUndone: true);
    }

    public void Keep() => EndMove(isUndone: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndMove(bool isUndone)
    {
        foreach (var tracker in _functions)
        {
            tracker.EndMove(isUndone);
        }
    }
}
