using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>How much one search may do, and how much it has done.</summary>
internal sealed class Effort(long maxMoves, long maxWork, StopSignal stop)
{
    // A reading of the clock takes about 25 ns, which must be little beside the work between two.
    private const int PollsPerClockReading = 16;
    private const long WorkBetweenClockReadings = Evolutionary.Work.Millisecond / 4;

    private long _nextCheck;
    private long _polls;

    public long Moves { get; private set; }

    /// <summary>In the units of <see cref="Evolutionary.Work"/>.</summary>
    public long Work { get; private set; }

    /// <summary>Whether the budget is used up or the run was stopped.</summary>
    public bool IsSpent
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Moves >= maxMoves || (Work >= _nextCheck && IsOutOfWorkOrTime());
    }

    /// <summary>Whether the run was stopped, for a step that must not end for lack of budget.</summary>
    public bool IsStopped => ++_polls % PollsPerClockReading == 0 && stop.IsRequested;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountMove(long work)
    {
        Moves++;
        Work += work;
    }

    /// <summary>Counts work that is no move, such as setting up.</summary>
    public void Count(long work) => Work += work;

    private bool IsOutOfWorkOrTime()
    {
        if (Work >= maxWork || stop.IsRequested)
        {
            return true;
        }

        _nextCheck = Math.Min(maxWork, Work + WorkBetweenClockReadings);
        return false;
    }
}
