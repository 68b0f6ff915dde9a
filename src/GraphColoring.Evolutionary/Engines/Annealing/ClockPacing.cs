namespace GraphColoring.Evolutionary;

/// <summary>Spreads the rest of a cooling over the time that a run has left.</summary>
internal sealed class ClockPacing(StopSignal stop, double progressSoFar)
{
    // A slice that the limit cuts short is lost, so the cooling ends this many slices before.
    private const int SlicesToSpare = 2;

    private readonly TimeSpan _start = stop.Elapsed;
    private int _slices;

    /// <summary>How far the cooling is to be after the slice that begins now.</summary>
    /// <param name="work">That slice's work, which stands for its time until one has been timed.</param>
    public double NextProgress(long work)
    {
        double spent = (stop.Elapsed - _start).TotalSeconds;
        double slice = _slices == 0 ? (double)work / Work.Second : spent / _slices;
        _slices++;
        double left = Math.Max(0, stop.Remaining!.Value.TotalSeconds - (SlicesToSpare * slice));
        return left <= slice ? 1 : PortableMath.Lerp(progressSoFar, 1, (spent + slice) / (spent + left));
    }
}
