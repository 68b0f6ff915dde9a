using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The schedule of tries at one number of colours, by how many have failed. A failure may mean a wrong palette or too
/// short a search, so the lengths follow Luby, Sinclair and Zuckerman's 1, 1, 2, 1, 1, 2, 4 and so on, which gives
/// each length the same share of the time.
/// </summary>
internal readonly record struct Retries(int Failures)
{
    // Enough for the default search to find out which of its strands suits the graph.
    private const int ShortestTry = 16;

    /// <summary>Whether a run without limits may end once a try is so long that it stalls.</summary>
    public bool AreMany => Failures >= 14;

    /// <summary>Whether a run without limits ends in any case.</summary>
    public bool AreExhausted => Failures >= 31;

    /// <summary>Whether this try drops the best colouring, whose colours may be the wrong ones to keep.</summary>
    public bool StartsAfresh => Failures % 2 == 1;

    /// <summary>Whether this try seeks a bound instead, as the one after each longest try so far does.</summary>
    public bool SeeksBound => Failures > 1 && BitOperations.IsPow2(Failures + 1);

    public long Generations => ShortestTry * (SeeksBound ? (Failures + 1L) / 4 : Luby(Failures + 1));

    public Retries Next() => new(Failures + 1);

    // Place 2^k - 1 holds 2^(k-1), and after it the sequence begins again.
    private static int Luby(int place)
    {
        while (!BitOperations.IsPow2(place + 1))
        {
            place -= (1 << BitOperations.Log2((uint)place)) - 1;
        }

        return (place + 1) / 2;
    }
}
