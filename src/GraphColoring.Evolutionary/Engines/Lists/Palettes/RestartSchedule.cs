using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The schedule of tries at one number of colours, by how many have failed. A failure may mean a wrong palette or too
/// short a search, so the lengths follow <see cref="Luby"/>'s sequence.
/// </summary>
internal readonly record struct RestartSchedule(int Failures)
{
    // Enough for the default search to find out which of its searches suits the graph.
    private const int ShortestTry = 16;

    // The fifteenth try is the first that is eight times the shortest, and the thirty-first is sixteen times.
    private const int ManyFailures = 14;
    private const int MostFailures = 31;

    /// <summary>Whether a run without limits may end once a try is so long that it stalls.</summary>
    public bool HasFailedOften => Failures >= ManyFailures;

    /// <summary>Whether a run without limits ends in any case.</summary>
    public bool IsExhausted => Failures >= MostFailures;

    /// <summary>Whether this try drops the best colouring, whose colours may be the wrong ones to keep.</summary>
    public bool StartsAfresh => Failures % 2 == 1;

    /// <summary>Whether this try seeks a bound instead, as the one after each longest try so far does.</summary>
    public bool SeeksBound => Failures > 1 && BitOperations.IsPow2(Failures + 1);

    /// <summary>The effort of the exact search before this try, or 0. It grows whenever the longest try does.</summary>
    public int ExactEffort => Failures == 0 ? 1 : SeeksBound ? BitOperations.Log2((uint)Failures + 1) : 0;

    /// <summary>The length of this try. One that seeks a bound is half as long as the one before it.</summary>
    public long Generations => ShortestTry * (SeeksBound ? Luby.At(Failures - 1) / 2 : Luby.At(Failures));

    public RestartSchedule Next() => new(Failures + 1);
}
